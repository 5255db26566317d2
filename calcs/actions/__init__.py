"""Actions and their combinations, by EN 1990."""
