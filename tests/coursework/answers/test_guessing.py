"""The choice has four options, of which d is right. It is the whole problem, and is worth 10 points."""

from datetime import timedelta
from fractions import Fraction

import pytest
import time_machine
from django.utils import timezone

from gradebank.coursework.assignments.copying import copy_assignment
from gradebank.coursework.assignments.editing import save_settings
from gradebank.coursework.models import Extension, Release
from gradebank.coursework.scores.adjustments import grant_extension, override_part
from gradebank.web.edits import Edit
from tests.support.world import WALL

DAY = timedelta(days=1)
THIRD = Fraction(10, 3)
CHOICE = WALL[: WALL.index("parts:")] + (
    "parts:\n  - {id: pick, kind: choice, ask: Which, options: {a: Tin, b: Oak, c: Ice, d: {text: Air, right: yes}}}\n"
)


def set_choice(world, **settings):
    [world.item] = world.assign(world.own_problem(CHOICE), **settings)


def pick(world, options):
    for option in options:
        world.submit(pick=option)


def release(world, marks):
    save_settings(world.assignment, Edit({"marks_release": marks}), world.instructor, ["marks"])


def page(world):
    return world.client(world.student).get(world.url("work", world.instance.pk)).text


@pytest.mark.parametrize(
    ("picks", "earned"), [("d", 10), ("ad", 2 * THIRD), ("abd", THIRD), ("abcd", 0), ("abad", THIRD)]
)
def test_credit_for_a_choice_falls_with_each_wrong_try(world, picks, earned):
    set_choice(world)
    pick(world, picks)
    assert world.score().earned == earned


def test_the_student_sees_what_is_at_stake(world):
    set_choice(world)
    assert "now earns full credit. After a wrong one, it would earn 67%." in page(world)
    pick(world, "ab")
    assert "now earns 33%.</p>" in page(world)
    pick(world, "d")
    assert "This earns 33%, as it was not your first try." in page(world)


@pytest.mark.parametrize(("tries", "share"), [(0, 1), (1, Fraction(7, 10)), (3, Fraction(1, 10)), (4, 0)])
def test_a_wrong_try_at_a_number_may_have_a_cost_and_an_unreadable_one_has_none(world, tries, share):
    [world.item] = world.assign(wrong_try_cost=30)
    for text in ["5 kWh", *(f"{watts + 1} W" for watts in range(tries)), "500 W"]:
        world.submit(q=text)
    assert world.score().earned == THIRD * share


@pytest.mark.parametrize(
    ("picks", "earned"), [("dab", 0), ("abcabcd", 10), ("dz", 10), ("dad", 10), ("zd", 10)]
)
@pytest.mark.parametrize("marks", [Release.WITHHELD, Release.AFTER_CLOSE])
def test_the_last_readable_hidden_answer_counts_before_and_after_release(world, marks, picks, earned):
    set_choice(world, marks_release=marks, attempts=1)
    pick(world, picks)
    assert world.score().earned == earned
    release(world, Release.AT_ONCE)
    assert world.score().earned == earned


def test_a_yes_or_no_can_be_changed_while_its_mark_is_hidden(world):
    [world.item] = world.assign(marks_release=Release.WITHHELD)
    for answer in ("no", "yes", "no", "yes"):
        assert not world.submit(hot=answer).refused
    assert world.score().earned == THIRD


def test_once_marks_are_released_the_changed_answers_were_one_try_and_show_no_mark(world):
    set_choice(world, marks_release=Release.WITHHELD)
    pick(world, "dab")
    release(world, Release.AT_ONCE)
    assert (page(world).count(">Replaced<"), "Correct" in page(world), "2 attempts left" in page(world)) == (
        2,
        False,
        True,
    )
    pick(world, "d")
    assert world.score().earned == 2 * THIRD


def test_hiding_marks_gives_back_no_attempt(world):
    world.submit(hot="no")
    release(world, Release.WITHHELD)
    assert world.submit(hot="yes").refused


@pytest.mark.parametrize(
    ("looked_at", "earned"), [(None, THIRD), ("work", 0), ("assignment", 0), ("course", 0)]
)
def test_after_an_extension_an_answer_is_spent_only_if_its_mark_was_seen(world, looked_at, earned):
    [world.item] = world.assign(marks_release=Release.AFTER_CLOSE)
    world.submit(hot="no")
    with time_machine.travel(timezone.now() + 8 * DAY):
        ids = {"work": [world.instance.pk], "assignment": [world.assignment.pk], "course": []}
        if looked_at:
            world.client(world.student).get(world.url(looked_at, *ids[looked_at]))
        later = Extension(assignment=world.assignment, enrolment=world.student, due_at=timezone.now() + DAY)
        grant_extension(later, "", world.instructor)
        world.submit(hot="yes")
    assert world.score().earned == earned


@pytest.mark.parametrize("meanwhile", [{}, {"hot": "no"}, {"hot": "perhaps"}])
def test_a_hidden_answer_carries_only_from_the_number_that_finally_stands(world, meanwhile):
    [world.item] = world.assign(marks_release=Release.WITHHELD)
    world.submit(q="200 W", hot="no")  # 24 °C, from which “no” follows
    assert world.score().earned == THIRD
    world.submit(q="500 W", **meanwhile)
    assert world.work().credits == {"q": 1, "hot": 0}


def test_a_hidden_answer_that_is_only_marked_again_does_not_become_late(world):
    now = timezone.now()
    [world.item] = world.assign(
        marks_release=Release.WITHHELD, due_at=now - DAY, closes_at=now + DAY, late_penalty=50
    )
    world.submit(at=now - 2 * DAY, q="400 W", T="30 °C")
    world.submit(q="500 W", T="86 °F")
    assert world.work().credits == {"q": Fraction(1, 2), "T": 1}


def test_a_credit_set_by_the_staff_tells_nothing_of_a_hidden_mark(world):
    [world.item] = world.assign(marks_release=Release.WITHHELD)
    for student, answer in ((world.student, "500 W"), (world.classmate, "400 W")):
        instance = world.open(student=student)
        world.submit(instance, q=answer)
        override_part(instance, "q", 50, "No working.", world.ta)
        assert "No attempts left" not in world.client(student).get(world.url("work", instance.pk)).text
        assert not world.submit(instance, q="450 W").refused


@pytest.mark.parametrize("marks", [Release.AT_ONCE, Release.WITHHELD])
def test_an_assignment_from_release_1_keeps_its_rule_and_a_copy_of_it_does_not(world, marks):
    set_choice(world, marks_release=marks, guards_against_guessing=False)
    pick(world, "adb")
    assert world.score().earned == 10
    assert copy_assignment(world.assignment, world.course, None).guards_against_guessing
