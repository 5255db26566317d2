"""Making, using and revoking tokens."""

import hashlib
import secrets
from datetime import timedelta
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from ec6web.accounts.models import User
from ec6web.api.models import Token
from ec6web.audit.services import record

# Noting every use would make each read a write.
LAST_USE_PRECISION = timedelta(minutes=1)


def tokens_of(user: User) -> QuerySet[Token]:
    return Token.objects.filter(owner=user, revoked_at=None)


@transaction.atomic
def create_token(actor: User, name: str) -> str:
    """The secret, which is not kept."""
    secret = f"ec6_{secrets.token_urlsafe(32)}"
    token = Token.objects.create(owner=actor, name=name, sha256=_hashed(secret), ending=secret[-4:])
    record(actor, "token.created", firm_id=actor.firm_id, subject=token)
    return secret


@transaction.atomic
def revoke_token(actor: User, pk: UUID) -> Token:
    token = get_object_or_404(tokens_of(actor).select_for_update(), pk=pk)
    token.revoked_at = timezone.now()
    token.save(update_fields=["revoked_at"])
    record(actor, "token.revoked", firm_id=actor.firm_id, subject=token)
    return token


def revoke_all_tokens(owner: User) -> None:
    tokens_of(owner).update(revoked_at=timezone.now())


def use_token(secret: str) -> Token | None:
    live = Token.objects.filter(revoked_at=None, owner__is_active=True).select_related("owner")
    token, now = live.filter(sha256=_hashed(secret)).first(), timezone.now()
    if token and (token.last_used_at is None or now - token.last_used_at > LAST_USE_PRECISION):
        token.last_used_at = now
        token.save(update_fields=["last_used_at"])
    return token


def _hashed(secret: str) -> str:
    """A fast hash is enough: 256 random bits cannot be guessed as a password can."""
    return hashlib.sha256(secret.encode(errors="backslashreplace")).hexdigest()
