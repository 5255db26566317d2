from django.urls import path

from ec6web.projects.views import files, materials, members, projects, sheets

urlpatterns = [
    path("", projects.index, name="project_list"),
    path("projects/new/", projects.create, name="project_create"),
    path("projects/import/", files.import_file, name="project_import"),
    path("projects/<uuid:pk>/", projects.detail, name="project"),
    path("projects/<uuid:pk>/edit/", projects.edit, name="project_edit"),
    path("projects/<uuid:pk>/delete/", projects.delete, name="project_delete"),
    path("projects/<uuid:pk>/export/", files.export_file, name="project_export"),
    path("projects/<uuid:pk>/sheet/", sheets.of_project, name="project_sheet"),
    path("projects/<uuid:pk>/materials/new/", materials.create, name="material_create"),
    path("projects/<uuid:pk>/members/new/", members.choose_type, name="member_choose_type"),
    path("projects/<uuid:pk>/members/new/<slug:type_name>/", members.create, name="member_create"),
    path("materials/<uuid:pk>/", materials.detail, name="material"),
    path("materials/<uuid:pk>/edit/", materials.edit, name="material_edit"),
    path("materials/<uuid:pk>/delete/", materials.delete, name="material_delete"),
    path("members/<uuid:pk>/", members.detail, name="member"),
    path("members/<uuid:pk>/edit/", members.edit, name="member_edit"),
    path("members/<uuid:pk>/delete/", members.delete, name="member_delete"),
    path("members/<uuid:pk>/sheet/", sheets.of_member, name="member_sheet"),
    path("sheets/<uuid:pk>/download/", sheets.download, name="sheet_download"),
]
