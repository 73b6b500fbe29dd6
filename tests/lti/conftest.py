from contextlib import ExitStack
from itertools import count
from types import SimpleNamespace

import pytest
import time_machine
from django.utils import timezone

from gradebank.lti.connections import tool_keys
from tests.lti.campus import Campus, keep_to_loopback, work
from tests.lti.platform.lms import private_key
from tests.support.world import RIGHT

collect_ignore = ["openedx"]  # it runs in an environment of its own


@pytest.fixture(autouse=True)
def _only_loopback(settings, monkeypatch):
    keep_to_loopback(settings, monkeypatch)


@pytest.fixture(autouse=True)
def _keys_made_once(monkeypatch):
    numbers = count()
    quick = {"generate_private_key": lambda **_: private_key(f"tool-{next(numbers)}")}
    monkeypatch.setattr(tool_keys, "rsa", SimpleNamespace(**vars(tool_keys.rsa) | quick))


@pytest.fixture
def new_campus(world):
    with ExitStack() as stack:

        def make(product="canvas"):
            made = Campus(world, product)
            stack.callback(made.lms.close)
            return made

        yield make


@pytest.fixture
def campus(new_campus, request):
    return new_campus(getattr(request, "param", "canvas")).connect()


@pytest.fixture
def linked(campus):
    return campus.link()


@pytest.fixture
def filled(clock, linked):
    """The column, in which Ravi has had 10 for a minute."""
    column = linked.column
    linked.answer(**RIGHT)
    work()
    assert column.grades == {"ravi": 10}
    clock.shift(60)
    return column


@pytest.fixture
def clock():
    """It stands still until it is shifted."""
    with time_machine.travel(timezone.now(), tick=False) as traveller:
        yield traveller
