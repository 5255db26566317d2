"""Packs in the real workers of `ec6web serve`, on PostgreSQL and Redis."""

import os
import signal
import socket

import psycopg
import redis

from tests.site.server import wait_until
from tests.site.test_serve import children

APPROVAL = """
from ec6web.accounts.services import create_account, create_first_account
from ec6web.packs.services import request_pack
from tests.packs.reviewing import *
owner = create_first_account(firm_name="Firm", name="Owner", email="owner@example.com", password=None)
approver = create_account(owner.firm, name="Approver", email="a@example.com", password=PASSWORD, roles=["approver"])
request_pack(owner, approved(approver, submitted(owner, walls(owner))).pk, summary=True)
"""
SHEET = """
from ec6web.packs.models import Pack
from ec6web.projects.services.sheets import request_sheet
pack = Pack.objects.first()
request_sheet(pack.requested_by, pack.revision.project_id)
"""
RETRY = """
from ec6web.packs.services import Pack, request_pack
pack = Pack.objects.get(state="failed", failure="The worker stopped before it had finished.")
request_pack(pack.requested_by, pack.revision_id, summary=pack.summary)
"""


def test_a_sheet_passes_stuck_packs_and_a_kill_or_restart_ends_in_one_pack_each(server, postgresql_url, redis_url):
    server.environment |= {"DATABASE_URL": postgresql_url, "REDIS_URL": redis_url}

    def wait_for(table, *states):
        def reached():
            with psycopg.connect(postgresql_url) as database:
                return [row[0] for row in database.execute(f"SELECT state FROM {table} ORDER BY state")] == [*states]

        wait_until(reached, f"{table} to be {states}")

    # It never answers, so no pack can finish before its process is stopped.
    with socket.create_server(("127.0.0.1", 0)) as silent:
        server.environment["EC6WEB_TIMESTAMP_URL"] = f"http://127.0.0.1:{silent.getsockname()[1]}/"
        server.start().shell(APPROVAL)
        wait_for("packs_pack", "running", "running")
        [worker] = children(server.process.pid, "-f", "ec6web.packs$")
        held = children(worker)
        for process in held:
            os.kill(process, signal.SIGSTOP)
        server.shell(SHEET)
        wait_for("projects_sheetjob", "done")
        os.kill(held[0], signal.SIGKILL)
        wait_for("packs_pack", "failed", "running")
        server.stop(signal.SIGKILL)
    redis.Redis.from_url(redis_url).flushall()
    del server.environment["EC6WEB_TIMESTAMP_URL"]
    server.start()
    server.shell(RETRY)
    wait_for("packs_pack", "done", "done")
    assert len(list((server.data / "files" / "packs").iterdir())) == 2
