"""Gradebank at localhost, framed by the test platform at 127.0.0.1, which is another site."""

import json
import os
from http.cookies import Morsel

import pytest
from playwright.sync_api import expect, sync_playwright

from gradebank.lti.launch import frames
from tests.browser.fixtures import _QUIET, DESKTOP, PASSWORD, assert_accessible, be_patient
from tests.lti.campus import Campus, keep_to_loopback, work
from tests.support.machine import program


@pytest.fixture(scope="module")
def strict_browser(tmp_path_factory):
    """With "Block third-party cookies" chosen in its settings."""
    profile = tmp_path_factory.mktemp("profile")
    (profile / "Default").mkdir()
    (profile / "Default/Preferences").write_text(json.dumps({"profile": {"cookie_controls_mode": 1}}))
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        context = playwright.chromium.launch_persistent_context(
            profile,
            executable_path=os.environ.get("CHROMIUM")
            or program("chromium", "chromium-browser", "google-chrome"),
            # Playwright can lose a frame that hops between processes. Cookies are blocked by site all the same.
            args=[*_QUIET, "--disable-site-isolation-trials"],
            viewport=DESKTOP,
        )
        be_patient(context)
        yield context
        context.close()


@pytest.fixture
def page(strict_browser):
    strict_browser.clear_cookies()
    made, errors = strict_browser.new_page(), []
    made.on("pageerror", lambda error: errors.append(str(error)))
    made.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
    yield made
    made.close()
    assert errors == []


@pytest.fixture
def campus(shared_world, live_server, settings, monkeypatch):
    keep_to_loopback(settings, monkeypatch)
    assert live_server.url.startswith("http://localhost:")
    made = Campus(shared_world, site=live_server.url)
    settings.SITE_URL = live_server.url
    yield made.connect()
    made.lms.close()


@pytest.fixture
def _no_partitioning(monkeypatch):
    """Chromium then keeps no cookie in the frame, as an older Safari would. That also shows the blocking is on."""
    monkeypatch.setattr(frames, "PartitionedCookie", Morsel)


def framed(page, campus, sub, storage=False, **where):
    page.goto(campus.lms.page_framing(campus.lms.claims(sub, **where), storage))
    return page.frame_locator("[name=tool]")


def answer_rightly(tool):
    tool.get_by_role("link", name="A plain wall").click()
    tool.locator("#answer-q").fill("0.5 kW")
    tool.locator("#answer-T").fill("30 °C")
    tool.get_by_label("Yes").check()
    tool.get_by_role("button", name="Submit answers").click()
    expect(tool.locator(".feedback")).to_have_count(3)


def test_a_student_works_inside_the_frame(page, campus, shared_world):
    column = campus.link().column
    tool = framed(page, campus, "ravi", link="link1", item=column)
    answer_rightly(tool)
    work()
    assert column.grades == {"ravi": 10}
    assert {cookie["name"] for cookie in page.context.cookies() if not cookie.get("partitionKey")} == set()

    page.frame("tool").evaluate("url => location.assign(url)", shared_world.url("gradebook"))
    expect(tool.get_by_role("heading", name="You cannot open this page")).to_be_visible()
    page.goto(campus.lms.login_url.replace("/lti/login/", shared_world.url("course")))
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()


def test_an_instructor_sets_up_deep_links_and_uses_the_dashboard_inside_the_frame(page, campus, shared_world):
    version = shared_world.own_problem()
    tool = framed(page, campus, "tess", deep_link=True)
    tool.get_by_label("Email address").fill(shared_world.instructor.email)
    tool.get_by_label("Password").fill(PASSWORD)
    tool.get_by_role("button", name="Sign in").click()
    tool.get_by_label("Heat Transfer, Spring").check()
    tool.get_by_role("button", name="Link this course").click()
    tool.get_by_label("Title").fill("Walls")
    tool.get_by_label("Find problems").fill("conduction")
    tool.get_by_label(version.title).check()
    tool.get_by_role("button", name="Publish and add it").click()
    expect(tool.get_by_role("heading", name="Added 1")).to_be_visible()

    tool = framed(page, campus, "tess", link="walls", custom=campus.lms.content_items[0]["custom"])
    expect(tool.get_by_role("heading", name="Walls")).to_be_visible()
    tool.get_by_role("link", name="LMS", exact=True).click()
    page.on("dialog", lambda dialog: dialog.accept())
    tool.get_by_role("button", name="Send every score again").click()
    expect(tool.get_by_text("on their way to the LMS again")).to_be_visible()


@pytest.mark.usefixtures("_no_partitioning")
@pytest.mark.parametrize("storage", [False, True], ids=["no storage", "platform storage"])
def test_a_frame_with_no_cookies_offers_a_new_tab_that_works(storage, page, campus):
    column = campus.link().column
    tool = framed(page, campus, "ravi", storage, link="link1", item=column)
    with page.context.expect_page() as opened:
        tool.get_by_role("button" if storage else "link", name="Open in a new tab").click()
    answer_rightly(opened.value)
    work()
    assert column.grades == {"ravi": 10}


@pytest.mark.usefixtures("_no_partitioning")
def test_deep_linking_needs_no_cookies_where_the_lms_has_storage(page, campus, shared_world):
    assert shared_world.assignment
    tool = framed(page, campus.link(), "tess", True, deep_link=True)
    tool.get_by_label("Homework").check()
    tool.get_by_role("button", name="Add the ticked assignments").click()
    expect(tool.get_by_role("heading", name="Added 1")).to_be_visible()


def test_a_failed_launch_shows_in_the_frame_and_the_set_up_pages_are_accessible(page, campus):
    expect(
        framed(page, campus, "ravi").get_by_text("Your instructor has not set Gradebank up")
    ).to_be_visible()
    page.goto(
        campus.lms.page_framing(campus.lms.claims("tess", deep_link=True)).replace("/course?", "/start?")
    )
    page.get_by_role("button", name="Create the course").wait_for()
    assert_accessible(page)
    page.get_by_role("button", name="Create the course").click()
    page.get_by_label("Title").wait_for()
    assert_accessible(page)
