import re

import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import assert_accessible, sign_in
from tests.support.authors import ROD, draft_of, picture, run_workers


@pytest.fixture
def editor(new_page, shared_world, live_server):
    def open_editor(draft=None, **options):
        page = sign_in(new_page(**options), live_server.url, shared_world.instructor.email)
        page.goto(
            live_server.url
            + (shared_world.url("bank-draft", draft.pk) if draft else shared_world.url("bank-new"))
        )
        return page

    return open_editor


def type_at_end(page, text):
    page.locator("#ace").click()
    page.keyboard.press("Control+End")
    page.keyboard.insert_text(text)


def test_a_problem_is_written_tried_vetted_and_published(editor, shared_world):
    page = editor()
    page.locator("#ace").click()
    page.keyboard.press("Control+A")
    page.keyboard.insert_text(ROD.replace("2 * x", "x * x + x"))
    expect(page.locator("#faults")).to_contain_text("adds a length to an area")
    expect(page.locator(".ace_gutter-cell.ace_error")).to_have_text("8")
    assert_accessible(page)

    page.get_by_role("button", name="Line 8").click()
    page.keyboard.press("Shift+End")
    page.keyboard.insert_text("  y: 2 * x")
    page.get_by_label("How long are both?").and_(page.locator("input")).fill("600 cm")
    page.keyboard.press("Enter")
    expect(page.locator(".feedback")).to_contain_text("Correct")

    page.get_by_role("button", name="Images").click()
    page.locator("#image").set_input_files({"name": "rods.png", "mimeType": "image/png", "buffer": picture()})
    page.get_by_label("What it shows").fill("Two rods, end to end")
    page.keyboard.press("Enter")
    type_at_end(page, "assumptions:\n- As in ")
    page.get_by_role("button", name="Insert at the cursor").click()
    assert_accessible(page)
    page.get_by_role("button", name="Solution").click()
    expect(page.locator(".solution").get_by_alt_text("Two rods, end to end")).to_have_js_property(
        "naturalWidth", 30
    )

    page.get_by_role("button", name="Vet and publish").click()
    expect(page.get_by_text("Waiting to start")).to_be_visible()
    run_workers()
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("“Two rods” is published. Students see it once")).to_be_visible()
    assert shared_world.course.drafts.count() == 1


def test_the_keyboard_gets_into_the_editor_and_out_again(editor):
    page = editor()
    page.get_by_role("button", name="Use a plain text box").focus()
    for key in ("Tab", "Tab", "Enter", "Control+End", "Tab", "#", "Control+f"):  # past the gutter
        page.keyboard.press(key)
    expect(page.get_by_placeholder("Search for")).to_be_focused()
    for key in ("Escape", "Escape", "Tab"):
        page.keyboard.press(key)
    expect(page.get_by_role("region", name="Faults")).to_be_focused()
    expect(page.locator("#source")).to_have_value(re.compile("\n  #$"))


def test_two_editors_are_told_of_a_clash_and_lose_nothing(editor, shared_world):
    draft = draft_of(shared_world)
    first, second = editor(draft), editor(draft)
    type_at_end(first, "# hers")
    expect(first.locator("#saved")).to_have_text("Saved as a draft.")
    second.get_by_role("button", name="Use a plain text box").click()
    second.locator("#source").fill(ROD + "# his")
    second.get_by_role("link", name="Compare the two").click()
    expect(second.locator(".diff-removed")).to_contain_text("# hers")
    expect(second.locator(".diff-added")).to_contain_text("# his")


def test_a_save_that_fails_says_so_and_is_made_later(editor, shared_world):
    page = editor(draft_of(shared_world))
    page.context.set_offline(True)
    type_at_end(page, "# on the train")
    expect(page.locator("#saved")).to_contain_text("Not saved")
    page.context.set_offline(False)
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved as a draft.")
    assert shared_world.course.drafts.get().source == ROD + "# on the train"


def test_it_works_without_javascript(editor, shared_world):
    page = editor(java_script_enabled=False)
    page.get_by_label("Template").fill(ROD)
    page.get_by_role("button", name="Steps").click()
    expect(page.locator(".step-values")).to_contain_text("6 m")
    page.get_by_role("button", name="Vet and publish").click()
    expect(page.get_by_text("Waiting to start")).to_be_visible()
    assert shared_world.course.drafts.get().source == ROD
