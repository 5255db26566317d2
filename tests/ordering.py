"""The order in which the workers take the tests."""

import os
from itertools import islice

import pytest

SERVER_FIXTURES = {"server", "browser", "postgresql_url", "redis_url"}
STARTERS_OF_PROGRAMS = ("tests/deployment/", "tests/faults/", "tests/test_setup.py")


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """xdist gives each worker an equal run of tests, and an idle one takes from the end of another's.

    So each run begins with its part of the long tests, those with real servers, and all end together on short ones.
    """
    workers = int(os.environ.get("PYTEST_XDIST_WORKER_COUNT", 1))
    if workers == 1:
        return
    # One worker has all those that share a server, so that it starts once.
    sharing = [item for item in items if "shared_server" in item.fixturenames]
    alone = [item for item in items if _starts_programs(item) and item not in sharing]
    files = list(dict.fromkeys(item.path for item in alone))
    long = [sharing]
    long += [[item for item in alone if item.path in files[start :: workers - 1]] for start in range(workers - 1)]
    placed = {*sharing, *alone}
    short = iter([item for item in items if item not in placed])
    ordered = []
    for worker, first in enumerate(long):
        share = (len(items) - len(ordered)) // (workers - worker)
        ordered += [*first, *islice(short, max(0, share - len(first)))]
    items[:] = [*ordered, *short]


def _starts_programs(item):
    return bool(SERVER_FIXTURES & set(item.fixturenames)) or item.nodeid.startswith(STARTERS_OF_PROGRAMS)
