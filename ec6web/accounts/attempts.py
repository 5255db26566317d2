"""Limits on guessing. They are kept in the database, so they hold across processes and restarts."""

import hashlib
from datetime import timedelta

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from ec6web.accounts.models import Attempts

MOST_ATTEMPTS = 5
WAIT_MINUTES = 15
TOO_MANY = f"Too many wrong passwords. Wait {WAIT_MINUTES} minutes, then try again."
SIGN_IN, CONFIRM, RESET = "sign in", "confirm", "reset"


def take_attempt(purpose: str, email: str) -> bool:
    """Counts a try before it is judged, so that tries at once cannot pass the limit. False if none is left."""
    now, key = timezone.now(), _key(purpose, email)
    lapses_at = now + timedelta(minutes=WAIT_MINUTES)
    # Durable, since a caller's rollback would forget the try.
    with transaction.atomic(durable=True):
        Attempts.objects.filter(lapses_at__lte=now).delete()
        Attempts.objects.bulk_create([Attempts(key=key, lapses_at=lapses_at)], ignore_conflicts=True)
        open_to_tries = Attempts.objects.filter(key=key, count__lt=MOST_ATTEMPTS)
        return open_to_tries.update(count=F("count") + 1, lapses_at=lapses_at) > 0


def forget_attempts(purpose: str, email: str) -> None:
    Attempts.objects.filter(key=_key(purpose, email)).delete()


def _key(purpose: str, email: str) -> str:
    """Hashed, since people type passwords into the wrong box."""
    return hashlib.sha256(f"{purpose} {email.strip().lower()}".encode(errors="replace")).hexdigest()
