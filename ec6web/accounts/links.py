"""The tokens in invitations and password resets."""

import hashlib
import secrets


def new_token() -> str:
    return secrets.token_urlsafe(32)


def hashed(token: str) -> str:
    """A token is too random to guess, so a fast hash will do."""
    return hashlib.sha256(token.encode()).hexdigest()


class DeadLink(Exception):
    """Unknown, used, revoked or expired. Its holder is not told which."""
