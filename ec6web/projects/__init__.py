"""Projects, their materials and members, and their calculation sheets."""
