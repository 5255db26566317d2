"""A stored project as the engine sees it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from calcs.annexes.annex import Annex
from calcs.context import Context
from calcs.inputs.faults import Fault, Refused
from calcs.inputs.material import Material
from calcs.inputs.messages import shown
from calcs.members.member import Member
from calcs.project import FORMAT, read_basis, read_material, read_member, with_materials
from ec6web.annexes.access import library_of
from ec6web.projects import models
from ec6web.projects.material_uses import materials_used
from ec6web.solving.solvers import Checked, Reading, check_with


def annexes_for(firm_id: int) -> Mapping[str, Annex]:
    """The annexes that a firm can design to, by code, with its confirmations laid on."""
    return library_of(firm_id).annexes


@dataclass(frozen=True)
class Design:
    """A basis and its materials. A newer engine may refuse what an older one stored, so parts may be missing."""

    context: Context
    faults: tuple[Fault, ...]
    solver: Reading

    @classmethod
    def of(cls, project: models.Project) -> Design:
        annexes, materials = annexes_for(project.firm_id), project.materials.values_list("data", flat=True)
        solver = Reading(project.firm_id)
        try:
            context = replace(read_basis(project.basis, annexes), solver=solver)
        except Refused as refused:
            names = frozenset(data["name"] for data in materials)
            return cls(Context(annexes, refused_materials=names), owned(refused, "design basis"), solver)
        accepted, refused_names, faults = [], set(), list[Fault]()
        for data in materials:
            try:
                accepted.append(read_material(data, context))
            except Refused as refused:
                refused_names.add(data["name"])
                faults += owned(refused, f"material {data['name']}")
        context = replace(with_materials(context, accepted), refused_materials=frozenset(refused_names))
        return cls(context, tuple(faults), solver)

    def using(self, solver: Reading) -> Design:
        return Design(replace(self.context, solver=solver), self.faults, solver)

    def check(self, member: Member) -> Checked:
        return check_with(self.solver, member, self.context)

    def material(self, data: object) -> Material:
        self._require_basis()
        return read_material(data, self.context)

    def member(self, data: object) -> Member:
        self._require_basis()
        member = read_member(data, self.context)
        if names := materials_used(member.as_data()) & self.context.refused_materials:
            raise Refused(Fault((), f"Material {shown(name)} has faults. Mend it first.") for name in sorted(names))
        return member

    def all_faults(self, members: Iterable[models.Member]) -> list[Fault]:
        """Each at its root: a member is not blamed for its material."""
        faults = list(self.faults)
        for member in members if self.context.design else ():
            try:
                read_member(member.data, self.context)
            except Refused as refused:
                faults += owned(refused, f"member {member.ref}")
        return faults

    def _require_basis(self) -> None:
        if self.context.design is None:
            raise Refused(self.faults)


def owned(refused: Refused, owner: str) -> tuple[Fault, ...]:
    return tuple(fault.under(owner=owner) for fault in refused.faults)


def heading_data(project: models.Project) -> dict[str, Any]:
    return {"title": project.title} | ({"job": project.job} if project.job else {})


def project_data(project: models.Project, only: models.Member | None = None) -> dict[str, Any]:
    """As a project file, unjudged: the whole project, or one member with the materials that it uses."""
    materials = list(project.materials.values_list("data", flat=True))
    if only is not None:
        used = materials_used(only.data)
        materials = [data for data in materials if data["name"] in used]
    members = [only.data] if only else list(project.members.values_list("data", flat=True))
    return {
        "format": FORMAT,
        **heading_data(project),
        "basis": project.basis,
        **library_of(project.firm_id).needed_by(project.basis["annex"]),
        "materials": materials,
        "members": members,
    }
