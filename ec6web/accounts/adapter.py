from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.urls import reverse

from ec6web.accounts.attempts import SIGN_IN, TOO_MANY, forget_attempts, take_attempt

SELF_EVIDENT = ("account/messages/logged_in.txt", "account/messages/logged_out.txt")


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def pre_authenticate(self, request: HttpRequest, **credentials: Any) -> None:
        """In place of allauth's own count, which starts again for each Host header."""
        if not take_attempt(SIGN_IN, credentials.get("email", "")):
            raise ValidationError(TOO_MANY)

    def authenticate(self, request: HttpRequest, **credentials: Any) -> Any:
        if user := super().authenticate(request, **credentials):
            forget_attempts(SIGN_IN, credentials.get("email", ""))
        return user

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("project_list")

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **more: Any
    ) -> None:
        if message_template not in SELF_EVIDENT:
            super().add_message(request, level, message_template, *args, **more)
