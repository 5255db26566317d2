"""Mail to people, where the installation has a server for it."""

import logging
from collections.abc import Iterable
from functools import partial

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db import transaction

from ec6web.accounts.models import User

logger = logging.getLogger(__name__)


def mail_is_set_up() -> bool:
    return bool(settings.MAIL_IS_SET_UP)


def notify(users: Iterable[User], subject: str, body: str, path: str) -> None:
    """After the commit, to those still in the firm. `path` is the page that the mail links to."""
    if mail_is_set_up():
        addresses = list(dict.fromkeys(user.email for user in users if user.is_active))
        transaction.on_commit(partial(send, addresses, subject, body, path))


def send(addresses: list[str], subject: str, body: str, path: str) -> bool:
    """At once, and one message each. Says whether the server took them all, and never raises."""
    if not (addresses and mail_is_set_up()):
        return False
    subject, body = " ".join(subject.split()), f"{body}\n\n{settings.BASE_URL}{path}\n"
    try:
        with get_connection() as server:
            # A list, so that one refused address does not stop the rest.
            taken = [_delivered(EmailMessage(subject, body, to=[address], connection=server)) for address in addresses]
    except Exception:
        logger.exception("The mail server could not be reached")
        return False
    return all(taken)


def _delivered(message: EmailMessage) -> bool:
    try:
        return message.send() > 0
    except Exception:
        logger.exception("Mail to %s was not sent", message.to[0])
        return False
