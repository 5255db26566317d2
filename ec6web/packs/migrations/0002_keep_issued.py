"""SQLite drops a table's triggers when a migration rebuilds it, so such a migration must make this one again."""

from typing import Any

from django.db import migrations

WHY = "'An issued pack cannot be changed'"
TRIGGER = (
    "CREATE TRIGGER pack_kept BEFORE UPDATE ON packs_pack FOR EACH ROW WHEN (OLD.state = 'done' AND NOT OLD.draft)"
)


def add_trigger(apps: Any, editor: Any) -> None:
    if editor.connection.vendor == "sqlite":
        editor.execute(f"{TRIGGER} BEGIN SELECT RAISE(ABORT, {WHY}); END")
        return
    refusal = f"BEGIN RAISE EXCEPTION {WHY} USING ERRCODE = 'restrict_violation'; END"
    editor.execute(f"CREATE FUNCTION pack_kept() RETURNS trigger LANGUAGE plpgsql AS $$ {refusal} $$")
    editor.execute(f"{TRIGGER} EXECUTE FUNCTION pack_kept()")


class Migration(migrations.Migration):
    dependencies = (("packs", "0001_initial"),)
    operations = (migrations.RunPython(add_trigger),)
