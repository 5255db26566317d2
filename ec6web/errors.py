"""The pages for a request that cannot be answered."""

import sys
from contextlib import suppress

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from ec6web.accounts.roles import NotAllowed
from ec6web.api.errors import PREFIX, error_response
from ec6web.outages import StorageAway, is_database_away

RETRY_SECONDS = 5


def _page(request: HttpRequest | None, status: int, title: str, advice: str, **more: object) -> HttpResponse:
    context = {"status": status, "title": title, "advice": advice} | more
    return HttpResponse(render_to_string("site/error.html", context, request), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    megabytes = (settings.DATA_UPLOAD_MAX_MEMORY_SIZE or 0) / 2**20
    causes: dict[type[Exception], str] = {
        RequestDataTooBig: f"A form holds at most {megabytes:g} MB of text. Send a longer schedule as a file.",
        TooManyFieldsSent: f"A form holds at most {settings.DATA_UPLOAD_MAX_NUMBER_FIELDS:,} fields.",
        TooManyFilesSent: f"A form holds at most {settings.DATA_UPLOAD_MAX_NUMBER_FILES} files.",
    }
    cause = causes.get(type(exception), "It was damaged, or was sent to a host name that this site does not answer to.")
    return _page(None, 400, "That request could not be read", f"{cause} Nothing was changed.")


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    why = exception if isinstance(exception, NotAllowed) else "Your account is not allowed to."
    return _page(request, 403, "You may not do that", f"{why} Nothing was changed.")


def expired_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = "Nothing was changed. Go back, copy what you typed, reload the page and try again. Cookies must be on."
    return _page(request, 403, "That form has expired", advice)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _page(request, 404, "There is nothing here", "It may have been deleted, or the address may be mistyped.")


def too_many_requests(request: HttpRequest) -> HttpResponse:
    return _page(request, 429, "Too many attempts", "Wait a few minutes, then try again.")


def too_fast(limit: str, seconds: int) -> HttpResponse:
    response = _page(None, 429, "Too many requests", f"{limit} Nothing was changed. Try again in {seconds} s.")
    response["Retry-After"] = str(seconds)
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    # Django calls this while it handles the error, also one that a middleware raised.
    error = sys.exc_info()[1]
    if isinstance(error, StorageAway):
        return unavailable(request, "The storage of PDFs is not answering")
    if is_database_away(error):
        return unavailable(request, "The database is not answering")
    # Without the request, since looking up its user needs the database, which may be what failed.
    advice = "The fault is ours, and the server's log has the cause. Go back and try again."
    return _page(None, 500, "Something went wrong", advice)


def unavailable(request: HttpRequest, title: str) -> HttpResponse:
    if request.path_info.startswith(PREFIX):
        response = error_response(503, f"{title}. Try again in a moment.")
    elif request.method != "POST":
        response = _page(None, 503, title, "Reload this page in a moment.")
    elif typed := _typed(request):
        advice = "What you typed may not have been saved, so this page holds it. Send it again in a moment."
        response = _page(None, 503, title, advice, typed=typed)
    else:
        response = _page(None, 503, title, "What you sent may not have been saved. Go back in a moment, and try again.")
    response["Retry-After"], response["Cache-Control"] = str(RETRY_SECONDS), "no-store"
    return response


def _typed(request: HttpRequest) -> list[tuple[str, str]]:
    """The form with its own CSRF token, never a new one. Nothing if it has a file or a password."""
    with suppress(Exception):  # The body may be unreadable, and this page must not fail.
        if not request.FILES and not any("password" in name for name in request.POST):
            return [(name, value) for name in request.POST for value in request.POST.getlist(name)]
    return []
