from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection
from django.http import Http404
from django.test.utils import CaptureQueriesContext

from calcs.inputs.faults import Refused
from ec6web.projects.models import Material, Member, Project
from ec6web.projects.services.materials import create_material, delete_material, update_material
from ec6web.projects.services.members import create_member, delete_member, update_member
from ec6web.projects.services.projects import delete_project, update_project
from ec6web.projects.services.sheets import request_sheet
from ec6web.projects.services.writing import StaleWrite
from tests import support
from tests.site.pages import words


def with_basis(**basis):
    return {"title": "Test", "basis": basis}


def test_the_stored_verdict_follows_the_member(owner, member):
    assert member.status == "pass"
    update_member(owner, member.pk, 1, support.wall(design_loads=[support.design_case(5000)]))
    assert Member.objects.get().status == "fail"


def test_the_stored_verdict_follows_the_material(owner, material, member):
    update_material(owner, material.pk, 1, support.material(fk_mpa=0.5))
    # 100 kN/m on 200 mm is 0.5 N/mm², before any factor.
    assert Member.objects.get().status == "fail"


def test_the_stored_verdict_follows_the_basis(owner, project):
    update_member(owner, project.members.get().pk, 1, support.wall(design_loads=[support.design_case(500)]))
    before = Member.objects.get().utilisation
    update_project(owner, project.pk, 1, with_basis(**support.EN, overrides={"gamma_m_compression": 3.4}))
    assert Member.objects.get().utilisation == pytest.approx(before * 3.4 / 1.7)


def test_a_verdict_from_another_engine_is_never_shown(site, project):
    Member.objects.update(data=support.wall(design_loads=[support.design_case(5000)]), checked_with="0.0.1")
    assert "passes" not in words(site.get("/"))
    assert "1 fails" in words(site.get(project.get_absolute_url()))
    assert "1 fails" in words(site.get("/"))


@pytest.mark.parametrize("part", ["basis", "material", "member"])
def test_stored_inputs_that_this_engine_refuses_do_not_pass_and_can_be_mended(site, owner, project, material, part):
    Member.objects.update(checked_with="0.0.1")
    if part == "basis":
        Project.objects.update(basis={"annex": "XX"})
    elif part == "material":
        Material.objects.filter(pk=material.pk).update(data=support.material(fb_mpa=-1))
    else:
        Member.objects.update(data=support.wall(h=1))
    member = Member.objects.get()
    assert "1 incomplete" in words(site.get(project.get_absolute_url()))
    assert "to see the result" in words(site.get(member.get_absolute_url()))
    for row in (project, material, member):
        assert site.get(row.get_absolute_url() + "edit/").status_code == 200
    assert site.get(material.get_absolute_url()).status_code == 200
    update_project(owner, project.pk, 1, with_basis(**support.EN))
    update_material(owner, material.pk, 1, support.material())
    assert update_member(owner, member.pk, 1, support.wall()).status == "pass"


def test_renaming_a_material_carries_to_its_members(owner, material, member):
    update_material(owner, material.pk, 1, support.material(name="Brick"))
    member.refresh_from_db()
    assert (member.data["leaves"][0]["material"], member.status, member.version) == ("Brick", "pass", 2)


def test_a_material_in_use_cannot_be_deleted(owner, project, material):
    create_member(owner, project.pk, support.wall(ref="W2"))
    with pytest.raises(Refused, match='"M" is used by W1, W2'):
        delete_material(owner, material.pk, 1)
    delete_material(owner, project.materials.get(name="Spare").pk, 1)
    assert list(project.materials.all()) == [material]


def test_a_basis_that_would_make_a_material_invalid_is_refused(owner, project):
    update_project(owner, project.pk, 1, with_basis(**support.DK))
    mixed = support.material(name="Mixed", mortar_spec="prescribed", mortar_mix="KC 35/65/650", fm_mpa=None)
    create_material(owner, project.pk, mixed)
    with pytest.raises(Refused, match=r"material Mixed \(mortar_mix\): annex EN has no mix"):
        update_project(owner, project.pk, 2, with_basis(**support.EN))
    assert Project.objects.values_list("basis", "version").get() == (support.DK, 2)


def test_a_reference_is_unique_in_its_project(owner, project):
    with pytest.raises(Refused, match='another member is already "W1"'):
        create_member(owner, project.pk, support.wall(ref=" W1 "))


def test_every_service_refuses_an_outsider_and_a_stale_version(owner, outsider, project, material, member):
    versioned = [
        lambda actor, version: update_project(actor, project.pk, version, with_basis(**support.EN)),
        lambda actor, version: update_material(actor, material.pk, version, support.material()),
        lambda actor, version: update_member(actor, member.pk, version, support.wall()),
        lambda actor, version: delete_project(actor, project.pk, version),
        lambda actor, version: delete_material(actor, material.pk, version),
        lambda actor, version: delete_member(actor, member.pk, version),
    ]
    for write in versioned:
        with pytest.raises(Http404):
            write(outsider, 1)
        with pytest.raises(StaleWrite):
            write(owner, 2)
    for service, data in [
        (create_material, support.material()),
        (create_member, support.wall()),
        (request_sheet, None),
    ]:
        with pytest.raises(Http404):
            service(outsider, project.pk, data)


@pytest.mark.django_db(transaction=True)
def test_of_two_writes_at_once_one_is_refused(owner, member):
    start = Barrier(2)

    def write(height):
        start.wait()
        try:
            return update_member(owner, member.pk, 1, support.wall(h=height)).data["height_mm"]
        except StaleWrite:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        saved = list(filter(None, pool.map(write, (2400, 2500))))
    assert saved == [Member.objects.get().data["height_mm"]]


def test_the_project_page_takes_no_more_queries_for_more_members(site, owner, project):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            site.get(project.get_absolute_url())
        return len(captured)

    few = queries()
    for number in range(10):
        create_member(owner, project.pk, support.wall(ref=f"X{number}"))
        create_material(owner, project.pk, support.material(name=f"X{number}"))
    assert queries() == few
