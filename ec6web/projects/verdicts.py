"""Keeps each member's stored verdict in step with its inputs and with the engine."""

import hashlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import calcs
from calcs.inputs.faults import Refused
from calcs.project import check_member
from calcs.working import Status
from ec6web.projects.design import Design
from ec6web.projects.models import Member

VERDICT_FIELDS = ("status", "utilisation", "under_load", "governing", "checked_with")


@cache
def engine_version() -> str:
    """With a hash of the engine's files, since a formula or a national value can change between releases."""
    folder, digest = Path(calcs.__file__).parent, hashlib.sha256()
    for path in sorted(folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.relative_to(folder).as_posix().encode() + path.read_bytes())
    return f"{calcs.__version__}+{digest.hexdigest()[:16]}"


def set_verdict(member: Member, design: Design) -> None:
    member.checked_with, member.under_load = engine_version(), None
    try:
        result = check_member(design.member(member.data), design.context)
    except Refused:
        member.status, member.utilisation = Status.INCOMPLETE.value, None
        member.governing = "The inputs need mending"
    else:
        member.status, member.utilisation = result.status.value, result.utilisation
        member.governing = result.governing.title if result.governing else "No check applies"
        member.under_load = result.under_load.utilisation if result.under_load else None


def store_verdicts(members: Sequence[Member], design: Design) -> None:
    for member in members:
        set_verdict(member, design)
    Member.objects.bulk_update(members, VERDICT_FIELDS, batch_size=200)
