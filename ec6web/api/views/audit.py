from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.api.endpoint import Endpoint, listing
from ec6web.api.paging import page_of
from ec6web.audit.models import Entry
from ec6web.projects.access import find_project


class AuditEntrySerializer(serializers.Serializer[Entry]):
    number = serializers.IntegerField(help_text="Its place in the firm's chain, which holds other projects too.")
    at = serializers.DateTimeField()
    actor_name = serializers.CharField()
    action = serializers.CharField(help_text="Such as `member.changed`.")
    subject_type = serializers.CharField()
    subject_id = serializers.CharField()
    subject_name = serializers.CharField()
    details = serializers.DictField()
    previous = serializers.CharField(help_text="The digest of the firm's entry before it.")
    digest = serializers.CharField()


class AuditTrail(Endpoint):
    @listing("list_audit_entries", AuditEntrySerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Oldest first."""
        project = find_project(self.actor, pk)
        return page_of(request, Entry.objects.filter(firm=project.firm_id, project_id=pk), AuditEntrySerializer)
