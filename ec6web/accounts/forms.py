from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password

from reports.fonts import missing_characters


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


class FirstAccountForm(forms.Form):
    firm_name = forms.CharField(
        label="Firm", max_length=120, validators=[_printable], help_text="Printed in the title block of every sheet."
    )
    name = forms.CharField(
        label="Your name", max_length=80, validators=[_printable], help_text="Printed on the sheets that you prepare."
    )
    email = forms.EmailField(
        label="Email",
        max_length=254,
        help_text="You sign in with it.",
        widget=forms.EmailInput({"autocomplete": "username"}),
    )
    password = _new_password("Password", validators=[validate_password], help_text="At least 10 characters.")
    password_again = _new_password("Password again")

    def clean_password_again(self) -> str:
        again: str = self.cleaned_data["password_again"]
        if again != self.data.get("password"):
            raise forms.ValidationError("The two passwords differ.")
        return again
