from typing import Any
from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability
from ec6web.api import review_forms as forms
from ec6web.api.endpoint import Endpoint, listing, operation
from ec6web.api.paging import page_of
from ec6web.projects.access import find_project
from ec6web.review.access import find_revision, revisions_of
from ec6web.review.models import Revision
from ec6web.review.rules import obstacles_to
from ec6web.review.services.approving import approve_revision
from ec6web.review.services.checking import return_revision
from ec6web.review.services.submitting import submit_revision, suggest_label, withdraw_revision
from ec6web.review.tokens import project_token, revision_token


class SubmissionSerializer(forms.SeenSerializer):
    suggested_label = serializers.CharField()


class RevisionSerializer(serializers.ModelSerializer[Revision]):
    class Meta:
        model = Revision
        fields = read_only_fields = (
            *("id", "project", "number", "label", "description", "introduction", "content_hash", "state"),
            *("submitter_name", "submitted_at", "approver_name", "approved_at", "self_checked"),
            *("closer_name", "closed_at", "closing_note"),
        )


class RevisionInFullSerializer(forms.SeenSerializer, RevisionSerializer):
    obstacles = serializers.ListField(child=serializers.CharField(), help_text="What stands in the way of approval.")

    class Meta(RevisionSerializer.Meta):
        fields: Any = (*RevisionSerializer.Meta.fields, "obstacles", "seen")


def _in_full(actor: User, pk: UUID, status: int = 200) -> Response:
    # The token first, so that it can never stand for more than is shown.
    seen = revision_token(revision := find_revision(actor, pk))
    obstacles = [obstacle.message for obstacle in obstacles_to(revision)] if revision.is_open else []
    return Response(RevisionSerializer(revision).data | {"obstacles": obstacles, "seen": seen}, status)


class Submission(Endpoint):
    @operation("prepare_submission", SubmissionSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Read it before looking the project over. Any later change to the project voids its `seen`."""
        project = find_project(self.actor, pk)
        return Response({"seen": project_token(project), "suggested_label": suggest_label(project)})


class Revisions(Endpoint):
    @listing("list_revisions", RevisionSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        revisions = revisions_of(self.actor).filter(project=find_project(self.actor, pk))
        return page_of(request, revisions.select_related(None), RevisionSerializer)

    @operation("submit_revision", RevisionInFullSerializer, takes=forms.SubmitSerializer, status=201)
    def post(self, request: Request, pk: UUID) -> Response:
        """Freezes the members and opens their review. `seen` is that of the project's submission."""
        self.admit(find_project, pk, Ability.DESIGN)
        revision = submit_revision(self.actor, pk, **forms.act_of(request, forms.SubmitSerializer))
        return _in_full(self.actor, revision.pk, 201)


class OneRevision(Endpoint):
    @operation("read_revision", RevisionInFullSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return _in_full(self.actor, pk)


class Return(Endpoint):
    @operation("return_revision", RevisionInFullSerializer, takes=forms.ReturnSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_revision, pk, Ability.CHECK)
        return_revision(self.actor, pk, **forms.act_of(request, forms.ReturnSerializer))
        return _in_full(self.actor, pk)


class Withdraw(Endpoint):
    @operation("withdraw_revision", RevisionInFullSerializer, takes=forms.WithdrawSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_revision, pk, Ability.DESIGN)
        withdraw_revision(self.actor, pk, **forms.act_of(request, forms.WithdrawSerializer))
        return _in_full(self.actor, pk)


class Approve(Endpoint):
    @operation("approve_revision", RevisionInFullSerializer, takes=forms.ApproveSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        """Signs it and orders its pack."""
        self.admit(find_revision, pk, Ability.APPROVE)
        approve_revision(self.actor, pk, **forms.act_of(request, forms.ApproveSerializer))
        return _in_full(self.actor, pk)
