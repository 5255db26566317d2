"""Project files, in and out."""

from contextlib import suppress
from pathlib import Path
from uuid import UUID

from django.db import transaction

import ec6web
from calcs.inputs.faults import Refused
from calcs.project import read_project
from calcs.project_file import dump_project, load_project
from ec6web.accounts.models import User
from ec6web.projects.access import lock_project
from ec6web.projects.design import Design, project_data
from ec6web.projects.models import Material, Member, Project
from ec6web.projects.services.projects import create_project
from ec6web.projects.verdicts import set_verdict


def import_project(actor: User, content: bytes) -> Project:
    """Always as a new project, so nothing is overwritten."""
    loaded = load_project(content)
    design = Design(loaded.context, ())
    materials = [
        Material(position=position, name=material.name, data=material.as_data())
        for position, material in enumerate(loaded.context.materials.values(), 1)
    ]
    members = [
        Member(position=position, ref=member.ref, data=member.as_data())
        for position, member in enumerate(loaded.members, 1)
    ]
    # Before the transaction, which on SQLite holds up every other writer.
    for member in members:
        set_verdict(member, design)
    with transaction.atomic():
        project = create_project(actor, loaded.heading.as_data() | {"basis": loaded.context.basis.as_data()})
        rows: list[Material | Member] = [*materials, *members]
        for row in rows:
            row.project = project
        Material.objects.bulk_create(materials, batch_size=200)
        Member.objects.bulk_create(members, batch_size=200)
    return project


def import_example(actor: User) -> Project:
    package = Path(ec6web.__file__).parent
    # Inside the package in a wheel, beside it in a checkout.
    folder = package / "examples" if (package / "examples").is_dir() else package.parent / "examples"
    return import_project(actor, (folder / "house.json").read_bytes())


def export_project(actor: User, pk: UUID) -> bytes:
    with transaction.atomic():
        data = project_data(lock_project(actor, pk))
    # Reading restores the order of the keys, which PostgreSQL forgets. What is refused is still handed over.
    with suppress(Refused):
        data = read_project(data).as_data()
    return dump_project(data)
