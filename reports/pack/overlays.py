"""What goes where the opening pages leave room for it: the logo, the QR, sheet numbers and signature fields."""

from collections.abc import Mapping

import pikepdf
import segno
from pikepdf import Array, Dictionary, Name

from calcs.inputs.faults import Refused, fault
from reports.fonts import text_width
from reports.pdf.binding import Anchor, Binding
from reports.pdf.stamp import baseline, rectangle

SIGNATURE_FIELDS = ("Prepared", "Checked", "Approved")

# These sizes are those of the spaces in pack.css.
_LOGO = (70, 24)
_QR = 32
_SIGNATURE = (55, 24)
_NUMBER_WIDTH, _NUMBER_SIZE, _NUMBER_LINE = 10, 2.8, 1.3
_ROW_LEFT = 20


def fill_spaces(binding: Binding, chapter: int, url: str) -> None:
    """Each space is an empty element, whose id says what belongs in it."""
    by_page: dict[int, dict[str, Anchor]] = {}
    for name, anchor in binding.chapters[chapter].anchors().items():
        by_page.setdefault(binding.starts[chapter] + anchor.page, {})[name] = anchor
    for index, anchors in by_page.items():
        _fill_page(binding, binding.pages[index], anchors, url)


def _fill_page(binding: Binding, page: pikepdf.Page, anchors: Mapping[str, Anchor], url: str) -> None:
    stamp = binding.stamp()
    for name, at in sorted(anchors.items(), key=lambda item: (item[1].top, item[1].left)):
        match name.split("-"):
            case ["logo"] if binding.logo is not None:
                stamp.image(binding.logo, at.left, at.top, *_LOGO)
            case ["qr"]:
                # On white, with its quiet zone, so that a watermark cannot spoil it.
                stamp.fill((at.left - 3.5, at.top - 3.5, _QR + 7, _QR + 7), grey=1)
                stamp.fill(*_qr_modules(url, at))
            case ["signature", role]:
                _add_signature_field(binding.pdf, page, role, at)
            case ["start", _, chapter]:
                start = binding.starts[int(chapter)]
                right, base = at.left + _NUMBER_WIDTH, baseline(at.top, _NUMBER_SIZE, _NUMBER_LINE)
                stamp.text(str(start + 1), right - text_width(str(start + 1)) * _NUMBER_SIZE, base, _NUMBER_SIZE)
                row = rectangle(_ROW_LEFT, at.top, right - _ROW_LEFT, _NUMBER_SIZE * _NUMBER_LINE)
                target = [binding.pages[start].obj, Name.Fit]
                _annotate(binding.pdf, page, Dictionary(Subtype=Name.Link, Rect=row, Border=[0, 0, 0], Dest=target))
    stamp.lay_over(page)


def _qr_modules(url: str, at: Anchor) -> list[tuple[float, float, float, float]]:
    try:
        matrix = segno.make_qr(url, error="m").matrix
    except segno.DataOverflowError:
        raise Refused([fault("verification_url", "is too long for a QR code.")]) from None
    side = _QR / len(matrix)
    return [
        (at.left + x * side, at.top + y * side, side, side)
        for y, row in enumerate(matrix)
        for x, is_dark in enumerate(row)
        if is_dark
    ]


def _add_signature_field(pdf: pikepdf.Pdf, page: pikepdf.Page, role: str, at: Anchor) -> None:
    """PDF/A wants an appearance even for an empty field."""
    left, bottom, right, top = place = rectangle(at.left, at.top, *_SIGNATURE)
    size = [0, 0, round(right - left, 2), round(top - bottom, 2)]
    blank = pdf.make_stream(b"", Type=Name.XObject, Subtype=Name.Form, BBox=size, Resources=Dictionary())
    widget = Dictionary(Subtype=Name.Widget, FT=Name.Sig, T=role, Rect=place, AP=Dictionary(N=blank), P=page.obj)
    widget.TU = f"{role}: personal signature"
    if "/AcroForm" not in pdf.Root:
        pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=Array()))
    pdf.Root.AcroForm.Fields.append(_annotate(pdf, page, widget))


def _annotate(pdf: pikepdf.Pdf, page: pikepdf.Page, annotation: Dictionary) -> pikepdf.Object:
    annotation.Type = Name.Annot
    if "/Annots" not in page.obj:
        page.obj.Annots = Array()
    added = pdf.make_indirect(annotation)
    page.obj.Annots.append(added)
    return added
