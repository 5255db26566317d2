"""Who may do what. Everyone in a firm may read."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from django.core.exceptions import PermissionDenied
from django.db import models

if TYPE_CHECKING:
    from ec6web.accounts.models import User


class Role(models.TextChoices):
    ADMIN = "admin"
    ENGINEER = "engineer"
    CHECKER = "checker"
    APPROVER = "approver"
    VIEWER = "viewer"


class Ability(models.TextChoices):
    DESIGN = "design", "change designs"
    CHECK = "check", "check revisions"
    APPROVE = "approve", "approve revisions"
    CONFIRM_VALUES = "confirm_values", "confirm national values and change the firm's annexes"
    ADMINISTER = "administer", "manage the team and the firm"


HOLDERS = {
    Ability.DESIGN: (Role.ENGINEER, Role.CHECKER, Role.APPROVER),
    Ability.CHECK: (Role.CHECKER, Role.APPROVER),
    Ability.APPROVE: (Role.APPROVER,),
    Ability.CONFIRM_VALUES: (Role.APPROVER,),
    Ability.ADMINISTER: (Role.ADMIN,),
}


class NotAllowed(PermissionDenied):
    """Its message is fit to show."""


def in_order(roles: Iterable[str]) -> list[str]:
    wanted = {Role(role) for role in roles}
    return [role.value for role in Role if role in wanted]


def require(user: User, ability: Ability) -> None:
    """Judged on the present row: `user` may have been read before a role was taken away.

    Call it after finding the object, so that an outsider gets 404.
    """
    present = user._meta.default_manager.filter(pk=user.pk).first()  # type: ignore[union-attr]
    if present is None or not present.may(ability):
        raise NotAllowed(f"To {ability.label}, you need the role of {' or '.join(HOLDERS[ability])}.")
