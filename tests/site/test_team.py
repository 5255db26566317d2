from datetime import timedelta
from io import BytesIO

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from PIL import Image, PngImagePlugin

from calcs.inputs.faults import Refused
from ec6web.accounts.invitations import accept_invitation, invite, revoke_invitation
from ec6web.accounts.mail import notify
from ec6web.accounts.models import Firm, Invitation, User
from ec6web.accounts.roles import Ability, Role, require
from ec6web.accounts.team import remove_person, set_roles
from ec6web.api.tokens import create_token, use_token
from ec6web.audit.models import Entry
from tests.site.pages import PASSWORD, document, form_entries, submit, words
from tests.site.server import free_port

JOIN = {"name": "Newcomer", "password": PASSWORD, "password_again": PASSWORD}
INVITE = {"email": "New@Example.com", "roles": ["checker", "admin"]}


def test_each_role_has_its_abilities_and_the_first_account_has_all(owner, hire):
    held = {role.value: {x.value for x in Ability if hire(f"{role} {x}", role).may(x)} for role in Role}
    assert held == {
        "admin": {"administer"},
        "engineer": {"design"},
        "checker": {"design", "check"},
        "approver": {"design", "check", "approve", "confirm_values"},
        "viewer": set(),
    }
    assert owner.roles == ["admin", "engineer", "checker", "approver", "viewer"]


def test_a_role_that_was_just_taken_away_no_longer_counts(owner, approver):
    set_roles(owner, approver.pk, ["viewer"], ["approver"])
    assert approver.may(Ability.APPROVE)
    with pytest.raises(PermissionDenied, match="role of approver"):
        require(approver, Ability.APPROVE)


def test_without_mail_the_link_is_shown_works_once_and_is_not_stored(site, client, owner):
    link = words(site.post(reverse("invitation_create"), INVITE), "//*[@id='link']")
    assert link.split("/")[-2] not in str([*Invitation.objects.values(), *Entry.objects.values()])
    assert "Welcome to Test firm" in words(client.post(link, JOIN, follow=True))
    person = User.objects.get(email="new@example.com")
    assert (person.firm, person.roles) == (owner.firm, ["admin", "checker"])
    assert Client().post(link, JOIN).status_code == 404


def test_with_mail_the_link_is_sent_from_the_configured_address(site, mail):
    assert "/join/" not in words(site.post(reverse("invitation_create"), INVITE, follow=True))
    assert "https://calcs.example.com/accounts/join/" in mail[0].body


def test_a_mail_server_that_is_down_fails_no_request(site, owner, mail, settings, django_capture_on_commit_callbacks):
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    with django_capture_on_commit_callbacks(execute=True):
        notify([owner], "News", "Body", "/")
    page = words(site.post(reverse("invitation_create"), INVITE))
    assert "was not sent" in page and "/accounts/join/" in page


def test_mail_waits_for_the_commit_and_skips_the_removed(owner, viewer, mail, django_capture_on_commit_callbacks):
    remove_person(owner, viewer.pk)
    with django_capture_on_commit_callbacks(execute=True):
        notify(User.objects.all(), "Two\nlines", "Body", "/waiting/")
        assert mail == []
    assert [(x.to, x.subject) for x in mail] == [([owner.email], "Two lines")]


@pytest.mark.parametrize(
    "end",
    [
        lambda owner, admin: Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1)),
        lambda owner, admin: revoke_invitation(owner, Invitation.objects.get().pk),
        lambda owner, admin: invite(owner, "new@example.com", ["viewer"]),
        lambda owner, admin: set_roles(owner, admin.pk, ["viewer"], ["admin"]),
        lambda owner, admin: remove_person(owner, admin.pk),
    ],
    ids=["expired", "revoked", "replaced", "sender demoted", "sender removed"],
)
def test_an_invitation_ends(client, owner, admin, end):
    link = invite(admin, **INVITE)
    assert client.get(link).status_code == 200
    end(owner, admin)
    assert "no longer works" in words(client.post(link, JOIN))
    assert not User.objects.filter(name="Newcomer").exists()


def test_an_address_with_an_account_is_not_invited(site, viewer):
    assert "already has an account" in words(site.post(reverse("invitation_create"), INVITE | {"email": viewer.email}))


def test_the_only_admin_stays(site, owner, admin):
    remove_person(owner, admin.pk)
    assert "only admin" in words(submit(site, reverse("person", args=[owner.pk]), {"roles": ["approver"]}))
    assert "only admin" in words(site.post(reverse("person_remove", args=[owner.pk])))
    assert User.objects.get(pk=owner.pk).may(Ability.ADMINISTER)


def test_a_stale_page_does_not_give_a_role_back(owner, approver):
    set_roles(owner, approver.pk, ["viewer"], ["approver"])
    with pytest.raises(Refused, match="just made Approver viewer"):
        set_roles(owner, approver.pk, ["approver", "admin"], ["approver"])


def test_removal_signs_out_keeps_the_name_and_a_return_revives_nothing(owner, engineer, client_of, site):
    session, sleeping, secret = client_of(engineer), client_of(engineer), create_token(engineer, "Script")
    remove_person(owner, engineer.pk)
    assert session.get("/").status_code == 302
    assert "Engineer made an API token" in words(site.get(reverse("firm_audit")))
    token = invite(owner, engineer.email, ["checker"]).split("/")[-2]
    assert accept_invitation(token, name="Engineer", password=PASSWORD).pk == engineer.pk
    assert (sleeping.get("/").status_code, use_token(secret)) == (302, None)


def test_a_person_changes_their_own_name(viewer, client_of):
    assert "font has no" in words(submit(client_of(viewer), reverse("account"), {"name": "壁"}))
    submit(client_of(viewer), reverse("account"), {"name": "Reader"})
    assert User.objects.get(pk=viewer.pk).name == "Reader"


def picture(size, kind="PNG", **options):
    content = BytesIO()
    Image.new("L", size).save(content, kind, **options)
    return content.getvalue()


def save_firm(site, logo=None, **changes):
    upload = {"logo": SimpleUploadedFile("logo.png", logo)} if logo else {}
    return submit(site, reverse("firm_settings"), changes | upload)


def test_the_firms_settings_are_saved_with_a_logo_made_anew(site):
    text = PngImagePlugin.PngInfo()
    text.add_text("Comment", "stowaway")
    save_firm(site, picture((2400, 600), pnginfo=text) + b"stowaway", address="One\r\n\r\n Two", sole_practitioner="on")
    firm, logo = Firm.objects.get(), site.get(reverse("firm_logo")).content
    assert (firm.address, firm.sole_practitioner, Image.open(BytesIO(logo)).size) == ("One\nTwo", True, (600, 150))
    assert b"stowaway" not in logo
    assert "Sole-practitioner mode: on" in words(site.get(reverse("firm_audit")))
    save_firm(site, remove_logo="on")
    assert site.get(reverse("firm_logo")).status_code == 404


@pytest.mark.parametrize(
    ("logo", "cause"),
    [
        (lambda: b"<svg/>", "whole PNG or JPEG"),
        (lambda: picture((9, 9), "GIF"), "whole PNG or JPEG"),
        (lambda: picture((900, 900))[:100], "whole PNG or JPEG"),
        (lambda: picture((5001, 5000)), "25 million pixels"),
        (lambda: bytes(5_000_001), "over 5 MB"),
    ],
)
def test_a_bad_logo_is_refused_and_what_was_typed_is_kept(site, logo, cause, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # As WeasyPrint leaves it.
    response = save_firm(site, logo(), name="Renamed")
    assert cause in words(response, "//*[@id='id_logo_error']")
    assert (form_entries(response)["name"], Firm.objects.get().name) == (["Renamed"], "Test firm")


def test_a_stale_page_does_not_turn_sole_practitioner_mode_back_on(site):
    save_firm(site, sole_practitioner="on")
    stale = form_entries(site.get(reverse("firm_settings"))) | {"sole_practitioner": "on"}
    save_firm(site, sole_practitioner="")
    assert "Someone else" in words(site.post(reverse("firm_settings"), stale))
    assert not Firm.objects.get().sole_practitioner


def test_a_viewer_is_offered_nothing_that_they_cannot_do(viewer, client_of, project, member, material):
    client = client_of(viewer)
    pages = ["/", "/annexes/", "/annexes/DK/", "/annexes/DK/values/gamma_m_compression/", reverse("team")]
    for url in pages + [row.get_absolute_url() for row in (project, member, material)]:
        page = document(client.get(url))
        assert page.xpath("//main//form[@method='post']//button[not(ancestor::fieldset[@disabled])]") == [], url
        for link in set(page.xpath("//a[starts-with(@href, '/')][not(contains(@href, '/values/'))]/@href")):
            assert client.get(link).status_code == 200, (url, link)
