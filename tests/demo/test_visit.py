"""The sign-in with one press: where it leads, and whom it refuses."""

import re

import pytest
from django.contrib.auth import get_user
from django.test import Client

from gradebank.accounts.models import User
from gradebank.courses.models import Course, Enrolment
from gradebank.coursework.models import Assignment, Instance, Submission
from gradebank.demo.people import SIGN_INS, enrol_cast, sign_in_for
from gradebank.demo.plan import CLOSED, OPEN
from gradebank.demo.term import set_assignment
from gradebank.demo.visit.middleware import welcome_visitors

pytestmark = pytest.mark.django_db
LOCAL = {"HTTP_HOST": "127.0.0.1:8000"}


@pytest.fixture
def course():
    course = Course.objects.create(name="Heat Transfer")
    for role in SIGN_INS:
        sign_in_for(course, role)
    return course


@pytest.fixture
def demo(settings, course):
    settings.MIDDLEWARE = list(settings.MIDDLEWARE)  # so that it is put back
    settings.ALLOWED_HOSTS = ["*"]
    welcome_visitors()
    return Client(**LOCAL)


def press(client, to):
    return client.post("/demo/enter/", {"to": to}, follow=True)


def assert_is_an_ordinary_site(client):
    assert "/demo/" not in client.get("/sign-in/").text
    assert press(client, "instructor").status_code == 404
    assert not get_user(client).is_authenticated


def test_one_press_signs_in_and_another_switches_role(demo):
    page = demo.get("/", follow=True)
    for role in ("instructor", "ta", "student"):
        assert f'name="to" value="{role}"' in page.text
        page = press(demo, role)
        assert (page.status_code, get_user(demo).email) == (200, f"{role}@example.edu")
    assert "Three things to try" in demo.get("/demo/").text


def test_a_site_that_serves_the_demos_data_has_no_such_sign_in(course):
    assert_is_an_ordinary_site(Client(**LOCAL))


@pytest.mark.parametrize(
    "unlike",
    [
        {"REMOTE_ADDR": "192.0.2.7"},
        {"REMOTE_ADDR": ""},
        {"HTTP_HOST": "gradebank.example.edu"},
        {"HTTP_HOST": "localhost.example.edu"},
        {"HTTP_X_FORWARDED_FOR": "127.0.0.1"},
        {"HTTP_X_FORWARDED_HOST": "localhost"},
        {"HTTP_X_FORWARDED_PROTO": ""},
        {"HTTP_FORWARDED": "for=192.0.2.7"},
        {"HTTP_X_REAL_IP": "192.0.2.7"},
        {"HTTP_VIA": "1.1 proxy"},
    ],
    ids=str,
)
def test_a_request_that_may_be_from_another_machine_is_refused(demo, unlike):
    assert_is_an_ordinary_site(Client(**LOCAL | unlike))


def test_it_takes_a_post_with_a_token_that_names_a_role(demo):
    assert demo.get("/demo/enter/?to=instructor").status_code == 405
    assert press(demo, "instructor@example.edu").status_code == 400
    strict = Client(enforce_csrf_checks=True, **LOCAL)
    assert press(strict, "instructor").status_code == 403
    assert not any(get_user(each).is_authenticated for each in (demo, strict))


def test_a_real_account_is_never_entered(demo, course):
    User.objects.filter(email="instructor@example.edu").update(email="me@example.org")
    real = User.objects.create_user("instructor@example.edu", "Real Person")
    Enrolment.objects.create(course=course, user=real, role="instructor", name=real.name, email=real.email)
    assert "Start the demo again" in press(demo, "instructor").text
    assert not get_user(demo).is_authenticated


def test_a_password_still_signs_in(demo):
    student = User.objects.get(email="student@example.edu")
    student.set_password("printed")
    student.save()
    assert 'type="password"' in demo.get("/sign-in/").text
    demo.post("/sign-in/", {"username": student.email, "password": "printed"})
    assert get_user(demo) == student


def test_each_suggestion_lands_on_its_page_and_its_advice_works(demo, course):
    cast = enrol_cast(course)
    closed, _ = (set_assignment(cast, plan)[0].question.assignment for plan in (CLOSED, OPEN))
    assert press(demo, "teach").request["PATH_INFO"].endswith(f"/assignments/{closed.pk}/insights/")
    new_course = press(demo, "term")
    assert new_course.resolver_match.url_name == "course-new"
    assert re.findall(r'name="plan" value="([^"]*)" checked', new_course.text) == ["heat-transfer"]

    page = press(demo, "slip")
    slipped, carried, right = re.findall(r"<code>(.*?)</code>", page.text)[:3]
    demo.post(page.request["PATH_INFO"], {"answer-q": slipped, "answer-T_ins": carried})
    assert "The surface area of a sphere" in demo.get(page.request["PATH_INFO"]).text
    demo.post(page.request["PATH_INFO"], {"answer-q": right})
    statuses = Submission.objects.order_by("pk").values_list("status", flat=True)
    assert list(statuses) == ["incorrect", "carried", "correct"]
    assert "already answered" in press(demo, "slip").text
    assert Instance.objects.count() == 1

    Assignment.objects.update(published_at=None)
    assert all("no longer fits" in press(demo, each).text for each in ("slip", "teach"))
