"""One revision of a PDF, as pyHanko's comparison of revisions is to see it.

That comparison follows bookmarks by recursion, which overflows on the several hundred of a long pack.
So they are hidden from it, and watched here.
"""

from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, IndirectObject, PdfObject, Reference
from pyhanko.pdf_utils.reader import HistoricalResolver, PdfFileReader


class Revision(HistoricalResolver):
    def __init__(self, reader: PdfFileReader, number: int) -> None:
        super().__init__(reader, number)
        self._hidden: Reference | None = None
        outline = self.root.raw_get("/Outlines") if "/Outlines" in self.root else None
        self.bookmark_objects = self._reached_from(outline)
        if isinstance(outline, IndirectObject):
            self._hidden = outline.reference

    def get_object(self, ref: Reference, as_metadata_stream: bool = False) -> PdfObject:
        if self._hidden is not None and ref == self._hidden:
            return DictionaryObject()  # type: ignore[no-untyped-call]
        found: PdfObject = super().get_object(ref, as_metadata_stream)
        return found

    def _reached_from(self, start: PdfObject | None) -> set[Reference]:
        """Stops at pages, which the comparison reaches by itself."""
        reached: set[Reference] = set()
        waiting = [start]
        while waiting:
            item = waiting.pop()
            if isinstance(item, IndirectObject) and item.reference not in reached:
                target = self.get_object(item.reference)
                if not (isinstance(target, DictionaryObject) and target.get("/Type") == "/Page"):
                    reached.add(item.reference)
                    waiting.append(target)
            elif isinstance(item, DictionaryObject):
                waiting.extend(item.values())
            elif isinstance(item, ArrayObject):
                waiting.extend(item)
        return reached
