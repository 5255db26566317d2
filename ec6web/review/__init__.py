"""Review and sign-off: frozen revisions, comments on them, acceptance and approval."""
