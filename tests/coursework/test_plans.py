from datetime import UTC, date, datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from gradebank.bank.versions import load_builtin
from gradebank.courses.models import Course, Role
from gradebank.coursework.plans.saving import plan_of, save_as_plan
from gradebank.coursework.plans.schema import read_plan, shipped_plans
from gradebank.coursework.plans.starting import start_term
from gradebank.coursework.plans.weeks import Calendar
from gradebank.coursework.records.outline import outline_of
from gradebank.loading.builtin import builtin_paths, main_topic, subject_of, subjects
from gradebank.problem.schema.text.source import read_heading
from gradebank.web.refusals import RefusedError

PLAN = """\
plan: 1
title: A short course
categories:
  - {name: Homework, weight: 40, drop: 1}
  - {name: Exams, weight: 60}
letters: {A: 90, B: 80.5}
assignments:
  - week: 1
    title: Homework 1
    topic: Walls
    category: Homework
    problems:
      - fuel-pin
      - [fin-stack, tank-insulation]
  - {week: 2, title: Homework 2, category: Homework, problems: [{one_of: [own/wall], points: 7.5}]}
  - {week: 3, day: Wednesday, title: Final, exam: yes, minutes: 90, category: Exams, problems: [fuel-pin]}
"""
NEW_COURSE = {"name": "Next", "time_zone": "America/New_York", "decimal_mark": "."}


@pytest.fixture
def banked(world):
    for slug in ("fuel-pin", "fin-stack", "tank-insulation"):
        load_builtin(slug)
    return world


@pytest.fixture
def term(banked):
    """Due on Fridays from 2 March 2029, with the second week off. The clocks go forward on 11 March."""
    banked.own_problem()
    start_term(read_plan(PLAN), Calendar(date(2029, 3, 2), [2]), banked.instructor)
    return banked


def contents(course):
    return [
        [
            (q.points, q.take, [item.version.problem.slug for item in items])
            for q, items in outline_of(each).questions.items()
        ]
        for each in course.assignments.all()
    ]


def make(world, text=None, **data):
    if text is not None:
        data |= {
            "plan": "file",
            "file": SimpleUploadedFile("plan.yaml", text if isinstance(text, bytes) else text.encode()),
        }
    data = NEW_COURSE | {"first_due": "2029-09-04"} | data
    return world.client(world.instructor).post(reverse("course-new"), data, follow=True)


def test_a_term_is_laid_out_round_its_holidays_by_the_courses_clock(term):
    def utc(*moment):
        return datetime(2029, 3, *moment, tzinfo=UTC)

    last = (59, 59, 999_999)
    assert list(term.course.assignments.values_list("title", "opens_at", "due_at", "published_at")) == [
        ("Homework 1: Walls", None, utc(3, 4, *last), None),
        ("Homework 2", utc(2, 5), utc(17, 3, *last), None),
        ("Final", utc(21, 4), utc(22, 3, *last), None),
    ]
    assert contents(term.course) == [
        [(10, 1, ["fuel-pin"]), (10, 1, ["fin-stack", "tank-insulation"])],
        [(7.5, 1, ["wall"])],
        [(10, 1, ["fuel-pin"])],
    ]


def test_it_brings_the_categories_and_an_exams_safe_settings(term):
    assert list(term.course.categories.values_list("name", "weight", "drops")) == [
        ("Homework", 40, 1),
        ("Exams", 60, 0),
    ]
    assert list(term.course.letters.values_list("name", "minimum")) == [("A", 90), ("B", 80.5)]
    assert list(
        term.course.assignments.values_list("category__name", "is_exam", "time_limit", "gives_guidance")
    ) == [
        ("Homework", False, None, True),
        ("Homework", False, None, True),
        ("Exams", True, 90, False),
    ]


def test_a_second_press_adds_nothing(term):
    with pytest.raises(RefusedError, match="has assignments already"):
        start_term(read_plan(PLAN), Calendar(date(2029, 3, 2)), term.instructor)


def test_a_saved_course_starts_another_without_the_old_holiday(term):
    make(term, plan=f"saved-{save_as_plan(term.course).pk}")
    new = Course.objects.get(name="Next")
    days = [each.due_at.astimezone(new.zone).date() for each in new.assignments.all()]
    assert days == [date(2029, 9, 4), date(2029, 9, 11), date(2029, 9, 19)]
    assert contents(new) == contents(term.course)
    assert new.problems.get().slug == "wall"
    assert plan_of(new).partition("categories:")[2] == plan_of(term.course).partition("categories:")[2]


def test_fortnightly_work_keeps_its_gaps(world):
    for day in (2, 16, 30):
        world.assign(due_at=datetime(2029, 3, day, 12, tzinfo=UTC), published=False, title="yes: {no}")
    saved = read_plan(plan_of(world.course)).assignments
    assert [(each.week, each.title) for each in saved] == [(week, "yes: {no}") for week in (1, 3, 5)]


@pytest.mark.parametrize("role", [Role.TA, Role.STUDENT])
def test_only_its_instructors_can_use_a_saved_plan(term, role):
    saved = save_as_plan(term.course)
    term.instructor.role = role
    term.instructor.save()
    assert "That plan is no longer there." in make(term, plan=f"saved-{saved.pk}").text
    assert not Course.objects.filter(name="Next").exists()


def test_a_file_from_a_colleague_names_the_problems_that_are_missing(banked):
    banked.own_problem()  # another course's, though the same instructor's
    page = make(banked, PLAN.replace("\n", "\r\n").encode("utf-16")).text
    assert "with 2 homework assignments and 1 exam" in page
    assert "not in the bank or in this course: wall." in page


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("plan: 1", "format: 1", "not a course plan"),
        ("week: 2", "week: 53", "Line 15: week must be less than or equal to 52"),
        ("category: Exams", "category: Tests", "Line 16: There is no category called “Tests”"),
        ("weight: 60", "weight: 50", "add up to 90, not 100"),
        ("tank-insulation]", "fuel-pin]", "fuel-pin is in Homework 1 twice"),
        ("points: 7.5", "take: 2", "only 1 to draw from"),
        ("exam: yes, ", "", "Only an exam has a time limit"),
        ("A short course", "x" * 200_000, "A plan may have 200 kB at most"),
    ],
    ids=lambda text: text[:12],
)
def test_a_faulty_file_is_refused_by_its_line_and_no_course_is_made(world, old, new, message):
    page = make(world, PLAN.replace(old, new)).text
    assert message in page
    assert 'value="Next"' in page
    assert not Course.objects.filter(name="Next").exists()


def test_a_plan_needs_a_date_and_an_empty_course_does_not(world):
    assert "Give the day on which" in make(world, plan="heat-transfer", first_due="").text
    make(world, first_due="")
    assert not Course.objects.get(name="Next").assignments.exists()


def test_the_weeks_show_what_a_holiday_moves(term):
    query = {"plan": f"saved-{save_as_plan(term.course).pk}", "first_due": "2029-09-04", "holidays": [2]}
    weeks = term.client(term.instructor).get(reverse("plan-weeks"), query).context["planning"].weeks
    assert [(each["monday"].day, each["due"]) for each in weeks] == [
        (3, ["Homework 1: Walls"]),
        (10, []),
        (17, ["Homework 2"]),
        (24, ["Final"]),
    ]


@pytest.mark.parametrize("name", ["heat-transfer", "thermodynamics"])
def test_a_shipped_plan_sets_each_problem_once_and_covers_its_subject(name):
    planned = shipped_plans()[name].assignments
    ids = [each for one in planned for question in one.problems for each in question.one_of]
    assert len(ids) == len(set(ids))
    headings = [read_heading(builtin_paths()[each].read_text(encoding="utf-8")) for each in ids]
    subject = subject_of(ids[0])
    assert {main_topic(each["topics"], subject) for each in headings} == set(subjects()[subject])
    assert sum(each.exam for each in planned) == 2
