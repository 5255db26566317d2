"""The clauses of EN 1996-1-1, one module for each topic."""
