from django.urls import include, path

from ec6web.api import openapi, token_pages
from ec6web.api.views import annexes, audit, materials, members, projects, results

version_1 = [
    path("projects/", projects.Projects.as_view(), name="api_projects"),
    path("projects/import/", projects.Import.as_view(), name="api_import"),
    path("projects/<uuid:pk>/", projects.OneProject.as_view(), name="api_project"),
    path("projects/<uuid:pk>/export/", projects.Export.as_view(), name="api_export"),
    path("projects/<uuid:pk>/materials/", materials.Materials.as_view(), name="api_materials"),
    path("projects/<uuid:pk>/members/", members.Members.as_view(), name="api_members"),
    path("projects/<uuid:pk>/results/", results.Results.as_view(), name="api_results"),
    path("projects/<uuid:pk>/audit/", audit.AuditTrail.as_view(), name="api_audit"),
    path("materials/<uuid:pk>/", materials.OneMaterial.as_view(), name="api_material"),
    path("members/<uuid:pk>/", members.OneMember.as_view(), name="api_member"),
    path("members/<uuid:pk>/result/", results.OneResult.as_view(), name="api_result"),
    path("check/", results.Check.as_view(), name="api_check"),
    path("annexes/", annexes.Annexes.as_view(), name="api_annexes"),
    path("annexes/<str:code>/", annexes.OneAnnex.as_view(), name="api_annex"),
    path("annexes/<str:code>/values/", annexes.AnnexValues.as_view(), name="api_annex_values"),
]

urlpatterns = [
    path("v1/", include(version_1)),
    path("schema/", openapi.schema, name="api_schema"),
    path("tokens/", token_pages.index, name="token_list"),
    path("tokens/<uuid:pk>/revoke/", token_pages.revoke, name="token_revoke"),
]
