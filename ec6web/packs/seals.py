"""The firm's seal: made at first need, or replaced by an admin. Its key is stored encrypted."""

from cryptography.hazmat.primitives.serialization import Encoding
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calcs.inputs.faults import Refused, fault
from ec6web import installation
from ec6web.accounts.models import Firm, User
from ec6web.accounts.roles import Ability, require
from ec6web.audit.services import record
from ec6web.packs.models import FirmSeal
from reports import sealing
from reports.sealing.certificates import out_of_date

LARGEST_PKCS12 = 256 * 2**10


def seal_in_use(firm: Firm) -> FirmSeal:
    if found := _in_use(firm).first():
        return found
    # Before the transaction: making a key is slow, and on SQLite would hold up every other writer.
    seal = sealing.new_seal(firm.name)
    with transaction.atomic():
        _lock(firm)
        return _in_use(firm).first() or _adopt(None, firm, seal, uploaded=False)


def unlocked(stored: FirmSeal) -> sealing.Seal:
    """Raises SealingError."""
    return sealing.import_seal(stored.encrypted_key, installation.sealing_secret())


def trouble_with(stored: FirmSeal) -> str | None:
    """Why it cannot seal today, if it cannot."""
    try:
        cause = out_of_date(unlocked(stored).certificate)
    except sealing.SealingError as error:
        return str(error)
    return cause and f"The certificate {cause}. No pack can be issued until it is replaced."


def make_seal(actor: User) -> FirmSeal:
    require(actor, Ability.ADMINISTER)
    return _replace(actor, sealing.new_seal(actor.firm.name), uploaded=False)


def upload_seal(actor: User, pkcs12: bytes, password: str) -> FirmSeal:
    """Neither the file nor its password is kept."""
    require(actor, Ability.ADMINISTER)
    if len(pkcs12) > LARGEST_PKCS12:
        raise Refused([fault("file", f"is larger than {LARGEST_PKCS12 // 2**10} kB, so it is not a PKCS#12 file")])
    seal = sealing.load_pkcs12(pkcs12, password)
    elsewhere = FirmSeal.objects.filter(fingerprint=sealing.fingerprint(seal.certificate)).exclude(firm=actor.firm)
    if elsewhere.exists() or seal.certificate == installation.known_certificates().installation:
        raise Refused([fault("file", "holds a certificate that already seals for somebody else here")])
    return _replace(actor, seal, uploaded=True)


@transaction.atomic
def _replace(actor: User, seal: sealing.Seal, *, uploaded: bool) -> FirmSeal:
    _lock(actor.firm)
    _in_use(actor.firm).update(replaced_at=timezone.now(), encrypted_key=b"")
    return _adopt(actor, actor.firm, seal, uploaded=uploaded)


def _adopt(actor: User | None, firm: Firm, seal: sealing.Seal, *, uploaded: bool) -> FirmSeal:
    installation.remember_certificate(seal.certificate)
    stored = firm.seals.create(
        certificate_pem=seal.certificate.public_bytes(Encoding.PEM).decode(),
        fingerprint=sealing.fingerprint(seal.certificate),
        encrypted_key=sealing.export_seal(seal, installation.sealing_secret()),
        uploaded=uploaded,
    )
    action = "seal.uploaded" if uploaded else "seal.made"
    record(actor, action, firm_id=firm.pk, subject=stored, fingerprint=stored.fingerprint)
    return stored


def _in_use(firm: Firm) -> QuerySet[FirmSeal]:
    return firm.seals.filter(replaced_at=None)


def _lock(firm: Firm) -> None:
    Firm.objects.select_for_update(no_key=True).get(pk=firm.pk)
