"""Merges the members' pages, and lays the title block over them."""

from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from itertools import accumulate

import pikepdf
from markupsafe import Markup

from calcs import PROGRAM
from calcs.context import Context
from calcs.inputs.faults import Refused, fault
from calcs.inputs.messages import shown
from calcs.members.member import Member
from calcs.project import Project, check_member
from calcs.results import MemberResult
from reports.pdf.characters import require_printable, require_printable_inputs
from reports.pdf.pages import PageCache, pages
from reports.pdf.title_block import TitleBlock, page_cells, shared_cells
from reports.sheet import member_html, opening_html
from reports.templating import render

OPENING = "Design basis and schedule"


@dataclass(frozen=True)
class Chapter:
    subject: str
    pdf: pikepdf.Pdf


def project_pdf(
    project: Project, title_block: TitleBlock, *, refs: Sequence[str] | None = None, cache: PageCache | None = None
) -> bytes:
    """The sheets of the members in `refs`, or of all, in the project's order. Raises Refused."""
    members, context = _chosen(project, refs), project.context
    require_printable_inputs(project, members, title_block)
    checked = [(member, check_member(member, context)) for member in members]
    chapters = [
        _chapter(": ".join(filter(None, (member.ref, member.title))), member_html(member, result, context), cache)
        for member, result in checked
    ]
    if len(chapters) > 1:
        chapters.insert(0, _opening(context, checked, chapters, cache))
    return _bound(chapters, title_block)


def _chosen(project: Project, refs: Sequence[str] | None) -> list[Member]:
    known = {member.ref for member in project.members}
    wanted = known if refs is None else set(refs)
    if unknown := sorted(wanted - known):
        raise Refused(fault("members", f"there is no member {shown(ref)}.") for ref in unknown)
    if not wanted:
        raise Refused([fault("members", "there is none to print.")])
    return [member for member in project.members if member.ref in wanted]


def _chapter(subject: str, html: Markup, cache: PageCache | None) -> Chapter:
    require_printable(html, subject)
    return Chapter(subject, pikepdf.open(BytesIO(pages(html, cache))))


def _opening(
    context: Context,
    checked: Sequence[tuple[Member, MemberResult]],
    chapters: Sequence[Chapter],
    cache: PageCache | None,
) -> Chapter:
    """Its schedule gives sheet numbers, which depend on its own length. They do not change that length."""

    def numbered_after(length: int) -> Chapter:
        starts = accumulate((len(chapter.pdf.pages) for chapter in chapters), initial=length + 1)
        schedule = [(member, result, start) for (member, result), start in zip(checked, starts, strict=False)]
        return _chapter(OPENING, opening_html(context, schedule), cache)

    opening = numbered_after(1)
    return opening if len(opening.pdf.pages) == 1 else numbered_after(len(opening.pdf.pages))


def _bound(chapters: Sequence[Chapter], block: TitleBlock) -> bytes:
    merged = pikepdf.new()
    with merged.open_outline() as outline:
        for chapter in chapters:
            start = len(merged.pages)
            merged.add_pages_from(chapter.pdf, outlines="ignore")
            outline.root.append(_bookmark(chapter, start))
    _lay_frame(merged, [chapter.subject for chapter in chapters for _ in chapter.pdf.pages], block)
    merged.Root.Lang = "en"
    merged.docinfo["/Title"] = f"{block.project}: calculations"
    merged.docinfo["/Author"] = block.firm
    merged.docinfo["/Creator"] = PROGRAM
    output = BytesIO()
    merged.save(output, min_version="1.7", deterministic_id=True)
    return output.getvalue()


def _bookmark(chapter: Chapter, start: int) -> pikepdf.OutlineItem:
    """The chapter, with the headings of its own pages under it."""
    bookmark = pikepdf.OutlineItem(chapter.subject, start)
    bookmark.is_closed = True
    places = {page.obj.objgen: index for index, page in enumerate(chapter.pdf.pages)}
    for heading in chapter.pdf.open_outline().root:
        assert isinstance(heading.destination, pikepdf.Array)
        page, top = heading.destination[0], heading.destination[3]
        bookmark.children.append(
            pikepdf.OutlineItem(heading.title, start + places[page.objgen], "FitH", top=float(top))
        )
    return bookmark


def _lay_frame(merged: pikepdf.Pdf, subjects: Sequence[str], block: TitleBlock) -> None:
    """The frame is drawn once and shared. Only the member and the sheet's number are set for each page."""
    own = [page_cells(subject, number, len(subjects)) for number, subject in enumerate(subjects, 1)]
    overlay = pikepdf.open(BytesIO(pages(render("frame.html", shared=shared_cells(block), pages=own))))
    frame, *labels = (merged.copy_foreign(page.as_form_xobject()) for page in overlay.pages)
    for page, label in zip(merged.pages, labels, strict=True):
        for layer in (frame, label):
            page.add_overlay(layer, pikepdf.Rectangle(page.mediabox))
