from django.urls import path

from ec6web.annexes.views import annexes, editing, parameters

urlpatterns = [
    path("", annexes.index, name="annex_list"),
    path("new/", editing.create, name="annex_create"),
    path("<slug:code>/", annexes.detail, name="annex"),
    path("<slug:code>/edit/", editing.edit, name="annex_edit"),
    path("<slug:code>/delete/", editing.delete, name="annex_delete"),
    path("<slug:code>/values/<slug:name>/", parameters.detail, name="annex_parameter"),
]
