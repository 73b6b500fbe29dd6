"""The load benchmark's check for lost answers can fail, and its students deserve the marks that they expect."""

import random
from fractions import Fraction

import pytest

from benchmarks.rush.results.losses import count_lost
from benchmarks.rush.students.load import Step, Visit
from benchmarks.rush.students.records import Answers
from benchmarks.rush.students.student import Student, can_answer
from gradebank.coursework.models import Instance
from gradebank.grading.marking import mark_all
from gradebank.loading.builtin import builtin_paths
from tests.support.templates import REFERENCE_PROBLEMS, variant_of

SENT = Answers(b"", [("q", "500 W", "correct")], Fraction(1, 3))


@pytest.mark.parametrize(
    ("typed", "credit", "lost"),
    [("500 W", "1/3", 0), ("500 W", "0", 1), ("0.5 kW", "1/3", 1)],
    ids=["stored", "with the wrong credit", "missing"],
)
def test_a_submission_is_lost_unless_its_answers_and_its_credit_are_stored(world, typed, credit, lost):
    world.submit(q=typed)
    Instance.objects.update(credit=credit)
    visit = Visit(None, world.instance.pk, (0, 0), "", "", [SENT])
    assert count_lost([Step(visit, SENT)]) == lost


def test_the_marker_agrees_with_what_the_students_meant():
    generator, met = random.Random(0), set()
    for variant in map(variant_of, [*REFERENCE_PROBLEMS * 8, *builtin_paths()]):
        if not can_answer(variant.template):
            continue
        first_try = next(Student(variant, generator).rounds())
        verdicts = mark_all(variant, {part: each.text for part, each in first_try.items()})
        assert [each.status for each in verdicts.values()] == [each.status for each in first_try.values()]
        met |= {each.status for each in first_try.values()}
    assert met == {"correct", "carried", "incorrect", "invalid"}
