import pytest

from calcs.project import read_project
from tests.support import DK, EN, design_case, load, material, project, refusal, wall

KC = {"fm_mpa": None, "mortar_spec": "prescribed", "mortar_mix": "KC 20/80/550"}
POCKETS = {"thickness_mm": 10, "pocket_percent": 50}
TESTED = {"strip_width_mm": 30, "tested_shell_bedded": True}


@pytest.mark.parametrize(
    ("data", "fault"),
    [
        (project(wall(h=2.7)), "member W1 (members[0].height_mm): must be a number from 200 to 30000 mm, not 2.7. If"),
        (project(wall(t=0)), "member W1 (members[0].leaves[0].thickness_mm): must be a number from 40 to 3000 mm"),
        (project(wall(t="140")), 'thickness_mm): must be a number from 40 to 3000 mm, not "140"'),
        (project(wall(t=True)), "thickness_mm): must be a number"),
        (project(wall(stifened_edges=2)), 'stifened_edges): unknown key. Did you mean "stiffened_edges"?'),
        (project(wall(floors="steel")), 'floors): must be one of "concrete", "timber", not "steel"'),
        (project(wall(floors=None)), 'floors): is required: one of "concrete", "timber"'),
        (project(wall(leaves=[])), "leaves): must be a list of 1 to"),
        (project(wall(leaves=[7])), "leaves[0]): must be an object, not 7"),
        (project(wall(leaves=[{"material": "blok", "thickness_mm": 100}])), 'there is no material "blok"'),
        (project(wall(type="beam")), 'type): must be one of "wall"'),
        (project(wall(ref="W\n1")), "ref: must be one line of text"),
        (project(wall(design_loads=None)), "loads): is required, or design_loads"),
        (project(wall(loads=[load("snow", 1)], design_loads=[design_case()])), "not both"),
        (project(wall(design_loads=[design_case(), design_case()])), 'two cases are named "ULS"'),
        (project(wall(loads=[load("imposed", 1, category=None)])), "loads[0].category): is required"),
        (project(wall(loads=[load("snow", 1, category="A")])), 'applies only when action is "imposed"'),
        (project(wall(loads=[load("snow", 1)] * 9)), "at most 8 may be variable"),
        (project(None, material(fb_mpa="NaN")), "material M (materials[0].fb_mpa): must be a number from 0.5 to 300"),
        (project(None, material(fb_mpa=float("nan"))), "fb_mpa): must be a number from 0.5 to 300 N/mm², not NaN"),
        (project(None, material(fb_mpa=float("inf"))), "fb_mpa): must be a number"),
        (project(None, material(fb_mpa=10**400)), "fb_mpa): must be a number"),
        (project(None, material(fb_mpa=None)), "fb_mpa): is required, or declared_strength_mpa"),
        (project(None, material(fm_mpa=None)), "fm_mpa): is required"),
        (project(None, material(unit="aac", group=2)), "group): must be 1 for aac units"),
        (project(None, material(unit="natural_stone", mortar="thin_layer")), "no K for Group 1 natural_stone"),
        (project(None, material(mortar="lightweight")), "mortar_density_kg_m3): is required"),
        (project(None, material(mortar="thin_layer", longitudinal_joint=True)), "longitudinal_joint): applies only"),
        (project(None, material(fk_method="annex_table")), "annex EN has no table"),
        (project(None, material(fm_mpa=None, mortar_spec="prescribed", mortar_mix="KC 1"), basis=DK), "KC 35/65/650"),
        (project(None, material(), material()), 'another material is already "M"'),
        (project(members=[wall(), wall()]), 'member W1 (members[1].ref): another member is already "W1"'),
        (project(wall(440, length=215)), "length_mm): must be at least the thickness"),
        (project(wall(loads=[load("snow", 1, 0.03)])), "not 0.03. If that is in metres, enter 30"),
        (project(wall(openings=[{"\ud800": 1}])), "openings[0]): holds a character that is not valid text"),
        (project(None, material(**KC, mortar_binder="lime"), basis=DK), "mortar_binder): applies only"),
        (project(None, material(fk_mpa=5, shell_bedding=TESTED)), "tested_shell_bedded): applies only"),
        (project(basis=DK | {"checking_level": "extended", "consequence_class": "CC1"}), "no extended checking in CC1"),
        (project(None, material(perpends="unfilled", joints=POCKETS)), "pocket_percent): applies only"),
        (project(members={}), "members: must be a list"),
        (project(basis={"annex": "XX", "execution_class": 2}), 'basis.annex: there is no annex "XX". Allowed: EN, DK'),
        (project(basis={"annex": "EN"}), "basis.execution_class: is required: one of 1, 2, 3, 4, 5"),
        (project(basis=DK | {"execution_class": 2}), "basis.execution_class: annex DK does not use it"),
        (project(basis=DK | {"combination": "6.10ab"}), "basis.combination: annex DK does not use it"),
        (project(basis=EN | {"construction": "precast"}), "basis.construction: annex EN does not use it"),
        (project(format="ec6web/99"), 'format: this version reads "ec6web/1", not "ec6web/99"'),
        (project(titel="x"), 'titel: unknown key. Did you mean "title"?'),
        (project(title=" "), "title: must be one line of text, 1 to 120 characters"),
        ([], "A project file holds one JSON object"),
    ],
)  # fmt: skip
def test_bad_input_names_its_place_and_what_is_allowed(data, fault):
    (found,) = refusal(data)
    assert fault in found


def test_every_fault_is_named_at_once():
    bad_wall = wall(
        h=2.7, leaves=[{"material": "blok", "thickness_mm": 0}], loads=[load("imposed", "x", category=None)]
    )
    bad_material = material(unit="natural_stone", mortar="thin_layer", unit_weight_kn_m3=1800)
    faults = refusal(project(bad_wall, bad_material, job=7))
    places = [
        "job",
        "unit_weight_kn_m3",
        "mortar",
        "thickness_mm",
        "height_mm",
        "vertical_kn_m",
        "material",
        "category",
    ]
    assert [fault.split(":")[0].rstrip(")").split(".")[-1] for fault in faults] == places


def test_a_project_is_written_as_it_was_read():
    data = project(wall(loads=[load("permanent", 10, 5)]), job="J-1")
    assert read_project(data).as_data() == data


def test_a_whole_number_may_be_written_with_a_point():
    assert read_project(project(wall(stiffened_edges=2.0))).members[0].stiffened_edges == 2
    assert "a whole number from 0 to 2" in refusal(project(wall(stiffened_edges=1.5)))[0]
