"""Hypothesis strategies for walls that the reader accepts."""

from hypothesis import strategies as st

from calcs.inputs.material import GROUPS
from tests.support import DK, EN, design_case, floor, load, material, two_leaves, wall, without_empty


def figures(low, high):
    return st.floats(low, high).map(lambda x: round(x, 3))


bases = st.sampled_from(
    [
        EN,
        EN | {"execution_class": 5, "combination": "6.10ab", "edition": "2005"},
        DK,
        DK | {"consequence_class": "CC3"},
        {"annex": "MT"},
    ]
)


@st.composite
def materials(draw, name="M"):
    unit = draw(st.sampled_from(list(GROUPS)))
    group = draw(st.sampled_from(GROUPS[unit]))
    may_be_thin = unit != "natural_stone" and group < 4
    return material(
        name=name,
        unit=unit,
        group=group,
        category=draw(st.sampled_from(["I", "II"])),
        fb_mpa=draw(figures(1, 120)),
        fm_mpa=draw(figures(0.5, 25)),
        mortar=draw(st.sampled_from(["general_purpose", "thin_layer"] if may_be_thin else ["general_purpose"])),
        creep_coefficient=draw(st.none() | figures(0, 3)),
    )


moments = st.just(0) | figures(-8, 8)
design_cases = st.builds(design_case, st.just(0) | figures(-5, 600), moments, moments, moments)
loads = st.builds(
    load, st.sampled_from(["permanent", "permanent", "imposed", "snow", "wind"]), figures(-3, 150), st.integers(-80, 80)
)


@st.composite
def single_leaf_walls(draw):
    loading = {"loads": draw(st.lists(loads, min_size=1, max_size=3))} if draw(st.booleans()) else {}
    t = draw(figures(75, 500))
    return wall(
        t,
        draw(figures(1000, 6000)),
        draw(figures(200, 9000).map(lambda length: max(length, t))),
        floors=draw(st.sampled_from(["concrete", "timber"])),
        stiffened_edges=draw(st.integers(0, 2)),
        **(loading or {"design_loads": [draw(design_cases)]}),
    )


pressures = st.just(0) | figures(-3, 3)
held = st.sampled_from(["free", "simple", "simple", "fixed"])
FORMS = ["single_leaf", "cavity", "cavity", "veneer", "faced", "double_leaf"]
CHASES = [
    {"direction": "vertical", "depth_mm": 35, "width_mm": 120, "x_mm": 700},
    {"direction": "horizontal", "depth_mm": 20, "width_mm": 40, "y_mm": 900},
]


@st.composite
def _loading(draw):
    if draw(st.booleans()):
        return {"design_loads": [draw(design_cases) | {"pressure_kn_m2": draw(pressures)}]}
    lateral = load(draw(st.sampled_from(["wind", "wind", "earth"])), pressure_kn_m2=draw(pressures))
    loading = {"loads": [*draw(st.lists(loads, max_size=2)), lateral]}
    if draw(st.booleans()):
        slab = floor(draw(figures(2000, 6000)), 90, side=draw(st.sampled_from(["inner", "outer"])))
        loading["top_floors"] = [slab]
        if draw(st.booleans()):
            slab["stiffness_knm2_m"] = 9000
            loading["frame"] = {"bottom_floors": [slab], "partial_bearing": draw(st.booleans())}
    return loading


@st.composite
def any_walls(draw):
    """Of one material, with any form, edges and loads."""
    form, t = draw(st.sampled_from(FORMS)), draw(figures(90, 300))
    parts = {
        "edges": {edge: draw(held) for edge in ("top", "bottom", "left", "right")},
        "combined_method": draw(st.sampled_from([None, "phi", "apparent_strength", "equivalent"])),
        "height_factor": draw(st.sampled_from([None, None, 2])),
        "dpc": draw(st.sampled_from([None, {"friction_coefficient": 0.4, "fvk0_mpa": 0.05}])),
        "chases": draw(st.lists(st.sampled_from(CHASES), max_size=1)),
    }
    if form != "single_leaf":
        ties = None if form == "faced" else {"per_m2": 5, "strength_kn": 2}
        parts |= {"leaves": two_leaves(t, 100), "construction": form, "ties": ties}
    if draw(st.booleans()):
        parts["piers"] = {"spacing_mm": 1500, "width_mm": 330, "depth_mm": 550, "at_ends": True}
    return wall(t, draw(figures(1000, 5000)), draw(figures(1500, 9000)), **without_empty(parts), **draw(_loading()))
