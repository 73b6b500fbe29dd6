import json
from datetime import timedelta

from gradebank.bank.versions import load_builtin
from gradebank.coursework import personal_data
from gradebank.coursework.assignments.copying import copy_assignment
from gradebank.coursework.models import Assignment, Release, SavedAnswer, Sitting
from gradebank.coursework.records.terms import terms_for
from gradebank.lti.grades.grade import grades_of
from tests.support.exams import minutes
from tests.support.pages import Tab, confirmed
from tests.support.world import RIGHT

SAFE = {
    "is_exam": True,
    "gives_guidance": False,
    "marks_release": "after_close",
    "closes_at": None,
    "late_penalty": 0,
}


def test_choosing_exam_sets_safe_defaults_and_needs_a_closing_time(world):
    client = world.client(world.instructor)
    assert "time_limit" not in client.get(world.url("assignment-new")).text
    form = Tab(client.get(world.url("assignment-new-exam")), "title")
    assert "needs a closing time" in form.send(title="Quiz").text
    form.send(title="Quiz", due_at="2040-03-01T10:00", time_limit="20")
    exam = Assignment.objects.get(**SAFE, time_limit=20)
    Tab(client.get(world.url("assignment-settings", exam.pk)), "title").send(access_code="fins")
    assert Assignment.objects.filter(**SAFE, time_limit=20, access_code="fins").exists()


def test_a_draft_can_become_an_exam_until_a_student_has_opened_it(world):
    [item] = world.assign(load_builtin("fin-stack"), published=False, late_penalty=10)
    client, draft = world.client(world.instructor), item.question.assignment
    assert "public bank" not in client.get(world.url("assignment-problems", draft.pk)).text
    client.post(world.url("assignment-kind", draft.pk), {"kind": "exam"})
    assert Assignment.objects.get(**SAFE) == draft
    assert f"public bank:</strong> {item}" in client.get(world.url("assignment-problems", draft.pk)).text
    world.submit(q="1 W")
    refused = client.post(world.url("assignment-kind", world.assignment.pk), {"kind": "exam"}, follow=True)
    assert "Students have opened this" in refused.text


def test_a_copy_is_an_exam_and_is_not_published_without_a_closing_time(hall, world):
    copy = copy_assignment(hall.set(is_shuffled=True).exam, world.course, None)
    assert (copy.is_exam, copy.time_limit, copy.is_shuffled) == (True, 60, True)
    page = world.client(world.instructor).post(world.url("assignment-publish", copy.pk), follow=True)
    assert "Give this exam a closing time" in page.text


def test_the_live_page_shows_who_is_writing_and_reaches_their_exam(hall, world):
    instance, client = hall.set().start(), world.client(world.ta)
    person = world.client(world.instructor).get(world.url("people-person", world.student.pk))
    Tab(person, "extra_time").send(extra_time="50")
    hall.at(10).type(instance, q="500 W")
    hall.at(15)
    page = client.get(world.url("assignment-live", hall.exam.pk))
    assert all(words in page.text for words in ("+50%", "1 h 15 min", "4 min ago", "Not started"))
    Tab(page, "minutes").send(who=world.student.pk, minutes=7)
    for _ in range(2):
        Tab(page, "text").send(text="Take <k> as constant.")
    state = hall.post(world.client(world.student), instance).json()
    assert state["ends"] - state["now"] == (90 + 7 - 15) * 60_000
    assert [each["text"] for each in state["corrections"]] == ["Take <k> as constant."]
    assert "constant" not in world.client(world.classmate).get(world.url("assignment", hall.exam.pk)).text


def test_a_make_up_after_the_exam_takes_back_nobodys_marks(hall, world):
    hall.set().start()
    hall.at(200).points()
    form = Tab(world.client(world.instructor).get(world.url("assignment-extensions", hall.exam.pk)), "who")
    assert (
        "sat this exam already"
        in form.send(who=f"enrolment-{world.student.pk}", due_at="2090-01-01T10:00").text
    )
    confirmed(form.send(who=f"enrolment-{world.classmate.pk}", due_at="2090-01-01T10:00"))
    hall.start(world.classmate)
    assert (hall.ends(world.classmate), hall.terms().shows_marks(hall.now)) == (260, True)


def test_the_lms_waits_for_extra_time_and_is_not_told_that_it_was_late(hall, world):
    world.classmate.extra_time = 50
    world.classmate.save()
    students = [world.student, world.classmate]
    hall.type(hall.set().start(), **RIGHT)
    slow = hall.at(60).start(world.classmate)
    assert grades_of(hall.at(70).exam, students)[world.student.pk].until > hall.exam.due_at
    hall.at(145).type(slow, **RIGHT)
    waiting = grades_of(hall.exam, students)[world.student.pk]
    assert waiting.is_withheld
    assert minutes(5) < waiting.until - hall.now < minutes(5) + timedelta(seconds=11)
    grades = grades_of(hall.at(151).exam, students)
    assert [each.given for each in grades.values()] == [10, 10]
    assert grades[world.classmate.pk].handed_in_at == hall.exam.due_at
    assert terms_for(hall.exam, world.classmate).due_at == hall.opens_at + minutes(150)


def test_saved_answers_are_in_a_students_data_and_go_with_it(hall, world):
    hall.type(hall.set(marks_release=Release.WITHHELD).start(), q="489 W")
    held = json.loads(personal_data.export(world.student, for_staff=True))
    assert held["records"]["coursework.savedanswer"][0]["text"] == "489 W"
    hall.at(121)
    own = json.loads(personal_data.export(world.student, for_staff=False))
    assert [each["text"] for each in own["work"][0]["answers"]] == ["489 W"]
    assert "status" not in own["work"][0]["answers"][0]
    personal_data.erase(world.student, world.instructor)
    assert not Sitting.objects.exists()
    assert not SavedAnswer.objects.exists()
