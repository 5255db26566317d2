from django.http import Http404
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.annexes.annex import Annex
from ec6web.api.endpoint import Endpoint, listing, operation
from ec6web.api.paging import page_of
from ec6web.api.result_shapes import NationalValueSerializer
from ec6web.projects.design import annexes_for


class AnnexSerializer(serializers.Serializer[Annex]):
    code = serializers.CharField(help_text="What `basis.annex` names.")
    title = serializers.CharField()
    base = serializers.CharField(source="base.code", allow_null=True, help_text="What a firm's own annex rests on.")
    to_confirm = serializers.SerializerMethodField(help_text="How many values are yet to be confirmed.")

    def get_to_confirm(self, annex: Annex) -> int:
        return sum(value.standing.needs_confirming for value in annex.values)


class AnnexValueSerializer(NationalValueSerializer):
    name = serializers.CharField(source="key")
    title = serializers.CharField(source="definition.title")
    unit = serializers.CharField(source="definition.unit.label")


def _find(view: Endpoint, code: str) -> Annex:
    if (annex := annexes_for(view.actor.firm_id).get(code)) is None:
        raise Http404
    return annex


class Annexes(Endpoint):
    @listing("list_annexes", AnnexSerializer)
    def get(self, request: Request) -> Response:
        """Those that the firm can design to."""
        return page_of(request, list(annexes_for(self.actor.firm_id).values()), AnnexSerializer)


class OneAnnex(Endpoint):
    @operation("read_annex", AnnexSerializer)
    def get(self, request: Request, code: str) -> Response:
        return Response(AnnexSerializer(_find(self, code)).data)


class AnnexValues(Endpoint):
    @listing("list_annex_values", AnnexValueSerializer)
    def get(self, request: Request, code: str) -> Response:
        """With the firm's confirmations and corrections laid on."""
        return page_of(request, _find(self, code).values, AnnexValueSerializer)
