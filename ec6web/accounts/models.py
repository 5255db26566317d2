from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models


class Firm(models.Model):
    name = models.CharField(max_length=120)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name


class User(AbstractBaseUser):
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="people")
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=80)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "email"

    def __str__(self) -> str:
        return self.name


class FirstRun(models.Model):
    """Exists once the first account does. Its fixed key lets the database settle a race between two visitors."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1)
    completed_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"First run on {self.completed_at:%Y-%m-%d}"
