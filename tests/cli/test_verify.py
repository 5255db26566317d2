import os
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import pikepdf
import pytest

from ec6web import installation
from reports.sealing import fingerprint, new_seal, seal
from tests.reports.sealing_parts import (
    APPROVAL,
    issued,
    signed_by,
    stamping,
    timestamp_authority,
    timestamp_server,
    with_fields,
)

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def blank():
    document, out = pikepdf.new(), BytesIO()
    document.add_blank_page()
    document.save(out)
    return out.getvalue()


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return tmp_path_factory.mktemp("data")


@pytest.fixture(scope="module")
def ours(data):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EC6WEB_DATA", str(data))
        return installation.installation_seal()


@pytest.fixture
def run_verify(tmp_path, data):
    def run(pdf, **environment):
        path = tmp_path / "sheet.pdf"
        if pdf is not None:
            path.write_bytes(pdf)
        command = [sys.executable, "-m", "ec6web", "verify", path]
        environment = os.environ | {"EC6WEB_DATA": str(data)} | environment
        done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
        return done.returncode, done.stdout, done.stderr

    return run


def test_our_own_sheet_is_intact_and_not_reviewed(run_verify, blank, ours):
    status, out, errors = run_verify(seal(blank, ours))
    assert (status, errors) == (0, "")
    for words in ("Intact", "ec6web installation", fingerprint(ours.certificate), "UTC", "not reviewed"):
        assert words in out
    assert "Certificate: this installation's" in out


def test_another_installation_does_not_know_it_and_makes_no_keys(run_verify, blank, ours, tmp_path):
    status, out, errors = run_verify(seal(blank, ours), EC6WEB_DATA=str(tmp_path / "elsewhere"))
    assert (status, errors) == (0, "")
    assert "NOT KNOWN to this installation" in out
    assert not (tmp_path / "elsewhere").exists()


def test_a_stranger_of_the_same_name_is_not_ours_and_cannot_approve(run_verify, blank, ours):
    name = ours.certificate.subject.rfc4514_string().removeprefix("CN=")
    status, out, _ = run_verify(seal(blank, new_seal(name), approval=APPROVAL))
    assert status == 0
    assert "NOT KNOWN" in out
    assert "unconfirmed" in out
    assert "this installation's" not in out
    assert "approved" not in out


def test_the_installations_own_seal_cannot_approve(run_verify, blank, ours):
    out = run_verify(seal(blank, ours, approval=APPROVAL))[1]
    assert "unconfirmed" in out
    assert APPROVAL.code not in out


def test_a_firms_approval_is_stated_in_full_until_the_file_changes(run_verify, blank, data, monkeypatch):
    monkeypatch.setenv("EC6WEB_DATA", str(data))
    firm = issued("Test firm")
    installation.remember_certificate(firm.certificate)
    with timestamp_server(stamping(timestamp_authority())) as url:
        pdf = seal(with_fields(blank), firm, approval=APPROVAL, timestamp_url=url)
    pdf = signed_by(issued("Test checker"), pdf, "Checked")
    status, out, errors = run_verify(pdf)
    assert (status, errors) == (0, "")
    for words in (
        "Review:      approved. This is the firm's seal over recorded approvals",
        'Revision:    "P01"',
        APPROVAL.code,
        APPROVAL.content_hash,
        '"Test timestamps"',
        'Personal signature in the field "Checked": intact',
        '"Test checker"',
        "not one that this installation vouches for",
    ):
        assert words in out
    status, out, _ = run_verify(pdf + b"\n")
    assert status == 1
    assert "approved" not in out


def test_a_name_cannot_forge_a_line_or_upset_the_terminal(run_verify, blank):
    status, out, errors = run_verify(seal(blank, new_seal('Ø"\n  Review: x\x1b[2J')), PYTHONIOENCODING="ascii")
    assert (status, errors) == (0, "")
    assert '"???  Review: x?[2J"' in out


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        pytest.param(lambda pdf: pdf.replace(b"612", b"613", 1), "has changed since", id="byte"),
        pytest.param(lambda pdf: pdf + b"\n", "addition at its end", id="appended"),
        pytest.param(lambda pdf: pdf[: pdf.index(b"%%EOF") + 6], "no ec6web seal", id="unsealed"),
        pytest.param(lambda pdf: pdf[:200], "cannot be read", id="truncated"),
        pytest.param(lambda pdf: pdf.replace(b"1 0 obj", b"1  0obj"), "has changed", id="logged by the parser"),
    ],
)
def test_what_is_not_intact_exits_1_without_noise(run_verify, blank, ours, damage, cause):
    status, out, errors = run_verify(damage(seal(blank, ours)))
    assert (status, errors) == (1, "")
    assert out.startswith("NOT INTACT")
    assert cause in out


def test_a_file_that_cannot_be_read_exits_2(run_verify, tmp_path):
    assert run_verify(None) == (2, "", f"Cannot read {tmp_path / 'sheet.pdf'}: No such file or directory.\n")


def test_a_damaged_certificate_is_named(run_verify, blank, tmp_path):
    (tmp_path / installation.SEAL_FILE).write_text("damaged")
    status, out, errors = run_verify(blank, EC6WEB_DATA=str(tmp_path))
    assert (status, out) == (2, "")
    assert errors.startswith(f"{tmp_path / installation.SEAL_FILE} is damaged")
