from argparse import ArgumentParser
from typing import Any

from allauth.mfa.models import Authenticator
from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import transaction

from ec6web.accounts.models import User
from ec6web.accounts.resets import LIFE_HOURS, reset_at_console
from ec6web.audit.services import record


class Command(BaseCommand):
    help = "Prints a link at which a locked-out person chooses a new password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email")
        parser.add_argument("--without-two-factor", action="store_true", help="also turn their two-factor off")

    @transaction.atomic
    def handle(self, *args: Any, email: str, without_two_factor: bool, **options: Any) -> None:
        person = User.objects.filter(email=email.lower(), is_active=True).first()
        if person is None:
            raise CommandError(f"No one in a firm has the address {email}.")
        if without_two_factor and Authenticator.objects.filter(user=person).delete()[0]:
            record(None, "two_factor.off", firm_id=person.firm_id, subject=person)
        where = "this link" if settings.BASE_URL else "this path on the site"
        self.stdout.write(f"Open {where} within {LIFE_HOURS} hours:\n{settings.BASE_URL}{reset_at_console(person)}")
