import uuid

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone

from ec6web.accounts.roles import HOLDERS, Ability


class Firm(models.Model):
    name = models.CharField(max_length=120)
    address = models.TextField(blank=True, default="")
    """Lines, joined by newlines."""
    logo = models.BinaryField(blank=True, default=b"")
    """A PNG that the server encoded, or empty."""
    sole_practitioner = models.BooleanField(default=False)
    """Lets people check and approve their own work."""
    version = models.PositiveIntegerField(default=1)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name


class User(AbstractBaseUser):
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="people")
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=80)
    roles = models.JSONField(default=list)
    is_active = models.BooleanField(default=True)
    """False once removed from the firm. The row stays, for what they signed."""
    created_at = models.DateTimeField(auto_now_add=True)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "email"

    def __str__(self) -> str:
        return self.name

    def may(self, ability: Ability) -> bool:
        """For deciding what to show. A write calls `roles.require`."""
        return self.is_active and any(role in self.roles for role in HOLDERS[ability])

    @property
    def can(self) -> dict[str, bool]:
        """For templates: `user.can.design`."""
        return {ability.value: self.may(ability) for ability in Ability}


class Attempts(models.Model):
    """Recent tries at one password."""

    key = models.CharField(primary_key=True, max_length=64)
    count = models.PositiveIntegerField(default=0)
    lapses_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.count} attempts"


class FirstRun(models.Model):
    """Exists once the first account does. Its fixed key lets the database settle a race between two visitors."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1)
    completed_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"First run on {self.completed_at:%Y-%m-%d}"


class Link(models.Model):
    """Works once, for whoever holds its token. Only the token's hash is kept, and use or revocation deletes the row."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    token_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()

    class Meta:
        abstract = True

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()


class Invitation(Link):
    firm = models.ForeignKey(Firm, models.CASCADE, related_name="invitations")
    email = models.EmailField()
    roles = models.JSONField()
    issued_by = models.ForeignKey(User, models.CASCADE, related_name="+")

    class Meta:
        ordering = ("email",)

    def __str__(self) -> str:
        return self.email


class PasswordReset(Link):
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    issued_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    replaces = models.CharField(max_length=64)
    """A hash of the password's hash, so that any change of password ends the link."""

    def __str__(self) -> str:
        return f"Password reset for {self.user}"
