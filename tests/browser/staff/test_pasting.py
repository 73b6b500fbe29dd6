from playwright.sync_api import expect

from tests.browser.fixtures import assert_accessible, sign_in
from tests.support.authors import run_workers
from tests.support.pasting import WINDOW, WORKING


def test_a_pasted_problem_is_worked_reloaded_and_published(new_page, shared_world, live_server):
    page = sign_in(new_page(), live_server.url, shared_world.instructor.email)
    page.get_by_role("link", name="Problems").click()
    page.get_by_role("link", name="New problem").click()
    page.get_by_label("Paste the problem").fill(WINDOW)
    expect(page.locator(".given-row")).to_have_count(8)
    page.get_by_label("Type the working").press_sequentially(WORKING)
    expect(page.locator("#lines")).to_contain_text("446.5 W")
    expect(page.locator("#lines")).to_contain_text("3.396 °C")
    page.get_by_label("Ask for q").check()
    page.get_by_label("Ask for T_s").check()
    expect(page.locator("#wording-T_s")).to_have_value("Find the inner surface temperature.")
    page.reload()
    expect(page.locator("#wording-q")).to_have_value("Find the heat loss.")
    assert_accessible(page)
    page.get_by_role("button", name="Open in the editor").click()
    page.get_by_role("button", name="Vet and publish").click()
    expect(page.get_by_text("Waiting to start")).to_be_visible()
    run_workers()
    with page.expect_navigation(url=lambda url: "/report/" not in url):
        page.get_by_role("button", name="Publish").click()
    assert shared_world.course.problems.get().slug == "window-heat-loss"
