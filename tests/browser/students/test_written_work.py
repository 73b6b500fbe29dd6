from PIL import Image
from playwright.sync_api import expect

from gradebank.coursework.models import Marking, WrittenPage
from tests.browser.fixtures import PHONE, assert_accessible, sign_in
from tests.support.written import saved, set_essay


def test_pages_are_sent_from_a_phone_and_marked_from_the_keyboard(shared_world, live_server, new_page):
    world = shared_world
    set_essay(world)
    world.submit(world.open(student=world.classmate), why="Because.")
    page = sign_in(new_page(viewport=PHONE), live_server.url, world.student.email)
    page.goto(live_server.url + world.url("work", world.instance.pk))
    page.locator("#answer-why").fill("Not sent yet: $k$.")
    files = {"notes.docx": b"PK\3\4", "one.jpg": saved(Image.new("RGB", (60, 40), "white"))}
    chosen = [{"name": name, "mimeType": "image/jpeg", "buffer": each} for name, each in files.items()]

    page.context.set_offline(True)
    page.locator("[type=file]").set_input_files(chosen[1])
    expect(page.locator("[data-refusals]")).to_contain_text("“one.jpg” is not handed in.")
    page.context.set_offline(False)
    page.locator("[type=file]").set_input_files(chosen)
    expect(page.locator("[data-refusals]")).to_contain_text("“notes.docx” is not a photograph or a PDF")
    expect(page.locator("[data-status]")).to_have_text("1 page is handed in.")
    page.get_by_role("button", name="Rotate page 1").click()
    expect(page.locator("img[src*='turns=1']")).to_be_visible()
    expect(page.locator("#answer-why")).to_have_value("Not sent yet: $k$.")
    page.locator("#pad > summary").click()
    page.locator("#working").fill("x = 2 m")
    page.get_by_role("button", name="Copy in my working pad").click()
    expect(page.locator("#answer-why")).to_have_value("Not sent yet: $k$.\nx = 2 m")
    assert_accessible(page)
    assert WrittenPage.objects.get().height == 60

    desk = sign_in(new_page(), live_server.url, world.ta.email)
    desk.goto(live_server.url + world.url("assignment-written-next", world.item.pk, "why"))
    for key in "1232":
        desk.keyboard.press(key)
    desk.get_by_label("Comment for the student").press_sequentially("See 2")
    expect(desk.locator("output")).to_have_text("25%")
    with desk.expect_navigation():
        desk.keyboard.press("Control+Enter")
    desk.keyboard.press("2")
    desk.keyboard.press("Enter")
    expect(desk.get_by_text("2 of 2 marked")).to_be_visible()
    marks = {each.comment: [item.percent for item in each.items.all()] for each in Marking.objects.all()}
    assert marks == {"See 2": [50, -25], "": [50]}
