"""One format for every error of the API."""

from collections.abc import Iterable
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, JsonResponse
from rest_framework import serializers
from rest_framework.exceptions import APIException, ValidationError
from rest_framework.response import Response
from rest_framework.views import exception_handler

from calcs.inputs.faults import Fault, Refused, fault
from ec6web.api.bodies import faults_in
from ec6web.middleware import Handler
from ec6web.projects.services.writing import StaleWrite
from ec6web.review.tokens import StaleReview

PREFIX = "/api/v1/"
ERRORS = {
    400: ("unreadable", "The request could not be read."),
    401: ("not_authenticated", "The token is missing, unknown or revoked."),
    403: ("forbidden", "The token's owner may not do this."),
    404: ("not_found", "There is nothing here. It may have been deleted, or the address may be mistyped."),
    405: ("method_not_allowed", "The address does not take this method."),
    409: ("conflict", "It has changed since it was read. Nothing was saved."),
    413: ("too_large", "The body is too large."),
    415: ("wrong_content_type", "The body is of the wrong type."),
    422: ("refused", "The input has faults. Nothing was saved."),
    429: ("too_many_requests", "The rate limit is reached. Retry-After says how long to wait."),
    500: ("server_error", "The fault is ours, and the server's log has the cause."),
    503: ("unavailable", "The database or the storage is away. Retry-After says how long to wait."),
}


class FaultSerializer(serializers.Serializer[Fault]):
    place = serializers.CharField(allow_blank=True, help_text="Such as `loads[2].action`. Empty for the whole request.")
    path = serializers.ListField(child=serializers.JSONField(), help_text="The place as keys and list positions.")
    owner = serializers.CharField(allow_blank=True, help_text="The member or material that the place is in.")
    message = serializers.CharField()


class ErrorSerializer(serializers.Serializer[Any]):
    error = serializers.ChoiceField([code for code, _ in ERRORS.values()])
    faults = FaultSerializer(many=True)


def error_data(status: int, faults: Iterable[Fault]) -> dict[str, Any]:
    return ErrorSerializer({"error": ERRORS[status][0], "faults": list(faults)}).data


def error_response(status: int, message: str) -> HttpResponse:
    """For an error that no view of the API answers."""
    return JsonResponse(error_data(status, [Fault((), message)]), status=status)


def answer_error(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, StaleWrite):
        return Response(error_data(409, [fault("version", f"is out of date: {error}. Read it again.")]), 409)
    if isinstance(error, StaleReview):
        return Response(error_data(409, [fault("seen", str(error))]), 409)
    if isinstance(error, Refused):
        return Response(error_data(422, error.faults), 422)
    if isinstance(error, ValidationError):
        return Response(error_data(422, faults_in(error.detail)), 422)
    if (response := exception_handler(error, context)) is not None:
        told = isinstance(error, APIException | PermissionDenied)
        message = (str(error) if told else "") or ERRORS[response.status_code][1]
        response.data = error_data(response.status_code, [Fault((), message)])
    return response


def errors_as_json(get_response: Handler) -> Handler:
    """For what Django answers by itself, such as an address that no route has."""

    def respond(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        status = response.status_code
        if (
            request.path_info.startswith(PREFIX)
            and status in ERRORS
            and not isinstance(response, Response | JsonResponse)
        ):
            return error_response(status, ERRORS[status][1])
        return response

    return respond
