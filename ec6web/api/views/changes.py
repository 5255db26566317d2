"""What changed in a submitted member, as its page shows it."""

from typing import Any
from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.inputs.faults import Refused, fault
from ec6web.api.endpoint import Endpoint, operation
from ec6web.api.result_shapes import VerdictSerializer
from ec6web.review.access import find_revision_member
from ec6web.review.comparison import compare, last_seen
from ec6web.review.lineage import lineage_of


class AgainstQuery(serializers.Serializer[Any]):
    against = serializers.UUIDField(
        required=False, help_text="An earlier revision. Without it, the member's last that was not withdrawn."
    )


class EarlierMemberSerializer(VerdictSerializer):
    id = serializers.UUIDField()
    revision = serializers.UUIDField(source="revision_id")
    revision_label = serializers.CharField(source="revision.label")


class DifferenceSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(source="label")
    symbol = serializers.CharField()
    before = serializers.CharField(help_text="In words, with its unit. Empty where there was none.")
    after = serializers.CharField()


class CheckPairSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    before = VerdictSerializer(allow_null=True)
    after = VerdictSerializer(allow_null=True)


class ComparisonSerializer(serializers.Serializer[Any]):
    before = EarlierMemberSerializer()
    is_same = serializers.BooleanField()
    inputs = DifferenceSerializer(many=True)
    national_values = DifferenceSerializer(many=True)
    checks = CheckPairSerializer(many=True, help_text="Every check, changed or not.")
    steps = DifferenceSerializer(many=True, help_text="Those that differ as rounded on the sheet.")


class ChangesSerializer(serializers.Serializer[Any]):
    comparison = ComparisonSerializer(allow_null=True, help_text="Null for a member that is new in this revision.")


class Changes(Endpoint):
    @operation("read_changes", ChangesSerializer, query=[AgainstQuery])
    def get(self, request: Request, pk: UUID) -> Response:
        member, query = find_revision_member(self.actor, pk), AgainstQuery(data=request.query_params)
        query.is_valid(raise_exception=True)
        lineage = lineage_of(member.revision.project_id, before=member.revision.number)
        earlier = lineage.versions(member.source_id, member.ref)
        if (against := query.validated_data.get("against")) is None:
            before = last_seen(earlier)
        elif (before := next((x for x in reversed(earlier) if x.revision_id == against), None)) is None:
            raise Refused([fault("against", f"is not an earlier revision of {member.ref}.")])
        return Response(ChangesSerializer({"comparison": before and compare(before, member)}).data)
