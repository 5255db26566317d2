"""Hypothesis strategies for walls that the reader accepts."""

from hypothesis import strategies as st

from calcs.inputs.material import GROUPS
from tests.support import DK, EN, design_case, load, material, wall


def figures(low, high):
    return st.floats(low, high).map(lambda x: round(x, 3))


bases = st.sampled_from(
    [EN, EN | {"execution_class": 5, "combination": "6.10ab", "edition": "2005"}, DK, DK | {"consequence_class": "CC3"}]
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
