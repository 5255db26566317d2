"""The REST API and its tokens. It writes through the same services as the pages."""
