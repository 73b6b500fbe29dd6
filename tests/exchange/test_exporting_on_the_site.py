import re

from gradebank.bank.models import Hold, PooledVariant
from gradebank.dashboard import exporting
from tests.support.authors import words
from tests.support.world import WALL


def address(world, assignment, variants=5):
    return world.url("assignment-export", assignment.pk, query={"format": "moodle", "variants": variants})


def test_an_assignment_is_exported_without_its_students_numbers(world):
    (item,) = world.assign(world.own_problem(WALL.replace("to: 100000", "to: 3")))
    theirs = world.open(item).givens["numbers"]["tag"][0]
    PooledVariant.objects.all().delete()  # so that only the student's own row holds them
    client, url = world.client(world.ta), address(world, item.question.assignment)
    assert "Errors are not carried" in words(client.get(url))
    response = client.post(url)
    assert "homework-moodle.xml" in response["Content-Disposition"]
    assert sorted([theirs, *re.findall(r"Wall (\d) has", response.content.decode())]) == ["1", "2", "3"]

    world.open(item, world.classmate)
    world.open(item, world.enrol("Tia Third"))
    world.open(item, world.enrol("Finn Fourth"))
    assert "Every set of numbers for “A plain wall” is taken" in words(client.post(url))


def test_a_problem_whose_numbers_never_vary_is_exported_as_it_is(world):
    (item,) = world.assign(world.own_problem(WALL.replace(", from: 1, to: 100000, step: 1", "")))
    world.open(item)
    assert b"Wall 1 has" in world.client(world.ta).post(address(world, item.question.assignment)).content


def test_only_problems_that_the_course_can_see_are_exported(world):
    query = {"format": "qti", "variants": 1, "problem": world.own_problem().problem_id}
    assert world.client(world.ta).post(world.url("bank-export", query=query)).content[:2] == b"PK"
    world.course = world.outsider.course
    assert "Tick at least one problem" in words(
        world.client(world.outsider).post(world.url("bank-export", query=query))
    )


def test_an_export_past_a_limit_or_on_hold_is_refused(world, monkeypatch):
    client, url = world.client(world.instructor), address(world, world.assignment)
    assert "less than or equal to 50" in words(client.post(address(world, world.assignment, 51)))
    monkeypatch.setattr(exporting, "MAX_SECONDS", 0)
    assert "Ask for fewer variants" in words(client.post(url))
    monkeypatch.setattr(exporting, "MAX_IN_ALL", 4)
    assert "ask for up to 4 of each" in words(client.post(url))
    Hold.objects.create(version=world.item.version, fault="Line 3")
    assert "is on hold" in words(client.post(url))
