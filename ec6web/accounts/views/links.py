"""The pages for someone who cannot sign in: an invitation, and a lost password."""

from django.contrib import messages
from django.contrib.auth import login, logout
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from ec6web.accounts import invitations, resets
from ec6web.accounts.forms import EmailForm, JoinForm, NewPasswordForm, showing_refusal
from ec6web.accounts.links import DeadLink
from ec6web.accounts.mail import mail_is_set_up
from ec6web.accounts.views.pages import form_of, show_form


@login_not_required
@never_cache
@sensitive_post_parameters()
def join(request: HttpRequest, token: str) -> HttpResponse:
    form = form_of(request, JoinForm)
    try:
        invitation = invitations.open_invitation(token)
        if form.is_valid():
            with showing_refusal(form):
                typed = form.cleaned_data
                person = invitations.accept_invitation(token, name=typed["name"], password=typed["password"])
                login(request, person)
                messages.success(request, f"Welcome to {person.firm}.")
                return redirect("project_list")
    except DeadLink:
        return _dead(request)
    return show_form(request, "join", form, invitation=invitation)


@login_not_required
def forgotten(request: HttpRequest) -> HttpResponse:
    form = form_of(request, EmailForm)
    if not (mail_is_set_up() and form.is_valid()):
        return show_form(request, "forgotten", form, by_mail=mail_is_set_up())
    resets.ask_for_reset(form.cleaned_data["email"])
    messages.success(request, "If that address has an account, a link is on its way to it.")
    return redirect("account_login")


@login_not_required
@never_cache
@sensitive_post_parameters()
def reset(request: HttpRequest, token: str) -> HttpResponse:
    form = form_of(request, NewPasswordForm)
    try:
        person = resets.open_reset(token).user
        if not form.is_valid():
            return show_form(request, "reset", form, person=person)
        resets.reset_password(token, form.cleaned_data["password"])
    except DeadLink:
        return _dead(request)
    logout(request)
    messages.success(request, "Your password is changed. Sign in with it.")
    return redirect("account_login")


def _dead(request: HttpRequest) -> HttpResponse:
    advice = "It has been used, has expired or was revoked. Ask your firm's admin for a new one."
    page = {"status": 404, "title": "This link no longer works", "advice": advice}
    return render(request, "site/error.html", page, status=404)
