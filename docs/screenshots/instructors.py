"""The pictures of the pages for running a course."""

from datetime import UTC, date, datetime, timedelta

from playwright.sync_api import Page

from docs.screenshots.camera import ONE_COLUMN, TWO_COLUMNS, WIDE, save
from tests.support.machine import wait_for


def _follow(page: Page, *links: str) -> None:
    for name in links:
        page.get_by_role("link", name=name).first.click()


def _save_the_first_rows(page: Page, name: str, count: int) -> None:
    save(page, name, page.locator("h1"), page.locator("tbody tr").nth(count - 1), margin_below=0)


def plan(page: Page) -> None:
    page.set_viewport_size(ONE_COLUMN)
    page.locator(".account summary").click()
    _follow(page, "My courses", "New course")
    page.get_by_label("Course name").fill("Heat Transfer")
    page.get_by_label("Heat transfer, 13 weeks").check()
    september = date(datetime.now(UTC).year + 1, 9, 8)
    friday = september + timedelta(days=(4 - september.weekday()) % 7)
    page.get_by_label("First due date").fill(friday.isoformat())
    page.get_by_label("First due date").blur()
    last_shown = page.get_by_text("Homework 4: Fins")
    save(page, "plan", page.get_by_text("Start from", exact=True), last_shown, margin_below=4)


def pick_problems(page: Page) -> None:
    page.set_viewport_size(TWO_COLUMNS)
    _follow(page, "Homework 4", "Add problems")
    with page.expect_response(lambda response: "q=quench" in response.url):
        page.get_by_role("searchbox").fill("quench")
    page.wait_for_load_state("networkidle")
    row = page.locator("#found li", has_text="Quenching a round bar in oil")
    row.get_by_role("checkbox").check()
    row.locator(".row-title").click()
    page.wait_for_selector("#preview .empty", state="detached")
    save(page, "pick-problems", page.locator("h1"), page.locator(".picked"), margin_below=0)


def change_preview(page: Page) -> None:
    """The late penalty is halved, and the change is not made."""
    page.set_viewport_size(ONE_COLUMN)
    _follow(page, "Homework 1")
    page.locator("main .tabs").get_by_role("link", name="Settings").click()
    page.locator("[name=late_penalty]").fill("10")
    page.get_by_role("button", name="Save the settings").click()
    page.get_by_role("button", name="Make the change").wait_for()
    save(page, "change-preview", page.locator("h1"), page.locator("main > *").last)


def gradebook(page: Page) -> None:
    page.set_viewport_size(WIDE)
    _follow(page, "Gradebook")
    page.wait_for_url("**/gradebook/")
    _save_the_first_rows(page, "gradebook", 8)


def course_grades(page: Page) -> None:
    page.set_viewport_size(ONE_COLUMN)
    page.goto(f"{page.url}gradebook/grading/")
    save(page, "course-grades", page.locator("h1"), page.locator("main > *").last)


def marking(page: Page) -> None:
    page.set_viewport_size(WIDE | {"height": 1000})
    _follow(page, "Homework 2", "Written work")
    page.get_by_role("link", name="Mark", exact=True).first.click()
    for item in ("Sets up the right model", "Each step follows"):
        page.get_by_role("checkbox", name=item).check()
    page.get_by_label("Comment for the student").fill("Clearly set out.")
    save(page, "marking", page.locator("h1"), page.locator(".marking"))


def _has_found_the_slips(page: Page) -> bool:
    page.wait_for_selector(".stats")
    page.reload()
    return not page.get_by_text("Looking for slips").count()


def what_to_teach(page: Page) -> None:
    page.set_viewport_size({"width": 1100, "height": 900})
    _follow(page, "Homework 1", "What to teach")
    wait_for(lambda: _has_found_the_slips(page), "the search for slips")
    parts = page.get_by_role("heading", name="Worth going over").locator("xpath=following-sibling::*[1]")
    save(page, "what-to-teach", page.locator("h1"), parts)


def exam_live(page: Page) -> None:
    page.set_viewport_size(ONE_COLUMN)
    _follow(page, "Quiz 2", "Live")
    page.wait_for_selector(".exam-table")
    _save_the_first_rows(page, "exam-live", 5)
