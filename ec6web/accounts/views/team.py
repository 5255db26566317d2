from uuid import UUID

from allauth.mfa.models import Authenticator
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from calcs.inputs.faults import Refused
from ec6web.accounts import invitations, mail, resets, team
from ec6web.accounts.access import find_person
from ec6web.accounts.forms import InvitationForm, RolesForm, showing_refusal
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, Role, require
from ec6web.accounts.views.pages import form_of, show_form, show_link
from ec6web.projects.views.editing import REFUSED


@require_safe
def index(request: SignedInRequest) -> HttpResponse:
    firm = request.user.firm
    page = {
        "people": firm.people.order_by("-is_active", "name"),
        "invitations": firm.invitations.select_related("issued_by"),
        "with_two_factor": set(Authenticator.objects.filter(user__firm=firm).values_list("user", flat=True)),
    }
    return render(request, "site/team/team.html", page)


def invite(request: SignedInRequest) -> HttpResponse:
    actor = request.user
    require(actor, Ability.ADMINISTER)
    form = form_of(request, InvitationForm, roles=[Role.ENGINEER])
    if form.is_valid():
        with showing_refusal(form):
            email, life = form.cleaned_data["email"], f"{invitations.LIFE_DAYS} days"
            path = invitations.invite(actor, email, form.cleaned_data["roles"])
            body = f"{actor} invites you to join {actor.firm} on ec6web. This link works once, within {life}."
            if not mail.send([email], f"Join {actor.firm} on ec6web", body, path):
                return show_link(
                    request, path, title=f"Invitation for {email}", life=life, unsent=mail.mail_is_set_up()
                )
            messages.success(request, f"Sent an invitation to {email}.")
            return redirect("team")
    return show_form(request, "invite", form, by_mail=mail.mail_is_set_up())


@require_POST
def revoke(request: SignedInRequest, pk: UUID) -> HttpResponse:
    invitations.revoke_invitation(request.user, pk)
    messages.success(request, "Revoked the invitation.")
    return redirect("team")


def person(request: SignedInRequest, pk: int) -> HttpResponse:
    found = find_person(request.user, pk)
    require(request.user, Ability.ADMINISTER)
    form = form_of(request, RolesForm, roles=found.roles)
    if form.is_valid():
        with showing_refusal(form):
            team.set_roles(request.user, pk, form.cleaned_data["roles"], request.POST.get("_seen", "").split())
            messages.success(request, f"Saved the roles of {found}.")
            return redirect("team")
    return show_form(request, "person", form, person=found, by_mail=mail.mail_is_set_up())


def remove(request: SignedInRequest, pk: int) -> HttpResponse:
    found = find_person(request.user, pk)
    require(request.user, Ability.ADMINISTER)
    if request.method != "POST":
        return render(request, "site/team/remove.html", {"person": found})
    try:
        team.remove_person(request.user, pk)
    except Refused as refused:
        return render(request, "site/team/remove.html", {"person": found, "faults": refused.faults}, status=REFUSED)
    messages.success(request, f"Removed {found}.")
    return redirect("team")


@require_POST
def reset(request: SignedInRequest, pk: int) -> HttpResponse:
    found = find_person(request.user, pk)
    if path := resets.reset_by_admin(request.user, pk):
        return show_link(request, path, title=f"New password for {found}", life=f"{resets.LIFE_HOURS} hours")
    messages.success(request, f"A link is on its way to {found.email}.")
    return redirect("team")
