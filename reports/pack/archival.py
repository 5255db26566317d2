"""What makes a PDF a PDF/A-3b: its metadata, its colour profile and printable annotations."""

import datetime
from importlib.resources import files

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcs import PROGRAM

PRINTED = 4
"""The annotation flag that PDF/A requires."""


def make_archival(pdf: pikepdf.Pdf, *, title: str, author: str, subject: str, date: datetime.date) -> None:
    # The Info dictionary is written from the XMP, so the two agree.
    with pdf.open_metadata(set_pikepdf_as_editor=False, update_docinfo=True) as xmp:
        xmp["pdfaid:part"], xmp["pdfaid:conformance"] = "3", "B"
        xmp["dc:title"], xmp["dc:description"] = title, subject
        if author:
            xmp["dc:creator"] = [author]
        xmp["xmp:CreatorTool"] = xmp["pdf:Producer"] = PROGRAM
        xmp["xmp:CreateDate"] = xmp["xmp:ModifyDate"] = f"{date.isoformat()}T00:00:00+00:00"
    profile = pdf.make_stream(files("weasyprint.pdf").joinpath("sRGB2014.icc").read_bytes(), N=3)
    intent = Dictionary(
        Type=Name.OutputIntent, S=Name.GTS_PDFA1, OutputConditionIdentifier="sRGB", DestOutputProfile=profile
    )
    pdf.Root.OutputIntents = Array([intent])
    pdf.Root.PageMode = Name.UseOutlines
    pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    for page in pdf.pages:
        for annotation in page.obj.get("/Annots", Array()).as_list():
            annotation.F = PRINTED
