from datetime import UTC, datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import pytest
from django.utils import timezone

from gradebank.courses.models import Section
from gradebank.coursework.assignments import editing as assignments
from gradebank.coursework.assignments.editing import add_problem, remove_problem, set_worth
from gradebank.coursework.models import Extension, Submission
from gradebank.coursework.records.outline import outline_of
from gradebank.coursework.scores import adjustments as adjust
from gradebank.coursework.scoring import Rules, problem_credit
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError
from gradebank.web.templatetags.display import percent
from tests.support.world import RIGHT, WALL

DAY = timedelta(days=1)


@pytest.fixture
def late_world(world):
    """Due a day and a half ago, with 20% off for each day."""
    now = timezone.now()
    [world.item] = world.assign(
        due_at=now - 1.5 * DAY, closes_at=now + DAY, late_penalty=20, late_penalty_is_daily=True
    )
    return world


def test_six_right_sixths_make_exactly_one():
    sixths = dict.fromkeys("abcdef", Fraction(1))
    assert problem_credit(sixths, sixths) == 1


def test_a_percentage_is_100_or_0_only_when_it_is_exact():
    assert [percent(Fraction(n, 1000)) for n in (0, 1, 505, 999, 1000)] == ["0%", "1%", "51%", "99%", "100%"]


def test_a_late_answer_loses_the_penalty_and_an_earlier_one_does_not(late_world):
    late_world.submit(at=timezone.now() - 2 * DAY, q="500 W")
    late_world.submit(**RIGHT)
    assert late_world.score().earned == Fraction(10, 3) * (1 + 2 * Fraction(60, 100))


@pytest.mark.parametrize(
    ("due", "received", "penalty"),
    [
        # The clocks go back on 7 November 2027, so this day has 25 hours; and forward on 14 March, so 23.
        ((2027, 11, 6, 23, 59), (2027, 11, 7, 23, 58), 10),
        ((2027, 11, 6, 23, 59), (2027, 11, 8, 0, 1), 20),
        ((2027, 3, 13, 23, 59), (2027, 3, 14, 23, 58), 10),
        ((2027, 3, 13, 23, 59), (2027, 3, 15, 0, 1), 20),
        ((2027, 3, 13, 23, 59), (2027, 4, 15, 0, 0), 100),
    ],
)
def test_days_of_lateness_follow_the_wall_clock(due, received, penalty):
    zone = ZoneInfo("America/New_York")
    due_at, received_at = (datetime(*each, tzinfo=zone).astimezone(UTC) for each in (due, received))
    assert Rules(Fraction(1), due_at, Fraction(1, 10), True, zone).penalty(received_at) == Fraction(
        penalty, 100
    )


def test_an_extension_lifts_the_penalty_and_withdrawing_it_puts_it_back(late_world):
    world = late_world
    world.submit(**RIGHT)
    extension = Extension(assignment=world.assignment, enrolment=world.student, due_at=timezone.now() + DAY)
    extension = adjust.grant_extension(extension, "Ill.", world.instructor)
    assert world.score().earned == 10
    adjust.withdraw_extension(extension, world.instructor)
    assert world.score().earned == 6


def test_a_sections_extension_gives_its_students_time_and_attempts_and_nobody_else(world):
    [world.item] = world.assign(due_at=timezone.now() - DAY, attempts=1)
    world.student.section = section = Section.objects.create(course=world.course, name="Evening")
    world.student.save()
    extension = Extension(
        assignment=world.assignment, section=section, due_at=timezone.now() + DAY, extra_attempts=1
    )
    adjust.grant_extension(extension, "", world.instructor)
    world.submit(q="400 W")
    assert world.submit(q="500 W").stored[0].attempt == 2
    with pytest.raises(RefusedError):
        world.submit(world.open(student=world.classmate), q="500 W")


def test_changing_the_penalty_works_scores_out_afresh(late_world):
    late_world.submit(**RIGHT)
    assignments.save_settings(
        late_world.assignment, Edit({"late_penalty": 5}), late_world.instructor, ["late penalty"]
    )
    assert late_world.score().earned == 9


def test_credit_that_the_staff_give_can_be_bettered_by_a_later_answer(world):
    world.submit(q="400 W")
    adjust.override_part(world.instance, "q", Decimal(30), "Right method.", world.ta)
    world.submit(q="300 W")
    assert world.score().earned == 1
    world.submit(q="500 W")
    assert world.score().earned == Fraction(10, 3)


def test_no_credit_is_given_on_numbers_that_were_replaced(world):
    adjust.give_new_numbers(world.instance, "Saw the key.", world.instructor)
    with pytest.raises(RefusedError, match="new numbers"):
        adjust.override_part(world.instance, "q", Decimal(100), "Right.", world.ta)


def test_an_override_that_lowers_a_part_stands_until_it_is_withdrawn_and_is_audited(world):
    world.submit(q="500 W")
    adjust.override_part(world.instance, "q", Decimal(30), "Right method.", world.ta)
    assert world.submit(q="0.5 kW").refused
    assert world.score().earned == 1
    adjust.override_part(world.instance, "q", None, "Now answered.", world.ta)
    assert world.score().earned == Fraction(10, 3)
    assert [(each.actor, each.reason) for each in world.student.audit_trail.all()] == [
        (world.ta, "Now answered."),
        (world.ta, "Right method."),
    ]


def test_a_whole_score_can_be_set_for_a_student_who_never_started(world):
    adjust.override_score(world.assignment, world.student, Decimal("7.5"), "On paper.", world.ta)
    assert (world.score().earned, world.score().is_overridden) == (Fraction(15, 2), True)


def test_new_numbers_start_afresh_and_keep_the_old_work(world):
    world.submit(**RIGHT)
    adjust.give_new_numbers(world.instance, "Saw the key.", world.instructor)
    assert world.open().fingerprint != world.instance.fingerprint
    assert (world.score().earned, Submission.objects.count()) == (0, 3)
    with pytest.raises(RefusedError, match="new numbers"):
        world.submit(q="500 W")


def test_removing_a_problem_keeps_its_work_and_adding_it_again_restores_it(world):
    world.submit(**RIGHT)
    assignments.remove_problem(world.item, world.instructor)
    assert (world.score().earned, world.score().possible) == (0, 0)
    assignments.add_problem(world.assignment, world.item.version, world.instructor)
    assert world.score().earned == 10


def test_two_drawn_from_four_are_fixed_for_each_student_and_worth_two(world):
    question = world.item.question
    for number in range(3):
        version = world.own_problem(WALL.replace("id: wall", f"id: wall-{number}"), f"wall-{number}")
        assignments.add_problem(world.assignment, version, world.instructor, question)
    assignments.set_worth(question, Edit({"points": Decimal(4), "take": 2}), world.instructor)
    outline = outline_of(world.assignment)
    assert len({tuple(outline.items_for(enrolment_id, ())) for enrolment_id in range(200)}) == 6
    own = outline.items_for(world.student.pk, ())
    with pytest.raises(RefusedError, match="not one of yours"):
        world.open(next(item for item in outline.items if item not in own))
    for item in own:
        world.submit(world.open(item), **RIGHT)
    assert (world.score().earned, world.score().possible) == (8, 8)


def test_an_assignment_with_answers_cannot_be_deleted(world):
    world.submit(q="400 W")
    assignments.unpublish(world.assignment, world.instructor)
    with pytest.raises(RefusedError, match="Students have work"):
        assignments.delete_assignment(world.assignment, world.instructor)


def test_a_problem_that_is_put_back_is_worth_what_it_was(world):
    set_worth(world.item.question, Edit({"points": Decimal(40)}), world.instructor)
    world.submit(**RIGHT)
    remove_problem(world.item, world.instructor)
    add_problem(world.assignment, world.item.version, world.instructor)
    assert world.score().earned == 40
