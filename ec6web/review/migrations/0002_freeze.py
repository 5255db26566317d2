"""Triggers that refuse any change to what was submitted or signed.

SQLite drops a table's triggers when a migration rebuilds the table. Such a migration must create them again.
"""

from typing import Any

from django.db import migrations

SIGNED = "OLD.approved_at IS NOT NULL"
IN_SIGNED = "(SELECT approved_at FROM review_revision WHERE id = OLD.revision_id) IS NOT NULL"

# Name, table, columns, and when they are frozen.
GUARDS = (
    (
        "review_content_frozen",
        "review_revision",
        "project_id, number, label, description, introduction, content_json, content_hash, "
        "submitted_by_id, submitter_name, submitted_at",
        "TRUE",
    ),
    (
        "review_approval_frozen",
        "review_revision",
        "approved_by_id, approver_name, approved_at, self_checked, confirmations",
        SIGNED,
    ),
    (
        "review_member_frozen",
        "review_revisionmember",
        "revision_id, source_id, position, ref, type, title, status, utilisation, hash, frozen_json, "
        "listed_inputs, inputs_hash, national_values, authors",
        "TRUE",
    ),
    (
        "review_acceptance_frozen",
        "review_revisionmember",
        "justification, justified_by_id, justifier_name, accepted_by_id, checker_name, accepted_at, "
        "self_checked, carried_from_id",
        IN_SIGNED,
    ),
)
REFUSAL = "What was submitted or signed cannot be changed"


def create(apps: Any, editor: Any) -> None:
    for name, table, columns, condition in GUARDS:
        trigger = f"CREATE TRIGGER {name} BEFORE UPDATE OF {columns} ON {table} FOR EACH ROW"
        if editor.connection.vendor == "sqlite":
            editor.execute(f"{trigger} WHEN {condition} BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END", None)
            continue
        body = f"BEGIN IF {condition} THEN RAISE '{REFUSAL}' USING ERRCODE = '23000'; END IF; RETURN NEW; END"
        editor.execute(f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ {body} $$", None)
        editor.execute(f"{trigger} EXECUTE FUNCTION {name}()", None)


def drop(apps: Any, editor: Any) -> None:
    sqlite = editor.connection.vendor == "sqlite"
    for name, *_ in GUARDS:
        editor.execute(f"DROP TRIGGER {name}" if sqlite else f"DROP FUNCTION {name} CASCADE")


class Migration(migrations.Migration):
    dependencies = (("review", "0001_initial"),)
    operations = (migrations.RunPython(create, drop),)
