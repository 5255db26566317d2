from functools import partial
from typing import Any
from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.inputs.faults import Refused, fault
from calcs.project import check_member, check_project
from calcs.project_file import load_project
from calcs.result_file import member_data, result_file
from calcs.working import Status
from ec6web.api.bodies import JSON, content_of
from ec6web.api.endpoint import Endpoint, listing, operation
from ec6web.api.errors import FaultSerializer
from ec6web.api.input_schemas import body
from ec6web.api.paging import page_of
from ec6web.api.result_shapes import STATUSES, MemberResultField, ResultFileSerializer
from ec6web.projects.access import find_member, find_project
from ec6web.projects.design import Design
from ec6web.projects.models import Member


class OutcomeSerializer(serializers.Serializer[Any]):
    member = serializers.UUIDField()
    version = serializers.IntegerField(help_text="The version of the member that was checked.")
    ref = serializers.CharField()
    status = serializers.ChoiceField(STATUSES)
    result = MemberResultField(allow_null=True, help_text="Null if this version of the program refuses the inputs.")
    faults = FaultSerializer(many=True)


def _outcome(design: Design, member: Member) -> dict[str, Any]:
    known = {"member": member.pk, "version": member.version, "ref": member.ref}
    try:
        result = check_member(design.member(member.data), design.context)
    except Refused as refused:
        return known | {"status": Status.INCOMPLETE.value, "result": None, "faults": refused.faults}
    return known | {"status": result.status.value, "result": member_data(result), "faults": ()}


class Results(Endpoint):
    @listing("list_results", OutcomeSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Checks each member of the page afresh."""
        project = find_project(self.actor, pk)
        return page_of(request, project.members.all(), OutcomeSerializer, partial(_outcome, Design.of(project)))


class OneResult(Endpoint):
    @operation("read_result", OutcomeSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Checks the member afresh."""
        member = find_member(self.actor, pk)
        return Response(OutcomeSerializer(_outcome(Design.of(member.project), member)).data)


class Check(Endpoint):
    @operation("check_project_file", ResultFileSerializer, takes=body("ProjectFile"))
    def post(self, request: Request) -> Response:
        """As `ec6web check --json`. Stores nothing, and takes annexes and confirmations from the file alone."""
        project = load_project(content_of(request, JSON))
        if not project.members:
            raise Refused([fault("members", "the project has none, so there is nothing to check.")])
        return Response(result_file(check_project(project)))
