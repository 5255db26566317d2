"""Keeps .venv in step with the pinned requirements."""

import shutil
import sys
from collections.abc import Sequence
from importlib.util import find_spec

import system_packages
from steps import LOCK, ROOT, VENV, only_setup, run_quietly, say

PYTHON = VENV / "bin" / "python"
# A copy of each installed requirements file is kept here, where another version of Python will not find it.
LIBRARY = VENV / "lib" / f"python{sys.version_info.major}.{sys.version_info.minor}"
UNFINISHED = VENV / "unfinished"


def ensure(requirements: Sequence[str], *pip_options: str) -> None:
    if _is_ready(requirements):
        return
    if find_spec("ensurepip") is None:
        system_packages.ensure([system_packages.VENV_MODULE])
    with only_setup() as lock:
        if not _is_ready(requirements):
            _install(requirements, pip_options, lock)


def _is_sound() -> bool:
    return PYTHON.exists() and (LIBRARY / "site-packages" / "pip").is_dir() and not UNFINISHED.exists()


def _is_ready(requirements: Sequence[str]) -> bool:
    try:
        return all((LIBRARY / name).read_bytes() == (ROOT / name).read_bytes() for name in requirements) and _is_sound()
    except FileNotFoundError:
        return False


def _install(requirements: Sequence[str], pip_options: Sequence[str], lock: int) -> None:
    """The steps inherit the lock, so one that outlives a killed set-up still keeps the next out."""
    say("Installing Python packages in .venv; this can take a few minutes...")
    pins = {name: (ROOT / name).read_bytes() for name in requirements}
    sound = _is_sound()
    UNFINISHED.touch()
    if not sound:
        # pip takes a half-written package for a whole one, so start again.
        _empty()
        run_quietly([sys.executable, "-I", "-m", "venv", VENV], "Check that Python's venv module works.", [lock])
    pip = [str(PYTHON), "-I", "-m", "pip", "install", "--quiet", "--no-input", "--disable-pip-version-check"]
    files = [f"--requirement={ROOT / name}" for name in requirements]
    remedy = "Check the connection to the package index, then run the command again."
    run_quietly([*pip, *pip_options, *files], remedy, [lock])
    for name, content in pins.items():
        (LIBRARY / name).write_bytes(content)
    UNFINISHED.unlink()


def _empty() -> None:
    for path in set(VENV.iterdir()) - {LOCK, UNFINISHED}:
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
