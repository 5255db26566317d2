from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render

from calcs.inputs.faults import Refused
from ec6web.accounts.requests import SignedInRequest
from ec6web.middleware import from_htmx
from ec6web.packs import services
from ec6web.projects.views.downloads import attachment
from ec6web.review.access import find_revision


def of_revision(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """A POST asks for a pack, and a GET says how it is getting on."""
    revision = find_revision(request.user, pk)
    summary = request.GET.get("form") == "summary"
    if request.method == "POST":
        services.request_pack(request.user, pk, summary=summary)
    if not from_htmx(request):
        return redirect(revision)
    return render(request, "site/packs/state.html", {"revision": revision, "summary": summary})


def download(request: SignedInRequest, pk: UUID) -> HttpResponseBase:
    pack = services.find_pack(request.user, pk)
    try:
        content = services.fetch_pack(request.user, pk)
    except Refused as refused:
        messages.error(request, str(refused))
        return redirect(pack.revision)
    return attachment(content, "application/pdf", "pdf", *pack.name_words())
