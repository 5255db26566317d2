"""Renders and seals what a sheet job asks for."""

from django.utils import timezone

from calcs.inputs.faults import Refused
from calcs.inputs.reading import read
from calcs.project import Heading, Project
from ec6web.installation import installation_seal
from ec6web.projects.design import Design, owned
from ec6web.projects.models import SheetJob
from ec6web.projects.sheet_storage import PageCache
from reports.pdf import SignOff, TitleBlock, project_pdf
from reports.sealing import seal


def sealed_pdf(job: SheetJob) -> bytes:
    project, firm = _project(job), job.project.firm
    title_block = TitleBlock(
        firm=firm.name,
        project=project.heading.title,
        job=project.heading.job,
        prepared=SignOff(job.requested_by.name, timezone.localdate(job.requested_at)),
        date=timezone.localdate(),
    )
    return seal(project_pdf(project, title_block, cache=PageCache(firm.pk)), installation_seal())


def _project(job: SheetJob) -> Project:
    design = Design.read(job.project.firm_id, job.inputs["basis"], job.inputs["materials"])
    if design.faults:
        raise Refused(design.faults)
    members = []
    for data in job.inputs["members"]:
        try:
            members.append(design.member(data))
        except Refused as refused:
            raise Refused(owned(refused, f"member {data['ref']}")) from None
    heading = read(Heading, {key: job.inputs[key] for key in Heading.model_fields if key in job.inputs}, design.context)
    return Project(heading, design.context, tuple(members))
