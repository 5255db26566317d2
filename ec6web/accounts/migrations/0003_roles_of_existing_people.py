from typing import Any

from django.db import migrations


def keep_every_ability(apps: Any, schema_editor: Any) -> None:
    """Without roles, everyone could do everything."""
    apps.get_model("accounts", "User").objects.update(roles=["admin", "engineer", "checker", "approver", "viewer"])


class Migration(migrations.Migration):
    dependencies = [("accounts", "0002_roles_and_firm_details")]
    operations = [migrations.RunPython(keep_every_ability, migrations.RunPython.noop)]
