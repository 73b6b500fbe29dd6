"""Regenerate the pictures beside this file, from a fresh demo."""

import re
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from tests.browser.fixtures import launch, sign_in
from tests.services.processes import Demo
from tests.support.by_hand import reactor_heat_rate, reactor_temperature

HERE = Path(__file__).parent
WINDOW = {"width": 1200, "height": 780}


def save(page: Page, name: str) -> None:
    page.evaluate("document.activeElement.blur(); window.scrollTo(0, 0); document.fonts.ready")
    page.screenshot(path=HERE / f"{name}.png")


def answer_with_a_slip(page: Page) -> None:
    """Convection over a quarter of the area, and then the right working from that heat rate."""
    page.get_by_role("link", name="Thermal design").click()
    page.get_by_role("link", name="Insulating a reactor vessel").click()
    page.wait_for_selector("#answer-q")
    numbers = [float(text.split()[0]) for text in page.locator(".known dd").all_text_contents()]
    T_inf, h = numbers[4:6]
    slipped = reactor_heat_rate(*numbers[:5], h / 4)
    carried = T_inf + (reactor_temperature(*numbers) - T_inf) * slipped / reactor_heat_rate(*numbers)
    page.fill("#answer-q", f"{slipped / 1000:.4g} kW")
    page.fill("#answer-T_ins", f"{carried * 1.8 + 32:.1f} F")
    page.keyboard.press("Enter")
    page.wait_for_selector(".feedback.carried")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Demo(Path(folder)) as demo, sync_playwright() as playwright:
        browser = launch(playwright)
        student, instructor = (
            sign_in(browser.new_page(viewport=WINDOW), demo.url, email, demo.passwords[email])
            for email in ("student@example.edu", "instructor@example.edu")
        )
        answer_with_a_slip(student)
        save(student, "problem")
        instructor.get_by_role("link", name="What to teach").first.click()
        instructor.wait_for_url(re.compile("insights|teach/.+/assignments"))
        save(instructor, "what-to-teach")


if __name__ == "__main__":
    main()
