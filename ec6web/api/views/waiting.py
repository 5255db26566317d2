from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.api.endpoint import Endpoint, listing
from ec6web.api.paging import page_of
from ec6web.api.views.checking import RevisionMemberSerializer
from ec6web.api.views.revisions import RevisionSerializer
from ec6web.review.waiting import Task, waiting_for


class TaskSerializer(serializers.Serializer[Task]):
    verb = serializers.CharField(help_text="`justify`, `check`, `approve`, `revise`, `answer` or `resolve`.")
    revision = RevisionSerializer()
    members = RevisionMemberSerializer(many=True)


class Waiting(Endpoint):
    @listing("list_what_waits_for_me", TaskSerializer)
    def get(self, request: Request) -> Response:
        """Oldest first."""
        return page_of(request, waiting_for(self.actor), TaskSerializer)
