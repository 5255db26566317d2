"""Merges chapters that were laid out apart, and stamps on them what changes at each issue."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO
from itertools import accumulate
from typing import Literal

import pikepdf
from markupsafe import Markup

from reports.pdf.bookmarks import grouped
from reports.pdf.characters import require_printable
from reports.pdf.frame import draw_cells, draw_frame, draw_watermark
from reports.pdf.logo import logo_image
from reports.pdf.pages import PageCache, pages
from reports.pdf.stamp import HEIGHT, POINTS, Stamp
from reports.pdf.title_block import TitleBlock, number_cell, review_cells, subject_cell
from reports.pdf.typefaces import Typefaces

Paper = Literal["pad", "plain", "bare"]
"""The title block over three ruled columns, the title block alone, or neither."""


@dataclass(frozen=True)
class Anchor:
    """The top left of an element with an id, in millimetres."""

    page: int
    left: float
    top: float


@dataclass(frozen=True)
class Chapter:
    subject: str
    pdf: pikepdf.Pdf
    paper: Paper = "pad"
    label: str = "Member"
    block: TitleBlock | None = None
    """Where its sign-offs or its status differ from the document's."""

    @cached_property
    def places(self) -> dict[tuple[int, int], int]:
        return {page.obj.objgen: index for index, page in enumerate(self.pdf.pages)}

    def anchors(self) -> dict[str, Anchor]:
        return {
            name: Anchor(self.places[to[0].objgen], float(to[2]) / POINTS, HEIGHT - float(to[3]) / POINTS)
            for name, to in pikepdf.NameTree(self.pdf.Root.Names.Dests).items()
        }


def laid_out(html: Markup, where: str, cache: PageCache | None) -> pikepdf.Pdf:
    require_printable(html, where)
    return pikepdf.open(BytesIO(pages(html, cache)))


class Binding:
    def __init__(self, chapters: Sequence[Chapter], block: TitleBlock, *, watermark: str = "", foot: str = "") -> None:
        self.pdf = pikepdf.new()
        self.chapters = chapters
        """Held until the file is written, because their pages' streams are copied only then."""
        self.starts = list(accumulate((len(chapter.places) for chapter in chapters), initial=0))
        self._typefaces = Typefaces(self.pdf)
        self.logo = logo_image(self.pdf, block.logo) if block.logo else None
        for chapter in chapters:
            self.pdf.add_pages_from(chapter.pdf, outlines="ignore")
        self.pages = list(self.pdf.pages)
        self._add_bookmarks()
        self._lay_frames(block, watermark, foot)
        self.pdf.Root.Lang = "en"

    def stamp(self) -> Stamp:
        return Stamp(self.pdf, self._typefaces)

    def written(self) -> bytes:
        self._typefaces.embed()
        output = BytesIO()
        self.pdf.save(
            output, min_version="1.7", deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate
        )
        return output.getvalue()

    def _add_bookmarks(self) -> None:
        """Each chapter, with the headings of its own pages under it."""
        members: list[pikepdf.OutlineItem] = []
        with self.pdf.open_outline() as outline:
            for chapter, start in zip(self.chapters, self.starts, strict=False):
                bookmark = pikepdf.OutlineItem(
                    chapter.subject, pikepdf.Array([self.pages[start].obj, pikepdf.Name.Fit])
                )
                bookmark.is_closed = True
                for heading in chapter.pdf.open_outline().root:
                    assert isinstance(heading.destination, pikepdf.Array)
                    page = self.pages[start + chapter.places[heading.destination[0].objgen]]
                    place = pikepdf.Array([page.obj, pikepdf.Name.FitH, float(heading.destination[3])])
                    bookmark.children.append(pikepdf.OutlineItem(heading.title, place))
                (members if chapter.label == "Member" else outline.root).append(bookmark)
            outline.root.extend(grouped(members))

    def _lay_frames(self, block: TitleBlock, watermark: str, foot: str) -> None:
        frames = {
            paper: self._frame(paper, block, watermark, foot) for paper in sorted({x.paper for x in self.chapters})
        }
        for chapter, start in zip(self.chapters, self.starts, strict=False):
            cells = [subject_cell(chapter.label, chapter.subject), *review_cells(chapter.block or block)]
            for index in range(start, start + len(chapter.places)):
                stamp = self.stamp()
                stamp.include(frames[chapter.paper])
                if chapter.paper != "bare":
                    draw_cells(stamp, [*cells, number_cell(index + 1, len(self.pages))])
                stamp.lay_under(self.pages[index])

    def _frame(self, paper: Paper, block: TitleBlock, watermark: str, foot: str) -> pikepdf.Object:
        stamp = self.stamp()
        if watermark:
            draw_watermark(stamp, watermark)
        if paper != "bare":
            draw_frame(stamp, block, self.logo, ruled=paper == "pad", foot=foot)
        return stamp.as_form()
