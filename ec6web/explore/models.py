from django.db import models

from ec6web.projects.job_model import Job
from ec6web.projects.models import Member


class Study(Job):
    """One person's latest question of one kind about a member. It changes no design."""

    pdf = sha256 = size = None  # type: ignore[assignment]

    member = models.ForeignKey(Member, models.CASCADE, related_name="studies")
    kind = models.CharField(max_length=12)
    inputs = models.JSONField()
    """A project file of the member, as it was when the question was put."""
    entered = models.JSONField()
    """The form, as typed."""
    question = models.JSONField()
    checks = models.PositiveIntegerField(default=0)
    answer = models.JSONField(null=True)

    def __str__(self) -> str:
        return f"Study {self.pk} ({self.state})"
