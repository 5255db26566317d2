"""The project file inside a pack: putting it in, and getting it back."""

import datetime
import re
import zlib
from itertools import islice

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcs.inputs.faults import Fault, Refused
from calcs.project_file import LARGEST_FILE

FILE_NAME = "project.json"
MEDIA_TYPE = "application/vnd.ec6web.project+json"
LARGEST_PACK = 200 * 2**20

_STREAM = re.compile(
    rb"/application#2[fF]vnd\.ec6web\.project(?:\+|#2[bB])json.{0,400}?>>\s{0,4}stream\r?\n", re.DOTALL
)
_MOST_STREAMS = 8


def attach_project(pdf: pikepdf.Pdf, content: bytes, date: datetime.date) -> None:
    stream = pdf.make_stream(
        zlib.compress(content),
        Type=Name.EmbeddedFile,
        Subtype=Name(f"/{MEDIA_TYPE}"),
        Filter=Name.FlateDecode,
        Params=Dictionary(Size=len(content), ModDate=f"D:{date:%Y%m%d}000000Z"),
    )
    specification = pdf.make_indirect(
        Dictionary(
            Type=Name.Filespec,
            F=FILE_NAME,
            UF=FILE_NAME,
            Desc="The project file that these calculations were made from",
            AFRelationship=Name.Source,
            EF=Dictionary(F=stream, UF=stream),
        )
    )
    if "/Names" not in pdf.Root:
        pdf.Root.Names = Dictionary()
    pdf.Root.Names.EmbeddedFiles = Dictionary(Names=Array([FILE_NAME, specification]))
    pdf.Root.AF = Array([specification])


def is_pdf(content: bytes) -> bool:
    return content.startswith(b"%PDF-")


def embedded_project(pdf: bytes) -> bytes:
    """The project file of a pack. It says nothing of the seal. Raises Refused.

    The stream is found by its media type, with no PDF parser, which would unpack other streams without a limit.
    """
    if len(pdf) > LARGEST_PACK:
        raise _refusal(f"The PDF is larger than {LARGEST_PACK // 2**20} MB.")
    if not is_pdf(pdf):
        raise _refusal("The file is not a PDF.")
    starts = [found.end() for found in islice(_STREAM.finditer(pdf), _MOST_STREAMS)]
    if not starts:
        raise _refusal("This PDF holds no project file. Only a submission pack has one; calculation sheets do not.")
    contents = {content for start in starts if (content := _unpacked(memoryview(pdf)[start:])).startswith(b"{")}
    if not contents:
        raise _refusal("The project file in this PDF is damaged. Use the pack as it was issued.")
    if len(contents) > 1:
        raise _refusal("This PDF holds more than one project file. Use the pack as it was issued.")
    return contents.pop()


def _unpacked(stream: memoryview) -> bytes:
    """Empty if it is cut short or fails its checksum."""
    inflater = zlib.decompressobj()
    try:
        content = inflater.decompress(stream[: 2 * LARGEST_FILE], LARGEST_FILE + 1)
    except zlib.error:
        return b""
    if len(content) > LARGEST_FILE:
        raise _refusal(f"The project file in this PDF is larger than {LARGEST_FILE // 2**20} MB.")
    return content if inflater.eof else b""


def _refusal(message: str) -> Refused:
    return Refused([Fault((), message)])
