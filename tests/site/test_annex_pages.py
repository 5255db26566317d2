import pytest
from django.urls import reverse

from calcs.annexes.shipped import definitions, shipped_annexes
from ec6web.annexes.access import in_force
from ec6web.annexes.models import Confirmation, OwnAnnex
from ec6web.annexes.services.annexes import create_annex, update_annex
from ec6web.annexes.urls import urlpatterns
from tests.own_annexes import GAMMA_M, annex, entry
from tests.site.pages import document, faults_beside, form_entries, submit, words

ROUTES = [
    "/annexes/" + str(pattern.pattern).replace("<slug:code>", "XX").replace("<slug:name>", "k")
    for pattern in urlpatterns
]
PSI = reverse("annex_parameter", args=["EN", "psi_0"])
SIGNED = {"document": "Test document", "action": "confirm"}


@pytest.fixture
def own(owner):
    return create_annex(owner, annex(entry(GAMMA_M, 2.4), entry("k_e", "from_strengths")))


def test_the_firm_reaches_every_page_and_nobody_else_does(own, owner, teammate, outsider, client_of, client):
    for url in ROUTES:
        for person in (owner, teammate):
            response = client_of(person).get(url)
            assert response.status_code == 200
            assert document(response).xpath("//style | //script[not(@src)] | //@style") == []
        assert client.get(url).url.startswith(reverse("account_login"))
        if "XX" in url:
            stranger = client_of(outsider)
            assert [send(url, {"_version": 1}).status_code for send in (stranger.get, stranger.post)] == [404, 404]
    assert "XX" not in words(client_of(outsider).get(reverse("annex_list")))


@pytest.mark.parametrize("code", shipped_annexes())
def test_an_annex_shows_every_one_of_its_values(site, code):
    page = document(site.get(reverse("annex", args=[code])))
    for name, parameter in shipped_annexes()[code].parameters.items():
        shown = page.xpath(f"//article[@id='{name}']/div[1]//span[starts-with(@class, 'value')]")
        assert len(shown) == len(parameter.values), name


def test_every_parameter_has_a_page(site, own):
    assert {site.get(reverse("annex_parameter", args=["XX", name])).status_code for name in definitions()} == {200}
    assert site.get(reverse("annex_parameter", args=["XX", "nothing"])).status_code == 404


def test_the_filters_show_what_differs_and_what_is_open(site, own):
    differs = site.get("/annexes/XX/?show=differs")
    assert sorted(document(differs).xpath("//article/@id")) == ["gamma_m_compression", "k_e"]
    assert words(differs, "//*[@id='gamma_m_compression']//*[@class='value differs']") == "≠ differs: 2.4"
    assert "From the strengths of the unit and the mortar" in words(differs)
    waiting = document(site.get("/annexes/XX/?show=open")).xpath("//article/@id")
    assert "psi_0" in waiting and "k" not in waiting


def test_one_cell_or_all_are_confirmed_and_withdrawn(site, owner, teammate, client_of):
    submit(site, PSI, SIGNED | {"keys": "psi_0[E]", "value-psi_0[snow]": "0,7"})
    assert dict(in_force(owner.firm_id).values_list("key", "value")) == {"psi_0[E]": 1, "psi_0[snow]": 0.7}
    submit(client_of(teammate), PSI, SIGNED | {"action": "confirm_all"})
    assert in_force(owner.firm_id).get(key="psi_0[snow]").value == 0.7
    assert "psi_0" not in document(site.get("/annexes/EN/?show=open")).xpath("//article/@id")
    submit(site, PSI, {"action": "withdraw_all"})
    assert not in_force(owner.firm_id).exists()


def test_a_faulty_or_stale_confirmation_keeps_what_was_typed(site):
    refused = submit(site, PSI, {"action": "confirm", "value-psi_0[snow]": "7"})
    assert "from 0 to 1" in words(refused) and "Document must be" in words(refused)
    assert (refused.status_code, form_entries(refused)["value-psi_0[snow]"]) == (422, ["7"])
    assert "Tick at least one" in words(submit(site, PSI, SIGNED))
    submit(site, PSI, SIGNED | {"value-psi_0[wind]": "0.9"})
    stale = site.post(PSI, form_entries(refused) | SIGNED | {"value-psi_0[snow]": "0.7"})
    assert (stale.status_code, form_entries(stale)["value-psi_0[snow]"], Confirmation.objects.count()) == (
        409,
        ["0.7"],
        1,
    )


def test_the_annex_form_sets_faults_beside_their_fields_and_keeps_what_was_typed(site, own, teammate):
    url = reverse("annex_edit", args=["XX"])
    assert submit(site, url).status_code == 302
    assert OwnAnnex.objects.get().data == own.data
    refused = submit(site, url, {"values.0.key": "k[clai, 1, *, *]", "values.1.value": "9"})
    assert 'Did you mean "clay"' in faults_beside(refused, "values.0.key")
    assert "from 50 to 2500" in faults_beside(refused, "values.1.value")
    update_annex(teammate, "XX", 2, annex())
    stale = site.post(url, form_entries(refused))
    assert (stale.status_code, form_entries(stale)["values.1.value"]) == (409, ["9"])


def test_an_unused_annex_is_deleted(site, own):
    assert submit(site, reverse("annex_delete", args=["XX"])).url == reverse("annex_list")
    assert not OwnAnnex.objects.exists()


def test_a_confirmation_that_no_longer_fits_stops_its_annex_until_withdrawn(site, project, member):
    submit(site, PSI, SIGNED | {"value-psi_0[snow]": "0.7"})
    Confirmation.objects.update(key="psi_0[gone]")
    project.members.update(checked_with="an older engine")
    assert "EN is out of use" in words(site.get(project.get_absolute_url()))
    assert project.members.get().status == "incomplete"
    assert 'has no value "psi_0[gone]"' in words(site.get("/annexes/EN/"))
    submit(site, "/annexes/EN/")
    assert project.members.get().status == "pass"
