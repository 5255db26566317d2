from functools import partial
from uuid import UUID

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import redirect, render

from calcs.inputs.faults import Fault, Refused
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.projects.access import find_project
from ec6web.projects.services import files as services
from ec6web.projects.sheet_storage import LARGEST_PDF
from ec6web.projects.views.downloads import attachment
from ec6web.projects.views.editing import REFUSED


def import_file(request: SignedInRequest) -> HttpResponse:
    require(request.user, Ability.DESIGN)
    if request.method != "POST":
        return render(request, "site/projects/import.html")
    upload = request.FILES.get("file")
    try:
        if upload is None:
            raise Refused([Fault((), "Choose a project file.")])
        if (upload.size or 0) > LARGEST_PDF:
            raise Refused([Fault((), f"The file is larger than {LARGEST_PDF // 2**20} MB.")])
        notify = partial(messages.warning, request)
        project = services.import_project(request.user, upload.read(), notify)
    except Refused as refused:
        # JSON can spell half a character, which a page cannot hold.
        faults = [str(fault).encode(errors="backslashreplace").decode() for fault in refused.faults]
        return render(request, "site/projects/import.html", {"faults": faults}, status=REFUSED)
    messages.success(request, f"Imported {project}.")
    return redirect(project)


def export_file(request: SignedInRequest, pk: UUID) -> FileResponse:
    project = find_project(request.user, pk)
    return attachment(services.export_project(request.user, pk), "application/json", "json", project.job, project.title)
