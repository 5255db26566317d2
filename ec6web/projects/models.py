"""Inputs are stored as they stand in a project file, so a new field or member type needs no migration."""

import uuid

from django.db import models
from django.urls import reverse

from calcs.working import Status
from ec6web.accounts.models import Firm
from ec6web.projects.job_model import Job


class Editable(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    version = models.PositiveIntegerField(default=1)
    """Rises with each edit. A write names the version that it started from."""
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True


class Project(Editable):
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="projects")
    title = models.TextField()
    job = models.TextField(blank=True)
    basis = models.JSONField()

    class Meta:
        ordering = ("-updated_at",)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])


class Material(Editable):
    project = models.ForeignKey(Project, models.CASCADE, related_name="materials")
    position = models.PositiveIntegerField()
    name = models.TextField()
    data = models.JSONField()

    class Meta:
        ordering = ("position",)
        constraints = (models.UniqueConstraint(fields=["project", "name"], name="material_name_once_in_a_project"),)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("material", args=[self.pk])


class Member(Editable):
    project = models.ForeignKey(Project, models.CASCADE, related_name="members")
    position = models.PositiveIntegerField()
    ref = models.TextField()
    data = models.JSONField()

    status = models.CharField(max_length=12, default=Status.INCOMPLETE.value)
    utilisation = models.FloatField(null=True)
    governing = models.TextField(blank=True)
    checked_with = models.CharField(max_length=80, blank=True)
    """The engine that gave the three fields above. Under any other they are not to be shown."""

    class Meta:
        ordering = ("position",)
        constraints = (models.UniqueConstraint(fields=["project", "ref"], name="member_ref_once_in_a_project"),)

    def __str__(self) -> str:
        return self.ref

    def get_absolute_url(self) -> str:
        return reverse("member", args=[self.pk])


class SheetJob(Job):
    """One request for a sealed PDF, of a member or of the whole project."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="sheet_jobs")
    member = models.ForeignKey(Member, models.CASCADE, null=True, related_name="sheet_jobs")
    inputs = models.JSONField()
    """A project file of what is to be printed, as it was when the button was pressed."""

    class Meta:
        ordering = ("-requested_at",)

    def __str__(self) -> str:
        return f"Sheet job {self.pk} ({self.state})"
