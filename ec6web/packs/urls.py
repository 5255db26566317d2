from django.urls import path

from ec6web.packs.views import packs, public, seals

urlpatterns = [
    path("revisions/<uuid:pk>/packs/", packs.of_revision, name="revision_packs"),
    path("packs/<uuid:pk>/download/", packs.download, name="pack_download"),
    path("seal/", seals.page, name="firm_seal"),
    path("seal/new/", seals.make, name="firm_seal_make"),
    path("seal/<int:pk>/certificate/", seals.certificate, name="firm_certificate"),
    path("verify/", public.page, name="verify"),
    path("verify/<str:code>/", public.page, name="verify_code"),
]
