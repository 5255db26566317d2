"""What was saved before there was a history opens it, so that the first edit can be taken back."""

from typing import Any

from django.db import migrations


def open_histories(apps: Any, editor: Any) -> None:
    snapshot = apps.get_model("projects", "Snapshot")
    for project in apps.get_model("projects", "Project").objects.all():
        materials = list(project.materials.all())
        ids = {material.name: str(material.pk) for material in materials}
        heading = {"title": project.title, "job": project.job, "basis": project.basis}
        rows = [(project, heading), *((row, row.data) for row in (*materials, *project.members.all()))]
        common = {"project": project, "material_ids": ids, "note": "As it stood when its history began"}
        snapshots = [snapshot(subject_id=row.pk, version=row.version, data=data, **common) for row, data in rows]
        snapshot.objects.bulk_create(snapshots, batch_size=200)


class Migration(migrations.Migration):
    dependencies = (("projects", "0002_history_and_deleted"),)
    operations = (migrations.RunPython(open_histories, migrations.RunPython.noop),)
