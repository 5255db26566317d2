"""A firm's people. To an outsider they do not exist."""

from django.shortcuts import get_object_or_404

from ec6web.accounts.models import Firm, User


def find_person(user: User, pk: int) -> User:
    return get_object_or_404(User, firm=user.firm_id, is_active=True, pk=pk)


def lock_firm(firm_id: int) -> Firm:
    """Until the transaction ends, so that changes to a team take turns."""
    return Firm.objects.select_for_update(no_key=True).get(pk=firm_id)
