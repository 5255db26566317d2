"""The Celery worker, as a child process."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

PROCESSES = 2
"""So that one member's sheet does not wait behind a whole project's."""
GRACE_SECONDS = 10


@contextmanager
def running_worker() -> Iterator[subprocess.Popen[bytes]]:
    command = [sys.executable, "-P", "-m", "celery", "--quiet", "--app", "ec6web.celery", "worker"]
    options = [f"--concurrency={PROCESSES}", "--without-gossip", "--without-mingle", "--without-heartbeat"]
    # The worker must import this very copy of the package, wherever the command was run from.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    # A session of its own keeps Ctrl-C from reaching it twice, which Celery takes as an order to drop its work.
    worker = subprocess.Popen([*command, *options], env=environment, stdin=subprocess.DEVNULL, start_new_session=True)
    try:
        yield worker
    finally:
        worker.terminate()
        with suppress(subprocess.TimeoutExpired):
            worker.wait(GRACE_SECONDS)
        # A job that is cut short here is queued again at the next start.
        with suppress(ProcessLookupError):
            os.killpg(worker.pid, signal.SIGKILL)
        worker.wait()
