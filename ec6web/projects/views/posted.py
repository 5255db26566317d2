"""Ids as forms send them."""

from uuid import UUID

from django.http import HttpRequest


def as_id(text: str | None) -> UUID | None:
    try:
        return UUID(text or "")
    except ValueError:
        return None


def as_number(text: str | None) -> int:
    """Zero, which is no row's version or id, for anything else."""
    return int(text) if text and text.isdecimal() and len(text) < 10 else 0


def ticked_members(request: HttpRequest) -> dict[UUID, int]:
    """Each tick in the schedule holds `id:version`."""
    ticks = (tick.partition(":") for tick in request.POST.getlist("member"))
    return {pk: as_number(version) for text, _, version in ticks if (pk := as_id(text))}
