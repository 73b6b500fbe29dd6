"""Single sign-on in a real browser, against a provider in a process of its own."""

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone
from playwright.sync_api import expect

from gradebank.coursework.exams.sittings import start
from gradebank.coursework.models import SavedAnswer, Submission
from tests.accounts.sign_on.provider import MockProvider
from tests.browser.fixtures import PHONE, assert_accessible
from tests.support.exams import set_exam


@pytest.fixture(scope="module")
def campus(tmp_path_factory, live_server):
    with MockProvider(tmp_path_factory.mktemp("provider"), live_server.url) as running:
        yield running


@pytest.fixture
def page(campus, settings, shared_world, new_page):
    settings.SIGN_ON, settings.PASSWORDS = campus.settings, False
    campus.knows("sam", shared_world.student.email)
    page = new_page(viewport=PHONE)
    # The provider's page asks for a style sheet from the internet.
    page.context.route(lambda url: url.startswith("https:"), lambda route: route.abort())
    return page


def sign_on(page, subject="sam"):
    page.get_by_role("link", name="Sign in with Campus ID").click()
    page.get_by_placeholder("sub").fill(subject)
    page.get_by_role("button", name="Authorize").click()


def test_a_newcomer_joins_by_signing_on(page, campus, shared_world, live_server):
    place = shared_world.course.enrolments.create(name="Nell", email="nell@example.edu")
    campus.knows("unverified", place.email, email_verified=False)
    campus.knows("nell", place.email)
    page.goto(f"{live_server.url}/join/?key={shared_world.course.joining_key}")
    assert_accessible(page)
    sign_on(page, "unverified")
    expect(page.get_by_role("alert")).to_contain_text("does not confirm that nell@example.edu is yours")
    assert_accessible(page)
    page.get_by_role("link", name="Back to sign-in").click()
    sign_on(page, "nell")
    page.wait_for_url(live_server.url + shared_world.url("course"))
    assert shared_world.course.enrolments.get(user__sign_ons__subject="nell") == place


def test_a_session_that_ends_in_mid_answer_loses_nothing(page, shared_world, live_server):
    page.goto(live_server.url + shared_world.url("work", shared_world.instance.pk))
    sign_on(page)
    page.fill("#answer-q", "500 W")
    expect(page.locator("#reading-q")).to_have_text("Read as 500 W")
    Session.objects.update(expire_date=timezone.now())
    page.get_by_role("button", name="Submit answers").click()
    page.wait_for_url(lambda url: "sign-in" in url)
    page.evaluate("localStorage.clear()")  # so that only the server's copy is left
    sign_on(page)
    expect(page.locator("#answer-q")).to_have_value("500 W")
    page.get_by_role("button", name="Submit answers").click()
    expect(page.locator(".feedback.correct")).to_have_count(1)
    assert Submission.objects.get().text == "500 W"


def test_a_session_that_ends_in_mid_exam_loses_nothing(page, shared_world, live_server):
    [item] = set_exam(shared_world)
    start(item.question.assignment, shared_world.student, "", timezone.now())
    page.goto(live_server.url + shared_world.url("work", shared_world.open(item).pk))
    sign_on(page)
    expect(page.locator("[data-saved]")).to_have_text("All answers saved")
    Session.objects.update(expire_date=timezone.now())
    page.fill("#answer-q", "500 W")
    page.press("#answer-q", "Enter")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Sign in again in a new tab").click()
    sign_on(opened.value)
    expect(page.locator("[data-saved]")).to_have_text("All answers saved")
    assert SavedAnswer.objects.get().text == "500 W"
