"""Random networks of all seven linked types, with the load that goes into each in plain arithmetic."""

from collections import Counter

from hypothesis import strategies as st

from tests.calcs.takedown import linked
from tests.calcs.takedown.linked import confined, deck, lintel, panel, post, reinforced, seat, shear
from tests.support import DK, EN, opening, two_leaves

STOREYS = 3
BRACING = ("shear_wall", "confined_wall", "reinforced_wall")
WALLS = ("wall", *BRACING)
PER_M2 = {"Floor": {"permanent": 5, "imposed A": 2}, "Roof": {"permanent": 4, "imposed H": 0.4, "snow": 0.6}}
FIELDS = {"wall": "vertical_kn_m", "reinforced_wall": "vertical_kn_m", "reinforced_beam": "line_kn_m"}
CAVITY = {"leaves": two_leaves(200, 100), "ties": {"per_m2": 4, "strength_kn": 2}}
HOLES = [opening(1000, 0, 900, 2000)], [opening(500, 900, 1200, 1000)]


def length_of(member):
    """In metres."""
    return 3 if member["type"] == "reinforced_beam" else member.get("in_plane", member).get("length_mm", 0) / 1000


def weight_of(member):
    if member["type"] in WALLS:
        t = sum(leaf["thickness_mm"] for leaf in member.get("leaves", [member])) / 1000
        holes = sum(hole["width_mm"] * hole["height_mm"] for hole in member.get("openings", ())) / 1e6
        return 20 * t * (3 * length_of(member) - holes)
    return {"column": 9.6, "reinforced_beam": 6, "bearing": 0}[member["type"]]


def load_in(members):
    """By action. A member that is lower than its storey has masonry up to the next floor."""
    found = Counter()
    for member in (member for member in members if member.get("load_path") != "second_check"):
        found["permanent"] += weight_of(member)
        for floor in member.get("top_floors", ()):
            area = floor.get("load_width_mm", floor["span_mm"] / 2) / 1000 * length_of(member)
            found.update({action: size * area for action, size in PER_M2[floor["build_up"]].items()})
        for load in member.get("loads", ()):
            field = FIELDS.get(member["type"])
            size = load[field] * length_of(member) if field else load["vertical_kn"]
            found[f"{load['action']} {load.get('category', '')}".strip() + " uplift" * (size < 0)] += size
    return {action: size for action, size in found.items() if size}


@st.composite
def _alone(draw, ref, level):
    build = draw(st.sampled_from([panel, shear, lintel, seat, post, confined, reinforced]))
    member = build(ref, level)
    kind = member["type"]
    if kind == "wall":
        member |= draw(st.sampled_from([{}, CAVITY | {"leaves": two_leaves(100, 80)}])) | {
            "openings": draw(st.sampled_from([[], *HOLES]))
        }
    if kind in ("wall", "shear_wall"):
        member |= {
            "length_mm": draw(st.sampled_from([4000, 2500, 6000])),
            "height_mm": draw(st.sampled_from([3000, 2700])),
        }
    if kind in (*WALLS, "reinforced_beam"):
        sides = ("inner", "outer")[: draw(st.integers(0, 2))]
        member["top_floors"] = [
            deck(
                draw(st.sampled_from(list(PER_M2))),
                draw(st.integers(1000, 6000)),
                45,
                load_width_mm=draw(st.none() | st.integers(500, 3000)),
                **({"side": side} if kind in WALLS else {"bearing_mm": None}),
            )
            for side in sides
        ]
    actions = [({"action": "permanent"}, 1), ({"action": "imposed", "category": "B"}, 1), ({"action": "snow"}, 1)]
    if kind not in ("bearing", "reinforced_beam"):
        actions += [({"action": "wind"}, -0.1), ({"action": "accidental"}, 1), ({"action": "seismic"}, 1)]
    chosen = draw(st.lists(st.sampled_from(actions), min_size=kind == "bearing", max_size=2))
    field = FIELDS.get(kind, "vertical_kn")
    member["loads"] = [action | {field: sense * draw(st.integers(1, 30))} for action, sense in chosen]
    return member


def _link(draw, upper, end, lower, share):
    row = {"member": upper["ref"], "share": share} | ({"end": end} if end else {})
    if lower["type"] in (*WALLS, "reinforced_beam"):
        room = 500 * (length_of(lower) - share * length_of(upper)) if upper["type"] in WALLS else 1100
        row["position_mm"] = draw(st.sampled_from([x for x in (0, -700, 1100) if abs(x) <= max(room, 0)]))
    if upper["type"] == "bearing":
        upper["wall_length_mm"] = 1000 * length_of(lower)
        upper["end_distance_mm"] = row["position_mm"] + (upper["wall_length_mm"] - upper["bearing_length_mm"]) / 2
    if lower["type"] not in ("reinforced_beam", "bearing"):
        (upper if upper["type"] == "bearing" else row)["eccentricity_mm"] = draw(st.sampled_from([0, 20, -30]))
    lower.setdefault("from_above", []).append(row)


@st.composite
def networks(draw, most=7, mark="M"):
    """Members from the top down. Each gives its load to up to two that follow it."""
    levels = sorted(draw(st.lists(st.integers(0, STOREYS - 1), min_size=3, max_size=most)), reverse=True)
    members = [draw(_alone(f"{mark}{index}", level)) for index, level in enumerate(levels)]
    for index, upper in enumerate(members):
        is_seat = upper["type"] == "bearing"
        below = [member for member in members[index + 1 :] if not is_seat or member["type"] in WALLS]
        for end in ("left", "right") if upper["type"] == "reinforced_beam" else (None,):
            shares = [(1,)] if is_seat else [(1,), (0.25, 0.75), (0.6,), ()]
            for share in draw(st.sampled_from(shares)) if below else ():
                _link(draw, upper, end, draw(st.sampled_from(below)), share)
    basis = draw(st.sampled_from([EN, DK, {"annex": "UK", "execution_class": 1, "combination": "6.10ab"}]))
    return linked.linked(*members, storeys=STOREYS, basis=basis, reduce_imposed=draw(st.booleans()))
