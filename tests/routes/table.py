"""Who may use each route. Every `*_routes.py` file in the folders here lists some, as `ROUTES`."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from django.test import Client
from django.urls import URLResolver, reverse

from gradebank.accounts.models import User

INSTRUCTOR = frozenset({"instructor"})
STAFF = INSTRUCTOR | {"ta"}
OWNER = frozenset({"student"})  # of the work that the route names
MEMBERS = STAFF | {"student", "classmate"}
ADMINISTRATOR = frozenset({"administrator"})
SIGNED_IN = MEMBERS | ADMINISTRATOR | {"outsider"}
ANYONE = SIGNED_IN | {"anonymous"}


@dataclass(frozen=True)
class Route:
    allowed: frozenset[str]
    ids: Callable = lambda world: []  # after the course's, for a route in a course
    method: str = "get"
    data: Callable = lambda world: {}
    in_course: bool = True
    status: tuple[int, ...] = (200, 302)  # for those who are allowed
    is_page: bool = True  # a GET gives a whole HTML page, which the browser tests visit

    def url(self, name, world):
        return world.url(name, *self.ids(world)) if self.in_course else reverse(name, args=self.ids(world))


def known_routes():
    here = Path(__file__).parent
    modules = (".".join(path.relative_to(here).with_suffix("").parts) for path in here.rglob("*_routes.py"))
    tables = (import_module(f"tests.routes.{module}") for module in sorted(modules))
    return {name: route for table in tables for name, route in table.ROUTES.items()}


def client_for(who, world):
    if who == "anonymous":
        return Client()
    if who == "administrator":
        client = Client()
        client.force_login(User.objects.create_superuser("admin@example.edu", "Ada Admin"))
        return client
    return world.client(getattr(world, who))


def route_names(patterns):
    """Those of the API are in `test_api_access.py`."""
    for pattern in (each for each in patterns if getattr(each, "namespace", None) != "api"):
        yield from route_names(pattern.url_patterns) if isinstance(pattern, URLResolver) else [pattern.name]
