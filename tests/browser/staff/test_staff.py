from playwright.sync_api import expect

from gradebank.bank.versions import load_builtin
from tests.browser.fixtures import PHONE, assert_accessible, sign_in


def test_an_instructor_searches_previews_draws_one_of_two_and_publishes(new_page, shared_world, live_server):
    for slug in ("reactor-vessel", "tank-insulation", "fuel-pin"):
        load_builtin(slug)
    page = sign_in(new_page(), live_server.url, shared_world.instructor.email)
    page.get_by_role("link", name="New assignment").click()
    page.get_by_label("Title").fill("Spheres")
    page.get_by_label("Due").fill("2090-03-14T23:59")
    page.get_by_role("button", name="Save and pick problems").click()
    page.get_by_role("searchbox").fill("vessel")
    expect(page.locator("#found .row-title")).to_have_count(1)
    page.get_by_role("link", name="Insulating a reactor vessel").click()
    first = page.locator("#preview .prose").inner_text()
    page.get_by_role("link", name="Another variant").click()
    expect(page.locator("#preview .prose")).not_to_have_text(first)
    assert_accessible(page)
    page.locator("#preview").get_by_role("button", name="Add").click()
    page.get_by_role("link", name="Done").click()
    page.get_by_role("link", name="Add an alternative").click()
    page.get_by_role("button", name="Add Sizing the foam").click()
    page.get_by_role("link", name="Done").click()
    expect(page.get_by_label("Each student gets")).to_have_value("1")
    page.get_by_label("points each").fill("25")
    page.keyboard.press("Enter")
    expect(page.get_by_text("25 points in all")).to_be_visible()
    page.get_by_role("button", name="Publish").click()
    expect(page.locator("h1")).to_have_text("Spheres Open")

    student = sign_in(new_page(), live_server.url, shared_world.student.email)
    expect(student.get_by_text("Due 14 Mar 2090, 23:59 EDT")).to_be_visible()
    student.get_by_role("link", name="Spheres").click()
    expect(student.locator(".row-title")).to_have_count(1)


def test_a_ta_answers_a_query_on_a_phone_and_it_is_in_the_gradebook_and_the_trail(
    new_page, shared_world, live_server
):
    shared_world.submit(q="510 W")
    shared_world.instance.appeals.create(part="q", message="I read k off the chart.")
    page = sign_in(new_page(viewport=PHONE), live_server.url, shared_world.ta.email)
    page.get_by_role("link", name="1 query").click()
    page.get_by_role("link", name="Sam Student").click()
    expect(page.get_by_text("2% above the key")).to_be_visible()
    page.get_by_label("Reply").fill("That is fair.")
    page.get_by_label("Set this part’s credit").fill("90")
    page.get_by_role("button", name="Send the reply").click()
    page.get_by_role("link", name="Gradebook").click()
    page.get_by_role("searchbox").fill("sam")
    expect(page.locator("tbody tr")).to_have_count(1)
    page.get_by_role("link", name="3", exact=True).click()
    expect(page.get_by_text("Gave 90% for part (a)")).to_be_visible()
    assert_accessible(page)
