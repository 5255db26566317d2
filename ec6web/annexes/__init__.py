"""A firm's own annexes, and the national values that it has confirmed."""
