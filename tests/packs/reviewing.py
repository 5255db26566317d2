"""Takes a project of simple walls through review, by the services that the pages use."""

import json

from ec6web.packs.services import fetch_pack
from ec6web.packs.tasks import make_pack
from ec6web.projects.services.files import import_project
from ec6web.review.services.approving import approve_revision
from ec6web.review.services.checking import accept_member
from ec6web.review.services.submitting import submit_revision, suggest_label
from ec6web.review.tokens import member_token, project_token, revision_token
from tests import support
from tests.site.pages import PASSWORD

TITLE = "Confidential annexe"


def walls(designer, count=1):
    members = [support.wall(ref=f"W{number + 1}") for number in range(count)]
    return import_project(designer, json.dumps(support.project(title=TITLE, members=members)).encode())


def submitted(designer, project, refs=None):
    project.refresh_from_db()
    members = refs and list(project.members.filter(ref__in=refs).values_list("pk", flat=True))
    label = suggest_label(project)
    return submit_revision(
        designer, project.pk, project_token(project), label=label, description="Walls", members=members
    )


def approved(approver, revision):
    for member in revision.members.filter(accepted_at=None):
        accept_member(approver, member.pk, member_token(member))
    revision.refresh_from_db()
    return approve_revision(approver, revision.pk, revision_token(revision), PASSWORD)


def run(pack):
    make_pack(str(pack.pk))
    pack.refresh_from_db()
    return pack


def pdf_of(pack):
    assert run(pack).failure == ""
    return fetch_pack(pack.requested_by, pack.pk)
