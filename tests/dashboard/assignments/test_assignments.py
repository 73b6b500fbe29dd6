import re
from datetime import UTC, datetime

import pytest

from gradebank.bank.versions import load_builtin
from gradebank.coursework.models import Assignment, Extension
from gradebank.coursework.records.outline import outline_of
from tests.support.pages import confirmed

SETTINGS = {
    "title": "Week 1",
    "attempts": "3",
    "late_penalty": "0",
    "carried_credit": "100",
    "marks_release": "at_once",
    "solutions_release": "after_close",
}


def post(world, name, *ids, **data):
    return world.client(world.instructor).post(world.url(name, *ids), data, follow=True)


@pytest.mark.parametrize(
    ("typed", "utc"),
    [
        ("2027-03-13T23:59", (2027, 3, 14, 4, 59)),  # New York, UTC−5
        ("2027-03-14T23:59", (2027, 3, 15, 3, 59)),  # a day later, UTC−4
        ("2027-11-07T01:30", (2027, 11, 7, 6, 30)),  # comes twice: the later
    ],
)
def test_a_due_date_is_the_courses_wall_clock_time_to_the_end_of_its_minute(world, typed, utc):
    post(world, "assignment-new", **SETTINGS, due_at=typed)
    assignment = Assignment.objects.get()
    assert assignment.due_at == datetime(*utc, 59, 999_999, tzinfo=UTC)
    assert (
        f'value="{typed}"'
        in world.client(world.instructor).get(world.url("assignment-settings", assignment.pk)).text
    )


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"due_at": "2027-03-14T02:30"}, "clocks go forward"),
        ({"due_at": "next week"}, "Give a date and a time"),
        ({"due_at": "0027-03-14T02:30"}, "Give a year"),
        ({"opens_at": "2027-02-02T09:00", "due_at": "2027-02-01T09:00"}, "due before it opens"),
        ({"closes_at": "2027-02-01T09:00", "due_at": "2027-02-02T09:00"}, "close before it is due"),
        ({"due_at": "2027-02-02T09:00", "late_penalty": "10"}, "late penalty needs"),
    ],
)
def test_a_bad_date_is_explained_and_the_rest_is_kept(world, fields, message):
    text = post(world, "assignment-new", **SETTINGS | fields).text
    assert message in text
    assert 'value="Week 1"' in text
    assert not Assignment.objects.exists()


def test_problems_are_added_ordered_given_points_and_published(world):
    post(world, "assignment-new", **SETTINGS)
    assignment = Assignment.objects.get()
    assert "Add a problem before" in post(world, "assignment-publish", assignment.pk).text
    for slug in ("reactor-vessel", "fuel-pin", "fuel-pin"):
        response = post(world, "bank-add", load_builtin(slug).problem_id, assignment=assignment.pk)
    assert "in this assignment already" in response.text
    first, last = (question.pk for question in assignment.questions.all())
    post(
        world,
        "assignment-arrange",
        assignment.pk,
        **{f"{first}-points": "9", f"{last}-points": "3.5", f"{last}-move": "up"},
    )
    post(world, "assignment-publish", assignment.pk)
    outline = outline_of(assignment)
    assert ([item.version.problem.slug for item in outline.items], outline.points) == (
        ["fuel-pin", "reactor-vessel"],
        12.5,
    )
    assert "Week 1" in world.client(world.student).get(world.url("course")).text


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ({"q": "FOAM tanks"}, ["tank-insulation"]),
        ({"topic": "cylinder"}, ["fuel-pin"]),
        ({"difficulty": "introductory"}, ["reactor-vessel"]),
        ({"q": "foam", "topic": "cylinder"}, []),
    ],
)
def test_the_bank_is_searched_by_text_topic_and_difficulty(world, query, found):
    titles = {slug: load_builtin(slug).title for slug in ("reactor-vessel", "tank-insulation", "fuel-pin")}
    text = world.client(world.ta).get(world.url("bank", query=query)).text
    assert [slug for slug, title in titles.items() if title in text] == found


def test_another_variant_has_other_numbers(world):
    url, client = world.url("bank-preview", world.own_problem().problem_id), world.client(world.ta)
    assert len({re.search(r"Wall (\d+)", client.get(url, {"seed": seed}).text)[1] for seed in (1, 2, 3)}) == 3


def test_an_extension_must_give_something_and_only_to_this_courses_students(world):
    url = ("assignment-extensions", world.assignment.pk)
    who = f"enrolment-{world.student.pk}"
    assert "Give a later date" in post(world, *url, who=who).text
    assert "no later than" in post(world, *url, who=who, due_at="2001-01-01T09:00").text
    post(world, *url, who=f"enrolment-{world.outsider.pk}", extra_attempts="2")
    assert not Extension.objects.exists()
    for extra in ("1", "2"):
        post(world, *url, who=who, extra_attempts=extra)
    assert Extension.objects.get().extra_attempts == 2


def test_a_second_extension_keeps_what_it_leaves_blank(world):
    url, who = ("assignment-extensions", world.assignment.pk), f"enrolment-{world.student.pk}"
    post(world, *url, who=who, due_at="2099-01-01T09:00")
    post(world, *url, who=who, extra_attempts="1")
    assert list(Extension.objects.values_list("due_at__year", "extra_attempts")) == [(2099, 1)]
    post(world, *url, who=who, due_at="2098-01-01T09:00")
    assert list(Extension.objects.values_list("due_at__year", "extra_attempts")) == [(2098, 1)]


def test_attempts_and_new_numbers_wait_for_a_date_once_it_has_closed(world):
    world.submit(q="500 W")
    Assignment.objects.update(due_at=datetime(2001, 1, 1, tzinfo=UTC))
    url, student = ("assignment-extensions", world.assignment.pk), f"enrolment-{world.student.pk}"
    afresh = ("gradebook-new-numbers", world.instance.pk)
    for who in (student, f"section-{world.course.sections.create(name='A').pk}"):
        assert "need a later date too" in post(world, *url, who=who, extra_attempts="1").text
    assert "could not answer new numbers" in confirmed(post(world, *afresh, reason="Ill")).text
    assert world.score().earned > 0
    post(world, *url, who=student, due_at="2099-01-01T09:00")
    assert "The extension is granted" in post(world, *url, who=student, extra_attempts="1").text
    assert "will get new numbers" in confirmed(post(world, *afresh, reason="Ill")).text


@pytest.mark.parametrize(("points", "is_warned"), [("10", False), ("85", True)])
def test_a_score_above_the_points_on_offer_is_pointed_out(world, points, is_warned):
    page = post(
        world,
        "gradebook-override-score",
        world.assignment.pk,
        world.student.pk,
        points=points,
        reason="Paper",
    )
    assert ("more than the 10 points on offer" in page.text) == is_warned
