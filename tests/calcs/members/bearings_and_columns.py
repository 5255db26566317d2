"""Builders and Hypothesis strategies for bearings and columns, and Annex G in plain arithmetic."""

import math

from hypothesis import strategies as st

from tests.support import without_empty

PADSTONE = {"length_mm": 450, "height_mm": 200, "width_mm": 200, "design_strength_mpa": 15}
SPREADER = {"length_mm": 700, "height_mm": 215, "width_mm": 200}


def bearing(n=60, **changes):
    """200 × 150 mm, 900 mm from the end of a 200 mm wall; under the design load `n` unless it is given loads."""
    plain = {
        "ref": "B1",
        "type": "bearing",
        "material": "M",
        "thickness_mm": 200,
        "height_mm": 2600,
        "wall_length_mm": 4000,
        "end_distance_mm": 900,
        "bearing_length_mm": 200,
        "bearing_width_mm": 150,
        "design_loads": None if "loads" in changes else [{"name": "ULS", "n_kn": n}],
    }
    return without_empty(plain | changes)


def neighbour(at, n=None, e=0, length=200):
    return without_empty({"end_distance_mm": at, "bearing_length_mm": length, "eccentricity_mm": e, "n_kn": n})


def action(kind, vertical=0, **changes):
    return {"action": kind, **({"category": "A"} if kind == "imposed" else {}), "vertical_kn": vertical} | changes


def column_case(n=200, **changes):
    return {"name": "ULS", "n_top_kn": n, "n_mid_kn": n, "n_bottom_kn": n} | changes


def column(*cases, t=300, b=450, h=3000, **changes):
    plain = {"ref": "C1", "type": "column", "material": "M", "thickness_mm": t, "width_mm": b, "height_mm": h}
    loading = {} if "loads" in changes else {"design_loads": list(cases) or [column_case()]}
    return without_empty(plain | {"floors": "timber"} | loading | changes)


def annex_g(e_load, h_ef, t, creep=1.5):
    """Φ_m with the recommended values, E = 1000 f_k and creep above a slenderness of 15."""
    e_m = abs(e_load) + h_ef / 450
    e_k = 0.002 * creep * h_ef / t * math.sqrt(t * e_m) if h_ef / t > 15 else 0
    e_mk = max(e_m + e_k, 0.05 * t)
    u = (h_ef / t / math.sqrt(1000) - 0.063) / (0.73 - 1.17 * e_mk / t)
    return (1 - 2 * e_mk / t) * math.exp(-(u**2) / 2)


def _signed(greatest):
    return st.just(0) | st.integers(-greatest, greatest)


_kinds = st.sampled_from(["permanent", "imposed", "snow", "wind"])


@st.composite
def bearings(draw):
    t, l_b = draw(st.integers(100, 400)), draw(st.integers(60, 300))
    left, right = (draw(st.just(0) | st.integers(0, 2500)) for _ in range(2))
    length, across = max(left + l_b + right, t), _signed(t // 3)
    changes = {
        "thickness_mm": t,
        "height_mm": draw(st.integers(800, 4000)),
        "wall_length_mm": length,
        "end_distance_mm": left,
        "bearing_length_mm": l_b,
        "bearing_width_mm": draw(st.integers(50, t)),
        "eccentricity_mm": draw(st.none() | across),
        "floors": draw(st.sampled_from([None, "concrete", "timber"])),
        "wall_height_mm": draw(st.sampled_from([None, 4000])),
        "height_factor": draw(st.sampled_from([None, None, 0.9, 2])),
    }
    if block := draw(st.sampled_from([None, "padstone", "spreader_beam"])):
        size = {"length_mm": min(draw(st.integers(l_b, 1000)), length), "height_mm": draw(st.integers(50, 400))}
        changes[block] = (PADSTONE if block == "padstone" else {}) | size | {"width_mm": t}
    places = [left + l_b + gap for gap in (950, 1200) if gap + 200 <= right]
    q = draw(st.just(0) | st.integers(-3, 60))
    line = {"line_kn_m": q, "line_eccentricity_mm": draw(across) if q else 0}
    if draw(st.booleans()):
        beside = [neighbour(at, draw(st.integers(0, 90)), draw(across)) for at in places]
        case = {"name": "ULS", "n_kn": draw(st.integers(-5, 200))} | line
        return bearing(**changes, neighbours=beside, design_loads=[case])
    loads = [action("permanent", draw(st.integers(1, 90))), action(draw(_kinds), draw(st.integers(-9, 60)), **line)]
    loads += [action(draw(_kinds), 30, neighbour=place) for place in range(1, len(places) + 1)]
    return bearing(**changes, neighbours=[neighbour(at, e=draw(across)) for at in places], loads=loads)


@st.composite
def columns(draw):
    sides = st.integers(150, 900)
    changes = {"t": draw(sides), "b": draw(sides), "h": draw(st.integers(1000, 6000))}
    changes["floors"] = draw(st.sampled_from(["concrete", "timber"]))
    changes["free_top"] = draw(st.sampled_from([None, None, None, "t", "b", "both"]))
    for axis in "tb":
        factors = [None, 2, 2.2] if changes["free_top"] else [None, None, 0.9, 1.5]
        changes[f"height_factor_{axis}"] = draw(st.sampled_from(factors))
    if draw(st.booleans()):
        names = [f"m_{level}_{axis}_knm" for level in ("top", "mid", "bottom") for axis in "tb"]
        moments = draw(st.dictionaries(st.sampled_from(names), _signed(20)))
        moments = {name.replace("mid", "bottom"): 0 for name in moments} | moments
        return column(column_case(draw(st.integers(-5, 900)), **moments), **changes)
    offsets = {"eccentricity_t_mm": _signed(90), "eccentricity_b_mm": _signed(90)}
    loads = st.builds(action, _kinds, st.integers(-5, 200), **offsets, moment_t_knm=_signed(3), moment_b_knm=_signed(3))
    return column(**changes, loads=[action("permanent", 80), *draw(st.lists(loads, max_size=2))])
