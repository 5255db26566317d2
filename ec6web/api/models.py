import uuid
from typing import Any

from django.conf import settings
from django.db import models
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.utils import timezone

from ec6web.accounts.models import User


class Token(models.Model):
    """Acts as its owner, with the roles that the owner has at each request."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="api_tokens")
    name = models.CharField(max_length=80)
    sha256 = models.CharField(max_length=64, unique=True)
    ending = models.CharField(max_length=4)
    """The secret's last characters, by which its owner can tell it from the others."""
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.name


@receiver(post_save, sender=User)
def _revoke_on_removal(instance: User, **details: Any) -> None:
    """So that they stay dead if the person is invited back. A signal, since accounts know nothing of the API."""
    if not instance.is_active:
        instance.api_tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
