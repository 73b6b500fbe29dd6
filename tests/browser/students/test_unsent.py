from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, sign_in


def test_an_answer_that_is_typed_and_not_submitted_is_pointed_out_until_it_is(
    new_page, shared_world, live_server
):
    page, warnings = sign_in(new_page(viewport=PHONE), live_server.url, shared_world.student.email), []
    page.goto(live_server.url + shared_world.url("work", shared_world.instance.pk))
    page.on("dialog", lambda dialog: warnings.append(dialog.type))
    page.fill("#answer-q", "500 W")
    expect(page.locator("#part-q").get_by_text("Not submitted.")).to_be_visible()
    expect(page.locator("#part-T").get_by_text("Not submitted.")).to_be_hidden()
    page.get_by_role("link", name="Back to the assignment").click()
    expect(page.get_by_text("answers here that are not submitted")).to_be_visible()
    page.get_by_role("link", name="A plain wall").click()
    expect(page.get_by_text("1 answer is not submitted")).to_be_visible()
    page.get_by_role("button", name="Submit answers").click()
    expect(page.locator("#part-q .feedback")).to_contain_text("Correct")
    page.get_by_role("link", name="Back to the assignment").click()
    expect(page.get_by_text("How it is marked")).to_be_visible()
    expect(page.get_by_text("answers here that are not submitted")).to_be_hidden()
    assert warnings == ["beforeunload"]
