from typing import Any

from django.db import models
from django.urls import reverse

from ec6web.accounts.models import Firm
from ec6web.projects.models import Editable


class LibraryEntry(Editable):
    """One of the firm's own, or its edit or removal of a starting entry. An untouched starting entry has no row."""

    class Kind(models.TextChoices):
        MASONRY = "masonry"
        MORTAR = "mortar"

    firm = models.ForeignKey(Firm, models.CASCADE, related_name="+")
    key = models.SlugField(max_length=60)
    kind = models.CharField(max_length=8, choices=Kind)
    annex = models.CharField(max_length=20)
    data = models.JSONField()
    """As its form holds it: its figures, its source and whether it is generic."""
    removed = models.BooleanField(default=False)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["firm", "key"], name="library_key_once_in_a_firm"),)

    def __str__(self) -> str:
        return str(self.data["name"])

    def get_absolute_url(self) -> str:
        return reverse("library_entry", args=[self.key])

    @property
    def source(self) -> str:
        return str(self.data["source"])

    @property
    def generic(self) -> bool:
        return bool(self.data.get("generic"))

    @property
    def figures(self) -> dict[str, Any]:
        """A material as it stands in a project file, or its name and mortar alone."""
        return {name: value for name, value in self.data.items() if name not in ("source", "generic")}
