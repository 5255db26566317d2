"""The pages: the panel of a revision's packs, the firm's seal, and public verification."""
