"""Where every query starts: the user's firm. To an outsider, nothing else exists."""

from uuid import UUID

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from ec6web.accounts.models import User
from ec6web.projects.models import Deleted, Material, Member, Project, SheetJob


def projects_of(user: User) -> QuerySet[Project]:
    return Project.objects.filter(firm=user.firm_id)


def deleted_projects_of(user: User) -> QuerySet[Project]:
    return Project.with_deleted.filter(firm=user.firm_id, deleted_at__isnull=False)


def deleted_parts_of(user: User) -> QuerySet[Deleted]:
    return Deleted.objects.filter(project__in=projects_of(user))


def find_project(user: User, pk: UUID) -> Project:
    return get_object_or_404(projects_of(user), pk=pk)


def find_material(user: User, pk: UUID) -> Material:
    return get_object_or_404(Material.objects.select_related("project"), project__in=projects_of(user), pk=pk)


def find_member(user: User, pk: UUID) -> Member:
    return get_object_or_404(Member.objects.select_related("project"), project__in=projects_of(user), pk=pk)


def find_sheet_job(user: User, pk: UUID) -> SheetJob:
    return get_object_or_404(SheetJob.objects.select_related("project"), project__in=projects_of(user), pk=pk)


def lock_project(user: User, pk: UUID) -> Project:
    """A fresh copy, held until the transaction ends. Every write takes it first, so a project's writes take turns."""
    return get_object_or_404(projects_of(user).select_for_update(), pk=pk)
