"""A firm's settings."""

from django.db import transaction

from calcs.inputs.faults import Fault, Refused
from ec6web.accounts.access import lock_firm
from ec6web.accounts.logos import clean_logo
from ec6web.accounts.models import Firm, User
from ec6web.accounts.roles import Ability, require
from ec6web.audit.services import record


def update_firm(
    actor: User, version: int, *, name: str, address: str, sole_practitioner: bool, logo: bytes | None = None
) -> Firm:
    """`logo` is an upload, empty to remove the logo, or None to keep it."""
    require(actor, Ability.ADMINISTER)
    # Before the transaction, which on SQLite holds up every other writer.
    logo = clean_logo(logo) if logo else logo
    with transaction.atomic():
        firm = lock_firm(actor.firm_id)
        if firm.version != version:
            raise Refused([Fault((), "Someone else has just changed these settings. Save again to replace theirs.")])
        changes = [f"Name: {firm.name} → {name}"] if name != firm.name else []
        if address != firm.address:
            changes.append(f"Address: {', '.join(address.splitlines()) or 'removed'}")
        if logo is not None and logo != bytes(firm.logo):
            changes.append("Logo: new" if logo else "Logo: removed")
            firm.logo = logo
        if sole_practitioner != firm.sole_practitioner:
            changes.append(f"Sole-practitioner mode: {'on' if sole_practitioner else 'off'}")
        if changes:
            firm.name, firm.address, firm.sole_practitioner = name, address, sole_practitioner
            firm.version += 1
            firm.save()
            record(actor, "firm.changed", firm_id=firm.pk, subject=firm, changes=changes)
    return firm
