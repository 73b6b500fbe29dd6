"""Exams beside several boxes, own property values, regrades, written work and solutions that were seen."""

import json
from fractions import Fraction

import pytest

from gradebank.courses.people import drop
from gradebank.coursework.assignments.editing import unpublish
from gradebank.coursework.exams.drafts import Stage, slots_of
from gradebank.coursework.models import Instance, SavedAnswer, Sitting, WrittenPage
from gradebank.coursework.personal_data import erase, export
from gradebank.coursework.written.piles import pile_of
from tests.coursework.regrades.regrading import HALVED, preview, regrade
from tests.portal.form.plate import PLATE
from tests.support.world import RIGHT, WALL
from tests.support.written import ESSAY, add_page, give_mark, latest

TABLE = WALL.partition("parts:")[0] + (
    "parts:\n  - {id: both, kind: table, ask: Fill it in., rows: [[Wall, q, T]],\n"
    "     columns: [What, {heading: Heat, unit: W}, {heading: Temperature, unit: degC, tolerance: 1 K}]}\n"
)
SLAB = """\
format: 1
id: wall
title: A plate
statement: A plate is {{ L }} by {{ b }}, and {{ t }} thick.
given:
  L: {unit: m, nominal: 2, from: 2, to: 900, step: 1}
  b: {unit: m, nominal: 3, from: 3, to: 900, step: 1}
  t: {unit: m, nominal: 0.1}
steps:
  S: L * b
  V: S * t
parts:
  - {id: V, kind: formula, ask: Give its volume.}
"""


def test_two_devices_fill_in_different_boxes_of_one_part(hall, world):
    instance = hall.set(world.own_problem(TABLE)).start()
    [slot] = slots_of(instance.variant("."))
    heat, temperature = (name.removeprefix("answer-") for name in slot.names)
    hall.at(10).type(instance, **{temperature: "30"})
    hall.type(instance, typed_at=5, **{heat: "500"})  # from the one that was offline
    hall.type(instance, **{temperature: "30 kg"})
    assert hall.at(61).points() == 10


@pytest.mark.parametrize(("then", "points"), [("0.02735 W/mK", 10), ("0.027", 10), ("", 0)])
def test_a_students_own_property_value_is_saved_like_an_answer_and_can_be_cleared(hall, world, then, points):
    instance = hall.set(world.own_problem(PLATE, "plate")).start()
    hall.type(instance, **{"h": "27.35 W/m2K", "-k": "0.02735 W/mK"})
    hall.type(instance, **{"-k": then})
    assert hall.at(61).points() == points


def test_a_corrected_key_reaches_those_who_have_finished_and_those_who_are_writing(hall, world):
    [world.item] = hall.set(world.own_problem(HALVED)).items
    for student in (world.student, world.classmate):
        hall.type(hall.start(student), **RIGHT)
    hall.hand_in()
    regrade(world)
    assert (hall.at(61).points(), hall.points(world.classmate)) == (10, 10)


def test_an_exam_that_reopens_after_its_solution_was_seen_has_new_numbers(hall, world):
    old, client = hall.set().start(), world.client(world.student)
    hall.type(old, q="500 W")
    hall.at(121)
    assert client.get(world.url("work-solution", old.pk)).status_code == 200
    hall.add_time(5, world.student)
    assert hall.post(client, old, T="30 °C").json()["is_replaced"]
    assert "This part is closed" in client.get(world.url("work", old.pk), follow=True).text
    new = Instance.objects.marked().get()
    hall.post(
        client, new, **RIGHT
    )  # this problem's keys are the same for all numbers, so its parts are spent
    assert (new != old, hall.at(130).points()) == (True, Fraction(10, 3))


def test_a_last_answer_that_only_the_corrected_version_can_read_counts_after_a_regrade(hall, world):
    [world.item] = hall.set(world.own_problem(SLAB)).items
    instance = hall.start()
    hall.type(instance, V="L * t * t")
    hall.type(instance, V="S * t")  # right, but the area was not on offer
    hall.hand_in()
    assert hall.points() == 0
    regrade(world, SLAB.replace("kind: formula", "kind: formula, helpers: [S]"))
    assert hall.points() == 10


def test_a_half_typed_answer_does_not_displace_one_that_a_faulty_key_took_for_wrong(hall, world):
    [world.item] = hall.set(world.own_problem(HALVED)).items
    instance = hall.start()
    hall.type(instance, q="500 W")
    hall.type(instance, Stage.TYPING, q="50 W")
    assert hall.at(61).points() == 0
    regrade(world)
    assert hall.points() == Fraction(10, 3)


def test_a_regrade_cannot_take_away_a_part_that_is_being_written(hall, world):
    [world.item] = hall.set(world.own_problem(WALL)).items
    hall.type(hall.start(), hot="yes")
    assert "are writing this exam" in preview(world, WALL.replace("hot", "warm")).refusal


def test_written_work_is_marked_only_once_it_is_whole(hall, world):
    [item] = hall.set(world.own_problem(ESSAY, "essay")).items
    instance = hall.start()
    hall.type(instance, why="Fourier's law, with k constant.")
    add_page(world, instance)
    hall.type(instance, Stage.TYPING, why="F")  # they were cut off as they began to rewrite it
    assert pile_of(item, "why").scripts == []
    hall.at(61).points()
    [script] = pile_of(item, "why").scripts
    whole = latest(world, instance)
    assert (script.submission, whole.text) == (whole.pk, "Fourier's law, with k constant.")


def test_an_exams_written_mark_is_shown_as_the_mark_for_the_work_that_stands(hall, world):
    [world.item] = hall.set(world.own_problem(ESSAY, "essay")).items
    instance = hall.start()
    hall.type(instance, why="Fourier's law.")
    hall.at(121).points()
    give_mark(world, 1, instance=instance, released=True)
    assert "Your mark: 50%" in world.client(world.student).get(world.url("work", instance.pk)).text


def test_a_download_holds_an_exams_answers_only_once_everyone_has_finished(hall, world):
    hall.type(hall.set().start(), q="500 W")
    hall.hand_in()
    assert json.loads(export(world.student, for_staff=False))["work"] == []
    assert b"500 W" in export(world.student, for_staff=True)
    hall.at(121)
    assert b"500 W" in export(world.student, for_staff=False)


def test_dropping_or_unpublishing_in_an_exam_keeps_what_was_saved_and_erasing_leaves_nothing(hall, world):
    instance = hall.set(world.own_problem(ESSAY, "essay")).start()
    hall.type(instance, q="500 W")
    add_page(world, instance)
    drop(world.student, world.instructor)
    unpublish(hall.exam, world.instructor)
    assert hall.at(61).points() == 4
    erase(world.student, world.instructor)
    assert not any(each.objects.exists() for each in (Sitting, SavedAnswer, WrittenPage))
