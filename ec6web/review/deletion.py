"""What keeps a project from being deleted."""

from calcs.inputs.faults import Fault
from ec6web.projects.models import Project


def obstacles_to_deleting(project: Project) -> list[Fault]:
    labels = project.revisions.exclude(approved_at=None).values_list("label", flat=True)
    return [Fault((), f"Revision {label} was approved, and what was signed is kept.") for label in labels]
