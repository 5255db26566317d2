"""The members of a revision, as they were frozen."""

from typing import Any
from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability
from ec6web.api.endpoint import Endpoint, listing, operation
from ec6web.api.paging import page_of
from ec6web.api.result_shapes import VerdictSerializer
from ec6web.api.review_forms import JustifySerializer, SeenSerializer, act_of
from ec6web.review.access import find_revision, find_revision_member, members_of
from ec6web.review.services.checking import accept_member, justify_member, retract_acceptance
from ec6web.review.sheets import step_words
from ec6web.review.tokens import member_token


class RevisionMemberSerializer(VerdictSerializer):
    id = serializers.UUIDField()
    revision = serializers.UUIDField(source="revision_id")
    member = serializers.UUIDField(source="source_id", help_text="The project's member, which may have changed since.")
    ref = serializers.CharField()
    type = serializers.CharField()
    title = serializers.CharField()
    hash = serializers.CharField()
    justification = serializers.CharField()
    justifier_name = serializers.CharField()
    checker_name = serializers.CharField()
    accepted_at = serializers.DateTimeField(allow_null=True)
    self_checked = serializers.BooleanField()
    carried_from = serializers.UUIDField(
        source="carried_from_id", allow_null=True, help_text="The revision in which it was accepted, if not this one."
    )
    open_threads = serializers.IntegerField()


class ListedInputSerializer(serializers.Serializer[Any]):
    place = serializers.CharField()
    name = serializers.CharField()
    value = serializers.CharField()


class RevisionMemberInFullSerializer(SeenSerializer, RevisionMemberSerializer):
    inputs = ListedInputSerializer(many=True, help_text="In words, with its materials and the design basis.")
    result = serializers.DictField(help_text="As in a result file of the version that froze it.")
    lines = serializers.DictField(child=serializers.CharField(), help_text="The steps that can take a comment.")


def _in_full(actor: User, pk: UUID) -> Response:
    # The token first, so that it can never stand for more than is shown.
    seen = member_token(member := find_revision_member(actor, pk))
    frozen: dict[str, Any] = {
        "inputs": [{"place": place, "name": name, "value": value} for place, name, value in member.listed_inputs],
        "result": member.frozen["result"],
        "lines": step_words(member.frozen["sheet_html"]),
    }
    return Response(RevisionMemberSerializer(members_of(member.revision).get(pk=pk)).data | frozen | {"seen": seen})


class SubmittedMembers(Endpoint):
    @listing("list_revision_members", RevisionMemberSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return page_of(request, members_of(find_revision(self.actor, pk)), RevisionMemberSerializer)


class SubmittedMember(Endpoint):
    @operation("read_revision_member", RevisionMemberInFullSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return _in_full(self.actor, pk)


class Accept(Endpoint):
    @operation("accept_member", RevisionMemberInFullSerializer, takes=SeenSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_revision_member, pk, Ability.CHECK)
        accept_member(self.actor, pk, **act_of(request, SeenSerializer))
        return _in_full(self.actor, pk)


class Retract(Endpoint):
    @operation("retract_acceptance", RevisionMemberInFullSerializer, takes=SeenSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_revision_member, pk, Ability.CHECK)
        retract_acceptance(self.actor, pk, **act_of(request, SeenSerializer))
        return _in_full(self.actor, pk)


class Justify(Endpoint):
    @operation("justify_member", RevisionMemberInFullSerializer, takes=JustifySerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        """New words void an acceptance."""
        self.admit(find_revision_member, pk, Ability.DESIGN)
        justify_member(self.actor, pk, **act_of(request, JustifySerializer))
        return _in_full(self.actor, pk)
