import gc

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")

pytest_plugins = [
    "tests.support.machine",
    "tests.browser.fixtures",
    "tests.support.world",
    "tests.support.exams",
]

gc.set_threshold(20_000, 20, 20)  # as in the server


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """The long files go first, so that none is left running alone at the end."""
    items.sort(key=lambda item: {"services", "browser"}.isdisjoint(item.nodeid.split("/")))
