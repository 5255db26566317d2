"""HTML to PDF pages, from bundled assets alone, and their cache."""

import gc
import hashlib
import mimetypes
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any, Protocol

import weasyprint
from markupsafe import Markup
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from reports.assets import STATIC
from reports.templating import render

BASE_URL = "https://assets.invalid/"
"""A name that can never be looked up. It only gives relative addresses something to be relative to."""
STYLESHEETS = ("sheet.css", "page.css", "pack.css")

# Pango's font maps are not safe to share between threads.
_rendering = threading.Lock()


class PageCache(Protocol):
    def get(self, key: str, /) -> bytes | None: ...

    def put(self, key: str, pdf: bytes, /) -> None: ...


class BundledAssets(URLFetcher):  # type: ignore[misc]
    """Serves the sheet's own styles and fonts. Any other address stops the rendering."""

    def __init__(self) -> None:
        super().__init__(allowed_protocols=(), fail_on_errors=True)

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url not in _assets():
            raise ValueError(f"Not a bundled asset: {url}")
        kind = mimetypes.guess_type(url)[0] or "application/octet-stream"
        return URLFetcherResponse(url, _assets()[url], {"Content-Type": kind})


def pages(body: Markup, page_cache: PageCache | None = None) -> bytes:
    """The HTML holds everything that prints, so with the styles and the renderer it is the cache's key."""
    html = render("document.html", body=body)
    key = hashlib.sha256(_renderer_digest() + html.encode()).hexdigest()
    if page_cache is not None and (known := page_cache.get(key)):
        return known
    with _rendering, _collecting_afterwards():
        fonts, styles = _styles()
        document = weasyprint.HTML(string=str(html), base_url=BASE_URL, url_fetcher=BundledAssets())
        pdf: bytes = document.write_pdf(stylesheets=styles, font_config=fonts)
        del document
    if page_cache is not None:
        page_cache.put(key, pdf)
    return pdf


@contextmanager
def _collecting_afterwards() -> Iterator[None]:
    """Layout makes a great many objects that live to its end, and the collector would walk them again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
        gc.collect(0)


@cache
def _assets() -> Mapping[str, bytes]:
    folder = STATIC / "sheet"
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    return {BASE_URL + path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@cache
def _renderer_digest() -> bytes:
    return hashlib.sha256(b"".join([weasyprint.__version__.encode(), *_assets().values()])).digest()


@cache
def _styles() -> tuple[Any, list[Any]]:
    fonts, fetcher = FontConfiguration(), BundledAssets()
    return fonts, [weasyprint.CSS(url=BASE_URL + name, font_config=fonts, url_fetcher=fetcher) for name in STYLESHEETS]
