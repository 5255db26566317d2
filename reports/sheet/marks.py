"""How the working tells a member's like parts apart, so that the list of inputs can do the same."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from calcs.en1996.shear_section import MARKS
from calcs.inputs.faults import Path
from calcs.members.member import Member
from calcs.members.shear_wall.inputs import ShearWall
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import AS_ONE_LEAF, SUFFIXES


@dataclass(frozen=True)
class Mark:
    title: str
    suffix: str = ""
    """Follows each of the part's symbols."""
    exceptions: Mapping[str, str] = field(default_factory=dict)
    """Fields that take another suffix."""
    idle: tuple[str, ...] = ()
    """Fields that can only have their default in this member, and so say nothing."""

    def symbol(self, name: str, symbol: str) -> str:
        return symbol and symbol + self.exceptions.get(name, self.suffix)


def marks(member: Member) -> dict[Path, Mark]:
    """By the path of a group or a row, or by ("materials", name)."""
    if isinstance(member, Wall):
        return dict((*_leaves(member), *_parts(member)))
    if isinstance(member, ShearWall):
        return {
            (f"{end}_flange",): Mark(
                f"{end.capitalize()} flange", mark, dict.fromkeys(("front_mm", "back_mm"), f"_{mark}")
            )
            for end, mark in MARKS.items()
        }
    return {}


def _leaves(wall: Wall) -> Iterator[tuple[Path, Mark]]:
    if len(wall.leaves) == 1:
        yield ("leaves", 0), Mark("")
        return
    layers = ("_1", "_2") if wall.form in AS_ONE_LEAF else SUFFIXES
    first, second = (leaf.material for leaf in wall.leaves)
    for index, (material, side) in enumerate(((first, "inner"), (second, "outer"))):
        yield ("leaves", index), Mark(f"Leaf {index + 1}, {side}", layers[index])
        if first == second:
            yield ("materials", material), Mark(f"{material} (both leaves)")
        else:
            exceptions = {"unit_weight_kn_m3": layers[index], "unit_height_mm": "", "unit_width_mm": ""}
            yield ("materials", material), Mark(f"{material} (leaf {index + 1})", SUFFIXES[index], exceptions)


def _parts(wall: Wall) -> Iterator[tuple[Path, Mark]]:
    is_cavity = wall.form == "cavity"
    can_be_set = {"load_sharing": is_cavity, "stress_block": bool(wall.frame or wall.design_loads)}
    yield (), Mark("", idle=tuple(name for name, can in can_be_set.items() if not can))
    floors: list[tuple[Path, str]] = [(("top_floors", index), "top") for index in range(len(wall.top_floors))]
    if wall.frame:
        floors += [(("frame", "bottom_floors", index), "bottom") for index in range(len(wall.frame.bottom_floors))]
        for where in ("above", "below"):
            yield ("frame", f"wall_{where}"), Mark(f"Wall {where}", f"_{where}")
    for number, (path, level) in enumerate(floors, 1):
        yield path, Mark(f"Floor {number}, at the {level}", str(number), idle=() if wall.frame else ("far_end",))
    for index in range(len(wall.openings)):
        yield ("openings", index), Mark(f"Opening {index + 1}", str(index + 1))
    for index in range(len(wall.wind_posts)):
        yield ("wind_posts", index), Mark(f"Wind post {index + 1}", str(index + 1))
    for index, steel in enumerate(wall.reinforcement):
        title = "Bed joint reinforcement" + (f", leaf {steel.leaf}" if is_cavity else "")
        yield ("reinforcement", index), Mark(title, SUFFIXES[steel.leaf - 1], idle=("leaf",))
    for index in range(len(wall.chases)):
        yield ("chases", index), Mark(f"Chase {index + 1}", str(index + 1), idle=() if is_cavity else ("leaf",))
