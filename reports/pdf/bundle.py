"""The styles and fonts that the renderer may read, by their addresses."""

from collections.abc import Mapping
from functools import cache

from reports.assets import STATIC

BASE_URL = "https://assets.invalid/"
"""A name that can never be looked up. It only gives relative addresses something to be relative to."""


@cache
def assets() -> Mapping[str, bytes]:
    folder = STATIC / "sheet"
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    return {BASE_URL + path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
