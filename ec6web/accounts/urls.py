"""Only the parts of allauth that need no mail server. There is no sign-up."""

from allauth.account import views as allauth_views
from django.contrib.auth.decorators import login_not_required
from django.urls import path

from ec6web.accounts import views

urlpatterns = [
    path("first-run/", views.first_run, name="first_run"),
    path("login/", views.sign_in, name="account_login"),
    path("logout/", allauth_views.logout, name="account_logout"),
    path("inactive/", login_not_required(allauth_views.account_inactive), name="account_inactive"),
    path("password/", allauth_views.password_change, name="account_change_password"),
]
