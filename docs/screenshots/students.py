"""The pictures of a student's pages."""

from playwright.sync_api import Page, expect

from docs.screenshots.camera import TWO_COLUMNS, WIDE, save
from tests.support.by_hand import reactor_heat_rate, reactor_temperature

_WORKING = """\
ro = r_1 + t_w
Area = 4 pi ro^2
now the air film
Rfilm = 1/(h * Area)
(T_1 - T_inf)/Rfilm"""


def _open_the_reactor(page: Page) -> None:
    page.get_by_role("link", name="Thermal design").first.click()
    page.get_by_role("link", name="Insulating a reactor vessel").click()
    page.wait_for_selector("#answer-q")


def problem(page: Page) -> None:
    """Convection over a quarter of the area, and then the right working from that heat rate."""
    page.set_viewport_size(WIDE)
    _open_the_reactor(page)
    numbers = [float(text.split()[0]) for text in page.locator(".known dd").all_text_contents()]
    T_inf, h = numbers[4:6]
    slipped = reactor_heat_rate(*numbers[:5], h / 4)
    carried = T_inf + (reactor_temperature(*numbers) - T_inf) * slipped / reactor_heat_rate(*numbers)
    page.fill("#answer-q", f"{slipped / 1000:.4g} kW")
    page.fill("#answer-T_ins", f"{carried * 1.8 + 32:.1f} F")
    page.keyboard.press("Enter")
    page.wait_for_selector(".feedback.carried")
    save(page, "problem", page.locator("h1"), page.locator(".problem"))


def pad(page: Page) -> None:
    _open_the_reactor(page)
    page.set_viewport_size({"width": 720, "height": 900})
    if not page.locator("#working").is_visible():
        page.locator("#pad > summary").click()
    page.fill("#working", _WORKING)
    expect(page.get_by_role("button", name="Use in (a)")).to_be_visible()
    save(page, "pad", page.locator("#pad"), page.locator("#pad"), margin_below=8)


def exam(page: Page) -> None:
    page.set_viewport_size(TWO_COLUMNS)
    page.get_by_role("link", name="Quiz 2").first.click()
    page.locator("main .row-title").first.click()
    page.wait_for_selector(".problem")
    expect(page.locator("[data-saved]")).to_have_text("All answers saved")
    save(page, "exam", page.locator("body"), page.locator(".statement svg").first, margin_below=4)
