"""A fragment of HTML as PDF pages, and their cache."""

import hashlib
from functools import cache
from importlib.metadata import version
from typing import Protocol

from markupsafe import Markup

from reports.pdf.bundle import assets
from reports.templating import render


class PageCache(Protocol):
    def get(self, key: str, /) -> bytes | None: ...

    def put(self, key: str, pdf: bytes, /) -> None: ...


def pages(body: Markup, page_cache: PageCache | None = None) -> bytes:
    """The HTML holds everything that prints, so with the styles and the renderer it is the cache's key."""
    html = render("document.html", body=body)
    key = hashlib.sha256(_renderer_digest() + html.encode()).hexdigest()
    if page_cache is not None and (known := page_cache.get(key)):
        return known
    # WeasyPrint takes a second to load, which a process that only freezes a project need not spend.
    from reports.pdf.renderer import written

    pdf = written(html)
    if page_cache is not None:
        page_cache.put(key, pdf)
    return pdf


@cache
def _renderer_digest() -> bytes:
    return hashlib.sha256(b"".join([version("weasyprint").encode(), *assets().values()])).digest()
