"""What every response gets."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django_htmx.http import HttpResponseClientRedirect

Handler = Callable[[HttpRequest], HttpResponse]

POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"


def content_security_policy(get_response: Handler) -> Handler:
    def respond(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        return response

    return respond


def from_htmx(request: HttpRequest) -> bool:
    return request.headers.get("HX-Request") == "true"


def whole_page_redirects(get_response: Handler) -> Handler:
    """Otherwise htmx follows a redirect, and swaps the sign-in page into a corner of the page that asked."""

    def respond(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if response.status_code == 302 and from_htmx(request):
            return HttpResponseClientRedirect(response["Location"])
        return response

    return respond
