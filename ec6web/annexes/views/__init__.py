"""The pages of annexes."""
