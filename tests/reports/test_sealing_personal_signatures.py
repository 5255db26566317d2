from datetime import UTC, datetime, timedelta
from io import BytesIO
from pathlib import Path

import pikepdf
import pytest
from pikepdf.models.metadata import decode_pdf_date

from calcs.project_file import load_project
from reports.pack import Firm, PackDetails, SignOff, content_hash, embedded_project, freeze, render_pack
from reports.pdf.binding import Binding, Chapter
from reports.pdf.title_block import TitleBlock
from reports.sealing import Finding, fingerprint, seal, verify
from tests.reports.sealing_parts import (
    APPROVAL,
    as_firm,
    gap,
    issued,
    one_page,
    pdfsig,
    pyhanko_statuses,
    replaced,
    rsa_key,
    signed_by,
    updated,
    with_fields,
    with_other_digit,
)

# isort: split
from pyhanko.pdf_utils import generic

FIRM, CHECKER, APPROVER = issued("Test firm"), issued("Test checker", key=rsa_key()), issued("Test approver")
KNOWN = as_firm(FIRM)


@pytest.fixture(scope="module")
def sealed():
    return seal(with_fields(one_page()), FIRM, approval=APPROVAL)


@pytest.fixture(scope="module")
def signed(sealed):
    return signed_by(CHECKER, sealed, "Checked")


def assert_takes_signatures_in_turn(sealed, folder):
    pdf, expected = sealed, []
    for field, person in [("Checked", CHECKER), ("Approved", APPROVER), ("Prepared", CHECKER)]:
        pdf = signed_by(person, pdf, field)
        expected.append((field, fingerprint(person.certificate), True))
        result = verify(pdf, KNOWN)
        assert (result.approval, result.sealed_length) == (APPROVAL, len(sealed))
        assert [(each.field, each.fingerprint, each.intact) for each in result.signatures] == expected
        statuses = pyhanko_statuses(pdf, FIRM.certificate, CHECKER.certificate, APPROVER.certificate)
        assert [each.bottom_line for each in statuses] == [True] * (1 + len(expected))
        assert pdfsig(pdf, folder).count("Signature is Valid.") == 1 + len(expected)
    return pdf


def test_signatures_in_turn_leave_the_seal_intact(sealed, tmp_path):
    assert_takes_signatures_in_turn(sealed, tmp_path)


def test_a_real_pack_keeps_what_makes_it_pdfa_and_takes_signatures(tmp_path):
    frozen = freeze(load_project((Path(__file__).parents[2] / "examples/stone-wall.json").read_bytes()))
    today = datetime.now(UTC).date()
    details = PackDetails(
        firm=Firm("Test firm"),
        revision="P01",
        date=today,
        content_hash=content_hash(frozen),
        draft=False,
        approved=SignOff("Test approver", today),
        summary=True,
    )
    pack = render_pack(frozen, details)
    sealed = seal(pack, FIRM, approval=APPROVAL)
    with pikepdf.open(BytesIO(sealed)) as pdf:
        xmp = pdf.open_metadata()
        assert (xmp.pdfa_status, "/Filter" in pdf.Root.Metadata, len(pdf.Root.OutputIntents)) == ("3B", False, 1)
        assert (xmp["dc:title"], xmp["pdf:Producer"]) == (pdf.docinfo.Title, pdf.docinfo.Producer)
        assert datetime.fromisoformat(xmp["xmp:ModifyDate"]) == decode_pdf_date(pdf.docinfo.ModDate)
        assert (len(pdf.trailer.ID), pdf.Root.AcroForm.get("/NeedAppearances", False)) == (2, False)
        # Printed, and neither invisible, hidden nor kept from view.
        assert [field.F & 0b100111 for field in pdf.Root.AcroForm.Fields] == [0b100] * 4
    assert embedded_project(assert_takes_signatures_in_turn(sealed, tmp_path)) == embedded_project(pack)


def test_a_pack_with_a_thousand_bookmarks_takes_a_signature():
    long_pack = seal(with_fields(one_page(bookmarks=1000)), FIRM, approval=APPROVAL)
    assert verify(signed_by(CHECKER, long_pack, "Checked"), KNOWN).approval == APPROVAL


def test_pyhanko_itself_accepts_a_signature_on_a_pack_of_seven_hundred_members():
    blank = pikepdf.new()
    blank.add_blank_page()
    chapters = [Chapter(f"W{number}", blank, "bare") for number in range(1, 702)]
    bound = Binding(chapters, TitleBlock("Test firm", "Long", "")).written()
    with pikepdf.open(BytesIO(bound)) as pdf:
        groups = pdf.open_outline().root
        assert [group.title for group in groups[-2:]] == ["W601 to W700", "W701"]
        assert [item.title for group in groups for item in group.children] == [x.subject for x in chapters]
    signed = signed_by(CHECKER, seal(with_fields(bound), FIRM, approval=APPROVAL), "Checked")
    assert [status.bottom_line for status in pyhanko_statuses(signed, FIRM.certificate, CHECKER.certificate)] == [
        True
    ] * 2


def test_a_signature_says_who_and_when(signed):
    (signature,) = verify(signed, KNOWN).signatures
    assert signature.name == "Test checker"
    assert abs(datetime.now(UTC) - signature.time) < timedelta(minutes=30)


def first_page(writer):
    return writer.find_page_for_modification(0)[0].get_object()


def overwrite(writer, reference):
    writer.objects[reference.generation, reference.idnum] = generic.StreamObject(stream_data=b"0 0 9 9 re f")


def change_the_page(writer):
    overwrite(writer, first_page(writer).raw_get("/Contents"))


def replace_the_embedded_file(writer):
    overwrite(writer, writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1].get_object()["/EF"].raw_get("/F"))


def annotate(writer):
    note = {"/Type": generic.NameObject("/Annot"), "/Subtype": generic.NameObject("/Text")}
    note = generic.DictionaryObject({generic.NameObject(key): value for key, value in note.items()})
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(note))


def edit_field(name, key, value):
    def edit(writer):
        field = next(
            each.get_object() for each in writer.root["/AcroForm"]["/Fields"] if each.get_object()["/T"] == name
        )
        field[generic.NameObject(key)] = value(writer)
        writer.update_container(field)

    return edit


def whole_page(writer):
    return generic.ArrayObject(map(generic.NumberObject, [0, 0, 612, 792]))


def paint(writer):
    stream = writer.add_object(generic.StreamObject(stream_data=b"0 0 9 9 re f"))
    return generic.DictionaryObject({generic.NameObject("/N"): stream})


def retitle(writer):
    writer.set_info(generic.DictionaryObject({generic.NameObject("/Title"): generic.TextStringObject("Other")}))


def rename_a_bookmark(writer):
    bookmark = writer.root["/Outlines"]["/Last"]
    bookmark[generic.NameObject("/Title")] = generic.TextStringObject("Other")
    writer.update_container(bookmark)


def drop_the_bookmarks(writer):
    writer.root[generic.NameObject("/Outlines")] = writer.add_object(generic.DictionaryObject())
    writer.update_root()


EDITS = [
    rename_a_bookmark,
    drop_the_bookmarks,
    change_the_page,
    replace_the_embedded_file,
    annotate,
    retitle,
    pytest.param(edit_field("Approved", "/Rect", whole_page), id="enlarge the field"),
    pytest.param(edit_field("Prepared", "/AP", paint), id="paint an empty field"),
    pytest.param(edit_field("Checked", "/AP", paint), id="paint a field that may be signed"),
]


@pytest.mark.parametrize("edit", EDITS)
def test_any_other_update_alters_it_alone_or_beside_a_signature(sealed, signed, edit):
    for pdf in (sealed, signed):
        alone = updated(pdf, edit)
        for altered in (alone, signed_by(APPROVER, alone, "Approved"), signed_by(APPROVER, pdf, "Approved", edit)):
            result = verify(altered, KNOWN)
            assert (result.finding, result.approval) == (Finding.EXTENDED, None)


def test_a_signature_in_a_new_field_alters_it(sealed):
    assert verify(signed_by(CHECKER, sealed, "Another"), KNOWN).finding is Finding.EXTENDED


@pytest.mark.parametrize("extra", [b"\n", b"% note\n", b"%%EOF\n"])
def test_bytes_after_a_signature_alter_it(signed, extra):
    assert not verify(signed + extra, KNOWN).intact


def test_a_broken_signature_is_listed_and_voids_the_file(signed):
    start, end = gap(signed, 1)
    result = verify(with_other_digit(signed, start + len(signed[start : end - 1].rstrip(b"0")) - 9), KNOWN)
    assert (result.finding, result.approval) == (Finding.BROKEN_SIGNATURE, None)
    assert [(each.name, each.intact) for each in result.signatures] == [("Test checker", False)]
    assert verify(with_other_digit(signed, end - 2), KNOWN).finding is Finding.BROKEN_SIGNATURE


def test_a_changed_byte_is_found_before_and_after_the_seal(signed):
    start, end = gap(signed, 1)
    positions = [*range(0, start, 61), *range(end, len(signed), 17)]
    assert [at for at in positions if verify(replaced(signed, at, signed[at] ^ 1), KNOWN).intact] == []
