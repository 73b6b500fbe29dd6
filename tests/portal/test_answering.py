import re
from datetime import timedelta

import pytest
from django.db import OperationalError
from django.test import Client
from django.utils import timezone

from gradebank.bank.versions import load_builtin
from gradebank.coursework.assignments.editing import unpublish
from gradebank.coursework.models import Appeal, Submission
from tests.support.world import PASSWORD


def post(world, data, name="work", *ids, **options):
    return world.client(world.student).post(world.url(name, world.instance.pk, *ids), data, **options)


def stored():
    return list(Submission.objects.values_list("part", "text", "status"))


def test_a_plain_form_is_marked_and_redirected_so_a_reload_sends_nothing(world):
    response = post(world, {"answer-q": " 0.5 kW ", "answer-T": "", "answer-hot": "0"})
    assert response.url == world.url("work", world.instance.pk) + "#part-q"
    assert stored() == [("q", "0.5 kW", "correct"), ("hot", "yes", "correct")]


@pytest.mark.parametrize(("typed", "shown"), [("6kw", "Read as <strong>6 kW"), ("6 kWh", "kWh is an energy")])
def test_the_reading_is_shown_without_storing_anything(world, typed, shown):
    assert shown in post(world, {"answer-q": typed}, "work-reading", "q").text
    assert shown in post(world, {"answer-q": typed, "check": ""}).text
    assert stored() == []


def test_the_courses_decimal_mark_settles_1_comma_234(world):
    assert "1234 W" in post(world, {"answer-q": "1,234 W"}, "work-reading", "q").text
    world.course.decimal_mark = ","
    world.course.save()
    assert "1,234 W" in post(world, {"answer-q": "1,234 W"}, "work-reading", "q").text


def test_a_circuit_is_built_from_its_menus(world):
    [world.item] = world.assign(load_builtin("rod-in-sleeve"))
    joins = {
        "R_rod": ("air", "rod"),
        "R_bore": ("air", "bore"),
        "R_rad": ("rod", "bore"),
        "R_cond": ("bore", "outside"),
    }
    data = {
        f"answer-circuit-{name}-{end}": node
        for name, ends in joins.items()
        for end, node in zip(("from", "to"), ends, strict=True)
    }
    post(world, data)
    assert stored()[0][2] == "correct"


def test_an_answer_after_closing_is_refused_and_stays_in_its_box(world):
    [world.item] = world.assign(due_at=timezone.now() - timedelta(seconds=1))
    response = post(world, {"answer-q": "123 W"})
    assert (response.status_code, stored()) == (409, [])
    assert "were not submitted. This assignment has closed." in response.text
    assert 'value="123 W"' in response.text


def test_typed_text_survives_an_expired_sign_in_without_javascript(world):
    client = Client()
    sign_in = client.post(world.url("work", world.instance.pk), {"answer-q": "123 W"}).url
    response = client.post(
        sign_in, {"username": world.student.email.upper(), "password": PASSWORD}, follow=True
    )
    assert 'value="123 W"' in response.text
    assert "not submitted yet" in response.text
    assert stored() == []


def test_a_refused_preview_sets_no_cookie_that_could_spoil_a_sign_in_in_another_tab(world):
    url, headers = world.url("work-reading", world.instance.pk, "q"), {"HX-Request": "true"}
    refused = Client(enforce_csrf_checks=True).post(url, headers=headers | {"Origin": "http://testserver"})
    assert (refused.status_code, list(refused.cookies)) == (403, [])


def test_a_page_from_before_a_new_sign_in_can_be_sent_again(world):
    client = world.client(world.student, enforce_csrf_checks=True)
    url = world.url("work", world.instance.pk)
    client.get(url)
    stale = {"answer-q": "500 W", "csrfmiddlewaretoken": "x" * 64}
    assert "Send it again" not in client.post(url, stale, headers={"Origin": "https://other.example"}).text
    refused = client.post(url, stale, headers={"Origin": "http://testserver"})
    assert (refused.status_code, stored()) == (403, [])
    client.post(url, dict(re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', refused.text)))
    assert stored() == [("q", "500 W", "correct")]


def test_a_failed_write_never_shows_as_success_and_keeps_what_was_typed(world, monkeypatch):
    def fail(*_):
        raise OperationalError("the disk is full")

    monkeypatch.setattr("gradebank.coursework.answers.submit.store_credits", fail)
    response = post(world, {"answer-q": "500 W"})
    assert (response.status_code, stored()) == (503, [])
    assert 'name="answer-q" value="500 W"' in response.text
    assert "Correct" not in response.text


def test_a_query_reaches_the_staff_and_their_reply_and_credit_come_back(world):
    world.submit(q="400 W")
    for _ in range(2):
        post(world, {"message": "I used another table."}, "work-appeal", "q")
    ta = world.client(world.ta)
    assert "I used another table." in ta.get(world.url("appeals")).text
    url = world.url("appeals-answer", Appeal.objects.get().pk)
    assert re.search(r"400 W.*20% below the key", ta.get(url).text, re.DOTALL)
    ta.post(url, {"reply": "Fair enough.", "percent": "60"})
    assert "answered already" in ta.post(url, {"reply": "No.", "percent": "0"}).text
    assert "Fair enough." in world.client(world.student).get(world.url("course")).text
    assert world.score().earned == 2


def test_answers_to_an_assignment_that_was_just_unpublished_are_handed_back(world):
    url = world.url("work", world.instance.pk)
    unpublish(world.assignment, world.instructor)
    reply = world.client(world.student).post(url, {"answer-q": "500 W"})
    assert (reply.status_code, "is not open" in reply.text, 'value="500 W"' in reply.text) == (
        403,
        True,
        True,
    )
