from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, assert_accessible, sign_in
from tests.kinds.examples import source_of

NEXT_PART = ("Tab", "Tab")  # past “Ask a question”
MORE_PARTS = """\
  - {id: gas, kind: choice, ask: Which gas?, options: {air: {text: Air, right: yes}, steam: Steam}}
  - {id: order, kind: ordering, ask: Order them., items: {a: Compress, b: Heat}}
  - {id: words, kind: sentence, ask: Fill in., sentence: "It is [[how]].", boxes: [{id: how, kind: text, accept: hot}]}
"""


def test_boxes_and_options_work_by_keyboard_on_a_phone(new_page, shared_world, live_server):
    [shared_world.item] = shared_world.assign(shared_world.own_problem(source_of("Table") + MORE_PARTS))
    page = sign_in(new_page(viewport=PHONE), live_server.url, shared_world.student.email)
    page.goto(live_server.url + shared_world.url("work", shared_world.instance.pk))
    clear = page.locator("#part-gas .clear")
    expect(clear).to_have_css("opacity", "0")
    page.get_by_label("T (State 2)").focus()
    page.keyboard.type("270 C")
    expect(page.locator("#reading-states")).to_contain_text("270 °C")
    for key in ("Tab", "Tab", *NEXT_PART, "Space"):
        page.keyboard.press(key)
    expect(page.get_by_label("Air", exact=True)).to_be_checked()
    expect(clear).to_have_css("opacity", "1")
    clear.get_by_text("Clear my choice").click()
    for key in (*NEXT_PART, "1", "Tab", "2", *NEXT_PART, "h", "o", "t"):
        page.keyboard.press(key)
    expect(page.locator("#reading-order")).to_contain_text("Compress")
    assert_accessible(page)
    page.keyboard.press("Enter")
    expect(page.locator("#part-words .feedback")).to_contain_text("Correct")
    assert [each.part for each in shared_world.work().submissions] == ["states", "order", "words"]
