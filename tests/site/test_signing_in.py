import base64
import re
import time
from datetime import timedelta

import pytest
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.core.management import CommandError, call_command
from django.db import transaction
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from calcs.inputs.faults import Refused
from ec6web.accounts.models import Attempts, PasswordReset
from ec6web.accounts.passwords import change_password, confirm_password
from ec6web.accounts.resets import reset_by_admin
from ec6web.audit.models import Entry
from tests.site.pages import PASSWORD, document, words

NEW = {"password": "a longer lintel", "password_again": "a longer lintel"}


def sign_in(person, password=PASSWORD, client=None, **headers):
    sent = {"login": person.email, "password": password}
    return (client or Client()).post(reverse("account_login"), sent, headers=headers)


def test_five_wrong_passwords_close_the_account_for_a_while_under_any_host(owner, viewer):
    for port in range(5):
        assert "not correct" in words(sign_in(owner, "wrong", host=f"localhost:{port + 1}"))
    assert "Too many" in words(sign_in(owner))
    assert sign_in(viewer).url == "/"
    Attempts.objects.update(lapses_at=timezone.now())
    assert sign_in(owner).url == "/"


def test_confirming_a_password_is_limited_and_so_is_changing_it(owner, site):
    for _ in range(6):
        confirm_password(owner, PASSWORD)
    for _ in range(5):
        with pytest.raises(Refused, match="password: That is not"):
            confirm_password(owner, "wrong")
    with pytest.raises(Refused, match="Too many"):
        confirm_password(owner, PASSWORD)
    assert "Too many" in words(site.post(reverse("account_change_password"), {"oldpassword": PASSWORD}))


def test_a_password_is_not_confirmed_where_a_rollback_would_forget_the_try(owner):
    with pytest.raises(RuntimeError), transaction.atomic():
        confirm_password(owner, "wrong")


def test_a_reset_by_mail_works_once_and_signs_out(client, site, owner, mail, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        answers = [
            words(client.post(reverse("account_reset_password"), {"email": email}, follow=True))
            for email in ["nobody@example.com", *[owner.email] * 6]
        ]
    assert (len(set(answers)), len(mail)) == (1, 5)
    links = [re.search(r"https://calcs.example.com(\S+)", message.body)[1] for message in mail]
    assert client.post(links[0], NEW).url == reverse("account_login")
    assert {client.get(link).status_code for link in links} == {404}
    assert (site.get("/").status_code, sign_in(owner, NEW["password"]).url) == (302, "/")


def test_without_mail_an_admin_copies_the_link_and_the_trail_says_so(client, site, viewer):
    assert "sends no mail" in words(client.get(reverse("account_reset_password")))
    client.post(words(site.post(reverse("person_reset", args=[viewer.pk])), "//*[@id='link']"), NEW)
    assert sign_in(viewer, NEW["password"]).url == "/"
    assert "Link made by: Owner" in words(site.get(reverse("firm_audit")))


def test_with_mail_an_admin_never_sees_the_link(owner, viewer, mail):
    assert reset_by_admin(owner, viewer.pk) is None


def test_a_reset_link_ends_with_time_or_with_the_password(client, owner, viewer):
    link = reset_by_admin(owner, viewer.pk)
    change_password(viewer, "another password")
    assert client.post(link, NEW).status_code == 404
    link = reset_by_admin(owner, viewer.pk)
    PasswordReset.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert client.post(link, NEW).status_code == 404


def reauthenticate(client):
    client.post(reverse("account_reauthenticate"), {"password": PASSWORD})


@pytest.fixture
def two_factor(owner, django_capture_on_commit_callbacks):
    """The owner's authenticator app, which is not allauth's code, and their recovery codes."""
    client = Client()
    sign_in(owner, client=client)
    reauthenticate(client)
    key = words(client.get(reverse("mfa_activate_totp")), "//*[@id='key']")
    app = TOTP(base64.b32decode(key), 6, SHA1(), 30)
    with django_capture_on_commit_callbacks(execute=True):
        page = client.post(reverse("mfa_activate_totp"), {"code": app.generate(time.time()).decode()}, follow=True)
    return app, document(page).xpath("//main//li/text()")


def with_code(person, code):
    client = Client()
    assert sign_in(person, client=client).url == reverse("mfa_authenticate")
    assert client.get("/").status_code == 302
    client.post(reverse("mfa_authenticate"), {"code": code})
    return client if client.get("/").status_code == 200 else None


def test_two_factor_takes_each_code_once_and_can_be_turned_off(owner, two_factor):
    app, recovery = two_factor
    for code in (app.generate(time.time() + 30).decode(), recovery[0]):
        client = with_code(owner, code)
        assert client and not with_code(owner, code)
    reauthenticate(client)
    client.post(reverse("mfa_deactivate_totp"))
    assert sign_in(owner).url == "/"
    assert list(Entry.objects.values_list("action", flat=True))[1:] == ["two_factor.on", "two_factor.off"]


def test_codes_cannot_be_guessed_for_long(owner, two_factor):
    assert not any(with_code(owner, code) for code in ["wrong"] * 5 + [two_factor[1][0]])


def test_the_command_lets_a_locked_out_admin_back_in(client, owner, two_factor, capsys):
    for options, next_page in [([], reverse("mfa_authenticate")), (["--without-two-factor"], "/")]:
        for _ in range(5):
            sign_in(owner, "wrong")
        call_command("reset_link", owner.email, *options)
        client.post(capsys.readouterr().out.split()[-1], NEW)
        assert sign_in(owner, NEW["password"]).url == next_page
    with pytest.raises(CommandError, match="No one"):
        call_command("reset_link", "nobody@example.com")
