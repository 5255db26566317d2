from django.urls import path

from ec6web.review.views import members, revisions, submitting

urlpatterns = [
    path("waiting/", revisions.waiting, name="review_waiting"),
    path("projects/<uuid:pk>/revisions/", revisions.index, name="revision_list"),
    path("projects/<uuid:pk>/revisions/new/", submitting.submit, name="revision_submit"),
    path("revisions/<uuid:pk>/", revisions.detail, name="revision"),
    path("revisions/<uuid:pk>/basis/", revisions.basis, name="revision_basis"),
    path("revisions/<uuid:pk>/return/", revisions.send_back, name="revision_return"),
    path("revisions/<uuid:pk>/withdraw/", revisions.withdraw, name="revision_withdraw"),
    path("revisions/<uuid:pk>/approve/", revisions.approve, name="revision_approve"),
    path("review/<uuid:pk>/", members.detail, name="revision_member"),
    path("review/<uuid:pk>/accept/", members.accept, name="revision_member_accept"),
    path("review/<uuid:pk>/retract/", members.retract, name="revision_member_retract"),
    path("review/<uuid:pk>/justify/", members.justify, name="revision_member_justify"),
    path("review/<uuid:pk>/comment/", members.comment, name="revision_member_comment"),
    path("threads/<uuid:pk>/", members.reply, name="thread_reply"),
]
