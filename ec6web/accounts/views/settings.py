"""The firm's settings, and a person's own."""

from allauth.mfa.utils import is_mfa_enabled
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from ec6web.accounts.firms import update_firm
from ec6web.accounts.forms import FirmForm, NameForm, showing_refusal
from ec6web.accounts.logos import LARGEST_UPLOAD
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.accounts.services import rename
from ec6web.accounts.views.pages import form_of, show_form
from ec6web.projects.views.editing import posted_version

PLAIN_SETTINGS = ("name", "address", "sole_practitioner")


def of_firm(request: SignedInRequest) -> HttpResponse:
    require(request.user, Ability.ADMINISTER)
    firm = request.user.firm
    form = form_of(request, FirmForm, **{name: getattr(firm, name) for name in PLAIN_SETTINGS})
    version = posted_version(request) if form.is_bound else firm.version
    if form.is_valid():
        typed = form.cleaned_data
        upload = typed["logo"].read(LARGEST_UPLOAD + 1) if typed["logo"] else None
        with showing_refusal(form):
            settings = {name: typed[name] for name in PLAIN_SETTINGS}
            update_firm(request.user, version, logo=b"" if typed["remove_logo"] else upload, **settings)
            messages.success(request, "Saved the firm's settings.")
            return redirect("firm_settings")
        # Only once the admin has been told of the other change may a second save replace it.
        if form.non_field_errors():
            version = firm.version
    return show_form(request, "firm", form, firm=firm, version=version)


@require_safe
@never_cache
def logo(request: SignedInRequest) -> HttpResponse:
    if not request.user.firm.logo:
        raise Http404
    return HttpResponse(bytes(request.user.firm.logo), content_type="image/png")


def of_person(request: SignedInRequest) -> HttpResponse:
    form = form_of(request, NameForm, name=request.user.name)
    if form.is_valid():
        with showing_refusal(form):
            rename(request.user, form.cleaned_data["name"])
            messages.success(request, "Saved your name.")
            return redirect("account")
    return show_form(request, "account", form, two_factor=is_mfa_enabled(request.user))
