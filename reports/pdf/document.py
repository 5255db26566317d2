"""The sheets of a project's members, checked now and bound as one PDF."""

from collections.abc import Sequence
from itertools import accumulate

from calcs import PROGRAM
from calcs.context import Context
from calcs.inputs.faults import Refused, fault
from calcs.inputs.messages import shown
from calcs.members.member import Member
from calcs.project import Project, check_member
from calcs.results import MemberResult
from reports.pdf.binding import Binding, Chapter, laid_out
from reports.pdf.characters import require_printable_inputs
from reports.pdf.pages import PageCache
from reports.pdf.title_block import TitleBlock
from reports.sheet import member_html, opening_html

OPENING = "Design basis and schedule"


def project_pdf(
    project: Project, title_block: TitleBlock, *, refs: Sequence[str] | None = None, cache: PageCache | None = None
) -> bytes:
    """The sheets of the members in `refs`, or of all, in the project's order. Raises Refused."""
    members, context = _chosen(project, refs), project.context
    require_printable_inputs(project, members, title_block)
    checked = [(member, check_member(member, context)) for member in members]
    chapters = []
    for member, result in checked:
        subject = member_subject(member.ref, member.title)
        chapters.append(Chapter(subject, laid_out(member_html(member, result, context), subject, cache)))
    if len(chapters) > 1:
        chapters.insert(0, _opening(context, checked, chapters, cache))
    binding = Binding(chapters, title_block)
    binding.pdf.docinfo["/Title"] = f"{title_block.project}: calculations"
    binding.pdf.docinfo["/Author"] = title_block.firm
    binding.pdf.docinfo["/Creator"] = PROGRAM
    return binding.written()


def member_subject(ref: str, title: str) -> str:
    return f"{ref}: {title}" if title else ref


def _chosen(project: Project, refs: Sequence[str] | None) -> list[Member]:
    known = {member.ref for member in project.members}
    wanted = known if refs is None else set(refs)
    if unknown := sorted(wanted - known):
        raise Refused(fault("members", f"there is no member {shown(ref)}.") for ref in unknown)
    if not wanted:
        raise Refused([fault("members", "there is none to print.")])
    return [member for member in project.members if member.ref in wanted]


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
        return Chapter(OPENING, laid_out(opening_html(context, schedule), OPENING, cache), label="Section")

    opening = numbered_after(1)
    return opening if len(opening.pdf.pages) == 1 else numbered_after(len(opening.pdf.pages))
