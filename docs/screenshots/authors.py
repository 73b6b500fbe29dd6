"""The pictures of the pages for writing problems."""

from playwright.sync_api import Page, expect

from docs.screenshots.camera import ONE_COLUMN, WIDE, save
from tests.support.pasting import WINDOW, WORKING

_QUESTIONS = """\
$CATEGORY: $course$/top/Conduction

::Flux through a wall::A wall 0.2 m thick has k \\= 0.8 W/(m K), and 25 K across it. Give the flux in W/m2. {#100:1}

::Best conductor::Which conducts heat best? {=Copper ~Steel ~Glass}

::Name the law::Whose law relates heat flux to the temperature gradient? {=Fourier}

::Before you start::Take all properties at 300 K.
"""


def _open_problems(page: Page, then: str) -> None:
    page.get_by_role("link", name="Problems", exact=True).first.click()
    page.get_by_role("link", name=then, exact=True).click()


def _paste_the_window(page: Page) -> None:
    page.set_viewport_size({"width": 940, "height": 900})
    _open_problems(page, "New problem")
    page.get_by_label("Paste the problem").fill(WINDOW.replace("\n", " "))
    expect(page.locator(".given-row")).to_have_count(8)
    page.get_by_label("Type the working").fill(WORKING.strip())
    page.get_by_label("Ask for q").check()
    page.get_by_label("Ask for T_s").check()
    expect(page.locator("#wording-T_s")).to_have_value("Find the inner surface temperature.")


def paste(page: Page) -> None:
    _paste_the_window(page)
    save(page, "paste", page.locator("h1"), page.locator("#lines"))


def editor(page: Page) -> None:
    _paste_the_window(page)
    page.set_viewport_size(WIDE)
    page.get_by_role("button", name="Open in the editor").click()
    page.wait_for_selector("#ace .ace_line")
    save(page, "editor", page.locator("h1"), page.locator("#ace"), margin_below=4)


def import_report(page: Page) -> None:
    page.set_viewport_size(ONE_COLUMN)
    _open_problems(page, "Import")
    file = {"name": "conduction-quiz.gift", "mimeType": "text/plain", "buffer": _QUESTIONS.encode()}
    page.locator("#file").set_input_files(file)
    page.get_by_role("button", name="Import").click()
    page.get_by_role("button", name="Publish").wait_for()
    save(page, "import", page.locator("h1"), page.locator("main .rows").last)
