"""Structural analysis that belongs to no one clause."""
