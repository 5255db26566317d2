from functools import cache
from itertools import count
from types import SimpleNamespace

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa

from ec6web.installation import installation_seal
from tests.packs.reviewing import approved, submitted, walls
from tests.site.conftest import admin, approver, checker, client_of, hire, outsider, owner, site, viewer  # noqa: F401


@pytest.fixture(autouse=True)
def _public_address(settings):
    settings.BASE_URL = "https://calcs.example.com"


@cache
def _key(number, **options):
    return rsa.generate_private_key(**options)


@pytest.fixture(autouse=True)
def _reused_keys(monkeypatch):
    """Real keys, all different within a test, but made once for all tests: each takes about a second."""
    installation_seal()
    numbers = count()
    reusing = {"generate_private_key": lambda **options: _key(next(numbers), **options)}
    monkeypatch.setattr("reports.sealing.seals.rsa", SimpleNamespace(**vars(rsa) | reusing))


@pytest.fixture
def revision(owner):  # noqa: F811
    return submitted(owner, walls(owner))


@pytest.fixture
def pack(approver, revision):  # noqa: F811
    """Ordered by the approval, and not yet made."""
    return approved(approver, revision).packs.get()
