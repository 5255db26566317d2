"""Open to anyone, so it is bounded in size, in rate and in the threads that it can take."""

from threading import BoundedSemaphore

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt

from ec6web.packs.codes import LENGTH, read_code
from ec6web.packs.throttling import VerifyThrottle
from ec6web.packs.verification import verify_code, verify_pdf
from ec6web.projects.sheet_storage import LARGEST_PDF
from ec6web.projects.views.editing import REFUSED

ROOM_FOR_THE_FORM = 2**12
PATIENCE_SECONDS = 2
_readers = BoundedSemaphore(2)


@login_not_required
@csrf_exempt  # It changes nothing, and the check would read an upload before its size was judged.
@never_cache
def page(request: HttpRequest, code: str = "") -> HttpResponse:
    code = code or request.GET.get("code", "")
    if request.method != "POST" and not code:
        return _page(request)
    if not VerifyThrottle().allow_request(request, None):  # type: ignore[arg-type]
        return _page(
            request,
            429,
            problem=f"The limit is {VerifyThrottle.rate.replace('/', ' checks a ')}. Wait, then try again.",
        )
    if request.method == "POST":
        return _of_upload(request)
    if read_code(code) is None:
        return _page(request, REFUSED, typed=code[:40], problem=f"A code has {LENGTH} letters and digits, in fours.")
    return _page(request, typed=read_code(code), report=verify_code(code))


def _of_upload(request: HttpRequest) -> HttpResponse:
    declared = request.headers.get("Content-Length", "")
    if declared.isdecimal() and int(declared) > LARGEST_PDF + ROOM_FOR_THE_FORM:
        return _page(request, 413, problem=f"The file is larger than {LARGEST_PDF // 2**20} MB, so it was not checked.")
    if (upload := request.FILES.get("file")) is None:
        return _page(request, REFUSED, problem="Choose a PDF.")
    if not _readers.acquire(timeout=PATIENCE_SECONDS):
        return _page(request, 503, problem="Other files are being checked. Try again in a moment.")
    try:
        return _page(request, report=verify_pdf(upload.read()))
    finally:
        _readers.release()


def _page(request: HttpRequest, status: int = 200, **context: object) -> HttpResponse:
    response = render(request, "site/packs/verify.html", context | {"largest_mb": LARGEST_PDF // 2**20}, status=status)
    response["X-Robots-Tag"] = "noindex"
    return response
