"""Prepare an assignment for paper, and fetch its pages."""

from tests.support.authors import run_workers

STUDENTS, THREE = {"for": "students"}, {"for": "versions", "count": 3}


def prepare(world, item, choice):
    world.client(world.ta).post(world.url("assignment-paper", item.question.assignment_id), choice)
    run_workers()


def page(world, item, name, choice):
    return world.client(world.ta).get(
        world.url(f"assignment-paper{name}", item.question.assignment_id), choice
    )
