"""Keeps each level of bookmarks short: pyHanko follows one by recursion, which overflows at about 600."""

from collections.abc import Sequence

from pikepdf import OutlineItem

LONGEST_LEVEL = 100


def grouped(bookmarks: Sequence[OutlineItem]) -> list[OutlineItem]:
    if len(bookmarks) <= LONGEST_LEVEL:
        return list(bookmarks)
    groups = []
    for start in range(0, len(bookmarks), LONGEST_LEVEL):
        run = bookmarks[start : start + LONGEST_LEVEL]
        group = OutlineItem(f"{run[0].title} to {run[-1].title}" if run[1:] else run[0].title, run[0].destination)
        group.is_closed = True
        group.children.extend(run)
        groups.append(group)
    return groups
