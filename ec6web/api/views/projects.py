from typing import Any
from uuid import UUID

from django.http import FileResponse
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ec6web.accounts.roles import Ability, require
from ec6web.api.bodies import JSON, PDF, content_of, object_of
from ec6web.api.endpoint import BINARY, Endpoint, VersionQuery, listing, operation, version_of
from ec6web.api.input_schemas import body, inputs_field, reference
from ec6web.api.paging import page_of
from ec6web.projects.access import find_project, projects_of
from ec6web.projects.design import heading_data
from ec6web.projects.models import Project
from ec6web.projects.services import files
from ec6web.projects.services import projects as services
from ec6web.projects.views.downloads import attachment


class EditableSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    version = serializers.IntegerField(help_text="Rises with each edit. A write names the one that it started from.")
    updated_at = serializers.DateTimeField()


class ProjectSerializer(EditableSerializer):
    inputs = inputs_field("Project")

    def to_representation(self, instance: Project) -> dict[str, Any]:
        inputs = heading_data(instance) | {"basis": instance.basis}
        return super().to_representation(vars(instance) | {"inputs": inputs})


class ImportedSerializer(serializers.Serializer[Any]):
    project = ProjectSerializer()
    notices = serializers.ListField(child=serializers.CharField(), help_text="What became of the file's annexes.")


class Projects(Endpoint):
    @listing("list_projects", ProjectSerializer)
    def get(self, request: Request) -> Response:
        # Not by the time of change, or an edit between two pages would hide a project.
        return page_of(request, projects_of(self.actor).order_by("title", "pk"), ProjectSerializer)

    @operation("create_project", ProjectSerializer, takes=body("Project"), status=201)
    def post(self, request: Request) -> Response:
        require(self.actor, Ability.DESIGN)
        return Response(ProjectSerializer(services.create_project(self.actor, object_of(request))).data, 201)


class OneProject(Endpoint):
    @operation("read_project", ProjectSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return Response(ProjectSerializer(find_project(self.actor, pk)).data)

    @operation("replace_project", ProjectSerializer, takes=body("Project"), query=[VersionQuery])
    def put(self, request: Request, pk: UUID) -> Response:
        self.admit(find_project, pk, Ability.DESIGN)
        project = services.update_project(self.actor, pk, version_of(request), object_of(request))
        return Response(ProjectSerializer(project).data)

    @operation("delete_project", query=[VersionQuery])
    def delete(self, request: Request, pk: UUID) -> Response:
        self.admit(find_project, pk, Ability.DESIGN)
        services.delete_project(self.actor, pk, version_of(request))
        return Response(status=204)


class Import(Endpoint):
    @operation("import_project", ImportedSerializer, takes=body("ProjectFile") | {PDF: BINARY}, status=201)
    def post(self, request: Request) -> Response:
        """A project file or a pack, always as a new project."""
        require(self.actor, Ability.DESIGN)
        notices: list[str] = []
        project = files.import_project(self.actor, content_of(request, JSON, PDF), notices.append)
        return Response(ImportedSerializer({"project": project, "notices": notices}).data, 201)


class Export(Endpoint):
    @operation("export_project", reference("ProjectFile"))
    def get(self, request: Request, pk: UUID) -> FileResponse:
        project = find_project(self.actor, pk)
        return attachment(files.export_project(self.actor, pk), JSON, "json", project.job, project.title)
