"""On SQLite, an answer is marked before its instance is locked. Whatever happens in between must still count."""

from datetime import timedelta
from fractions import Fraction

import pytest
from django.db import connection
from django.utils import timezone

from gradebank.coursework.answers.submit import submit
from gradebank.coursework.models import Assignment, Extension, Instance, Submission
from gradebank.coursework.regrades.actions import waive_part
from gradebank.coursework.scores.adjustments import override_part
from gradebank.web.refusals import RefusedError
from tests.coursework.regrades.regrading import HALVED, regrade


@pytest.fixture(autouse=True)
def _without_row_locks(monkeypatch):
    monkeypatch.setattr(connection.features, "has_select_for_update", False)


def submit_while(world, interruption, **answers):
    pending = [interruption]

    def typed(part):
        while pending:
            pending.pop()()
        return answers.get(part.id, "")

    return submit(world.instance.pk, world.student, typed, timezone.now())


def test_another_tab_takes_the_last_attempt(world):
    [world.item] = world.assign(attempts=1)
    receipt = submit_while(world, lambda: world.submit(q="400 W"), q="500 W")
    assert (receipt.refused, Submission.objects.get().text) == ({"q": "500 W"}, "400 W")


def test_an_error_from_another_tab_is_carried(world):
    [stored] = submit_while(world, lambda: world.submit(q="400 W"), T="28 °C").stored
    assert stored.status == "carried"


def test_a_regrade_changes_the_key(world):
    [world.item] = world.assign(world.own_problem(HALVED))
    [stored] = submit_while(world, lambda: regrade(world), q="500 W").stored
    assert (stored.status, world.score().share) == ("correct", Fraction(1, 3))


def test_an_override_that_leaves_the_score_as_it_was_still_stands(world):
    submit_while(world, lambda: override_part(world.instance, "q", 0, "Copied", world.instructor), q="500 W")
    assert world.score().share == 0


def test_a_waived_part_is_kept_in_the_score(world):
    part = world.item.version.template.part("hot")
    submit_while(world, lambda: waive_part(world.item, part, True, world.instructor), q="500 W")
    assert world.score().share == Fraction(2, 3)


def test_a_move_to_a_section_with_an_extension_lifts_the_penalty(world):
    now, day = timezone.now(), timedelta(days=1)
    [world.item] = world.assign(due_at=now - day, closes_at=now + day, late_penalty=50)
    section = world.course.sections.create(name="Evening")
    section.extensions.create(assignment=world.assignment, due_at=now + day)
    submit_while(world, lambda: world.course.enrolments.update(section=section), q="500 W")
    assert world.score().share == Fraction(1, 3)


def test_a_longer_extension_lifts_the_penalty(world):
    now, day = timezone.now(), timedelta(days=1)
    [world.item] = world.assign(due_at=now - 2 * day, closes_at=now + day, late_penalty=50)
    Extension.objects.create(assignment=world.assignment, enrolment=world.student, due_at=now - day)
    submit_while(world, lambda: Extension.objects.update(due_at=now + day), q="500 W")
    assert world.score().share == Fraction(1, 3)


@pytest.mark.parametrize(
    "closing",
    [
        lambda: Assignment.objects.update(published_at=None),
        lambda: Instance.objects.update(retired_at=timezone.now()),
    ],
    ids=["unpublished", "new numbers"],
)
def test_work_that_has_just_closed_takes_no_answer(world, closing):
    with pytest.raises(RefusedError):
        submit_while(world, closing, q="500 W")
    assert not Submission.objects.exists()
