from django.urls import path

from ec6web.projects.views import deleted, files, history, materials, members, preview, projects, several, sheets
from ec6web.projects.views.deleted import keeps_typing

urlpatterns = [
    path("", projects.index, name="project_list"),
    path("projects/new/", projects.create, name="project_create"),
    path("projects/import/", files.import_file, name="project_import"),
    path("search/", projects.find, name="project_search"),
    path("deleted/", deleted.index, name="deleted_list"),
    path("projects/<uuid:pk>/", projects.detail, name="project"),
    path("projects/<uuid:pk>/edit/", keeps_typing(projects.edit), name="project_edit"),
    path("projects/<uuid:pk>/delete/", projects.delete, name="project_delete"),
    path("projects/<uuid:pk>/export/", files.export_file, name="project_export"),
    path("projects/<uuid:pk>/sheet/", sheets.of_project, name="project_sheet"),
    path("projects/<uuid:pk>/materials/new/", keeps_typing(materials.create), name="material_create"),
    path("projects/<uuid:pk>/members/new/", members.choose_type, name="member_choose_type"),
    path("projects/<uuid:pk>/members/new/<slug:type_name>/", keeps_typing(members.create), name="member_create"),
    path("projects/<uuid:pk>/preview/<slug:type_name>/", preview.preview, name="member_preview"),
    path("projects/<uuid:pk>/advice/<slug:type_name>/", preview.advice, name="member_advice"),
    path("projects/<uuid:pk>/analyse/<slug:type_name>/", preview.analyse_again, name="member_analyse_again"),
    path("projects/<uuid:pk>/copy/", projects.copy, name="project_copy"),
    path("projects/<uuid:pk>/members/edit/", several.edit, name="members_edit"),
    path("projects/<uuid:pk>/members/duplicate/", several.duplicate, name="members_duplicate"),
    path("projects/<uuid:pk>/members/delete/", several.delete, name="members_delete"),
    path("projects/<uuid:pk>/members/move/", several.move, name="members_move"),
    path("materials/<uuid:pk>/", materials.detail, name="material"),
    path("materials/<uuid:pk>/edit/", keeps_typing(materials.edit), name="material_edit"),
    path("materials/<uuid:pk>/delete/", materials.delete, name="material_delete"),
    path("members/<uuid:pk>/", members.detail, name="member"),
    path("members/<uuid:pk>/edit/", keeps_typing(members.edit), name="member_edit"),
    path("members/<uuid:pk>/history/", history.of_member, name="member_history"),
    path("members/<uuid:pk>/delete/", members.delete, name="member_delete"),
    path("members/<uuid:pk>/sheet/", sheets.of_member, name="member_sheet"),
    path("sheets/<uuid:pk>/download/", sheets.download, name="sheet_download"),
]
