from typing import Any
from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.accounts.roles import Ability
from ec6web.api.endpoint import Endpoint, listing, operation
from ec6web.api.paging import page_of
from ec6web.api.review_forms import OpenThreadSerializer, ReplySerializer, ResolveSerializer, SeenSerializer, act_of
from ec6web.review.access import find_revision_member, find_thread
from ec6web.review.models import Thread
from ec6web.review.services.comments import answer_thread, open_thread, reopen_thread, resolve_thread
from ec6web.review.tokens import thread_token


class CommentSerializer(serializers.Serializer[Any]):
    author_name = serializers.CharField()
    text = serializers.CharField()
    written_at = serializers.DateTimeField()


class ThreadSerializer(serializers.Serializer[Thread]):
    id = serializers.UUIDField()
    raised_on = serializers.UUIDField(source="raised_on_id", help_text="The revision's member where it began.")
    line = serializers.CharField()
    line_words = serializers.CharField()
    resolver_name = serializers.CharField()
    resolved_at = serializers.DateTimeField(allow_null=True)
    # Before the comments, so that it can never stand for one that is not shown.
    seen = serializers.SerializerMethodField()
    comments = CommentSerializer(many=True)

    def get_seen(self, thread: Thread) -> str:
        return thread_token(thread)


class Threads(Endpoint):
    @listing("list_threads", ThreadSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """With those that were still open when the member was submitted again."""
        threads = find_revision_member(self.actor, pk).threads.prefetch_related("comments")
        return page_of(request, threads, ThreadSerializer)

    @operation("comment_on_member", ThreadSerializer, takes=OpenThreadSerializer, status=201)
    def post(self, request: Request, pk: UUID) -> Response:
        """`seen` is that of the revision's member."""
        self.admit(find_revision_member, pk, Ability.DESIGN)
        thread = open_thread(self.actor, pk, **act_of(request, OpenThreadSerializer))
        return Response(ThreadSerializer(thread).data, 201)


class OneThread(Endpoint):
    @operation("read_thread", ThreadSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return Response(ThreadSerializer(find_thread(self.actor, pk)).data)


class Reply(Endpoint):
    @operation("reply_to_thread", ThreadSerializer, takes=ReplySerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_thread, pk, Ability.DESIGN)
        return Response(ThreadSerializer(answer_thread(self.actor, pk, **act_of(request, ReplySerializer))).data)


class Resolve(Endpoint):
    @operation("resolve_thread", ThreadSerializer, takes=ResolveSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_thread, pk, Ability.DESIGN)
        return Response(ThreadSerializer(resolve_thread(self.actor, pk, **act_of(request, ResolveSerializer))).data)


class Reopen(Endpoint):
    @operation("reopen_thread", ThreadSerializer, takes=SeenSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_thread, pk, Ability.DESIGN)
        return Response(ThreadSerializer(reopen_thread(self.actor, pk, **act_of(request, SeenSerializer))).data)
