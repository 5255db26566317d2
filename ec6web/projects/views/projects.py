from functools import partial
from uuid import UUID

from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import render

from calcs.inputs.basis import Basis
from calcs.inputs.fields import describe, nested
from calcs.project import Heading
from calcs.working import Status
from ec6web.accounts.requests import SignedInRequest
from ec6web.forms.building import Offer
from ec6web.projects.access import find_project, projects_of
from ec6web.projects.design import Design, annexes_for, heading_data
from ec6web.projects.services import projects as services
from ec6web.projects.verdicts import engine_version
from ec6web.projects.views.editing import delete_page, form_page
from ec6web.projects.views.materials import material_summary
from ec6web.projects.views.sheets import sheet_panel
from ec6web.review.deletion import obstacles_to_deleting
from reports.sheet.basis import design_basis


class ProjectFields(Heading):
    """Lays out the project's form. The heading and the basis are each read by the engine."""

    basis: Basis = nested("Design basis", default=...)


def index(request: SignedInRequest) -> HttpResponse:
    # A verdict from another version of the engine counts for nothing until the project is opened.
    current = Q(members__checked_with=engine_version())
    counts = {status.value: Count("members", filter=current & Q(members__status=status.value)) for status in Status}
    projects = projects_of(request.user).annotate(
        total=Count("members"), checked=Count("members", filter=current), **counts
    )
    return render(request, "site/projects/list.html", {"projects": projects.order_by("-updated_at")})


def detail(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    services.refresh_verdicts(request.user, project)
    design, members = Design.of(project), list(project.members.all())
    page = {
        "project": project,
        "faults": design.faults,
        "annex": design.context.annexes.get(project.basis["annex"]),
        "basis": _basis_summary(design),
        "members": members,
        "tally": {status.value: sum(member.status == status for member in members) for status in Status},
        "materials": [material_summary(material, design) for material in project.materials.all()],
        "sheet": sheet_panel(project, None),
    }
    return render(request, "site/projects/project.html", page)


def create(request: SignedInRequest) -> HttpResponse:
    return form_page(
        request,
        title="New project",
        model=ProjectFields,
        offer=Offer(annexes_for(request.user.firm_id)),
        save=lambda data, _: services.create_project(request.user, data),
        button="Create project",
    )


def edit(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    return form_page(
        request,
        title="Edit project",
        model=ProjectFields,
        offer=Offer(annexes_for(project.firm_id)),
        save=lambda data, version: services.update_project(request.user, pk, version, data),
        project=project,
        row=project,
        stored=heading_data(project) | {"basis": project.basis},
    )


def delete(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    consequence = "Its materials, members, revisions and PDFs go with it. Export it first to keep a copy."
    remove = partial(services.delete_project, request.user, pk)
    return delete_page(request, project, project, remove, consequence, obstacles_to_deleting(project))


def _basis_summary(design: Design) -> list[tuple[str, str]]:
    if design.context.design is None:
        return []
    basis = design.context.basis
    specs = describe(Basis)
    lines = []
    for name, spec in specs.items():
        value = getattr(basis, name)
        # Other defaults are left out: an annex may set them aside, as the Danish does the choice of combination.
        if spec.choices and value is not None and (value != spec.default or name in ("edition", "consequence_class")):
            lines.append((spec.label, spec.choices[value]))
    for row in design_basis(design.context).departures.rows:
        lines.append((f"Departure from the annex: {row.title}", f"{row.value} ({row.case})" if row.case else row.value))
    return lines
