"""`ec6web serve`: the web application and a worker."""

import argparse
import sys
from typing import Any


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("serve", help="run the web application and a worker")
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help="default 8000; 0 takes any free port")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from ec6web.serving.preflight import CannotServe
    from ec6web.serving.server import serve

    try:
        serve(options.port)
    except CannotServe as cause:
        print(cause, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Stopped before it had started.", file=sys.stderr)
    return 0


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"must be a whole number from 0 to 65535, not {text!r}")
    return int(text)
