from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models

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
