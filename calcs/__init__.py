"""Masonry design to EN 1996-1-1: inputs in, immutable results out."""

__version__ = "0.1.0"
PROGRAM = f"ec6web {__version__}"
