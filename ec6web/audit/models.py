import hashlib
import json
from datetime import UTC
from typing import Any, NoReturn

from django.db import models

from ec6web.accounts.models import Firm


class AppendOnly(Exception):
    def __init__(self) -> None:
        super().__init__("An entry of the audit trail is never changed or deleted.")


class EntryQuerySet(models.QuerySet["Entry"]):
    def update(self, **fields: Any) -> NoReturn:
        raise AppendOnly

    def delete(self) -> NoReturn:
        raise AppendOnly


class Entry(models.Model):
    """Holds ids and names as they were, with no foreign key to them, so it outlives what it speaks of."""

    firm = models.ForeignKey(Firm, models.PROTECT, related_name="+")
    number = models.PositiveBigIntegerField()
    at = models.DateTimeField()
    actor_id = models.BigIntegerField(null=True)
    actor_name = models.TextField(blank=True)
    action = models.TextField()
    project_id = models.UUIDField(null=True, db_index=True)
    project_title = models.TextField(blank=True)
    subject_type = models.TextField(blank=True)
    subject_id = models.TextField(blank=True)
    subject_name = models.TextField(blank=True)
    details_json = models.TextField()
    """Text, since PostgreSQL's JSON type would rewrite what was hashed."""
    previous = models.CharField(max_length=64, blank=True)
    digest = models.CharField(max_length=64)

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ("number",)
        constraints = (models.UniqueConstraint(fields=["firm", "number"], name="audit_chain_has_no_fork"),)

    def __str__(self) -> str:
        return f"Entry {self.number}: {self.action}"

    def save(self, **options: Any) -> None:
        if not self._state.adding:
            raise AppendOnly
        options["force_insert"] = True
        super().save(**options)

    def delete(self, *args: Any, **options: Any) -> NoReturn:
        raise AppendOnly

    @property
    def details(self) -> dict[str, Any]:
        """Empty where tampering has left something else."""
        try:
            details = json.loads(self.details_json)
        except ValueError:
            return {}
        return details if isinstance(details, dict) else {}

    def computed_digest(self) -> str:
        content = [
            *(self.previous, self.firm_id, self.number, self.at.astimezone(UTC).isoformat(timespec="microseconds")),
            *(self.actor_id, self.actor_name, self.action, str(self.project_id or ""), self.project_title),
            *(self.subject_type, self.subject_id, self.subject_name, self.details_json),
        ]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()


class Head(models.Model):
    """The end of a firm's chain. Writers take turns at it, and it shows when the last entries have been cut off."""

    firm = models.OneToOneField(Firm, models.PROTECT, primary_key=True, related_name="+")
    number = models.PositiveBigIntegerField(default=0)
    digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return f"Entry {self.number}"
