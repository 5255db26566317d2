"""Follows a member from revision to revision."""

from collections.abc import Iterable
from uuid import UUID

from ec6web.review.access import in_brief
from ec6web.review.models import RevisionMember


class Lineage:
    """A member is the same after it is renamed, and also after it is deleted and made again under its reference."""

    def __init__(self, submitted: Iterable[RevisionMember]) -> None:
        self._known: dict[UUID | str, list[RevisionMember]] = {}
        for member in submitted:
            for key in (member.source_id, member.ref):
                self._known.setdefault(key, []).append(member)

    def versions(self, source_id: UUID, ref: str) -> list[RevisionMember]:
        """Oldest first."""
        found = {*self._known.get(source_id, ()), *self._known.get(ref, ())}
        return sorted(found, key=lambda member: (member.revision.number, member.source_id == source_id))

    def latest(self, source_id: UUID, ref: str) -> RevisionMember | None:
        return next(reversed(self.versions(source_id, ref)), None)


def lineage_of(project_id: UUID, before: int | None = None) -> Lineage:
    submitted = in_brief().filter(revision__project=project_id)
    return Lineage(submitted if before is None else submitted.filter(revision__number__lt=before))
