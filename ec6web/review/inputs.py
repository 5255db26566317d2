"""What a member's design was made from: as a hash, and in words."""

from collections.abc import Mapping
from typing import Any

from calcs.annexes.cells import split_key
from calcs.annexes.shipped import definitions
from calcs.context import Context
from calcs.members.member import Member
from calcs.working.plain_text import plain_words
from ec6web.projects.differences import Listed, list_fields
from ec6web.projects.material_uses import materials_used
from ec6web.review.models import digest


def inputs_hash(member: dict[str, Any], materials: Mapping[str, Any], basis: dict[str, Any]) -> str:
    return digest(member, [materials.get(name) for name in sorted(materials_used(member))], basis)


def list_inputs(member: Member, context: Context) -> list[Listed]:
    listed = list(list_fields(member, "member", ""))
    for name in sorted(materials_used(member.as_data())):
        listed += list_fields(context.materials[name], f"material {name}", f"Material {name}: ")
    return [*listed, *list_fields(context.basis, "basis", "Design basis: ")]


def national_label(key: str) -> str:
    """The key alone, if this version of the program no longer has the parameter."""
    definition = definitions().get(split_key(key)[0])
    return f"{plain_words(definition.title)} ({key})" if definition else key
