"""Counts the project page's queries, and times it on the server, as the project grows to 500 members.

.venv/bin/python -m benchmarks.project_page
"""

import os
import statistics
import sys
import tempfile
import time
from itertools import cycle
from typing import Any

import django

SIZES = (10, 100, 500)
VIEWS = ("", "?group=label&sort=-utilisation")
REQUESTS = 7


def measure(client: Any, url: str, size: int) -> tuple[int, float]:
    """The number of queries, and the median of the process's CPU time in milliseconds."""
    from django.db import connection
    from django.test.utils import CaptureQueriesContext

    times = []
    for _ in range(REQUESTS):
        started = time.process_time()
        with CaptureQueriesContext(connection) as queries:
            page = client.get(url).content
        times.append(time.process_time() - started)
        if page.count(b"<tr data-member=") != size:
            sys.exit(f"{url} does not list {size} members.")
    return len(queries), statistics.median(times) * 1000


def main() -> int:
    from django.core.management import call_command
    from django.test import Client

    from ec6web.accounts.services import create_first_account
    from ec6web.projects.services.files import import_example
    from ec6web.projects.services.members import create_members

    call_command("migrate", verbosity=0)
    person = {"name": "Benchmark", "email": "bench@example.com", "password": os.urandom(16).hex()}
    user, client = create_first_account(firm_name="Benchmark", **person), Client(SERVER_NAME="localhost")
    client.force_login(user)
    project, counts = import_example(user), set()
    originals = cycle(list(project.members.values_list("data", flat=True)))
    print(f"{'Members':>8}{'Queries':>9}{'CPU ms':>8}  View")
    for size in SIZES:
        numbers = range(project.members.count(), size)
        create_members(user, project, [next(originals) | {"ref": f"M{n}", "label": f"Zone {n % 9}"} for n in numbers])
        for view in VIEWS:
            queries, milliseconds = measure(client, project.get_absolute_url() + view, size)
            print(f"{size:8}{queries:9}{milliseconds:8.0f}  {view}")
            counts.add(queries)
    return int(len(counts) > 1)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        # Never the database of a real installation.
        for name in ("DATABASE_URL", "REDIS_URL"):
            os.environ.pop(name, None)
        os.environ.update(EC6WEB_DATA=folder, DJANGO_SETTINGS_MODULE="ec6web.settings")
        django.setup()
        sys.exit(main())
