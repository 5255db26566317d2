import pytest

from tests.review.acts import new_project
from tests.site.conftest import (  # noqa: F401
    admin,
    approver,
    checker,
    client_of,
    engineer,
    hire,
    mail,
    outsider,
    owner,
    viewer,
)


@pytest.fixture
def project(engineer):  # noqa: F811
    """The engineer's walls W1 and W2, which pass."""
    return new_project(engineer)
