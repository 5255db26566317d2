from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse

from ec6web.accounts.models import Firm
from ec6web.projects.models import Editable


class OwnAnnex(Editable):
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="annexes")
    code = models.TextField()
    data = models.JSONField()
    """As it stands in a project file."""
    updated_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    class Meta:
        ordering = ("code",)
        constraints = (models.UniqueConstraint(fields=["firm", "code"], name="annex_code_once_in_a_firm"),)

    def __str__(self) -> str:
        return f"annex {self.code}"

    def get_absolute_url(self) -> str:
        return reverse("annex", args=[self.code])


class Confirmation(models.Model):
    """Never edited or deleted: it is withdrawn, and the record of both acts stays."""

    firm = models.ForeignKey(Firm, models.PROTECT, related_name="confirmations")
    annex = models.TextField()
    key = models.TextField()
    value = models.JSONField()
    document = models.TextField()
    confirmed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    confirmer_name = models.TextField()
    """As it was on the day, since sheets cite it."""
    confirmed_on = models.DateField()
    withdrawn_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    withdrawn_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(
                fields=["firm", "annex", "key"], condition=models.Q(withdrawn_at=None), name="value_confirmed_once"
            ),
        )

    def __str__(self) -> str:
        return f"{self.key} of annex {self.annex}"

    def as_data(self) -> dict[str, Any]:
        who = {"by": self.confirmer_name, "on": self.confirmed_on.isoformat(), "document": self.document}
        return {"annex": self.annex, "key": self.key, "value": self.value} | who
