"""Every write to firms and their people."""

from collections.abc import Iterable

from allauth.account.models import EmailAddress
from django.db import IntegrityError, transaction

from ec6web.accounts.models import Firm, FirstRun, User
from ec6web.accounts.roles import Role, in_order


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
    return create_account(firm, name=name, email=email, password=password, roles=Role)


@transaction.atomic
def create_account(
    firm: Firm, *, name: str, email: str, password: str, roles: Iterable[str] = (Role.ENGINEER,)
) -> User:
    user = User(firm=firm, name=name, email=email.lower(), roles=in_order(roles))
    user.set_password(password)
    user.save()
    EmailAddress.objects.create(user=user, email=user.email, primary=True)
    return user
