"""An exam through everything that goes wrong in a hall, against a server of its own that can be killed."""

import re
from contextlib import ExitStack
from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.conf import settings
from django.contrib.sessions.models import Session
from django.utils import timezone
from playwright.sync_api import expect

from gradebank.coursework.exams.sittings import add_time, post_correction
from gradebank.coursework.models import SavedAnswer, Sitting
from tests.browser.fixtures import PASSWORD, PHONE, assert_accessible, sign_in
from tests.services.migrated import migrated_sqlite
from tests.services.processes import GRADEBANK, Process, environment
from tests.services.site import django_on
from tests.support.exams import set_exam
from tests.support.machine import free_port, wait_for
from tests.support.world import World

HEAT, TEMPERATURE = "#answer-q", "#answer-T"


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory, django_db_blocker):
    folder, port = tmp_path_factory.mktemp("exam"), free_port()
    env = environment(
        GRADEBANK_DATA=folder,
        GRADEBANK_SECRET_KEY=settings.SECRET_KEY,
        GRADEBANK_SWEEP_SECONDS=1,
        DJANGO_SETTINGS_MODULE="tests.browser.quick_sign_in",
    )
    database = migrated_sqlite(folder)
    with django_db_blocker.unblock(), ExitStack() as stack:
        web = stack.enter_context(Process([*GRADEBANK, "serve", "--port", port], folder / "web.log", env=env))
        web.wait_for_line("running at")
        stack.enter_context(django_on(database))
        world = World()
        [item] = set_exam(world, access_code="fins")
        yield SimpleNamespace(
            url=f"http://127.0.0.1:{port}", web=web, world=world, item=item, exam=item.question.assignment
        )


def begin(site, page, name):
    student = site.world.enrol(name)
    sign_in(page, site.url, student.email).get_by_role("link", name="Midterm").click()
    page.get_by_label("Access code").fill("FINS")
    page.get_by_role("button", name="Start the exam").click()
    expect_saved(page)
    return student


def expect_saved(page):
    expect(page.locator("[data-saved]")).to_have_text("All answers saved")


def answer(page, box, text):
    page.locator(box).fill(text)
    page.locator(box).press("Enter")


def come_back_to(page):
    page.evaluate("dispatchEvent(new Event('focus'))")


def saved(student):
    return dict(SavedAnswer.objects.filter(instance__enrolment=student).values_list("part", "text"))


def leave(student, seconds):
    """Of their hour."""
    started_at = timezone.now() - timedelta(hours=1, seconds=-seconds)
    Sitting.objects.filter(enrolment=student).update(started_at=started_at)


def test_a_reload_a_second_tab_and_a_second_device_lose_nothing(site, new_page):
    page = new_page()
    student = begin(site, page, "Rhea Reload")
    page.locator(HEAT).fill("400 W")
    expect(page.get_by_text("Read as 400 W")).to_be_visible()
    page.reload()
    expect(page.locator(HEAT)).to_have_value("400 W")
    expect_saved(page)
    tab = page.context.new_page()
    tab.goto(page.url)
    phone = sign_in(new_page(viewport=PHONE), site.url, student.email)
    phone.goto(page.url)
    phone.context.set_offline(True)
    answer(phone, HEAT, "450 W")
    answer(phone, TEMPERATURE, "30 °C")
    expect(phone.locator("[data-saved]")).to_have_text("Not saved")
    for text in ("490 W", "500 W"):  # the first reply sets this page's clock past the phone's edits
        answer(page, HEAT, text)
        expect_saved(page)
    tab.get_by_label("Yes").check()  # with an old heat rate beside it
    phone.context.set_offline(False)
    for each in (tab, phone):
        expect_saved(each)
        expect(each.locator(HEAT)).to_have_value("500 W")
    assert saved(student) == {"q": "500 W", "T": "30 °C", "hot": "yes"}
    phone.get_by_role("link", name="Review and hand in").click()
    phone.get_by_role("button", name="Hand in").click()
    expect(phone.get_by_text("You answered 3 of 3 parts")).to_be_visible()
    come_back_to(page)
    expect(page.get_by_text("Your exam is handed in")).to_be_visible()
    assert site.world.score(site.item, student).points == 10
    add_time(site.exam, 5, student, site.world.ta, timezone.now())
    phone.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(phone.get_by_role("button", name="Hand in")).to_be_visible()


def test_a_dropped_connection_a_closed_tab_and_an_expired_session_lose_nothing(site, new_page):
    page = new_page()
    student, address = begin(site, page, "Otis Offline"), page.url
    page.context.set_offline(True)
    answer(page, HEAT, "500 W")
    page.locator(HEAT).fill("48")
    expect(page.get_by_role("alert")).to_contain_text("Not saved: the server cannot be reached")
    assert_accessible(page)
    again = page.context.new_page()
    page.goto("about:blank")
    page.context.set_offline(False)
    again.goto(address)
    expect(again.locator(HEAT)).to_have_value("48")
    expect(again.get_by_text("your last readable answer counts: 500 W")).to_be_visible()
    Session.objects.update(expire_date=timezone.now())
    answer(again, TEMPERATURE, "30 °C")
    expect(again.get_by_role("alert")).to_contain_text("Not saved: you have been signed out")
    sign_in(page, site.url, student.email, PASSWORD)
    expect_saved(again)
    again.close()
    leave(student, -60)
    wait_for(lambda: Sitting.objects.get(enrolment=student).ended_at, "the sweep")
    assert site.world.score(site.item, student).points * 3 == 20


def test_a_killed_server_loses_nothing_and_the_time_runs_out_by_its_clock(site, new_page):
    page = new_page()
    page.clock.set_system_time(timezone.now() + timedelta(days=2))
    student = begin(site, page, "Kit Killed")
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"^(1:00:00|5\d:\d\d) left$"))
    page.get_by_role("button", name="Hide the clock").click()
    expect(page.get_by_role("timer")).to_be_hidden()
    answer(page, HEAT, "500 W")
    expect_saved(page)
    site.web.kill()
    answer(page, TEMPERATURE, "30 °C")
    expect(page.locator("[data-saved]")).to_have_text("Not saved")
    leave(student, -60)
    site.web.start()
    site.web.wait_for_line("running at")
    expect(page.get_by_role("alert")).to_contain_text("Your time is up, and your last changes were not saved")
    assert site.world.score(site.item, student).points * 3 == 10
    post_correction(site.exam, "The wall is <b>flat</b>.", site.world.ta)
    add_time(site.exam, 5, student, site.world.ta, timezone.now())
    expect_saved(page)
    expect(page.get_by_role("log")).to_have_text("Correction. The wall is <b>flat</b>.")
    page.get_by_label("Yes").check()
    expect_saved(page)
    Sitting.objects.filter(enrolment=student).update(added_seconds=0)
    leave(student, -60)
    come_back_to(page)
    expect(page.get_by_text("Your exam is handed in")).to_be_visible()
    assert site.world.score(site.item, student).points == 10
