"""Yield-line analyses, which take seconds: a cache of mechanisms that requests read, and the jobs that fill it."""
