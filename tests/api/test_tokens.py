import hashlib

import pytest
from django.urls import reverse

from ec6web.accounts.resets import reset_at_console
from ec6web.accounts.team import remove_person
from ec6web.api.endpoint import RateLimit
from ec6web.api.models import Token
from ec6web.audit.models import Entry
from tests.api.client import Api
from tests.site.pages import PASSWORD, document, words


def status_with(client, header):
    return client.get("/api/v1/projects/", headers={"Authorization": header}).status_code


def test_a_token_is_shown_once_stored_hashed_and_dead_once_revoked(site, client):
    made = site.post(reverse("token_list"), {"name": "Schedule script"})
    secret, token = document(made).get_element_by_id("secret").text, Token.objects.get()
    assert "no-store" in made["Cache-Control"]
    assert token.sha256 == hashlib.sha256(secret.encode()).hexdigest()
    assert secret not in f"{Token.objects.values()}{list(Entry.objects.values())}{words(site.get('/api/tokens/'))}"
    assert "Never" in words(site.get(reverse("token_list")))
    assert status_with(client, f"Bearer {secret}") == 200
    assert "Never" not in words(site.get(reverse("token_list")))

    site.post(reverse("token_revoke", args=[token.pk]))
    assert status_with(client, f"Bearer {secret}") == 401
    trail = Entry.objects.filter(subject_name="Schedule script").values_list("action", "actor_name")
    assert list(trail) == [("token.created", "Owner"), ("token.revoked", "Owner")]


def test_a_token_needs_a_name(site):
    assert site.post(reverse("token_list"), {"name": " "}).status_code == 422
    assert not Token.objects.exists()


def test_nobody_sees_or_revokes_another_persons_token(api, teammate, client_of):
    other = client_of(teammate)
    assert "You have no tokens" in words(other.get(reverse("token_list")))
    assert other.post(reverse("token_revoke", args=[Token.objects.get().pk])).status_code == 404
    assert api.get("projects/")["count"] == 0


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer nonsense", "Bearer é", "Token {secret}", "Bearer {hash}"])
def test_only_a_bearer_token_counts_and_a_session_does_not(api, site, header):
    header = header.format(secret=api.secret, hash=Token.objects.get().sha256)
    response = site.get("/api/v1/projects/", headers={"Authorization": header})
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")
    assert response.json()["error"] == "not_authenticated"


def test_a_token_opens_no_page(api):
    assert api.client.get(reverse("token_list")).status_code == 302


def test_a_token_dies_with_its_owners_removal_and_stays_dead_if_they_come_back(owner, engineer):
    api = Api(engineer)
    remove_person(owner, engineer.pk)
    api.get("projects/", 401)
    engineer.save(update_fields=["is_active", "roles"])
    api.get("projects/", 401)
    assert Api(engineer).get("projects/")["count"] == 0


def test_a_changed_or_reset_password_ends_its_owners_tokens(owner, engineer, site, client):
    first, colleague, new = Api(owner), Api(engineer), "another long phrase"
    site.post(reverse("account_change_password"), {"oldpassword": PASSWORD, "password1": new, "password2": new})
    first.get("projects/", 401)
    owner.refresh_from_db()
    second, link = Api(owner), reset_at_console(owner)
    second.get("projects/")
    client.post(link, {"password": PASSWORD, "password_again": PASSWORD})
    second.get("projects/", 401)
    colleague.get("projects/")


def test_past_the_rate_limit_the_answer_says_how_long_to_wait(api, monkeypatch):
    RateLimit.cache.clear()
    monkeypatch.setitem(RateLimit.THROTTLE_RATES, "user", "1/minute")
    api.get("projects/")
    assert api.get("projects/", 429)["error"] == "too_many_requests"
    assert 0 < int(api.client.get("/api/v1/projects/")["Retry-After"]) <= 60
