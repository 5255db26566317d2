"""Sizing and the other studies of a member. The worker runs them, since one takes many checks."""
