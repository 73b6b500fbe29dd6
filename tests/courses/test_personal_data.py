import pytest
from django.apps import apps
from django.test import Client
from django.utils import timezone

from gradebank.accounts.models import User
from gradebank.coursework.models import Appeal, Extension, Release, Reworking
from gradebank.coursework.scores.adjustments import grant_extension, override_part
from tests.coursework.regrades.regrading import HALVED, regrade


@pytest.fixture
def busy(world):
    world.submit(q="123.45 W")
    world.submit(world.open(student=world.classmate), q="678.9 W")
    Appeal.objects.create(instance=world.instance, part="q", message="My query")
    override_part(world.instance, "q", 50, "Half for method", world.ta)
    extension = Extension(assignment=world.assignment, enrolment=world.student, extra_attempts=1)
    grant_extension(extension, "A note for staff", world.instructor)
    Client().post("/sign-in/", {"username": world.student.email, "password": "mistyped"})
    return world


def own_copy(world):
    return world.client(world.student).get(f"/account/data/{world.student.pk}/")


def erase(world, name="sam  student"):
    return world.client(world.instructor).post(world.url("people-erase", world.student.pk), {"name": name})


def whole_database():
    return str([list(model._default_manager.values()) for model in apps.get_models()])


TRACES = ("Sam Student", "sam.student@", "123.45 W", "My query", "Half for method", "A note for staff")


def test_the_instructors_copy_has_everything_on_that_student_and_nothing_on_another(busy):
    response = busy.client(busy.instructor).get(busy.url("people-export", busy.student.pk))
    assert [each for each in TRACES if each not in response.text] == []
    assert [each for each in ("Cleo", "678.9", busy.student.user.password) if each in response.text] == []
    assert response.json()["work"][0]["key"]["q"] == pytest.approx(500)
    assert response.json()["scores"][0]["points"] == pytest.approx(10 / 6)
    assert [row["text"] for row in response.json()["records"]["coursework.submission"]] == ["123.45 W"]


def test_a_students_own_copy_has_no_open_key_and_no_staff_note(busy):
    response = own_copy(busy)
    assert [each for each in TRACES if each not in response.text] == ["A note for staff"]
    assert "key" not in response.json()["work"][0]
    assert response.json()["work"][0]["answers"][0]["status"] == "incorrect"


def test_a_students_own_copy_has_no_withheld_mark(busy):
    busy.course.assignments.update(marks_release=Release.WITHHELD)
    response = own_copy(busy)
    assert [
        each for each in ("incorrect", "credit", "points", "Half for method") if each in response.text
    ] == []


def test_a_dropped_student_can_still_have_their_data(busy):
    busy.course.enrolments.filter(pk=busy.student.pk).update(dropped_at=timezone.now())
    assert "123.45 W" in own_copy(busy).text


def test_erasure_needs_the_name_and_then_leaves_no_trace(busy):
    assert "Nothing is erased" in erase(busy, "Cleo Classmate").text
    assert [each for each in TRACES if each not in whole_database()] == []
    erase(busy)
    assert [each for each in TRACES if each in whole_database()] == []
    assert "678.9 W" in whole_database()


def test_regraded_work_is_exported_and_erased_too(world):
    world.submit(q="250 W")
    regrade(world, HALVED)
    world.submit(T="25 °C")
    records = (
        world.client(world.instructor).get(world.url("people-export", world.student.pk)).json()["records"]
    )
    assert [row["first_status"] for row in records["coursework.submission"]] == ["incorrect", ""]
    assert [each["status"] for each in records["coursework.reworking"][0]["other_marks"].values()] == [
        "incorrect"
    ]
    erase(world)
    assert not Reworking.objects.exists()


@pytest.mark.parametrize("has", ["another course", "rights"])
def test_erasure_keeps_an_account_that_has_more_to_it(world, has):
    if has == "rights":
        User.objects.filter(pk=world.student.user_id).update(can_create_courses=True)
    else:
        world.outsider.course.enrolments.create(user=world.student.user, name="Sam")
    erase(world)
    assert not User.objects.get(pk=world.student.user_id).enrolments.filter(course=world.course).exists()
