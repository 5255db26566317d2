"""Every list comes a page at a time."""

from collections.abc import Callable
from typing import Any

from rest_framework import serializers
from rest_framework.pagination import LimitOffsetPagination
from rest_framework.request import Request
from rest_framework.response import Response

USUAL_PAGE, LARGEST_PAGE = 50, 200


class PageQuery(serializers.Serializer[Any]):
    limit = serializers.IntegerField(min_value=1, max_value=LARGEST_PAGE, default=USUAL_PAGE)
    offset = serializers.IntegerField(min_value=0, max_value=2**31 - 1, default=0)


class Paging(LimitOffsetPagination):
    default_limit = USUAL_PAGE

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        """PageQuery describes them, with their ranges."""
        return []

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        """The library marks the links as nullable in a way that OpenAPI 3.1 does not read."""
        link = {"type": ["string", "null"], "format": "uri"}
        properties = {"count": {"type": "integer"}, "next": link, "previous": link, "results": schema}
        return {"type": "object", "required": list(properties), "properties": properties}


def page_of(
    request: Request, rows: Any, shape: type[serializers.Serializer[Any]], each: Callable[[Any], Any] = lambda row: row
) -> Response:
    """`rows` is an ordered query or a list. `each` runs only on the rows of this page."""
    # The library would pass over a bad limit or offset in silence.
    PageQuery(data=request.query_params).is_valid(raise_exception=True)
    paging = Paging()
    page: list[Any] = paging.paginate_queryset(rows, request) or []
    return paging.get_paginated_response(shape([each(row) for row in page], many=True).data)
