from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from gradebank.bank.versions import load_builtin
from gradebank.coursework.assignments.editing import add_problem
from gradebank.coursework.assignments.following import next_title
from gradebank.coursework.models import Reworking
from gradebank.coursework.regrades.actions import preview_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.dashboard.authoring.history import outdated_uses
from tests.support.exams import set_exam
from tests.support.pages import Tab, confirmed
from tests.support.world import RIGHT, WALL


def test_a_new_assignment_follows_the_last_homework_across_a_clock_change(world):
    due = datetime(2030, 3, 8, 23, 59, tzinfo=world.course.zone)  # the clocks go forward on the 10th
    rules = {"attempts": 3, "late_penalty": 10, "gives_guidance": False}
    world.assign(title="Homework 9: Fins", due_at=due, closes_at=due + timedelta(days=1), **rules)
    set_exam(world)
    client = world.client(world.instructor)
    first, second = (Tab(client.get(world.url("assignment-new")), "title") for _ in range(2))
    assert (first.fields["due_at"], first.fields["closes_at"]) == ("2030-03-15T23:59", "2030-03-16T23:59")
    first.send()
    second.send(title="Review")  # it saves what it showed, though there is now a later one
    made = world.course.assignments.filter(published_at=None, is_exam=False, **rules)
    assert [(each.title, f"{each.due_at:%d %H:%M}") for each in made] == [
        ("Homework 10", "16 03:59"),
        ("Review", "16 03:59"),
    ]


@pytest.mark.parametrize(
    ("title", "following"),
    [
        ("Week 3 problems - fins", "Week 4 problems"),
        ("ME 340: HW09 (ch. 4)", "ME 340: HW10"),
        ("Sheet 2.1", "Sheet 2.2"),
        ("Quiz 1", "Quiz 3"),
        ("Review 2030", ""),
    ],
)
def test_a_title_counts_on(title, following):
    assert next_title(title, {"Quiz 2: Walls"}) == following


def test_one_page_changes_all_dates_through_one_preview(world):
    homework, exam = world.assignment, set_exam(world)[0].question.assignment
    world.submit(**RIGHT)
    client = world.client(world.instructor)
    page, stale = (Tab(client.get(world.url("assignment-dates")), f"{exam.pk}-due_at") for _ in range(2))
    newer = world.assign(title="Made since")[0].question.assignment
    changes = {f"{homework.pk}-due_at": "2020-01-01T12:00", f"{exam.pk}-due_at": "2090-01-01T12:00"}
    assert "An exam needs a closing time" in page.send(**changes | {f"{exam.pk}-due_at": ""}).text
    preview = page.send(**changes)
    assert "Cleo Classmate" in preview.text  # whose missing work falls due
    assert not world.course.assignments.filter(due_at__year__in=[2020, 2090]).exists()
    confirmed(preview)
    assert "changed to “2090-01-01 12:00”" in stale.send(**{f"{exam.pk}-due_at": "2080-01-01T12:00"}).text
    assert "saved" in confirmed(stale.send(**{f"{homework.pk}-closes_at": "2020-01-02T12:00"})).text
    first, middle, last = world.course.assignments.all()
    assert (first.due_at.year, first.closes_at.day, middle.due_at, last.due_at.year) == (
        2020,
        2,
        newer.due_at,
        2090,
    )
    assert (first.title, first.attempts, first.gives_guidance, last.time_limit) == ("Homework", 5, True, 60)


def test_one_press_publishes_the_homework_drafts_that_were_listed(world):
    first, second = (world.assign(title=each, published=False)[0].question.assignment for each in "AB")
    set_exam(world, published_at=None)
    world.course.assignments.create(title="Empty")
    page = Tab(world.client(world.instructor).get(world.url("teach")), "draft")
    assert page.client.get(world.url("teach")).context["homework_drafts"] == [first, second]
    world.assign(title="Made since", published=False)
    confirmed(page.send(draft=[first.pk, second.pk]))
    drafts = world.course.assignments.filter(published_at=None)
    assert {each.title for each in drafts} == {"Midterm", "Empty", "Made since"}


def test_one_draft_that_cannot_be_published_stops_them_all_and_is_named(world):
    ready, empty = (
        world.assign(published=False)[0].question.assignment,
        world.course.assignments.create(title="B"),
    )
    sent = {"draft": [ready.pk, empty.pk]}
    page = world.client(world.instructor).post(world.url("assignment-publish-drafts"), sent, follow=True)
    assert "Nothing was published, because of “B”" in page.text
    assert world.course.assignments.filter(published_at=None).count() == 2


@pytest.mark.parametrize(("rules", "is_open"), [({}, False), ({"attempts": 3}, True)])
def test_a_new_assignment_folds_its_settings_away_unless_it_inherits_unusual_ones(world, rules, is_open):
    world.assign(title="Homework 1", **rules)
    page = world.client(world.instructor).get(world.url("assignment-new"))
    assert ('more-settings" open' in page.text) == is_open


def test_adding_the_ticked_problems_goes_on_to_the_assignment(world):
    exam, ticked = set_exam(world, time_limit=1)[0].question.assignment, load_builtin("fin-stack")
    sent = {"assignment": exam.pk, "problem": ticked.problem_id, "done": ""}
    page = confirmed(world.client(world.instructor).post(world.url("bank-add-ticked"), sent, follow=True))
    assert page.wsgi_request.path == world.url("assignment-problems", exam.pk)
    assert f"“{ticked.title}” is added" in page.text
    assert "but the time limit is 1&nbsp;min" in page.text


def test_a_question_reaches_the_staff_before_any_answer_to_its_part(world):
    student, ask = world.client(world.student), world.url("work-appeal", world.instance.pk, "T")
    assert f'href="{ask}">Ask a question' in student.get(world.url("work", world.instance.pk)).text
    Tab(student.get(ask), "message").send(message="Which area?")
    world.submit(q="123 W")
    page = world.client(world.ta).get(world.url("appeals-answer", world.instance.appeals.get().pk))
    numbers = world.work().variant.html(world.work().template.statement)
    assert all(each in page.text for each in ("Which area?", numbers, "123 W"))
    Tab(page, "reply").send(reply="The face.")
    assert "The face." in student.get(world.url("course")).text


def test_an_lms_test_student_is_not_counted(world):
    for each in (world.student, world.enrol("Test Student", is_test_student=True)):
        world.submit(world.open(student=each), at=timezone.now(), q="1 W")
    client, newer = world.client(world.instructor), world.own_problem(WALL.replace("plain", "flat"))
    assert outdated_uses(world.course.pk, [newer]).get().opened == 1
    assert "opened by 1" in client.get(world.url("assignment-problems", world.assignment.pk)).text
    regrade = preview_regrade(world.item, newer, world.instructor)
    run_regrade(regrade.pk)
    Reworking.objects.update(misfit="They do not fit.")
    misfits = client.get(world.url("assignment-regrade-preview", regrade.pk)).context["misfits"]
    assert [each.instance.enrolment for each in misfits] == [world.student]


def test_a_weekly_quiz_follows_the_last_but_keeps_the_safe_defaults(world):
    opens = datetime(2030, 3, 4, 10, tzinfo=world.course.zone)
    times = {"opens_at": opens, "due_at": opens + timedelta(minutes=30), "time_limit": 15}
    set_exam(world, title="Quiz 3: Fins", access_code="fins", marks_release="at_once", **times)
    Tab(world.client(world.instructor).get(world.url("assignment-new-exam")), "title").send()
    made = world.course.assignments.get(title="Quiz 4", is_exam=True)
    assert f"{made.opens_at.astimezone(world.course.zone):%d %H:%M}" == "11 10:00"
    assert (made.time_limit, made.access_code, made.marks_release) == (15, "", "after_close")


def test_a_short_problem_from_the_bank_starts_at_two_points_as_in_a_plan(world):
    added = [
        add_problem(world.assignment, load_builtin(each), world.instructor)
        for each in ("steeper-layer-in-a-wall", "fin-stack")
    ]
    assert [each.question.points for each in added] == [2, 10]
