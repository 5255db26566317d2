from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.accounts.roles import Ability
from ec6web.api.bodies import object_of
from ec6web.api.endpoint import Endpoint, VersionQuery, listing, operation, version_of
from ec6web.api.input_schemas import body, inputs_field
from ec6web.api.paging import page_of
from ec6web.api.views.projects import EditableSerializer
from ec6web.projects.access import find_material, find_project
from ec6web.projects.services.materials import create_material, delete_material, update_material


class MaterialSerializer(EditableSerializer):
    project = serializers.UUIDField(source="project_id")
    inputs = inputs_field("Material", source="data")


class Materials(Endpoint):
    @listing("list_materials", MaterialSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return page_of(request, find_project(self.actor, pk).materials.all(), MaterialSerializer)

    @operation("create_material", MaterialSerializer, takes=body("Material"), status=201)
    def post(self, request: Request, pk: UUID) -> Response:
        self.admit(find_project, pk, Ability.DESIGN)
        return Response(MaterialSerializer(create_material(self.actor, pk, object_of(request))).data, 201)


class OneMaterial(Endpoint):
    @operation("read_material", MaterialSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return Response(MaterialSerializer(find_material(self.actor, pk)).data)

    @operation("replace_material", MaterialSerializer, takes=body("Material"), query=[VersionQuery])
    def put(self, request: Request, pk: UUID) -> Response:
        """The members that use it are checked again, and follow a change of its name."""
        self.admit(find_material, pk, Ability.DESIGN)
        material = update_material(self.actor, pk, version_of(request), object_of(request))
        return Response(MaterialSerializer(material).data)

    @operation("delete_material", query=[VersionQuery])
    def delete(self, request: Request, pk: UUID) -> Response:
        """Refused while a member uses it."""
        self.admit(find_material, pk, Ability.DESIGN)
        delete_material(self.actor, pk, version_of(request))
        return Response(status=204)
