import re
from datetime import timedelta

import pytest
from django.utils import timezone

from gradebank.bank.versions import load_builtin
from gradebank.coursework.answers.topics import practise_topic
from gradebank.coursework.models import Instance, Release
from gradebank.coursework.scores.gradebook import Gradebook
from gradebank.web.refusals import RefusedError
from tests.support.exams import set_exam
from tests.support.world import WALL

YESTERDAY = timezone.now() - timedelta(days=1)


@pytest.fixture
def offering(world):
    world.course.offers_practice = True
    world.course.save()
    world.vessel, world.tank = load_builtin("reactor-vessel"), load_builtin("tank-insulation")
    return world


def page(world):
    return world.client(world.student).get(world.url("topics")).text


def listed(world):
    return re.findall(r'name="topic" value="([^"]*)"', page(world))


def practise(world, topic="conduction"):
    return practise_topic(world.student, topic, timezone.now())


def test_it_is_closed_until_the_instructor_allows_it(offering):
    instance, client = practise(offering), offering.client(offering.student)
    offering.course.offers_practice = False
    offering.course.save()
    assert "not turned on" in page(offering)
    assert client.get(offering.url("work-solution", instance.pk)).status_code == 403
    client.post(offering.url("topics"), {"topic": "conduction"})
    client.post(offering.url("practise", instance.item_id))
    assert Instance.objects.count() == 1


def test_a_student_answers_and_reads_the_solution_and_nothing_is_counted(offering):
    client = offering.client(offering.student)
    opened = client.post(offering.url("topics"), {"topic": "conduction"}, follow=True)
    instance = Instance.objects.get()
    assert "Another on this topic" in opened.text
    assert offering.submit(instance, q=f"{instance.key['q']:.4g} W").stored[0].status == "correct"
    assert client.get(offering.url("work-solution", instance.pk)).status_code == 200
    client.get(offering.url("open-problem", instance.item_id))
    assert not Instance.objects.marked().exists()
    assert (
        Gradebook.read(
            list(offering.course.assignments.all()), offering.course.enrolments.students()
        ).assignments
        == []
    )
    assert "You have practised 1 problem." in page(offering)
    assert "Students have practised it" in offering.client(offering.ta).get(offering.url("bank")).text


def test_each_problem_comes_once_before_any_comes_twice(offering):
    assert [practise(offering).version for _ in range(3)] == [offering.vessel, offering.tank, offering.vessel]


@pytest.mark.parametrize(
    "settings",
    [
        {"published": False},
        {"opens_at": timezone.now() + timedelta(days=1)},
        {},
        {"due_at": YESTERDAY, "solutions_release": Release.WITHHELD},
    ],
    ids=["draft", "coming", "open", "withheld"],
)
def test_a_problem_that_an_assignment_still_needs_is_kept_back(offering, settings):
    offering.assign(offering.vessel, offering.tank, **settings)
    with pytest.raises(RefusedError, match="nothing to practise"):
        practise(offering)


def test_so_is_one_whose_copy_is_in_a_draft(offering):
    offering.assign(offering.own_problem(offering.vessel.source, "reactor-vessel"), published=False)
    offering.assign(offering.vessel, due_at=YESTERDAY)
    assert {practise(offering).version for _ in range(3)} == {offering.tank}


def test_it_joins_once_its_solution_is_out(offering):
    [item] = offering.assign(offering.vessel, due_at=YESTERDAY)
    assert practise(offering).item == item


def test_practice_that_was_begun_closes_when_its_problem_is_set(offering):
    instance = practise(offering)
    offering.assign(instance.version)
    assert (
        offering.client(offering.student).get(offering.url("work-solution", instance.pk)).status_code == 403
    )


def test_a_courses_own_problem_is_unnamed_until_it_has_been_set(offering):
    secret = offering.own_problem(WALL.replace("[conduction]", "[igloos]"))
    offering.assign(secret, published=False)
    assert listed(offering) == ["conduction"]
    offering.assign(secret, due_at=YESTERDAY)
    assert "igloos" in listed(offering)


@pytest.mark.parametrize(("release", "first"), [(Release.AT_ONCE, "fins"), (Release.WITHHELD, "conduction")])
def test_missed_topics_come_first_unless_that_would_tell_a_hidden_mark(offering, release, first):
    offering.assign(load_builtin("fin-stack"), due_at=YESTERDAY, marks_release=release)
    assert listed(offering)[0] == first


def test_an_exam_that_a_student_has_not_sat_does_not_tell_them_its_topics(offering):
    set_exam(offering, load_builtin("fin-stack"), opens_at=None, due_at=YESTERDAY)
    assert "You lost marks" not in page(offering)


def test_work_that_is_still_open_has_not_been_missed(offering):
    offering.assign(load_builtin("fin-stack"))
    assert "You lost marks" not in page(offering)
