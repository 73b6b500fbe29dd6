"""From an empty install to a marked answer, against `gradebank serve` itself."""

import os
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import PASSWORD, PHONE, assert_accessible


@pytest.fixture
def first_link(tmp_path):
    settings = {
        "GRADEBANK_DATA": str(tmp_path),
        "DATABASE_URL": "",
        "DJANGO_SETTINGS_MODULE": "gradebank.settings",
    }
    command = [sys.executable, "-m", "gradebank", "serve", "--port", "0", "--processes", "1"]
    with subprocess.Popen(command, env=os.environ | settings, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert "Gradebank is running" in server.stdout.readline()
            yield next(line.strip() for line in server.stdout if "?key=" in line)
        finally:
            server.terminate()


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name, exact=True)).first.click()


def make_account(page, name, email, button):
    page.get_by_label("Your name").fill(name)
    page.get_by_label("Email address").fill(email)
    page.get_by_label("Choose a password").fill(PASSWORD)
    page.get_by_label("Type it again").fill(PASSWORD)
    press(page, button)


def test_an_instructor_starts_from_nothing_and_a_student_joins_and_answers(first_link, new_page):
    teacher = new_page(timezone_id="Europe/Berlin")
    teacher.goto(first_link)
    make_account(teacher, "Ida Instructor", "ida@example.edu", "Continue")
    expect(teacher.get_by_label("Time zone")).to_have_value("Europe/Berlin")
    teacher.get_by_label("Course name").fill("Heat Transfer")
    press(teacher, "Make the course")

    press(teacher, "People")
    press(teacher, "Import a roster")
    teacher.get_by_label("Or paste a list").fill(
        "Quill, Ada <ada@example.edu>\nBo Marsh, bo@example.edu\nCy, cy@"
    )
    press(teacher, "Preview")
    expect(teacher.get_by_text("Line 3 (Cy): “cy@” is not an email address.")).to_be_visible()
    assert_accessible(teacher)
    press(teacher, "Import")
    joining_link = teacher.get_by_label("The link", exact=True).input_value()

    title = "Sizing the foam on a spherical tank"
    press(teacher, "Assignments")
    press(teacher, "New assignment")
    teacher.get_by_label("Title").fill("Homework 1")
    teacher.get_by_label("Title").press("Enter")
    press(teacher, f"Add {title}")
    expect(teacher.get_by_text("1 problem so far")).to_be_visible()
    press(teacher, "Done")
    press(teacher, "Publish")
    expect(teacher.get_by_text("Published.")).to_be_visible()

    student = new_page(viewport=PHONE)
    student.goto(joining_link)
    make_account(student, "Ada", "ada@example.edu", "Join the course")
    press(student, "Homework 1")
    student.get_by_role("link", name=title).first.click()
    student.locator("#answer-t").fill("900 m")  # no tank needs that much foam
    student.locator("#send-answers").click()
    expect(student.locator(".feedback")).to_contain_text("Incorrect")

    teacher.set_viewport_size(PHONE)
    press(teacher, "Assignments")
    expect(teacher.get_by_text("1 of 2 started")).to_be_visible()
    for tab in ("Assignments", "People", "Settings", "Student view"):
        expect(teacher.get_by_role("link", name=tab, exact=True)).to_be_in_viewport(ratio=1)
    press(teacher, "People")
    expect(teacher.get_by_role("row", name="Ada Quill").get_by_text("Joined", exact=True)).to_be_visible()
    expect(teacher.get_by_role("row", name="Bo Marsh")).to_contain_text("Not joined")
    assert student.goto(first_link).status == 404
