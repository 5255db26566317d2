"""The password of someone who is signed in."""

from django.db import transaction
from django.views.decorators.debug import sensitive_variables

from calcs.inputs.faults import Refused, fault
from ec6web.accounts.attempts import CONFIRM, TOO_MANY, forget_attempts, take_attempt
from ec6web.accounts.models import User
from ec6web.api.tokens import revoke_all_tokens
from ec6web.audit.services import record


@sensitive_variables()
def confirm_password(user: User, password: str) -> None:
    """Raises Refused, with a fault at `password`.

    Call it before opening a transaction. Inside one it raises RuntimeError, since a rollback would forget the try.
    """
    if not take_attempt(CONFIRM, user.email):
        raise Refused([fault("password", TOO_MANY)])
    present = User.objects.filter(pk=user.pk, is_active=True).first()
    if present is None or not present.check_password(password):
        raise Refused([fault("password", "That is not your password.")])
    forget_attempts(CONFIRM, user.email)


@sensitive_variables()
@transaction.atomic
def change_password(user: User, password: str) -> None:
    user.set_password(password)
    # Only this field: the rest of the row may have changed since the request began.
    user.save(update_fields=["password"])
    # Whoever knew the old password could have made one.
    revoke_all_tokens(user)
    record(user, "password.changed", firm_id=user.firm_id, subject=user)
