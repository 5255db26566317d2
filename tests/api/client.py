"""A client that holds every answer to the OpenAPI document."""

import json
import re

from django.test import Client
from jsonschema import Draft202012Validator

from ec6web.api.openapi import document
from ec6web.api.tokens import create_token


def validate(data, schema):
    Draft202012Validator(schema | {"components": document()["components"]}).validate(data)


def places(error):
    return [fault["place"] for fault in error["faults"]]


class Api:
    def __init__(self, user):
        self.secret = create_token(user, "Tests")
        self.client = Client(enforce_csrf_checks=True, headers={"Authorization": f"Bearer {self.secret}"})

    def get(self, path, status=200):
        return self.send("get", path, None, status)

    def post(self, path, data=None, status=201, **options):
        return self.send("post", path, data, status, **options)

    def put(self, path, data, status=200):
        return self.send("put", path, data, status)

    def delete(self, path, status=204):
        return self.send("delete", path, None, status)

    def send(self, method, path, data, status, content_type="application/json"):
        content = data if isinstance(data, bytes) else b"" if data is None else json.dumps(data)
        response = self.client.generic(method.upper(), f"/api/v1/{path}", content, content_type)
        answer = response.getvalue()
        assert response.status_code == status, answer
        address = "/api/v1/" + path.partition("?")[0]
        route = next(route for route in document()["paths"] if re.fullmatch(_pattern(route), address))
        described = document()["paths"][route][method]["responses"][str(status)]
        if status == 204:
            return None
        schema = described["content"][response["Content-Type"]]["schema"]
        if response["Content-Type"] == "application/json":
            validate(answer := json.loads(answer), schema)
        return answer


def _pattern(route):
    return route.replace("{id}", "[0-9a-f-]{36}").replace("{code}", "[^/]+")
