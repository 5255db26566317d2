"""A real `ec6web serve` in a folder of its own."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path

from tests.support import ROOT

PATIENCE_SECONDS = 120
DATABASE = "ec6web.sqlite3"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, f"{names[0]} is not on the PATH."
    return found


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.05)
    return found


@cache
def _migrated_database():
    with tempfile.TemporaryDirectory() as folder:
        server = Server(Path(folder))
        done = server.python("manage.py", "migrate", "--skip-checks")
        assert done.returncode == 0, done.stderr
        return (server.data / DATABASE).read_bytes()


class Server:
    """While `shortcuts` is set, it begins with a migrated SQLite database, hashes a password in few rounds, and
    starts workers only for its `queues`, if those are named."""

    def __init__(self, folder):
        self.shortcuts, self.queues = True, None
        self.data, self._log = folder / "data", folder / "server.log"
        ours = ("DATABASE_URL", "REDIS_URL", "DJANGO_SETTINGS_MODULE")
        self.environment = {name: value for name, value in os.environ.items() if name not in ours}
        self.environment["EC6WEB_DATA"] = str(self.data)
        self.process = self.url = None
        self.port = 0

    @property
    def log(self):
        return self._log.read_text()

    def start(self):
        """On any free port the first time, and on the same one after."""
        with self._log.open("w") as log:
            command = [sys.executable, *self._prepared("ec6web"), "serve", "--port", str(self.port)]
            self.process = subprocess.Popen(command, cwd=ROOT, env=self.environment, stdout=log, stderr=log)
        address = wait_until(self._address, "the server to start")
        self.url, self.port = address[0], int(address[1])
        return self

    def stop(self, how=signal.SIGTERM):
        """Its exit status."""
        if self.process is None:
            return None
        self.process.send_signal(how)
        return self.process.wait(PATIENCE_SECONDS)

    def command(self, *arguments):
        """Another `ec6web` command of the same installation."""
        return self.python("-m", "ec6web", *arguments)

    def shell(self, code):
        """What Python prints, run on the installation's database."""
        done = self.python(*self._prepared("manage"), "shell", "--verbosity=0", "-c", code)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def python(self, *arguments):
        command = [sys.executable, *map(str, arguments)]
        options = {"cwd": ROOT, "env": self.environment, "timeout": PATIENCE_SECONDS}
        return subprocess.run(command, capture_output=True, text=True, **options)

    def _prepared(self, module):
        """Python's arguments to run it."""
        if not self.shortcuts:
            return ["-m", module]
        if "DATABASE_URL" not in self.environment and not self.data.exists():
            self.data.mkdir(mode=0o700)
            (self.data / DATABASE).touch(mode=0o600)
            (self.data / DATABASE).write_bytes(_migrated_database())
        if self.queues is not None:
            self.environment["EC6WEB_TEST_QUEUES"] = " ".join(self.queues)
        return ["-m", "tests.site.few_rounds", module]

    def _address(self):
        assert self.process.poll() is None, self.log
        return re.search(r"http://127\.0\.0\.1:(\d+)(?=/)", self.log)
