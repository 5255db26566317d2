from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from allauth.account import forms as allauth_forms
from django import forms
from django.contrib.auth.password_validation import validate_password

from calcs.inputs.faults import Refused
from ec6web.accounts.passwords import change_password, confirm_password
from ec6web.accounts.roles import Role
from reports.fonts import missing_characters

ADDRESS_LINES, LONGEST_LINE = 4, 60
DUTIES = {
    Role.ADMIN: "Manages the team and the firm's settings",
    Role.ENGINEER: "Designs, and submits for review",
    Role.CHECKER: "Designs and checks",
    Role.APPROVER: "Designs, checks, signs, and confirms national values",
    Role.VIEWER: "Reads and downloads, as everyone may",
}


@contextmanager
def showing_refusal(form: forms.Form) -> Iterator[None]:
    """Sets a service's faults beside the form's fields."""
    try:
        yield
    except Refused as refused:
        for found in refused.faults:
            form.add_error(found.place if found.place in form.fields else None, found.message)


def _printable(text: str) -> None:
    """These names are on every sheet, so one that the font lacks would stop every PDF."""
    if not text.isprintable():
        raise forms.ValidationError("Enter one line of plain text.")
    if missing := missing_characters(text):
        raise forms.ValidationError(
            f"The sheet's font has no {' '.join(missing)}. Use Latin, Greek or Cyrillic letters."
        )


def _new_password(label: str, **options: Any) -> forms.CharField:
    return forms.CharField(
        label=label, strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"}), **options
    )


def _firm_name() -> forms.CharField:
    return forms.CharField(
        label="Firm", max_length=120, validators=[_printable], help_text="Printed in the title block of every sheet."
    )


def _roles() -> forms.MultipleChoiceField:
    return forms.MultipleChoiceField(choices=DUTIES, error_messages={"required": "Choose at least one role."})


class NewPasswordForm(forms.Form):
    password = _new_password("Password", validators=[validate_password], help_text="At least 10 characters.")
    password_again = _new_password("Password again")

    def clean_password_again(self) -> str:
        again: str = self.cleaned_data["password_again"]
        if again != self.data.get("password"):
            raise forms.ValidationError("The two passwords differ.")
        return again


class NameForm(forms.Form):
    name = forms.CharField(
        label="Your name", max_length=80, validators=[_printable], help_text="Printed on what you prepare or sign."
    )


class JoinForm(NewPasswordForm, NameForm):
    pass


class FirstAccountForm(JoinForm):
    field_order = ("firm_name", "name", "email")
    firm_name = _firm_name()
    email = forms.EmailField(
        label="Email",
        max_length=254,
        help_text="You sign in with it.",
        widget=forms.EmailInput({"autocomplete": "username"}),
    )


class EmailForm(forms.Form):
    email = forms.EmailField(label="Email", max_length=254)


class InvitationForm(EmailForm):
    roles = _roles()


class RolesForm(forms.Form):
    roles = _roles()


class FirmForm(forms.Form):
    name = _firm_name()
    address = forms.CharField(
        required=False, widget=forms.Textarea({"rows": ADDRESS_LINES}), help_text=f"Up to {ADDRESS_LINES} lines."
    )
    logo = forms.FileField(
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg"}),
        help_text="PNG or JPEG, up to 5 MB. It is scaled down to fit 600 × 300 pixels.",
    )
    remove_logo = forms.BooleanField(label="Remove the logo", required=False)
    sole_practitioner = forms.BooleanField(
        label="Sole-practitioner mode",
        required=False,
        help_text="Lets people check and approve their own work. Those sheets say “self-checked”.",
    )

    def clean_address(self) -> str:
        lines = [line.strip() for line in self.cleaned_data["address"].splitlines() if line.strip()]
        if len(lines) > ADDRESS_LINES or any(len(line) > LONGEST_LINE for line in lines):
            raise forms.ValidationError(f"The title block holds {ADDRESS_LINES} lines of {LONGEST_LINE} characters.")
        for line in lines:
            _printable(line)
        return "\n".join(lines)

    def clean_remove_logo(self) -> bool:
        remove: bool = self.cleaned_data["remove_logo"]
        if remove and self.cleaned_data.get("logo"):
            raise forms.ValidationError("Choose a new logo or remove the old one, not both.")
        return remove


class ChangePasswordForm(allauth_forms.ChangePasswordForm):  # type: ignore[misc]
    """Under the same limit as a signature, or it would be a way to go on guessing."""

    def clean_oldpassword(self) -> str:
        password: str = self.cleaned_data["oldpassword"]
        try:
            confirm_password(self.user, password)
        except Refused as refused:
            raise forms.ValidationError(refused.faults[0].message) from None
        return password

    def save(self) -> None:
        change_password(self.user, self.cleaned_data["password1"])
