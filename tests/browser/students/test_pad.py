from playwright.sync_api import expect

from gradebank.bank.versions import load_builtin
from gradebank.coursework.models import Pad
from tests.browser.fixtures import PHONE, assert_accessible, sign_in
from tests.support.machine import wait_for

FILM = "ro = r_1 + t_w\nArea = 4 pi ro^2\nRfilm = 1/(h Area)\nforgot the wall\nro + Area\n(T_1 - T_inf)/(2*Rfilm)"


def test_working_is_typed_used_ticked_and_never_lost(shared_world, live_server, new_page):
    world = shared_world
    address = live_server.url + world.url(
        "work", world.open(world.assign(load_builtin("reactor-vessel"))[0]).pk
    )
    page = sign_in(new_page(viewport=PHONE), live_server.url, world.student.email)
    page.goto(address)
    other = page.context.new_page()
    other.goto(address)

    page.locator("#pad > summary").press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.insert_text(FILM)
    expect(page.locator("#pad .complaint")).to_contain_text("adds an area to a length")
    page.get_by_role("button", name="Use in (a)").press("Enter")
    expect(page.locator("#answer-q")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#part-q .line-tick")).to_have_count(2)
    expect(page.locator("#pad-status")).to_contain_text("Saved.")
    assert_accessible(page)

    other.get_by_text("Working pad").click()
    other.locator("#working").fill("second = 2 m")
    expect(other.locator("#working")).to_have_value(f"second = 2 m\n{FILM}")
    other.close()

    page.context.set_offline(True)
    page.locator("#working").fill(f"{FILM}\noffline = 3 m")
    expect(page.locator("[data-pad-trouble]")).to_contain_text("Not saved.")
    page.context.clear_cookies()
    page.context.set_offline(False)
    expect(page.locator("[data-pad-trouble]")).to_contain_text("You have been signed out.")
    sign_in(page, live_server.url, world.student.email).goto(address)
    everything = f"{FILM}\noffline = 3 m\nsecond = 2 m"
    expect(page.locator("#working")).to_have_value(everything)
    wait_for(lambda: Pad.objects.get().text == everything, "the merged working to be saved")
