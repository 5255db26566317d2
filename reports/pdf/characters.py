"""Refuses text that the bundled fonts cannot print, and says where it is."""

import unicodedata
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from calcs.inputs.faults import Fault, Path, Refused
from calcs.inputs.model import Input, every_value
from calcs.members.member import Member
from calcs.project import Project
from reports.fonts import missing_characters
from reports.pdf.title_block import TitleBlock, firm_cells, review_cells, shared_cells
from reports.sheet.inputs import materials_used


def require_printable_inputs(project: Project, members: Sequence[Member], block: TitleBlock | None = None) -> None:
    """With no title block, the project's heading is held to the same."""
    faults = title_block_faults(block) if block else list(_field_faults(project.heading, (), ""))
    materials = list(project.context.materials)
    for material in materials_used(members, project.context):
        faults += _field_faults(material, ("materials", materials.index(material.name)), f"material {material.name}")
    places = {member.ref: index for index, member in enumerate(project.members)}
    for member in members:
        faults += _field_faults(member, ("members", places[member.ref]), f"member {member.ref}")
    if faults:
        raise Refused(faults)


def title_block_faults(block: TitleBlock) -> list[Fault]:
    cells = [*firm_cells(block), *shared_cells(block), *review_cells(block)]
    return [found for cell in cells for found in text_faults(cell.text, (cell.label,), "title block")]


def require_printable(html: Markup, where: str) -> None:
    """For the text that no field holds, such as an annex's sources."""
    if not missing_characters(html.replace("\n", " ")):
        return
    text = html.striptags()
    faults = []
    for character in missing_characters(text):
        place = text.index(character)
        faults.append(Fault((), f'{where}, at "{text[max(place - 25, 0) : place + 25]}": {_message(character)}'))
    if faults:
        raise Refused(faults)


def _field_faults(model: Input, path: Path, owner: str) -> Iterator[Fault]:
    for place, spec, value in every_value(model, path):
        if spec.kind == "text" and value:
            yield from text_faults(value, place, owner)


def text_faults(text: str, path: Path, owner: str) -> list[Fault]:
    return [Fault(path, _message(character), owner) for character in missing_characters(text)]


def _message(character: str) -> str:
    name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    shown = f'"{character}" ({name})' if character.isprintable() else name
    return f"the sheet's font has no {shown}. Use Latin, Greek or Cyrillic letters."
