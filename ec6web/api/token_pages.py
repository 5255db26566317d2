"""The page where a person makes, lists and revokes their own tokens."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from ec6web.accounts.requests import SignedInRequest
from ec6web.api.tokens import create_token, revoke_token, tokens_of
from ec6web.projects.views.editing import REFUSED


class TokenForm(forms.Form):
    name = forms.CharField(max_length=80, help_text="What will use it, such as a script or a spreadsheet.")


@never_cache
def index(request: SignedInRequest) -> HttpResponse:
    form, secret = TokenForm(request.POST if request.method == "POST" else None), ""
    if form.is_valid():
        # Shown in this answer: a redirect would have to keep it in the session or a cookie.
        form, secret = TokenForm(), create_token(request.user, form.cleaned_data["name"])
    page = {"form": form, "secret": secret, "tokens": tokens_of(request.user)}
    return render(request, "site/api/tokens.html", page, status=REFUSED if form.errors else 200)


@require_POST
def revoke(request: SignedInRequest, pk: UUID) -> HttpResponse:
    messages.success(request, f"Revoked {revoke_token(request.user, pk)}.")
    return redirect("token_list")
