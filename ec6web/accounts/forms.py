from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password
from django.core.validators import RegexValidator

ONE_LINE = RegexValidator(r"[\x00-\x1f\x7f-\x9f]", "Enter one line of text.", inverse_match=True)


def _new_password(label: str, **options: Any) -> forms.CharField:
    return forms.CharField(
        label=label, strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"}), **options
    )


class FirstAccountForm(forms.Form):
    firm_name = forms.CharField(
        label="Firm", max_length=120, validators=[ONE_LINE], help_text="Printed in the title block of every sheet."
    )
    name = forms.CharField(
        label="Your name", max_length=80, validators=[ONE_LINE], help_text="Printed on the sheets that you prepare."
    )
    email = forms.EmailField(label="Email", max_length=254, help_text="You sign in with it.")
    password = _new_password("Password", validators=[validate_password], help_text="At least 10 characters.")
    password_again = _new_password("Password again")

    def clean_password_again(self) -> str:
        again: str = self.cleaned_data["password_again"]
        if again != self.data.get("password"):
            raise forms.ValidationError("The two passwords differ.")
        return again
