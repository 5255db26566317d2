"""Running the steps of a set-up quietly, and one set-up at a time."""

import fcntl
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VENV = ROOT / ".venv"
LOCK = VENV / "setup.lock"
LINES_OF_A_FAILURE = 25


class SetupError(Exception):
    """The message says what failed and what to do."""


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def only_setup() -> Iterator[int]:
    """Waits for any other set-up of this checkout, and gives the lock's file descriptor."""
    VENV.mkdir(exist_ok=True)
    with LOCK.open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            say("Waiting for another set-up to finish...")
            fcntl.flock(lock, fcntl.LOCK_EX)
        yield lock.fileno()


def run_quietly(command: Sequence[str | Path], remedy: str, inherit: Sequence[int] = ()) -> None:
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace", pass_fds=inherit
    )
    if done.returncode:
        raise SetupError("\n".join(["A step failed:", *done.stdout.splitlines()[-LINES_OF_A_FAILURE:], remedy]))
