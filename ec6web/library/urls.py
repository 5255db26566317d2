from django.urls import path

from ec6web.library import views

urlpatterns = [
    path("library/", views.index, name="library"),
    path("library/new/unit/", views.create, {"kind": "masonry"}, name="library_new_unit"),
    path("library/new/mortar/", views.create, {"kind": "mortar"}, name="library_new_mortar"),
    path("library/<slug:key>/", views.detail, name="library_entry"),
    path("library/<slug:key>/edit/", views.edit, name="library_edit"),
    path("library/<slug:key>/remove/", views.remove, name="library_remove"),
    path("materials/<uuid:pk>/to-library/", views.save_material, name="library_save_material"),
    path("projects/<uuid:pk>/materials/library/", views.take, name="library_take"),
]
