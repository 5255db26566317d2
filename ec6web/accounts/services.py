"""Making accounts, and naming them."""

import unicodedata
from collections.abc import Iterable

from allauth.account.models import EmailAddress
from django.db import IntegrityError, transaction

from calcs.inputs.faults import Refused, fault
from ec6web.accounts.access import lock_firm
from ec6web.accounts.models import Firm, FirstRun, User
from ec6web.accounts.roles import Role, in_order
from ec6web.audit.services import record


class AlreadySetUp(Exception):
    """The first account exists."""


def is_set_up() -> bool:
    return FirstRun.objects.exists()


@transaction.atomic
def create_first_account(*, firm_name: str, name: str, email: str, password: str) -> User:
    try:
        FirstRun.objects.create()
    except IntegrityError:
        raise AlreadySetUp from None
    firm = Firm.objects.create(name=firm_name)
    user = create_account(firm, name=name, email=email, password=password, roles=Role)
    record(user, "firm.created", firm_id=firm.pk, subject=firm)
    return user


@transaction.atomic
def create_account(
    firm: Firm, *, name: str, email: str, password: str, roles: Iterable[str] = (Role.ENGINEER,)
) -> User:
    user = User(firm=firm, name=name, email=email.lower(), roles=in_order(roles))
    user.set_password(password)
    user.save()
    EmailAddress.objects.create(user=user, email=user.email, primary=True)
    return user


@transaction.atomic
def rename(user: User, name: str) -> None:
    if (before := user.name) != name:
        require_own_name(lock_firm(user.firm_id), name, user.email)
        user.name = name
        user.save(update_fields=["name"])
        record(user, "person.renamed", firm_id=user.firm_id, subject=user, before=before)


def require_own_name(firm: Firm, name: str, email: str) -> None:
    """A pack names its signers by name alone, so a colleague's name would sign for that colleague."""
    if _plain(name) in map(_plain, firm.people.exclude(email=email).values_list("name", flat=True)):
        raise Refused([fault("name", "Someone in the firm has, or had, that name. Add an initial to tell you apart.")])


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))
