"""The system's Chromium, driven by Playwright."""

import os

import pytest

from tests.support.machine import PATIENCE, program

PASSWORD = "only-for-tests-41"
DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 375, "height": 740}
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
_WCAG_AA = {
    "runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]},
    "resultTypes": ["violations"],  # describing every element that passes takes most of the time
}

# After a click on a link, Playwright would act on the next page before its scripts had run. It waits while a control
# is disabled, and this attribute on the root disables them all.
_DISABLED_UNTIL_READY = """
const untilReady = new MutationObserver(() => document.documentElement?.setAttribute("aria-disabled", "true"));
untilReady.observe(document, { childList: true });
addEventListener("DOMContentLoaded", () => {
  untilReady.disconnect();
  document.documentElement.removeAttribute("aria-disabled");
});
"""


def be_patient(context, runs_scripts=True):
    from playwright.sync_api import expect

    context.set_default_timeout(1000 * PATIENCE)
    expect.set_options(timeout=1000 * PATIENCE)
    if runs_scripts:
        context.add_init_script(_DISABLED_UNTIL_READY)


def launch(playwright, *arguments):
    path = os.environ.get("CHROMIUM") or program("chromium", "chromium-browser", "google-chrome")
    return playwright.chromium.launch(executable_path=path, args=[*_QUIET, *arguments])


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    # Playwright runs an event loop in this thread, which Django would take for async code.
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        chromium = launch(playwright)
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser):
    """Makes pages, each with cookies of its own. A script error or a breach of the CSP fails the test."""
    contexts, errors = [], []

    def make(**options):
        contexts.append(browser.new_context(**{"viewport": DESKTOP} | options))
        be_patient(contexts[-1], runs_scripts=options.get("java_script_enabled", True))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        page.on("dialog", lambda dialog: dialog.accept())
        return page

    yield make
    for context in contexts:
        context.close()
    assert errors == []


def sign_in(page, site, email, password=PASSWORD):
    page.goto(f"{site}/sign-in/")
    page.get_by_label("Email address").fill(email)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.wait_for_url(lambda url: "sign-in" not in url)
    return page


def assert_accessible(page):
    from axe_playwright_python.sync_playwright import Axe

    if not page.evaluate("'axe' in window"):  # loading it takes as long as running it
        page.evaluate(Axe().axe_script)
    violations = page.evaluate("async (options) => (await axe.run(options)).violations", _WCAG_AA)
    found = [f"{each['id']}: {node['html'][:200]}" for each in violations for node in each["nodes"]]
    assert found == [], page.url
    overflow = page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")
    assert overflow <= 0, f"{page.url} scrolls sideways"
