"""Schedules of members, in and out of a project."""
