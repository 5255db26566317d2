import json
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import F, Max
from django.utils import timezone

from calcs.inputs.faults import Fault, Refused, fault
from calcs.project import Project as ProjectFile
from calcs.project import read_project
from calcs.takedown.loading import fingerprint
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.annexes.access import lock_annexes
from ec6web.audit.authors import authors_of_each
from ec6web.projects.access import lock_project
from ec6web.projects.design import project_data, reduced_to
from ec6web.projects.models import Member, Project
from ec6web.review.inputs import inputs_hash, list_inputs
from ec6web.review.lineage import Lineage, lineage_of
from ec6web.review.models import Revision, RevisionMember, Thread
from ec6web.review.services.acting import log, read_text, take_revision, tell
from ec6web.review.services.checking import call_reviewers
from ec6web.review.tokens import project_token, require_seen
from ec6web.solving.saved import resume
from ec6web.solving.solvers import Reading, check_with, with_solver
from reports.pack import freeze

LABEL = re.compile(r"[A-Z0-9][A-Z0-9.-]{0,11}")


def suggest_label(project: Project) -> str:
    """The next in the series of the last revision."""
    labels = list(project.revisions.values_list("label", flat=True))
    last = re.fullmatch(r"(.{0,8}?)(\d{1,3})", labels[-1]) if labels else None
    series, digits = last.groups() if last else ("P", "00")
    number = int(digits) + 1
    while (label := f"{series}{number:0{len(digits)}}") in labels:
        number += 1
    return label


def submit_revision(
    actor: User,
    project_pk: UUID,
    token: str,
    *,
    label: str,
    description: str,
    introduction: str = "",
    members: Collection[UUID] | None = None,
    justifications: Mapping[UUID, str] | None = None,
) -> Revision:
    """Freezes `members`, or else all of them, and opens their review."""
    revision = Revision(label=label.strip().upper(), submitted_by=actor, submitter_name=actor.name)
    with transaction.atomic():
        project = _take(actor, project_pk, token)
        chosen = [member for member in project.members.all() if members is None or member.pk in members]
        faults = _clashes(project, revision.label, chosen)
        data = project_data(project)
    if not chosen or (members is not None and len(chosen) != len(set(members))):
        faults.append(fault("members", "must be one or more of the project's members."))
    revision.description = _collect(
        faults, lambda: " ".join(read_text("description", description, printed=True).split())
    )
    revision.introduction = _collect(
        faults, lambda: read_text("introduction", introduction, required=False, printed=True)
    )
    reasons = {x.pk: _reason(faults, x, (justifications or {}).get(x.pk, "")) for x in chosen}
    if faults:
        raise Refused(faults)

    # Between the transactions, since a large project takes long and on SQLite would hold up every other writer.
    loaded, materials = _loaded(data, chosen), {entry["name"]: entry for entry in data["materials"]}
    content = _frozen(project, chosen, loaded)
    rows = _rows(revision, chosen, content.pop("members"))
    for row, member, inputs in zip(rows, chosen, loaded.members, strict=True):
        given = fingerprint(inputs, loaded.context)
        row.inputs_hash = inputs_hash(member.data, materials, data["basis"], given)
        row.listed_inputs = list_inputs(inputs, loaded.context, with_structure=bool(given))
    revision.content_json = json.dumps(content, ensure_ascii=False)
    revision.content_hash = revision.hash_with(rows)

    with transaction.atomic():
        revision.project = project = _take(actor, project_pk, token)
        if faults := _clashes(project, revision.label, chosen):
            raise Refused(faults)
        lineage, authors = lineage_of(project.pk), authors_of_each(project, chosen)
        revision.number = (project.revisions.aggregate(last=Max("number"))["last"] or 0) + 1
        revision.submitted_at = timezone.now()
        revision.save()
        for row, member in zip(rows, chosen, strict=True):
            versions = lineage.versions(member.pk, member.ref)
            # Deleting a member and typing it in again does not make it someone else's work.
            inherited = (author for old in versions if old.source_id != member.pk for author in old.authors)
            row.authors = sorted({actor.pk, *authors[member.pk], *inherited})
            if row.needs_justification and reasons[member.pk]:
                row.justification, row.justified_by, row.justifier_name = reasons[member.pk], actor, actor.name
            _carry_over(row, member, versions, project.firm.sole_practitioner)
        RevisionMember.objects.bulk_create(rows, batch_size=50)
        _bring_threads(project, rows)
        kept = [row.ref for row in rows if row.is_accepted]
        log(actor, "revision.submitted", revision, content_hash=revision.content_hash, members=len(rows), kept=kept)
        call_reviewers(actor, revision, f"{actor.name} submitted it: {revision.description}")
    return revision


@transaction.atomic
def withdraw_revision(actor: User, pk: UUID, token: str, note: str = "") -> Revision:
    revision = take_revision(actor, pk, token, Ability.DESIGN)
    revision.close(Revision.State.WITHDRAWN, actor, read_text("note", note, required=False))
    log(actor, "revision.withdrawn", revision, note=revision.closing_note)
    tell(actor, [revision.submitted_by], revision, "withdrawn", f"{actor.name} withdrew it. {revision.closing_note}")
    return revision


def _take(actor: User, pk: UUID, token: str) -> Project:
    lock_annexes(actor)
    project = lock_project(actor, pk)
    require(actor, Ability.DESIGN)
    require_seen(token, project_token(project))
    return project


def _loaded(data: dict[str, Any], chosen: Sequence[Member]) -> ProjectFile:
    refs = {member.ref for member in chosen}
    return read_project(reduced_to(data, refs)).only(refs)


def _frozen(project: Project, chosen: Sequence[Member], loaded: ProjectFile) -> dict[str, Any]:
    """Judged by what the freezing itself lacked, since the cache may change at any moment."""
    solver = Reading(project.firm_id)
    content = freeze(with_solver(loaded, solver))
    if not solver.missing:
        return content
    pairs = zip(chosen, loaded.members, strict=True)
    waiting = [member for member, inputs in pairs if check_with(solver, inputs, loaded.context).missing]
    resume(project.pk, waiting)
    who = ", ".join(member.ref for member in waiting) or "A member"
    verb = "are" if len(waiting) > 1 else "is"
    raise Refused([fault("members", f"{who} {verb} still being analysed. Submit again when that has ended.")])


def _collect(faults: list[Fault], read: Callable[[], str]) -> str:
    try:
        return read()
    except Refused as refused:
        faults += refused.faults
        return ""


def _reason(faults: list[Fault], member: Member, text: str) -> str:
    owner = f"member {member.ref}"
    return _collect(faults, lambda: read_text("justification", text, printed=True, owner=owner)) if text.strip() else ""


def _clashes(project: Project, label: str, chosen: Sequence[Member]) -> list[Fault]:
    """A member is in one review at a time, so an older design can never be approved after a newer one."""
    faults, lineage = [], lineage_of(project.pk)
    if not LABEL.fullmatch(label):
        faults.append(fault("label", "must be up to 12 letters, digits, points or hyphens, such as P01."))
    elif project.revisions.filter(label=label).exists():
        faults.append(fault("label", f"is taken: the project already has a revision {label}."))
    for member in chosen:
        if busy := [x.revision for x in lineage.versions(member.pk, member.ref) if x.revision.is_open]:
            faults.append(fault("members", f"{member.ref} is in review in {busy[0].label}. Withdraw that first."))
    return faults


def _rows(revision: Revision, chosen: Sequence[Member], frozen: Sequence[dict[str, Any]]) -> list[RevisionMember]:
    return [
        RevisionMember(
            revision=revision,
            source_id=member.pk,
            position=position,
            **{key: entry[key] for key in ("ref", "type", "title", "status", "utilisation", "hash")},
            frozen_json=json.dumps(entry, ensure_ascii=False),
            national_values=[
                {key: value[key] for key in ("name", "value", "standing", "source")}
                for value in entry["result"]["national_values"]
            ],
        )
        for position, (member, entry) in enumerate(zip(chosen, frozen, strict=True), 1)
    ]


def _carry_over(
    row: RevisionMember, member: Member, versions: Sequence[RevisionMember], sole_practitioner: bool
) -> None:
    """From the last version only, so an acceptance that was taken back does not return."""
    if not versions or (last := versions[-1]).hash != row.hash:
        return
    # The sheet's tables of loads can change while none of its steps does.
    if member.fingerprint and last.inputs_hash != row.inputs_hash:
        return
    if row.justification in ("", last.justification):
        row.justification, row.justifier_name = last.justification, last.justifier_name
        row.justified_by_id = last.justified_by_id
    own_work = last.self_checked or row.is_work_of(last.accepted_by_id)
    if last.is_accepted and row.justification == last.justification and (sole_practitioner or not own_work):
        row.accepted_by_id, row.checker_name, row.accepted_at = last.accepted_by_id, last.checker_name, last.accepted_at
        row.self_checked, row.carried_from_id = own_work, last.carried_from_id or last.revision_id


def _bring_threads(project: Project, rows: Sequence[RevisionMember]) -> None:
    successors = Lineage(rows)
    unresolved = Thread.objects.filter(raised_on__revision__project=project, resolved_at=None)
    for thread in unresolved.annotate(source_id=F("members__source_id"), ref=F("members__ref")):
        thread.members.add(*successors.versions(thread.source_id, thread.ref))
