"""Sets up what a command lacks. It runs before .venv exists, so it uses the standard library alone."""

import sys

import system_packages
import virtual_environment
from steps import SetupError

# 1 and 2 are verdicts of ec6web itself.
SETUP_FAILED = 3
INTERRUPTED = 130
COMMANDS_THAT_RENDER = {"serve", "sheet"}


def prepare(purpose: str, command: str = "") -> None:
    if purpose == "ci":
        system_packages.prefer_headless_shell()
    if purpose in ("test", "ci"):
        system_packages.ensure(system_packages.FOR_TESTS)
        # The tests compile what they import, which is a small part of what is installed.
        virtual_environment.ensure(["requirements.txt", "requirements-test.txt"], "--no-compile")
    else:
        system_packages.ensure([system_packages.PANGO] if command in COMMANDS_THAT_RENDER else [])
        virtual_environment.ensure(["requirements.txt"])


if __name__ == "__main__":
    try:
        prepare(*sys.argv[1:])
    except (SetupError, OSError) as error:
        print(f"ec6web cannot be set up. {error}", file=sys.stderr)
        sys.exit(SETUP_FAILED)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
