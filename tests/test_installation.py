import stat
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from ec6web import installation
from ec6web.installation import (
    InstallationError,
    data_folder,
    installation_seal,
    known_certificates,
    remember_certificate,
    sealing_secret,
    secret_key,
)
from reports.sealing import fingerprint, new_seal
from tests.reports.sealing_parts import authority, issued

ROOT = Path(__file__).parents[1]


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("EC6WEB_DATA", str(tmp_path / "data"))
    return tmp_path / "data"


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def start_python(code):
    return subprocess.Popen([sys.executable, "-c", code], cwd=ROOT, stdout=subprocess.PIPE, text=True)


def test_the_folder_follows_the_environment(data, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "xdg"))
    assert data_folder() == data
    monkeypatch.setenv("EC6WEB_DATA", "")
    assert data_folder() == tmp_path / "xdg/ec6web"
    monkeypatch.setenv("XDG_DATA_HOME", "relative")
    assert data_folder() == tmp_path / "home/.local/share/ec6web"


def test_keys_are_made_once_and_for_the_owner_alone(data):
    key, seal = secret_key(), installation_seal()
    assert (secret_key(), known_certificates().installation) == (key, seal.certificate)
    assert len(key) >= 50
    assert mode(data) == 0o700
    assert {path.name: mode(path) for path in data.iterdir()} == {"secret-key": 0o600, "installation-seal.pem": 0o600}


def test_the_sealing_secret_is_its_own_and_for_the_owner_alone(data):
    assert sealing_secret() == sealing_secret() != secret_key()
    assert mode(data / "sealing-secret") == 0o600


def test_a_firms_certificate_stays_known_after_it_is_replaced():
    old, new = issued("Test firm", authority()).certificate, issued("Test firm").certificate
    for certificate in (old, new, new):
        remember_certificate(certificate)
    known = known_certificates()
    assert (known.installation, len(known.firms), set(known.firms)) == (None, 2, {old, new})


@pytest.mark.parametrize("content", [b"damaged", issued("Other").to_pem()], ids=["noise", "another"])
def test_a_damaged_firms_certificate_is_named(data, content):
    remember_certificate(issued("Test firm").certificate)
    (path,) = data.iterdir()
    path.write_bytes(content)
    with pytest.raises(InstallationError, match=f"{path.name} is damaged"):
        known_certificates()


@pytest.mark.parametrize(("before", "after"), [(0o755, 0o700), (0o1777, 0o1777)])
def test_an_existing_folder_is_closed_unless_it_is_a_shared_one(data, before, after):
    data.mkdir()
    data.chmod(before)
    assert mode(data_folder()) == after


def test_processes_that_start_together_agree():
    code = (
        "from ec6web.installation import *; from reports.sealing import fingerprint;"
        "print(secret_key(), fingerprint(installation_seal().certificate))"
    )
    answers = {process.communicate()[0].strip() for process in [start_python(code) for _ in range(3)]}
    assert answers == {f"{secret_key()} {fingerprint(installation_seal().certificate)}"}


def test_the_loser_of_a_race_takes_the_winners_key(monkeypatch):
    both_making, make = threading.Barrier(2, timeout=30), installation.secrets.token_urlsafe
    monkeypatch.setattr(installation.secrets, "token_urlsafe", lambda size: (both_making.wait(), make(size))[1])
    with ThreadPoolExecutor(2) as threads:
        first, second = threads.submit(secret_key), threads.submit(secret_key)
    assert first.result() == second.result() == secret_key()


@pytest.mark.parametrize(
    ("name", "use"),
    [("secret-key", secret_key), ("sealing-secret", sealing_secret), ("installation-seal.pem", installation_seal)],
)
@pytest.mark.parametrize("kept", [0, 0.5, 0.7])
def test_a_damaged_file_is_named_and_left_alone(data, name, use, kept):
    use()
    whole = (data / name).read_bytes()
    damaged = whole[: int(len(whole) * kept)]
    (data / name).write_bytes(damaged)
    with pytest.raises(InstallationError, match=f"{name} is damaged.*Restore it from a backup"):
        use()
    assert (data / name).read_bytes() == damaged


def test_a_key_from_another_seal_is_damage(data):
    marker = b"-----BEGIN PRIVATE"
    mixed = installation_seal().to_pem().split(marker)[0] + marker + new_seal("Other").to_pem().split(marker)[1]
    (data / "installation-seal.pem").write_bytes(mixed)
    with pytest.raises(InstallationError, match="does not belong to its certificate"):
        installation_seal()


def test_a_link_to_a_missing_key_is_not_replaced(tmp_path):
    (data_folder() / "secret-key").symlink_to(tmp_path / "unmounted")
    with pytest.raises(InstallationError, match=r"Cannot read .*secret-key"):
        secret_key()


def test_a_file_in_the_folders_place_is_a_clear_error(data):
    data.touch()
    with pytest.raises(InstallationError, match=r"it is not a folder\. Set EC6WEB_DATA"):
        data_folder()


def test_the_secret_key_loads_nothing_heavy():
    code = "import sys, ec6web.installation as i; i.secret_key(); print(*sys.modules)"
    loaded = set(start_python(code).communicate()[0].split())
    assert "ec6web.installation" in loaded
    assert not loaded & {"django", "pyhanko", "cryptography", "pydantic"}
