"""Empties the database between tests, past the triggers that keep records from deletion."""

from django.core.management.commands import flush
from django.db import connections


class Command(flush.Command):
    def handle(self, **options):
        connection = connections[options["database"]]
        with connection.cursor() as cursor:
            if connection.vendor == "sqlite":
                cursor.execute("SELECT 'DROP TRIGGER ' || name, sql FROM sqlite_master WHERE type = 'trigger'")
            else:
                cursor.execute(
                    "SELECT format('DROP TRIGGER %I ON %s', tgname, tgrelid::regclass), pg_get_triggerdef(oid) "
                    "FROM pg_trigger WHERE NOT tgisinternal"
                )
            triggers = cursor.fetchall()
            for drop, _ in triggers:
                cursor.execute(drop)
            try:
                super().handle(**options)
            finally:
                for _, create in triggers:
                    cursor.execute(create)
