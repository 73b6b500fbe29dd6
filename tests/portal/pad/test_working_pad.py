"""By hand, for the bar below: A = 6 m², V = 24 m³, m = 120 kg and W = 1200 N."""

import json
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from gradebank.coursework import personal_data
from gradebank.coursework.answers.appeals import appeal
from gradebank.coursework.answers.pads import merged
from gradebank.coursework.assignments.copying import copy_assignment
from gradebank.coursework.models import Appeal, Assignment, Instance, Pad, Release, Submission
from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.coursework.scores.adjustments import give_new_numbers
from gradebank.coursework.written.working import ask_for_working
from tests.portal.pad.desk import BAR, Desk
from tests.support.exams import hall  # noqa: F401

FACE = "face = a*b"


@pytest.fixture
def desk(world):
    return Desk(world)


def ticks(html):
    return re.findall(r"Agrees with</span> <math[^>]*><mi>(\w+)</mi>", html)


def test_a_value_is_offered_to_the_boxes_that_it_fits(desk):
    lines = desk.client.post(
        desk.pad, {"working": "rho a b c/7\n<b>a note</b> of many words\na + rho"}
    ).json()["lines"]
    assert re.findall(r'data-use="(.*?)" data-part="(\w+)"', lines) == [("17.1429 kg", "m")]
    assert "adds a density to a length" in lines
    assert "<b>" not in lines
    assert not Pad.objects.exists()


def test_until_an_attempt_is_spent_nothing_depends_on_the_key(desk):
    working = f"{FACE}\nface*c\n120 kg\n1200 N\nV\nW"

    def all_that_is_shown():
        Submission.objects.all().delete()
        replies = [
            desk.save(working).text,
            desk.client.post(desk.pad, {"working": working}).text,
            desk.shown(),
            desk.client.post(desk.page, {"check": "", "working": working, "answer-m": "120 kg"}).text,
            desk.submit(working),
            desk.submit(working, m="120"),
        ]
        return [re.sub(r'"[A-Za-z0-9]{64}"|\d\d?:\d\d', "", each) for each in replies]

    with_the_key = all_that_is_shown()
    Instance.objects.update(key={"A": 7.0, "V": 50.0, "m": 3.0, "W": 9.0})
    assert all_that_is_shown() == with_the_key
    assert not ticks("".join(with_the_key))


def test_a_wrong_answer_gets_ticks_and_the_first_step_not_reached(desk):
    html = desk.submit(f"{FACE}\nface*b", m="90 kg")
    assert ticks(html) == ["A"]
    assert re.search(r"does not reach is <math[^>]*><mi>V</mi></math>, a volume\.", html)
    assert "secret" not in html
    assert "24\u00a0m" not in html


def test_only_the_lines_as_they_stood_when_an_attempt_was_spent_are_checked(desk):
    desk.submit("a*c", m="90 kg")
    desk.save(FACE)
    for free in ("90 kg", "90.0 kg", "90000 g", "90"):
        assert ticks(desk.submit(FACE, m=free)) == []
    assert ticks(desk.shown()) == []
    assert ticks(desk.submit(FACE, m="91 kg")) == ["A"]


def test_an_open_part_is_not_given_away_through_a_later_one(desk):
    assert ticks(desk.submit(f"{FACE}\n24 m^3\n120 kg", W="5 N")) == ["A"]
    assert ticks(desk.submit("", m="120 kg")) == ["A", "V", "m"]


@pytest.mark.parametrize("settings", [{"gives_guidance": False}, {"marks_release": Release.WITHHELD}])
def test_hidden_marks_or_no_hints_hide_the_feedback(world, settings):
    desk = Desk(world, **settings)
    assert "checked-working" not in desk.submit(FACE, m="90 kg") + desk.shown()
    Assignment.objects.update(gives_guidance=True, marks_release=Release.AT_ONCE)
    assert ticks(desk.shown()) == ["A"]


def test_after_a_regrade_working_is_checked_against_the_corrected_key(desk, world):
    assert ticks(desk.submit("a*b/2", m="90 kg")) == []
    halved = world.own_problem(BAR.replace("a * b,", "a * b / 2,"), "bar")
    regrade = preview_regrade(world.item, halved, world.instructor)
    for act in (lambda: None, lambda: apply_regrade(regrade, world.instructor)):
        act()
        while regrade.refresh_from_db() or regrade.is_at_work:
            run_regrade(regrade.pk)
    assert ticks(desk.shown()) == ["A"]


def test_new_numbers_start_an_empty_pad_and_the_staff_keep_the_old_one(desk, world):
    desk.save(FACE)
    give_new_numbers(world.instance, "A fresh start.", world.instructor)
    assert desk.save("later", base=FACE).status_code == 409
    assert FACE not in desk.client.get(world.url("work", world.open().pk)).text
    staff_page = world.url("gradebook-student", world.assignment.pk, world.student.pk)
    assert ticks(world.client(world.ta).get(staff_page).text) == ["A"]


def test_practice_gets_ticks_though_the_homework_gave_none(world):
    desk = Desk(world, gives_guidance=False)
    Assignment.objects.update(due_at=world.instance.opened_at)
    desk.page = desk.client.post(world.url("practise", world.item.pk)).url
    assert ticks(desk.submit(FACE, m="90 kg")) == ["A"]


def test_working_costs_a_submission_no_query(desk):
    desk.submit("", m="89 kg")
    counts = []
    for working, answer in (("", "90 kg"), (FACE, "91 kg")):
        with CaptureQueriesContext(connection) as queries:
            desk.submit(working, m=answer)
        assert not any("coursework_pad" in each["sql"] for each in queries)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_two_tabs_lose_no_line(desk):
    desk.save("x = 1")
    desk.save("x = 1\ny = 2", base="x = 1")
    for _ in range(2):  # as after a lost reply
        assert desk.save("x = 5\r\nz = 3", base="x = 1").json() == {"text": "x = 5\nz = 3\ny = 2"}
    assert desk.save("x = 1", base="x = 1").json() == {"text": "x = 5\nz = 3\ny = 2"}


def test_a_line_that_is_deleted_stays_deleted():
    assert merged(base="x\ny", text="y", stored="x\ny") == "y"


def test_too_much_is_refused_and_the_answer_is_still_taken(desk):
    desk.save(FACE)
    refused = desk.save("1\n" * 10_001, base=FACE)
    assert (refused.status_code, Pad.objects.get().text) == (409, FACE)
    assert "20,000 characters" in refused.json()["refusal"]
    assert "Correct." in desk.submit("\0\n" * 20_000, m="120 kg")


def test_working_outlasts_an_ended_sign_in_with_no_script(desk, world):
    desk.client.logout()
    desk.client.post(desk.page, {"answer-m": "90 kg", "working": FACE, "working-base": ""})
    desk.client.force_login(world.student.user, "django.contrib.auth.backends.ModelBackend")
    assert f"\n{FACE}</textarea>" in desk.shown()


def test_a_closed_problem_keeps_its_pad_as_it_was(desk, world):
    desk.save(FACE)
    Assignment.objects.update(due_at=world.instance.opened_at)
    assert desk.save("later", base=FACE).status_code == 409
    assert f"readonly>\n{FACE}</textarea>" in desk.shown()


def test_the_staff_see_it_with_the_answer_with_a_query_and_when_marking(desk, world):
    ask_for_working(world.item.question, 20, world.instructor)
    desk.submit(FACE, W="5 N", _working="See my pad.")
    desk.save(f"{FACE}\n120 kg")
    appeal(work := world.work(), work.template.part("W"), "Why?")
    staff, written = world.client(world.ta), Submission.objects.get(part="_working")
    assert ticks(staff.get(world.url("assignment-written-mark", written.pk)).text) == ["A", "m"]
    for url in (
        world.url("gradebook-student", world.assignment.pk, world.student.pk),
        world.url("appeals-answer", Appeal.objects.get().pk),
    ):
        assert ticks(staff.get(url).text) == ["A", "m", "A"]


def test_it_is_in_a_students_data_and_goes_with_it(desk, world):
    desk.submit(FACE, m="90 kg")
    desk.save("newer")
    [work] = json.loads(personal_data.export(world.student, for_staff=False))["work"]
    assert (work["working"], work["answers"][0]["working"]) == ("newer", FACE)
    personal_data.erase(world.student, world.instructor)
    assert not Pad.objects.exists()


def test_an_exams_working_is_handed_in_with_it(hall, world):  # noqa: F811
    instance, client = hall.set().start(), world.client(world.student)
    assert 'id="pad"' in client.get(world.url("work", instance.pk)).text
    client.post(world.url("work-pad", instance.pk), {"working": "2*k", "working-base": ""})
    hall.type(instance, q="1 W")
    hall.hand_in()
    assert Submission.objects.get().working == "2*k"


def test_an_exam_without_the_pad_takes_it_from_open_homework_too(hall, world):  # noqa: F811
    desk = Desk(world, due_at=hall.at(30).now)
    instance = hall.at(0).set(hides_pad=True).start()
    for each in (instance, world.instance):
        page = desk.client.get(world.url("work", each.pk))
        assert (page.status_code, 'id="pad"' in page.text) == (200, False)
        assert desk.client.post(world.url("work-pad", each.pk), {"working": "1"}).status_code == 404
    assert copy_assignment(hall.exam, world.course, None).hides_pad
