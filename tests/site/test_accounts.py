from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.core.management import call_command
from django.db import connection
from django.urls import reverse

from ec6web.accounts.models import Firm, User
from ec6web.accounts.services import AlreadySetUp, create_first_account
from tests.site.pages import PASSWORD, form_entries, submit, words

pytestmark = pytest.mark.django_db
FIRST = {"firm_name": "Firm", "name": "First", "email": "First@Example.com"}
FIRST_FORM = FIRST | {"password": PASSWORD, "password_again": PASSWORD}


def test_the_first_visitor_makes_an_account_and_finds_the_example(client):
    assert client.get("/", follow=True).request["PATH_INFO"] == reverse("first_run")
    assert "Example house" in words(client.post(reverse("first_run"), FIRST_FORM, follow=True))
    assert User.objects.get().firm.name == "Firm"


def test_the_first_run_page_closes(client, owner):
    assert client.get(reverse("first_run")).url == reverse("account_login")
    client.post(reverse("first_run"), FIRST_FORM)
    assert list(User.objects.all()) == [owner]
    assert client.get("/accounts/signup/").status_code == 404


def test_a_weak_or_mistyped_password_is_refused(client):
    response = client.post(reverse("first_run"), FIRST | {"password": "password", "password_again": "other"})
    assert "too short" in words(response) and "differ" in words(response)
    assert form_entries(response)["email"] == [FIRST["email"]]
    assert not Firm.objects.exists()


def test_a_name_that_no_sheet_could_print_is_refused(client):
    assert "font has no 壁" in words(client.post(reverse("first_run"), FIRST_FORM | {"firm_name": "壁 Ltd"}))


@pytest.mark.django_db(transaction=True)
def test_of_four_first_visitors_at_once_one_wins():
    start = Barrier(4)

    def visit(number):
        start.wait()
        try:
            return create_first_account(**FIRST | {"email": f"{number}@example.com"}, password=PASSWORD)
        except AlreadySetUp:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        winners = list(filter(None, pool.map(visit, range(4))))
    assert (len(winners), User.objects.count(), Firm.objects.count()) == (1, 1, 1)


def test_signing_in_changing_the_password_and_signing_out(client, owner):
    def sign_in(password):
        return submit(client, reverse("account_login"), {"login": "OWNER@example.com", "password": password})

    assert "not correct" in words(sign_in("wrong"))
    assert sign_in(PASSWORD).url == "/"
    new = {"oldpassword": PASSWORD, "password1": "a longer lintel", "password2": "a longer lintel"}
    assert submit(client, reverse("account_change_password"), new).url == "/"
    submit(client, reverse("account_logout"))
    assert client.get("/").status_code == 302
    assert sign_in("a longer lintel").url == "/"


def test_no_migration_is_missing():
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)
