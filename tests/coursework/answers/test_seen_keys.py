"""By hand: q is 100 k watts, and z is the formula 3 k. Each of the three parts is worth a third."""

from datetime import timedelta
from fractions import Fraction

import pytest
from django.urls import reverse
from django.utils import timezone

from gradebank.bank.models import PooledVariant
from gradebank.coursework.models import Appeal, Extension, Instance, Release
from gradebank.coursework.scores.adjustments import grant_extension, override_part
from gradebank.insights.report import read_insights
from gradebank.web.refusals import RefusedError
from tests.coursework.regrades.regrading import regrade, undo
from tests.support.pages import Tab, confirmed

DAY = timedelta(days=1)
THIRD = Fraction(10, 3)
VARYING = """\
format: 1
id: wall
title: A plain wall
statement: The conductivity is {{ k }}.
given:
  k: {unit: W/(m*K), nominal: 5, choose: [5, 7, 11, 17, 23, 31, 43, 59]}
steps:
  q: k * 100 [m*delta_K]
  twice: k * 200 [m*delta_K]
  z: 3 * k
parts:
  - {id: q, ask: Heat rate, unit: W}
  - {id: twice, ask: Twice that, unit: W}
  - {id: z, kind: formula, ask: Three times k}
"""


@pytest.fixture
def world(world):
    """Closed yesterday, with only the first part answered."""
    [world.item] = world.assign(world.own_problem(VARYING), due_at=timezone.now() - DAY)
    world.submit(at=timezone.now() - 2 * DAY, q=watts(world.instance, 100))
    return world


def watts(instance, times):
    return f"{times * int(instance.givens['numbers']['k'][0])} W"


def get(world, name, *ids):
    return world.client(world.student).get(world.url(name, *ids), follow=True)


def extend(world):
    later = Extension(assignment=world.assignment, enrolment=world.student, due_at=timezone.now() + DAY)
    grant_extension(later, "", world.instructor)


def reopen(world):
    get(world, "work-solution", world.instance.pk)
    extend(world)
    get(world, "open-problem", world.item.pk)
    return Instance.objects.marked().get(enrolment=world.student, item=world.item)


def ask_to_extend(world):
    page = world.client(world.instructor).get(world.url("assignment-extensions", world.assignment.pk))
    return Tab(page, "who").send(
        who=f"enrolment-{world.student.pk}", due_at=f"{timezone.now() + 3 * DAY:%Y-%m-%d}T12:00"
    )


def test_reopened_work_has_new_numbers_and_keeps_its_credit(world):
    new = reopen(world)
    assert (new.fingerprint != world.instance.fingerprint, world.score().earned) == (True, THIRD)
    assert "You keep the 100% that you earned with your earlier numbers" in get(world, "work", new.pk).text
    assert world.submit(new, twice=watts(world.instance, 200), z="3 k").refused == {"z": "3 k"}
    assert world.score().earned == THIRD
    world.submit(new, twice=watts(new, 200))
    assert world.score().earned == 2 * THIRD


@pytest.mark.parametrize("how", ["solution", "download", "practice"])
def test_the_old_numbers_take_no_answer_once_a_key_was_seen(world, how):
    client = world.client(world.student)
    if how == "solution":
        get(world, "work-solution", world.instance.pk)
    elif how == "download":
        assert "key" in client.get(reverse("account-data", args=[world.student.pk])).json()["work"][0]
    else:
        client.post(world.url("practise", world.item.pk))
        get(world, "work-solution", Instance.objects.get(is_practice=True).pk)
    extend(world)
    with pytest.raises(RefusedError, match="seen the worked solution"):
        world.submit(twice=watts(world.instance, 200))


def test_work_whose_key_was_not_seen_reopens_as_it_was_and_asks_nothing(world):
    assert "The extension is granted" in ask_to_extend(world).text
    assert world.submit(z="3 k").stored


def test_the_instructor_is_told_and_may_let_the_student_keep_their_numbers(world):
    get(world, "work-solution", world.instance.pk)
    preview = ask_to_extend(world)
    assert ("Sam Student: A plain wall, seen" in preview.text, Extension.objects.exists()) == (True, False)
    confirmed(preview, keep_numbers="on")
    assert world.submit(z="3 k").stored


def test_extra_attempts_after_an_early_solution_bring_new_numbers_too(world):
    [item] = world.assign(world.item.version, attempts=1, solutions_release=Release.WHEN_FINISHED)
    instance = world.open(item)
    world.submit(instance, q="1 W", twice="1 W", z="k")
    get(world, "work-solution", instance.pk)
    assert "you have new numbers" not in get(world, "work", instance.pk).text
    grant_extension(
        Extension(assignment=item.question.assignment, enrolment=world.student, extra_attempts=1),
        "",
        world.instructor,
    )
    assert "you have new numbers" in get(world, "work", instance.pk).text


def test_a_credit_that_the_staff_lowered_stays_lowered(world):
    override_part(world.instance, "q", 30, "Copied.", world.ta)
    new = reopen(world)
    assert (world.submit(new, q=watts(new, 100)).refused != {}, world.score().earned) == (True, 1)


def test_a_regrade_and_its_undoing_reach_the_answers_on_the_earlier_numbers(world):
    world.submit(at=timezone.now() - 2 * DAY, twice=watts(world.instance, 400))
    reopen(world)
    applied = regrade(world, VARYING.replace("200 [", "400 ["))
    assert world.score().earned == 2 * THIRD
    undo(world, applied)
    assert world.score().earned == THIRD


def test_undoing_a_regrade_from_before_the_new_numbers_reaches_their_credit(world):
    world.submit(at=timezone.now() - 2 * DAY, twice=watts(world.instance, 400))
    applied = regrade(world, VARYING.replace("200 [", "400 ["))
    reopen(world)
    assert world.score().earned == 2 * THIRD
    undo(world, applied)
    assert world.score().earned == THIRD


def close_instead(world, source):
    [world.item] = world.assign(world.own_problem(source, "other"), due_at=timezone.now() - DAY)
    world.instance = world.open()


def test_the_new_numbers_are_other_ones_even_when_the_ranges_are_used_up(world):
    close_instead(world, VARYING.replace("7, 11, 17, 23, 31, 43, 59", "7"))
    PooledVariant.objects.filter(fingerprint=world.open(student=world.classmate).fingerprint).update(claims=2)
    assert reopen(world).spent_parts == ["z"]


def test_a_sentence_of_picks_that_depend_on_the_numbers_reopens_though_its_key_is_the_same(world):
    sentence = """\
  - id: size
    kind: sentence
    ask: Complete it.
    sentence: It is [[how]].
    boxes:
      - id: how
        kind: choice
        options: {low: {text: low, right: "q < 1 [W]"}, high: {text: high, right: "q > 1 [W]"}}
"""
    close_instead(world, VARYING + sentence)
    assert reopen(world).spent_parts == ["z"]


@pytest.mark.parametrize(("answer", "is_spent"), [("Biot", True), ("Reynolds", False)])
def test_a_pick_that_practice_showed_to_be_right_is_a_seen_key(world, answer, is_spent):
    close_instead(world, VARYING + "  - {id: name, kind: text, ask: Name the group, accept: [Biot]}\n")
    client = world.client(world.student)
    client.post(client.post(world.url("practise", world.item.pk)).url, {"answer-name": answer})
    assert ("Solutions that have been seen" in ask_to_extend(world).text) == is_spent


def test_a_mark_on_the_earlier_numbers_still_counts_and_can_be_questioned(world):
    reopen(world)
    asked = Tab(get(world, "work-appeal", world.instance.pk, "q"), "message").send(message="Why?")
    queried = world.client(world.ta).get(world.url("appeals-answer", Appeal.objects.get().pk))
    assert "no longer counts" not in asked.text + queried.text


def test_what_to_teach_keeps_the_answers_from_before_the_solution_was_seen(world):
    reopen(world)
    report = read_insights(world.assignment)
    assert (report.only_opened, report.answering, report.first_share) == ([], 1, 1)
