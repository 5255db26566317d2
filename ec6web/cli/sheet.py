"""`ec6web sheet`: the calculation sheets of a project file, as a sealed PDF."""

import argparse
import datetime
import os
import secrets
from pathlib import Path
from typing import Any

from calcs.inputs.faults import Fault, Refused
from calcs.project import check_project
from calcs.working import Status
from ec6web.cli.files import exit_status, open_project


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("sheet", help="write a project file's calculation sheets as a sealed PDF")
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.pdf")
    parser.add_argument("--firm", default="", metavar="NAME", help="for the title block")
    parser.add_argument("--prepared-by", default="", metavar="NAME", help="for the title block, with today's date")
    parser.add_argument("--revision", default="", metavar="CODE", help="for the title block")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    project, output = open_project(options.file), options.output
    _require_a_place(output, options.file)

    from ec6web.installation import installation_seal
    from reports.pdf import SignOff, TitleBlock, project_pdf
    from reports.sealing import seal

    today, heading = datetime.date.today(), project.heading
    prepared = SignOff(options.prepared_by, today) if options.prepared_by else None
    block = TitleBlock(options.firm, heading.title, heading.job, options.revision, prepared, date=today)
    own_seal = installation_seal()
    _write_whole(output, seal(project_pdf(project, block), own_seal))
    results = check_project(project)
    passed = sum(result.status is Status.PASS for result in results)
    print(f"Wrote {output}, sealed as not reviewed. {passed} of {len(results)} members pass.")
    return exit_status(results)


def _require_a_place(output: Path, source: Path) -> None:
    """Before the rendering, which is slow."""
    try:
        output.resolve().parent.stat()
        if output.exists() and not output.is_file():
            raise _cannot_write(output, "it is a folder" if output.is_dir() else "it is not an ordinary file")
        if output.exists() and output.samefile(source):
            raise _cannot_write(output, "it is the project file")
    except OSError as error:
        raise _cannot_write(output, error.strerror) from None


def _write_whole(output: Path, content: bytes) -> None:
    """An earlier file stays as it was until the new one is complete."""
    target = output.resolve()
    draft = target.with_name(f".sheet-{secrets.token_hex(8)}")
    try:
        with draft.open("xb") as file:
            try:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
                draft.replace(target)
            finally:
                draft.unlink(missing_ok=True)
    except OSError as error:
        raise _cannot_write(output, error.strerror) from None


def _cannot_write(output: Path, cause: str | None) -> Refused:
    return Refused([Fault((), f"Cannot write {output}: {cause}.")])
