"""A firm's annexes, as rows and as the engine sees them. To an outsider they do not exist."""

import json
from functools import lru_cache

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from calcs.annexes.annex import Annex
from calcs.annexes.library import Library, read_library
from calcs.annexes.shipped import definitions
from ec6web.accounts.models import Firm, User
from ec6web.annexes.models import Confirmation, OwnAnnex


def library_of(firm_id: int) -> Library:
    data = {
        "annexes": list(OwnAnnex.objects.filter(firm=firm_id).values_list("data", flat=True)),
        "confirmations": [row.as_data() for row in in_force(firm_id)],
    }
    return _library(json.dumps(data))


def in_force(firm_id: int) -> QuerySet[Confirmation]:
    return Confirmation.objects.filter(firm=firm_id, withdrawn_at=None)


def find_own_annex(user: User, code: str) -> OwnAnnex:
    return get_object_or_404(OwnAnnex, firm=user.firm_id, code=code)


def find_annex_with(user: User, code: str, parameter: str) -> Annex:
    annex = library_of(user.firm_id).annexes.get(code)
    if annex is None or parameter not in definitions():
        raise Http404
    return annex


def lock_annexes(user: User) -> None:
    """Until the transaction ends. Whatever changes an annex or chooses one takes it, before any project's lock."""
    Firm.objects.select_for_update(no_key=True).get(pk=user.firm_id)


@lru_cache(maxsize=32)
def _library(content: str) -> Library:
    """Kept under its whole content, so it cannot go stale."""
    return read_library(json.loads(content))
