"""What these pages share."""

from typing import Any, TypeVar

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from ec6web.projects.views.editing import REFUSED

Form = TypeVar("Form", bound=forms.Form)


def form_of(request: HttpRequest, kind: type[Form], **initial: Any) -> Form:
    return kind(request.POST, request.FILES) if request.method == "POST" else kind(initial=initial)


def show_form(request: HttpRequest, name: str, form: forms.Form, **page: Any) -> HttpResponse:
    return render(request, f"site/team/{name}.html", page | {"form": form}, status=REFUSED if form.errors else 200)


def show_link(request: HttpRequest, path: str, **page: Any) -> HttpResponse:
    """In the answer to the POST itself: a message would put the token in a cookie."""
    link = settings.BASE_URL + path if settings.BASE_URL else request.build_absolute_uri(path)
    response = render(request, "site/team/link.html", page | {"link": link})
    add_never_cache_headers(response)
    return response
