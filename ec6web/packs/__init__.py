"""Submission packs, the firm's seal, and the public page that verifies both."""
