"""The code on an issued pack's cover: 80 random bits, in letters and digits that are hard to mistake for each other."""

import re
import secrets

ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
LENGTH = 16
_LOOKALIKES = str.maketrans("OIL", "011")


def new_code() -> str:
    return _grouped("".join(secrets.choice(ALPHABET) for _ in range(LENGTH)))


def read_code(typed: str) -> str | None:
    """As it is printed, whatever the case, spaces and dashes. None if it cannot be a code."""
    characters = re.sub(r"[\s‐-―-]", "", typed).upper().translate(_LOOKALIKES)
    return _grouped(characters) if re.fullmatch(f"[{ALPHABET}]{{{LENGTH}}}", characters) else None


def _grouped(characters: str) -> str:
    return "-".join(re.findall("....", characters))
