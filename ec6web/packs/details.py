"""What a pack says beyond its revision's frozen content, taken at the moment that it is asked for."""

from dataclasses import replace
from datetime import date, datetime
from functools import cache
from typing import Any

from django.conf import settings
from django.urls import reverse
from django.utils import timezone
from pydantic import TypeAdapter

from calcs.annexes.cells import written
from ec6web.packs.models import Pack
from ec6web.review.access import in_brief
from ec6web.review.models import Revision, RevisionMember
from reports.pack import ConfirmedValue, Firm, HistoryEntry, MemberReview, PackDetails, SignOff


def frozen_details(revision: Revision, *, summary: bool, code: str) -> dict[str, Any]:
    """The fields of a `Pack` that hold them."""
    firm, members = revision.project.firm, in_brief().filter(revision=revision).prefetch_related("carried_from")
    history = revision.project.revisions.filter(number__lte=revision.number).defer("content_json")
    details = PackDetails(
        firm=Firm(firm.name, firm.address),
        revision=revision.label,
        date=timezone.localdate(revision.approved_at),
        content_hash=revision.content_hash,
        description=revision.description,
        introduction=revision.introduction,
        history=[_history_entry(each) for each in history],
        prepared=_sign_off(revision.submitter_name, revision.submitted_at),
        checked=_checked(revision),
        approved=_sign_off(revision.approver_name, revision.approved_at),
        members={member.ref: _review(member, revision) for member in members},
        confirmations=[_confirmed(each) for each in revision.confirmations],
        draft=not revision.was_approved,
        summary=summary,
        verification_code=code,
        verification_url=settings.BASE_URL + reverse("verify_code", args=[code]) if code and settings.BASE_URL else "",
    )
    return {"details": _adapter().dump_python(details, mode="json"), "logo": bytes(firm.logo)}


def details_of(pack: Pack) -> PackDetails:
    details = _adapter().validate_python(pack.details)
    return replace(details, firm=replace(details.firm, logo=bytes(pack.logo) or None))


@cache
def _adapter() -> TypeAdapter[PackDetails]:
    return TypeAdapter(PackDetails)


def _sign_off(name: str, moment: datetime | None) -> SignOff | None:
    return SignOff(name, timezone.localdate(moment)) if moment else None


def _checked(revision: Revision) -> SignOff | None:
    """Nobody has checked a revision until each of its members is accepted."""
    acceptances = list(revision.members.values_list("checker_name", "accepted_at"))
    moments = [moment for _, moment in acceptances if moment]
    if len(moments) < len(acceptances):
        return None
    return _sign_off(", ".join(dict.fromkeys(name for name, _ in acceptances)), max(moments))


def _history_entry(revision: Revision) -> HistoryEntry:
    checked = _checked(revision)
    return HistoryEntry(
        label=revision.label,
        date=timezone.localdate(revision.approved_at or revision.submitted_at),
        description=revision.description,
        status=revision.get_state_display(),
        prepared=revision.submitter_name,
        checked=checked.name if checked else "",
        approved=revision.approver_name,
    )


def _review(member: RevisionMember, revision: Revision) -> MemberReview:
    return MemberReview(
        accepted=_sign_off(member.checker_name, member.accepted_at),
        justification=member.justification,
        accepted_in=member.carried_from.label if member.carried_from else "",
        self_checked=member.self_checked or member.is_work_of(revision.approved_by_id),
    )


def _confirmed(confirmation: dict[str, Any]) -> ConfirmedValue:
    return ConfirmedValue(
        name=confirmation["key"],
        value=written(confirmation["value"]),
        by=confirmation["by"],
        date=date.fromisoformat(confirmation["on"]),
        document=confirmation["document"],
    )
