"""What the commands that take a project file share."""

from collections.abc import Sequence
from pathlib import Path

from calcs.inputs.faults import Fault, Refused, fault
from calcs.project import Project
from calcs.project_file import LARGEST_FILE, load_project
from calcs.results import MemberResult
from calcs.working import Status


def read_bytes(path: Path, most: int) -> bytes:
    """Up to one byte more than `most`, so that the reader can refuse a file that is too large."""
    try:
        with path.open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise Refused([Fault((), f"Cannot read {path}: {error.strerror}.")]) from None


def open_project(path: Path) -> Project:
    project = load_project(_project_file(path))
    if not project.members:
        raise Refused([fault("members", "the project has none, so there is nothing to check.")])
    return project


def _project_file(path: Path) -> bytes:
    """The file itself, or the one inside a pack."""
    if path.suffix.lower() != ".pdf":
        return read_bytes(path, LARGEST_FILE)
    from reports.pack.attachment import LARGEST_PACK, embedded_project

    return embedded_project(read_bytes(path, LARGEST_PACK))


def exit_status(results: Sequence[MemberResult]) -> int:
    return 0 if all(result.status is Status.PASS for result in results) else 1
