from allauth.account import views as allauth_views
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.debug import sensitive_post_parameters

from ec6web.accounts import services
from ec6web.accounts.forms import FirstAccountForm
from ec6web.projects.services.files import import_example


@login_not_required
def sign_in(request: HttpRequest) -> HttpResponse:
    return allauth_views.login(request) if services.is_set_up() else redirect("first_run")


@login_not_required
@sensitive_post_parameters()
def first_run(request: HttpRequest) -> HttpResponse:
    if services.is_set_up():
        return _closed(request)
    form = FirstAccountForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "site/first_run.html", {"form": form}, status=422 if form.is_bound else 200)
    details = {name: form.cleaned_data[name] for name in ("firm_name", "name", "email", "password")}
    try:
        with transaction.atomic():
            user = services.create_first_account(**details)
            import_example(user)
    except services.AlreadySetUp:
        return _closed(request)
    login(request, user)
    return redirect("project_list")


def _closed(request: HttpRequest) -> HttpResponse:
    messages.warning(request, "This installation already has its first account.")
    return redirect("account_login")
