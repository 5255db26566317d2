"""A pack names its signers by name alone."""

from django.urls import reverse

from ec6web.accounts.invitations import invite
from ec6web.accounts.models import User
from ec6web.accounts.team import remove_person
from tests.site.pages import PASSWORD, words


def test_nobody_takes_the_name_of_a_present_or_removed_colleague(owner, checker, approver, client_of, client):
    remove_person(owner, approver.pk)
    own_page, link = client_of(checker), invite(owner, "new@example.com", ["checker"])
    passwords = {"password": PASSWORD, "password_again": PASSWORD}
    for name in ("Owner", "OWNER.", "Approver"):
        for answer in (
            own_page.post(reverse("account"), {"name": name}),
            client.post(link, passwords | {"name": name}),
        ):
            assert (answer.status_code, "has, or had, that name" in words(answer)) == (422, True)
    own_page.post(reverse("account"), {"name": "CHECKER"})
    client.post(link, passwords | {"name": "B. Owner"})
    assert {*User.objects.values_list("name", flat=True)} == {"Owner", "CHECKER", "Approver", "B. Owner"}
