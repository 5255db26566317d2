"""An entry in the few words and figures that a list shows."""

from typing import Any

from calcs.context import Context
from calcs.inputs.faults import Refused
from calcs.material_properties import material_properties
from calcs.project import read_material
from calcs.sizing.masonry import SPECS, mortar_name
from ec6web.library.inputs import read_entry
from ec6web.library.models import LibraryEntry


def summary(entry: LibraryEntry, context: Context) -> dict[str, Any]:
    data = entry.figures
    words: dict[str, Any] = {"entry": entry, "mortar": mortar_name(data)}
    try:
        read_entry(entry.kind, entry.data, context)
    except Refused as refused:
        return words | {"faults": refused.faults}
    if entry.kind == LibraryEntry.Kind.MORTAR:
        of_the_mix = context.annex.find("mortar_strength", data) if "mortar_mix" in data else None
        return words | {"strength": of_the_mix.value if of_the_mix else data.get("fm_mpa")}
    result = material_properties(read_material(data, context), context)
    return words | {
        "unit": f"{SPECS['unit'].choices[data['unit']]}, Group {data['group']}",
        "result": result,
        "properties": {quantity.symbol: quantity for quantity in result.properties},
    }


def shelves(entries: list[LibraryEntry], context: Context) -> dict[str, list[dict[str, Any]]]:
    return {
        plural: [summary(entry, context) for entry in entries if entry.kind == kind]
        for kind, plural in (("masonry", "units"), ("mortar", "mortars"))
    }
