"""The site's wind on a wall, and the pressure on a key element."""

from collections.abc import Sequence

from calcs.actions import wind
from calcs.actions.envelope import envelope_of, wind_of
from calcs.actions.loads import Traits
from calcs.calculation import Calculation
from calcs.members.wall.inputs import Wall
from calcs.members.wall.load_inputs import WallLoad


def with_site_loads(wall: Wall, calculation: Calculation) -> Wall:
    """A wall's section is alike both ways, so the lesser pressure is left out unless another could add to it."""
    rows, parameters, structure = list(wall.loads), calculation.parameters, calculation.context.structure
    is_pressed = any(load.pressure_kn_m2 or not load.is_uniform for load in wall.loads)
    is_pressed |= wall.wind is not None and wall.key_element

    def add(action: str, name: str, sizes: Sequence[float]) -> None:
        for number, size in enumerate(sizes if is_pressed else [max(sizes, key=abs)], 1):
            rows.append(WallLoad.found(Traits(f"s{number}"), action=action, name=name, pressure_kn_m2=size))

    if wall.wind:
        working, area = calculation.section("Wind"), wall.given("length_mm") * wall.given("height_mm")
        found = wind.panel_pressures(working, parameters, wind_of(structure), envelope_of(structure), wall.wind, area)
        add("wind", "The site's wind", [pressure.value for pressure in found])
    if wall.key_element:
        working = calculation.section("Key element")
        A_d = parameters.state(working, "key_element_pressure").value
        working.assume(
            "The pressure acts on the wall's own face, either way. What holds its edges is designed for the reactions, "
            "and any load from attached parts is entered.",
            "6.3.5",
        )
        add("accidental", "Key element", [A_d, -A_d])
    return wall.model_copy(update={"loads": tuple(rows)})
