"""The pages for getting in, for the team and the firm, and for one's own account."""
