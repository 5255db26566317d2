"""Installs missing system packages or, without the right to, names the command that does."""

import ctypes
import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from steps import SetupError, only_setup, run_quietly, say

INSTALL_COMMANDS = {
    "apt-get": "apt-get update && apt-get install -y --no-install-recommends",
    "dnf": "dnf install -y",
    "brew": "brew install",
}
HOMEBREW_PREFIXES = (Path("/opt/homebrew"), Path("/usr/local"))


class Need(NamedTuple):
    name: str
    is_present: Callable[[], bool]
    packages: Mapping[str, str]
    """For each package manager."""


def _on_path(*programs: str) -> bool:
    return any(shutil.which(program) for program in programs)


def _has_pango() -> bool:
    if sys.platform == "darwin":
        return any((prefix / "lib" / "libpangoft2-1.0.dylib").exists() for prefix in HOMEBREW_PREFIXES)
    try:
        for library in ("libpango-1.0.so.0", "libpangoft2-1.0.so.0", "libharfbuzz-subset.so.0"):
            ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_postgresql() -> bool:
    # Debian and Homebrew keep the server off the PATH. One in a container is not enough: some tests start their own.
    folders = [Path("/usr/lib/postgresql"), *(prefix / "opt" for prefix in HOMEBREW_PREFIXES)]
    return _on_path("initdb") or any(any(folder.glob("*/bin/initdb")) for folder in folders)


def _has_venv_module() -> bool:
    return subprocess.run([sys.executable, "-I", "-c", "import ensurepip"], capture_output=True).returncode == 0


PANGO = Need(
    "Pango",
    _has_pango,
    {"apt-get": "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0", "dnf": "pango", "brew": "pango"},
)
VENV_MODULE = Need(
    "Python's venv module",
    _has_venv_module,
    {"apt-get": f"python3.{sys.version_info.minor}-venv", "dnf": "python3-libs", "brew": "python"},
)
FOR_TESTS = (
    PANGO,
    Need(
        "Chromium",
        lambda: _on_path("chromium-headless-shell", "chromium", "chromium-browser"),
        {"apt-get": "chromium", "dnf": "chromium", "brew": "chromium"},
    ),
    Need(
        "poppler",
        lambda: _on_path("pdfsig"),
        {"apt-get": "poppler-utils", "dnf": "poppler-utils", "brew": "poppler"},
    ),
    Need("PostgreSQL", _has_postgresql, {"apt-get": "postgresql", "dnf": "postgresql-server", "brew": "postgresql"}),
    Need("Redis", lambda: _on_path("redis-server"), {"apt-get": "redis-server", "dnf": "redis", "brew": "redis"}),
    Need("pgrep", lambda: _on_path("pgrep"), {"apt-get": "procps", "dnf": "procps-ng", "brew": "proctools"}),
    Need("Git", lambda: _on_path("git"), {"apt-get": "git", "dnf": "git", "brew": "git"}),
)


def ensure(needs: Sequence[Need]) -> None:
    if _missing(needs):
        with only_setup():
            if missing := _missing(needs):
                _install(missing)


def prefer_headless_shell() -> None:
    """It takes half the time of a whole Chromium, but not every system has it, and the tests run without."""
    shell = "chromium-headless-shell"
    if _on_path("apt-get"):
        with suppress(SetupError):
            ensure([Need("Chromium's headless shell", lambda: _on_path(shell), {"apt-get": shell})])


def _missing(needs: Sequence[Need]) -> list[Need]:
    return [need for need in needs if not need.is_present()]


def _install(missing: Sequence[Need]) -> None:
    names = ", ".join(need.name for need in missing)
    manager = next((each for each in INSTALL_COMMANDS if _on_path(each)), None)
    if manager is None:
        commands = "\n".join(f"    {_to_type(each, missing)}" for each in INSTALL_COMMANDS)
        raise SetupError(f"It needs {names}. Use your system's equivalent of one of these:\n{commands}")
    remedy = f"It needs {names}. Run this, then try again:\n    {_to_type(manager, missing)}"
    prefix = _right_to_install(manager)
    if prefix is None:
        raise SetupError(remedy)
    say(f"Installing {names}...")
    for step in _steps(manager, missing):
        run_quietly([*prefix, "env", "DEBIAN_FRONTEND=noninteractive", *shlex.split(step)], remedy)
    if still_missing := _missing(missing):
        raise SetupError(f"{still_missing[0].name} was installed but cannot be found. Check the PATH.")


def _steps(manager: str, missing: Sequence[Need]) -> list[str]:
    return " ".join([INSTALL_COMMANDS[manager], *(need.packages[manager] for need in missing)]).split(" && ")


def _to_type(manager: str, missing: Sequence[Need]) -> str:
    sudo = "sudo " if _needs_root(manager) else ""
    return " && ".join(sudo + step for step in _steps(manager, missing))


def _needs_root(manager: str) -> bool:
    return manager != "brew" and os.geteuid() != 0


def _right_to_install(manager: str) -> list[str] | None:
    """What goes before the command, or None if it would take a password."""
    if not _needs_root(manager):
        return []
    if _on_path("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None
