"""Questions that take many checks of one member. Each answer comes from the real check; see docs/sizing.md."""
