"""The pages for a request that cannot be answered."""

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from ec6web.accounts.roles import NotAllowed


def _page(request: HttpRequest | None, status: int, title: str, advice: str) -> HttpResponse:
    context = {"status": status, "title": title, "advice": advice}
    return HttpResponse(render_to_string("site/error.html", context, request), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = "It was too large, or was sent to a host name that this site does not answer to. Nothing was changed."
    return _page(None, 400, "That request could not be read", advice)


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


def server_error(request: HttpRequest) -> HttpResponse:
    # Without the request, since looking up its user needs the database, which may be what failed.
    advice = "The fault is ours, and the server's log has the cause. Go back and try again."
    return _page(None, 500, "Something went wrong", advice)
