"""Of allauth, only signing in, changing a password and two-factor. There is no sign-up."""

from allauth.account import views as allauth_views
from django.contrib.auth.decorators import login_not_required
from django.urls import include, path

from ec6web.accounts.views import entrance, links, settings, team

urlpatterns = [
    path("first-run/", entrance.first_run, name="first_run"),
    path("login/", entrance.sign_in, name="account_login"),
    path("logout/", allauth_views.logout, name="account_logout"),
    path("inactive/", login_not_required(allauth_views.account_inactive), name="account_inactive"),
    path("reauthenticate/", allauth_views.reauthenticate, name="account_reauthenticate"),
    path("two-factor/", include("allauth.mfa.urls")),
    path("me/", settings.of_person, name="account"),
    path("password/", allauth_views.password_change, name="account_change_password"),
    path("password/forgotten/", links.forgotten, name="account_reset_password"),
    path("password/reset/<slug:token>/", links.reset, name="password_reset"),
    path("join/<slug:token>/", links.join, name="invitation_accept"),
    path("firm/", settings.of_firm, name="firm_settings"),
    path("firm/logo.png", settings.logo, name="firm_logo"),
    path("team/", team.index, name="team"),
    path("team/invite/", team.invite, name="invitation_create"),
    path("team/invitations/<uuid:pk>/revoke/", team.revoke, name="invitation_revoke"),
    path("team/<int:pk>/", team.person, name="person"),
    path("team/<int:pk>/remove/", team.remove, name="person_remove"),
    path("team/<int:pk>/reset/", team.reset, name="person_reset"),
]
