"""Who did what and when: one append-only chain of hashes for each firm."""
