from copy import copy

from tests.routes.table import INSTRUCTOR, OWNER, STAFF, Route
from tests.support.written import add_page, give_mark, latest, set_essay


def of_an_essay(ids):
    """In an assignment of its own, as other routes may share the world."""

    def make(world):
        own = copy(world)
        own.instance = own.open(set_essay(own))
        own.submit(q="500 W", why="By Fourier's law, $q = kA\\Delta T/L$.")
        own.page = add_page(own)
        give_mark(own, 1, comment="Say why.")
        return ids(own)

    return make


assignment = of_an_essay(lambda world: [world.assignment.pk])
pile = of_an_essay(lambda world: [world.item.pk, "why"])
page = of_an_essay(lambda world: [world.page.pk])

ROUTES = {
    "work-pages": Route(OWNER, of_an_essay(lambda world: [world.instance.pk, "why"])),
    "written-page": Route(OWNER | STAFF, page, is_page=False),
    "assignment-written": Route(STAFF, assignment),
    "assignment-written-names": Route(INSTRUCTOR, assignment, "post"),
    "assignment-written-release": Route(INSTRUCTOR, assignment, "post"),
    "assignment-written-ask": Route(INSTRUCTOR, lambda world: [world.item.question_id], "post"),
    "assignment-written-pile": Route(STAFF, pile),
    "assignment-written-next": Route(STAFF, pile, is_page=False),
    "assignment-written-rubric": Route(STAFF, pile),
    "assignment-written-mark": Route(STAFF, of_an_essay(lambda world: [latest(world).pk])),
    "assignment-written-turn": Route(STAFF, page, "post"),
}
