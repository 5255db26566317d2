import pytest

from tests.api.client import Api
from tests.site.conftest import *  # noqa: F403


@pytest.fixture
def api(owner):
    return Api(owner)
