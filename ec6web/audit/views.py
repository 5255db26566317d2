from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.audit.chain import verify_chain
from ec6web.audit.models import Entry
from ec6web.audit.words import in_words
from ec6web.projects.access import find_project, projects_of
from ec6web.projects.models import Project

PAGE_SIZE = 100


@require_safe
def of_project(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    return _trail(request, Entry.objects.filter(project_id=pk), project)


@require_safe
def of_firm(request: SignedInRequest) -> HttpResponse:
    """All that no project's page shows: the firm's own entries, and those of deleted projects."""
    require(request.user, Ability.ADMINISTER)
    return _trail(request, Entry.objects.exclude(project_id__in=projects_of(request.user).values("pk")), None)


def _trail(request: SignedInRequest, entries: QuerySet[Entry], project: Project | None) -> HttpResponse:
    firm_id = request.user.firm_id
    page = Paginator(entries.filter(firm=firm_id).order_by("-number"), PAGE_SIZE).get_page(request.GET.get("page"))
    rows = [(entry, in_words(entry)) for entry in page]
    context = {"project": project, "page": page, "rows": rows, "chain": verify_chain(firm_id)}
    return render(request, "site/team/audit.html", context)
