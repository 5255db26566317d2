"""The scripts, run for real in a small copy of the project whose only requirements are local wheels; and the wheel."""

import importlib
import json
import os
import shutil
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
REPORT = "import json, os, sys; print(json.dumps([VERSION, os.getcwd(), *sys.argv[1:]]))"


def write_wheel(folder, name, version):
    information = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", f"VERSION = {version}")
        wheel.writestr(f"{name}/__main__.py", f"from {name} import VERSION; {REPORT}")
        wheel.writestr(f"{information}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
        wheel.writestr(f"{information}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{information}/RECORD", "")


def write_program(path, body):
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    clone = tmp_path / "a clone"
    shutil.copytree(ROOT / "scripts", clone / "scripts")
    (clone / "ec6web").mkdir()
    (clone / "ec6web/__main__.py").write_text(f"from pinned import VERSION; {REPORT}")
    (clone / "requirements.txt").write_text("pinned==1\n")
    (clone / "requirements-test.txt").write_text("-r requirements.txt\npytest==7\n")
    for name, version in [("pinned", 1), ("pinned", 2), ("pytest", 7)]:
        write_wheel(tmp_path, name, version)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    return clone


def start(script, *arguments, **options):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([script, *arguments], cwd=script.parents[2], **pipes, **options)


def finish(process):
    out, errors = process.communicate(timeout=300)
    assert process.returncode == 0, errors
    return json.loads(out), errors


def test_a_clone_sets_itself_up_once_and_follows_its_pins(clone, tmp_path):
    run, here = clone / "scripts/run", str(tmp_path)
    together = [finish(each) for each in [start(run, "check", "my file.json", "") for _ in range(2)]]
    assert [report for report, _ in together] == [[1, here, "check", "my file.json", ""]] * 2
    assert sum("Installing Python packages" in errors for _, errors in together) == 1
    assert not list(clone.glob(".venv/lib/*/site-packages/pytest"))

    assert finish(start(run)) == ([1, here, "serve"], "")

    (clone / "requirements.txt").write_text("pinned==2\n")
    assert finish(start(run, "check"))[0][0] == 2

    (tmp_path / "walls").mkdir()
    report, _ = finish(start(clone / "scripts/test", "walls::one", "-k", "walls", "--junitxml=out.xml"))
    spread = ["-n", "auto", "--dist", "worksteal"]
    assert report == [7, str(clone), *spread, f"{here}/walls::one", "-k", "walls", f"--junitxml={here}/out.xml"]


def test_a_set_up_that_was_killed_or_failed_is_done_again(clone):
    run = clone / "scripts/run"
    process = start(run, "check", start_new_session=True)
    while process.poll() is None and not (clone / ".venv/bin/python").exists():
        time.sleep(0.01)
    os.killpg(process.pid, signal.SIGKILL)
    process.communicate()
    (clone / ".venv/half-written").touch()
    assert finish(start(run, "check"))[0][0] == 1
    assert not (clone / ".venv/half-written").exists()

    (clone / "requirements.txt").write_text("pinned==3\n")
    process = start(run, "check")
    out, errors = process.communicate()
    assert (process.returncode, out) == (3, "")
    assert "pinned==3" in errors
    assert "Traceback" not in errors
    assert (clone / ".venv/unfinished").exists()


def test_without_a_fitting_python_it_says_so(clone, tmp_path):
    programs = tmp_path / "bin"
    programs.mkdir()
    for name in ("bash", "dirname", "readlink"):
        (programs / name).symlink_to(shutil.which(name))
    write_program(programs / "python3", "exit 1")
    process = start(clone / "scripts/run", env={"PATH": str(programs), "HOME": str(tmp_path)})
    out, errors = process.communicate()
    assert (process.returncode, out) == (3, "")
    assert errors.startswith("ec6web needs Python 3.11 or later")


@pytest.fixture
def packages(tmp_path, monkeypatch):
    """The system_packages module on a machine with nothing on its PATH but `env`."""
    monkeypatch.syspath_prepend(ROOT / "scripts/bootstrap")
    steps = importlib.import_module("steps")
    monkeypatch.setattr(steps, "VENV", tmp_path)
    monkeypatch.setattr(steps, "LOCK", tmp_path / "lock")
    (tmp_path / "env").symlink_to(shutil.which("env"))
    monkeypatch.setenv("PATH", str(tmp_path))
    return importlib.import_module("system_packages")


@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", "sudo apt-get update && sudo apt-get install -y --no-install-recommends chromium poppler-utils"),
        ("dnf", "sudo dnf install -y chromium poppler-utils"),
        ("pacman", "brew install chromium poppler"),
    ],
)
def test_without_the_right_to_install_it_prints_the_command(packages, tmp_path, monkeypatch, manager, command):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    write_program(tmp_path / manager, f'echo > "{tmp_path}/called"')
    write_program(tmp_path / "sudo", "exit 1")
    with pytest.raises(packages.SetupError) as error:
        packages.ensure(packages.FOR_TESTS[:3])
    assert str(error.value).splitlines()[-1].strip() == command
    assert not (tmp_path / "called").exists()


def test_with_the_right_it_installs_only_what_is_missing(packages, tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    calls = tmp_path / "calls"
    write_program(tmp_path / "apt-get", f'echo noise; echo "$@" >> "{calls}"')
    packages.ensure([packages.PANGO, packages.Need("Tool", calls.exists, {"apt-get": "tool"})])
    assert calls.read_text() == "update\ninstall -y --no-install-recommends tool\n"
    assert capfd.readouterr() == ("", "Installing Tool...\n")


def test_the_pins_are_what_pyproject_needs(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    for name, content in importlib.import_module("pin").pinned_files().items():
        assert (ROOT / name).read_text() == content, "Run .venv/bin/python scripts/pin.py"


def test_the_wheel_carries_the_data_and_checks_its_own_example(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("ec6web-*.whl"))) as wheel:
        wheel.extractall(site)
    homes = {"templates": "reports/templates", "static": "reports/static", "examples": "ec6web/examples"}
    for source, home in (homes | {"calcs/annexes/data": "calcs/annexes/data"}).items():
        files = [path.relative_to(ROOT / source) for path in (ROOT / source).rglob("*") if path.is_file()]
        assert files
        assert [file for file in files if not (site / home / file).is_file()] == []
    check = [sys.executable, "-m", "ec6web", "check", "ec6web/examples/house.json"]
    assert subprocess.run(check, cwd=site, env=os.environ | {"PYTHONPATH": str(site)}).returncode == 0
