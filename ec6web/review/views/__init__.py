"""The pages of review. Each write goes to a service."""
