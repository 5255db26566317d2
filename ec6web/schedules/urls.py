from django.urls import path

from ec6web.schedules import views

urlpatterns = [
    path("import/", views.upload, name="schedule_import"),
    path("import/confirm/", views.confirm, name="schedule_confirm"),
    path("xlsx/", views.export, name="schedule_xlsx"),
    path("csv/", views.export, {"as_csv": True}, name="schedule_csv"),
    path("templates/<slug:type_name>/", views.template, name="schedule_template"),
]
