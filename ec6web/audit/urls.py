from django.urls import path

from ec6web.audit import views

urlpatterns = [
    path("audit/", views.of_firm, name="firm_audit"),
    path("projects/<uuid:pk>/audit/", views.of_project, name="project_audit"),
]
