"""Real parts for any test: a running `ec6web serve`, PostgreSQL and Redis. Slow work is done once for all."""

import gc
import os
import signal
import subprocess
import uuid
from functools import cache
from itertools import count
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from hypothesis import settings

from calcs.analysis.yield_line import solver
from ec6web.installation import installation_seal
from ec6web.limits import rates
from tests.site.server import Server, free_port, program, wait_until

pytest_plugins = ["tests.chromium", "tests.ordering"]

# The same examples in every run, and no deadline that a busy machine could miss.
settings.register_profile("repeatable", derandomize=True, deadline=None)
settings.load_profile("repeatable")

_solve_once = cache(solver.solve)

POSTGRESQL = os.environ.get("EC6WEB_TEST_POSTGRESQL", "postgresql://127.0.0.1:5432/postgres")
DATABASE_FIXTURES = {"db", "transactional_db", "live_server", "django_db_setup"}
USERS_OF_PDFS = ("tests/api/", "tests/packs/", "tests/review/", "tests/site/", "tests/solving/")


def pytest_configure():
    gc.set_threshold(50_000)


def pytest_collection_finish():
    """What is loaded by now lasts the whole run, so the collector need not walk it again and again."""
    gc.freeze()


def pytest_sessionfinish():
    """Spares pytest's last collections a walk through everything that the tests left."""
    gc.freeze()


def pytest_itemcollected(item):
    """`-m database` chooses the tests that are worth running again on another database."""
    if item.get_closest_marker("django_db") or DATABASE_FIXTURES & set(item.fixturenames):
        item.add_marker("database")


@cache
def _remembering(function):
    return cache(function)


@cache
def _key(number, **options):
    return rsa.generate_private_key(**options)


@pytest.fixture(autouse=True)
def _test_settings_stay(monkeypatch):
    """A command run in this process names the site's own settings, which a later test's child would inherit."""
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.site.settings")


@pytest.fixture(autouse=True)
def _each_panel_solved_once(request, monkeypatch):
    """Many tests check the same examples. Those of the solver and of the site's solving still solve for themselves."""
    if not request.node.nodeid.startswith(("tests/calcs/analysis/", "tests/solving/", "tests/validation/")):
        monkeypatch.setattr(solver, "solve", _solve_once)


@pytest.fixture(autouse=True)
def _each_page_laid_out_once(request, monkeypatch):
    """Many tests print the same wall. Those of the renderer and of its limits still lay out for themselves."""
    if request.node.nodeid.startswith(USERS_OF_PDFS):
        from reports.pdf import renderer

        monkeypatch.setattr(renderer, "written", _remembering(renderer.written))


@pytest.fixture
def reused_keys(monkeypatch):
    """Real keys, all different within a test, but made once for all tests: each takes about a second."""
    # The installation's seal outlasts the test, so it has a key of its own.
    installation_seal()
    numbers = count()
    reusing = {"generate_private_key": lambda **options: _key(next(numbers), **options)}
    monkeypatch.setattr("reports.sealing.seals.rsa", SimpleNamespace(**vars(rsa) | reusing))


@pytest.fixture
def server(tmp_path):
    """Not yet started, with a data folder of its own."""
    server = Server(tmp_path)
    yield server
    # Its workers end with it. The orderly stop takes seconds, and has tests of its own.
    server.stop(signal.SIGKILL)


@pytest.fixture
def postgresql_url():
    import psycopg

    name = f"ec6web_test_{uuid.uuid4().hex}"
    with psycopg.connect(POSTGRESQL, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        yield urlsplit(POSTGRESQL)._replace(path=f"/{name}").geturl()
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def redis_url(tmp_path):
    port, log = free_port(), tmp_path / "redis.log"
    log.touch()
    options = ["--bind", "127.0.0.1", "--port", str(port), "--save", "", "--dir", tmp_path, "--logfile", log]
    with subprocess.Popen([program("redis-server"), *options]) as process:
        try:
            wait_until(lambda: "Ready to accept" in log.read_text(), "Redis to start")
            yield f"redis://127.0.0.1:{port}/0"
        finally:
            process.terminate()


@pytest.fixture(autouse=True)
def _fresh_minute():
    """Tests share one address and reuse people's ids, so their requests would add up to the rate limit."""
    rates.PEOPLE._ends = rates.STRANGERS._ends = 0
