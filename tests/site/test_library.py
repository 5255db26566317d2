import pytest
from django.urls import reverse

from calcs.annexes.shipped import shipped_annexes
from calcs.inputs.faults import Refused
from calcs.sizing.masonry import lay
from ec6web.library import services
from ec6web.library.access import entries_of, find_entry, starting_entries
from ec6web.library.inputs import context_of, read_entry
from ec6web.projects.services.writing import StaleWrite
from tests import support
from tests.site.pages import faults_beside, form_entries, submit, words

ENTRIES = {entry.key: entry for entry in starting_entries(0)}
BRICK = "en-clay-brick-20"


@pytest.mark.parametrize("key", ENTRIES)
def test_every_starting_entry_reads_and_checks_under_its_annex(key):
    entry = ENTRIES[key]
    context = context_of(entry.annex, shipped_annexes())
    assert read_entry(entry.kind, entry.data, context) == entry.data
    assert entry.generic == str(entry).startswith("Generic")
    unit = next(other for other in ENTRIES.values() if other.annex == entry.annex)
    data = entry.figures if entry.kind == "masonry" else lay(unit.figures, entry.figures).data
    # The Danish annex has no shear limit for aerated concrete, so under wind the engineer must enter one.
    takes_wind = entry.kind == "masonry" and key != "dk-aerated-block-4"
    wind = [support.load("wind", pressure_kn_m2=0.1)] if takes_wind else []
    member = support.wall(data["unit_width_mm"], 1400, loads=[support.load("permanent", 10), *wind])
    result = support.check(member, data | {"name": "M"}, basis=context.basis.as_data())
    assert result.status == "pass", result.governing.verdict


@pytest.mark.parametrize(
    ("key", "printed"), [("mt-franka-230", 4.91), ("mt-franka-180", 4.64), ("mt-dobblu-230", 2.74)]
)
def test_the_maltese_units_give_the_strengths_on_the_courses_sheet(key, printed):
    result = support.check(support.wall(), ENTRIES[key].figures | {"name": "M"}, basis={"annex": "MT"})
    assert support.value(result, "f_k") == pytest.approx(printed, abs=0.005)


def test_a_library_edit_or_removal_never_changes_a_design(owner, site, project):
    site.post(reverse("library_take", args=[project.pk]), {"entry": BRICK, "mortar": "en-m12"})
    copy = project.materials.get(name="Generic clay brick 20 in M12")
    assert submit(site, reverse("library_edit", args=[BRICK]), {"declared_strength_mpa": "5"}).status_code == 302
    assert find_entry(owner, BRICK).data["declared_strength_mpa"] == 5
    submit(site, reverse("library_remove", args=[BRICK]))
    assert site.get(reverse("library_entry", args=[BRICK])).status_code == 404
    copy.refresh_from_db()
    assert (copy.data["declared_strength_mpa"], copy.data["fm_mpa"]) == (20, 12)


def test_an_edit_is_the_firms_alone(owner, outsider):
    services.remove_entry(owner, BRICK, 1)
    assert BRICK in [entry.key for entry in entries_of(outsider.firm_id)]


def test_a_stale_edit_is_not_saved(owner, site):
    url = reverse("library_edit", args=[BRICK])
    opened = form_entries(site.get(url))
    services.update_entry(owner, BRICK, 1, ENTRIES[BRICK].data | {"fm_mpa": 6})
    response = site.post(url, opened | {"fm_mpa": "12"})
    assert (response.status_code, find_entry(owner, BRICK).data["fm_mpa"]) == (409, 6)
    assert "6 N/mm²" in words(response)
    with pytest.raises(StaleWrite):
        services.remove_entry(owner, BRICK, 1)


def test_a_projects_material_is_saved_with_its_source(site, material):
    url = reverse("library_save_material", args=[material.pk])
    assert "required" in faults_beside(submit(site, url), "source")
    assert "Works test 12" in words(site.get(submit(site, url, {"source": "Works test 12"}).url))
    assert "already has" in faults_beside(submit(site, url, {"source": "Again"}), "name")


def test_a_mortar_is_judged_by_its_annex(owner, site):
    url = reverse("library_new_mortar", query={"annex": "DK"})
    typed = {"name": "Ours", "mortar": "general_purpose", "mortar_spec": "prescribed", "source": "Site"}
    assert "has no mix" in faults_beside(submit(site, url, typed | {"mortar_mix": "KC 1/1/1"}), "mortar_mix")
    assert "4.50 N/mm²" in words(site.get(submit(site, url, typed | {"mortar_mix": "KC 20/80/550"}).url))


def test_a_generic_copy_says_so_in_its_name(owner, project):
    entry = services.create_entry(owner, "EN", "masonry", support.material(fb_mpa=9, source="Guess", generic=True))
    assert services.copy_to_project(owner, project.pk, entry.key).name == "Generic M"
    with pytest.raises(Refused, match="is a mortar"):
        services.copy_to_project(owner, project.pk, "en-m4")
