from typing import Any

from django.apps import AppConfig


class AccountsConfig(AppConfig):
    name = "ec6web.accounts"

    def ready(self) -> None:
        # allauth makes these writes itself, and a signal is the only word that it gives of them.
        from allauth.mfa import signals

        signals.authenticator_added.connect(_record_two_factor)
        signals.authenticator_removed.connect(_record_two_factor)


def _record_two_factor(user: Any, authenticator: Any, **more: Any) -> None:
    from ec6web.audit.services import record

    if authenticator.type == "totp":
        # A deleted row has lost its key.
        record(user, "two_factor.on" if authenticator.pk else "two_factor.off", firm_id=user.firm_id, subject=user)
