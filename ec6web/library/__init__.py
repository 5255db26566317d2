"""The firm's materials library. A project takes a copy of an entry, so an edit here never changes a design."""
