from django.urls import path

from ec6web.explore import views
from ec6web.explore.kinds import KINDS

urlpatterns = [
    *(path(f"members/<uuid:pk>/{kind}/", views.study_page, {"kind": kind}, name=f"explore_{kind}") for kind in KINDS),
    path("members/<uuid:pk>/lightest/apply/", views.apply, name="explore_apply"),
]
