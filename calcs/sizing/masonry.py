"""Makes a material from one material's unit, another mortar and a thickness, keeping only what still holds."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from calcs.inputs.fields import describe
from calcs.inputs.material_fields import DECLARED, MaterialFields
from calcs.sizing.paths import Data

SPECS = describe(MaterialFields)
MORTAR_FIELDS = (
    "mortar",
    "mortar_density_kg_m3",
    "mortar_spec",
    "fm_mpa",
    "mortar_mix",
    "mortar_binder",
    "mortar_strength_class",
    "frost_agent",
)
OF_THE_PAIR = (*(name for name, spec in SPECS.items() if spec.section == DECLARED), "bond_strength_mpa")
"""Declared for one unit in one mortar."""
TALLEST_BRICK_MM = 100
JOINT_MM = (6, 15)
"""The least and greatest joint of 8.1.5(1)."""
LONGEST_NAME = int(SPECS["name"].high or 0)


class CannotBeLaid(Exception):
    """The message says why."""


@dataclass(frozen=True)
class Laid:
    data: Data
    notes: tuple[str, ...] = ()


def mortar_of(material: Data) -> Data:
    """Without defaults, so that the same mortar compares equal however it was entered."""
    return {name: material[name] for name in MORTAR_FIELDS if material.get(name) not in (None, SPECS[name].default)}


def mortar_name(mortar: Data) -> str:
    strength = f"{mortar.get('mortar_strength_class', 'M')}{mortar['fm_mpa']:g}" if "fm_mpa" in mortar else ""
    words = (
        "" if mortar["mortar"] == "general_purpose" else mortar["mortar"].replace("_", " "),
        "lime" if mortar.get("mortar_binder") == "lime" else "",
        "prescribed" if strength and mortar["mortar_spec"] == "prescribed" else "",
        mortar.get("mortar_mix") or strength or "mortar",
        "with frost agent" if mortar.get("frost_agent") else "",
    )
    return " ".join(filter(None, words))


def lay(unit: Data, mortar: Data | None = None, thickness: float | None = None) -> Laid:
    """None leaves the mortar, or the way of laying, as `unit` has it. Raises CannotBeLaid."""
    data, notes = dict(unit), list[str]()
    name, ending = unit["name"], ""
    if thickness is not None:
        ending = _fit(data, thickness, notes)
        name = re.sub(r", [\d.]+ (wide|thick)\b", "", name) if ending else name
    void = [*OF_THE_PAIR, "fb_parallel_mpa"] if data.get("unit_width_mm") != unit.get("unit_width_mm") else []
    if mortar is not None and mortar_of(mortar) != mortar_of(unit):
        if mortar["mortar"] == "thin_layer" != unit["mortar"]:
            raise CannotBeLaid("thin layer mortar needs units that are made for it")
        data = {key: value for key, value in data.items() if key not in MORTAR_FIELDS} | mortar_of(mortar)
        name, ending = re.sub(r",? in .*", "", name), f"{ending} in {mortar_name(mortar)}"
        void += OF_THE_PAIR
        if mortar["mortar"] != "thin_layer":
            data.pop("flexure_method", None)
    # A zero is the engineer's choice not to rely on a strength, and holds for any masonry.
    void = [key for key in dict.fromkeys(void) if data.get(key) or key == "creep_coefficient"]
    if dropped := [SPECS[key].symbol for key in void if data.pop(key, None) is not None]:
        symbols = ", ".join(f"${symbol}$" for symbol in dropped)
        notes.append(f"Left out, as declared for another unit or mortar: {symbols}.")
    return Laid(data | {"name": _within_length(name, ending)}, tuple(notes))


def among(material: Data, others: Iterable[Data]) -> Data:
    """The one of `others` that differs in name at most; else `material`, under a name that none of them has."""
    taken = set()
    for other in others:
        if other | {"name": ""} == material | {"name": ""}:
            return other
        taken.add(other["name"])
    name, count = material["name"], 1
    while name in taken:
        count += 1
        name = _within_length(material["name"], f" ({count})")
    return material | {"name": name}


def is_brick(unit: Data) -> bool:
    return unit.get("unit_format") == "brick" or bool(unit.get("unit_height_mm", 1000) < TALLEST_BRICK_MM)


def _fit(data: Data, thickness: float, notes: list[str]) -> str:
    """Changes `data` to build that thickness, and gives what its name gains."""
    width = data.get("unit_width_mm")
    if width is None:
        joint = "with" if data.get("longitudinal_joint") else "without"
        notes.append(f"The unit has no width, so its strengths stand as entered, {joint} a joint parallel to the face.")
        return ""
    if width == thickness:
        return ""
    if is_brick(data) or data.get("longitudinal_joint"):
        across = int((thickness + JOINT_MM[0]) // (width + JOINT_MM[0]))
        if across < 2 or not JOINT_MM[0] <= (thickness - across * width) / (across - 1) <= JOINT_MM[1]:
            raise CannotBeLaid(f"the thickness is no whole number of units {width:g} mm wide")
        if data.get("longitudinal_joint"):
            return ""
        data["longitudinal_joint"] = True
        data.pop("through_units", None)
        notes.append(f"{across} units thick, with a joint parallel to the face.")
        return f", {thickness:g} thick"
    if "fb_mpa" in data or "holes" in data or data.get("laid_flat"):
        raise CannotBeLaid(f"its figures are those of a unit {width:g} mm wide")
    data["unit_width_mm"] = thickness
    notes.append(f"One unit thick: $f_b$ is derived for a unit {thickness:g} mm wide, of the same declared strength.")
    return f", {thickness:g} wide"


def _within_length(name: str, ending: str) -> str:
    # The start of a name always stays, since it may say that the unit is generic.
    return (name[: max(LONGEST_NAME - len(ending), 20)].rstrip() + ending)[:LONGEST_NAME].rstrip()
