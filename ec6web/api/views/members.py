from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.accounts.roles import Ability
from ec6web.api.bodies import object_of
from ec6web.api.endpoint import Endpoint, VersionQuery, listing, operation, version_of
from ec6web.api.input_schemas import body, inputs_field
from ec6web.api.paging import page_of
from ec6web.api.result_shapes import VerdictSerializer, status_or_analysing
from ec6web.api.views.projects import EditableSerializer
from ec6web.projects.access import find_member, find_project
from ec6web.projects.services.members import create_member, delete_member, update_member
from ec6web.projects.services.projects import refresh_verdicts


class MemberSerializer(EditableSerializer, VerdictSerializer):
    project = serializers.UUIDField(source="project_id")
    status = status_or_analysing()
    governing = serializers.CharField(help_text="The title of its worst check.")
    inputs = inputs_field("Member", source="data")


class Members(Endpoint):
    @listing("list_members", MemberSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        project = find_project(self.actor, pk)
        refresh_verdicts(self.actor, project)
        return page_of(request, project.members.all(), MemberSerializer)

    @operation("create_member", MemberSerializer, takes=body("Member"), status=201)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_project, pk, Ability.DESIGN)
        return Response(MemberSerializer(create_member(self.actor, pk, object_of(request))).data, 201)


class OneMember(Endpoint):
    @operation("read_member", MemberSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        refresh_verdicts(self.actor, find_member(self.actor, pk).project)
        return Response(MemberSerializer(find_member(self.actor, pk)).data)

    @operation("replace_member", MemberSerializer, takes=body("Member"), query=[VersionQuery])
    def put(self, request: Request, pk: UUID) -> Response:
        self.admit(find_member, pk, Ability.DESIGN)
        return Response(MemberSerializer(update_member(self.actor, pk, version_of(request), object_of(request))).data)

    @operation("delete_member", query=[VersionQuery])
    def delete(self, request: Request, pk: UUID) -> Response:
        self.admit(find_member, pk, Ability.DESIGN)
        delete_member(self.actor, pk, version_of(request))
        return Response(status=204)
