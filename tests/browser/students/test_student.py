import pytest
from playwright.sync_api import expect

from gradebank.bank.versions import load_builtin
from gradebank.coursework.models import Release, Submission
from gradebank.grading.marking import marker_for
from tests.browser.fixtures import PASSWORD, PHONE, assert_accessible, sign_in


@pytest.fixture
def visit(new_page, shared_world, live_server):
    def visit(slug=None, **options):
        if slug:
            [shared_world.item] = shared_world.assign(
                load_builtin(slug), solutions_release=Release.WHEN_FINISHED
            )
        page = sign_in(new_page(**options), live_server.url, shared_world.student.email)
        page.goto(live_server.url + shared_world.url("work", shared_world.instance.pk))
        return page

    return visit


def submit(page):
    page.get_by_role("button", name="Submit answers").click()


def test_a_student_slips_is_told_how_mends_it_and_questions_a_mark(visit):
    page = visit(viewport=PHONE)
    page.fill("#answer-q", "1 kWh")
    expect(page.locator("#reading-q")).to_contain_text("kWh is an energy")
    page.fill("#answer-q", "1 kW")
    page.fill("#answer-T", "104 F")
    submit(page)
    expect(page.locator("#part-q .feedback")).to_have_text("Incorrect. You doubled it.")
    expect(page.locator("#part-q .feedback")).to_be_focused()
    expect(page.locator("#part-T .feedback")).to_contain_text("Carried forward")
    expect(page.locator("#part-q")).to_contain_text("4 attempts left")
    page.get_by_text("Hint", exact=True).click()
    expect(page.get_by_text("Think of Fourier.")).to_be_visible()
    expect(page.get_by_text("Divide by the thickness.")).to_be_hidden()
    assert_accessible(page)
    page.fill("#answer-q", "500 W")
    page.get_by_label("No", exact=True).check()
    submit(page)
    expect(page.locator(".score")).to_have_text("6.67 / 10 points")
    expect(page.get_by_label("Yes")).to_be_disabled()
    page.locator("#part-hot").get_by_text("Your answers").click()
    page.locator("#part-hot").get_by_role("link", name="I think this was marked wrongly").click()
    page.get_by_role("textbox").fill("30 °C is not hot.")
    page.get_by_role("button", name="Send to the staff").click()
    expect(page.get_by_text("Waiting for a reply")).to_be_visible()


def test_one_press_puts_the_clean_reading_in_the_box(visit):
    page = visit(viewport=PHONE, has_touch=True)
    page.fill("#answer-q", "1 kW outward")
    page.get_by_role("button", name="Change to 1 kW").tap()
    expect(page.locator("#reading-q")).to_have_text("Read as 1 kW")

    page.fill("#answer-q", "500 W lost")
    submit(page)
    expect(page.locator("#part-q .feedback")).to_contain_text("Did you mean 500 W? This cost no attempt.")
    assert_accessible(page)
    page.focus("#answer-q")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#answer-q")).to_have_value("500 W")
    expect(page.locator("#answer-q")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#part-q .feedback")).to_have_text("Correct.")


def test_typed_text_survives_a_reload_a_dropped_connection_and_an_expired_sign_in(visit, shared_world):
    page = visit()
    page.fill("#answer-q", "500 W")
    page.get_by_label("Yes").check()
    page.reload()
    expect(page.locator("#reading-q")).to_have_text("Read as 500 W")
    expect(page.get_by_label("Yes")).to_be_checked()

    page.context.set_offline(True)
    submit(page)
    expect(page.get_by_role("alert")).to_contain_text("No reply from the server")
    expect(page.locator("#answer-q")).to_have_value("500 W")

    page.context.set_offline(False)
    page.context.clear_cookies(name="sessionid")
    submit(page)
    page.get_by_label("Email address").fill(shared_world.student.email)
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator("#answer-q")).to_have_value("500 W")
    assert not Submission.objects.exists()
    page.get_by_role("button", name="Submit answers").dblclick()
    expect(page.locator(".feedback.correct")).to_have_count(2)
    assert Submission.objects.count() == 2
    assert page.evaluate("localStorage.length") == 0


def test_a_page_left_open_across_a_new_sign_in_still_submits(visit, shared_world, live_server):
    page = visit()
    page.fill("#answer-q", "500 W")
    page.context.clear_cookies()
    sign_in(page.context.new_page(), live_server.url, shared_world.student.email)
    submit(page)
    page.get_by_role("button", name="Send it again").click()
    expect(page.locator("#part-q .feedback")).to_contain_text("Correct")


def test_answering_works_without_javascript(visit):
    page = visit(java_script_enabled=False)
    page.fill("#answer-q", "0,5 kW")
    page.get_by_role("button", name="Check without submitting").click()
    expect(page.locator("#reading-q")).to_have_text("Read as 0.5 kW")
    assert not Submission.objects.exists()
    page.press("#answer-q", "Enter")
    expect(page.locator("#part-q .feedback")).to_have_text("Correct.")


def test_a_circuit_is_built_by_keyboard_and_drawn_as_it_grows(visit):
    page = visit("rod-in-sleeve")
    page.get_by_label("Convection at the bore, from").focus()
    # The menus run R_bore, R_cond, R_core, R_out, R_rad, R_rod; each node goes by its first letter.
    for drawn, letters in enumerate(["AB", "BO"], 1):
        for letter in letters:
            page.keyboard.press(letter)
            page.keyboard.press("Tab")
        expect(page.locator("#reading-circuit .fig-element")).to_have_count(drawn)
    for key in ["Tab"] * 4 + ["R", "Tab", "B", "Tab", "R", "Tab", "A"]:
        page.keyboard.press(key)
    expect(page.locator("#reading-circuit .fig-element")).to_have_count(4)
    assert_accessible(page)
    page.get_by_role("button", name="Submit answers").press("Enter")
    expect(page.locator("#part-circuit .feedback")).to_have_text("Correct.")


def test_formulas_are_typeset_a_table_is_plotted_and_the_solution_overlays_it(visit, shared_world):
    page = visit("fuel-pin", viewport=PHONE)
    variant = shared_world.work().variant
    page.fill("#answer-T_clad", "T∞ + qdot r1² [ln(r2/r)/(2kc) + 1/(2 r2 h)]")
    expect(page.locator("#reading-T_clad mfrac")).to_have_count(3)
    keys = {part.id: marker_for(part, variant).key_text() for part in variant.template.parts}
    for name in ("T_fuel", "T_max", "plot"):
        page.fill(f"#answer-{name}", keys[name])
    expect(page.locator("#reading-plot svg")).to_be_visible()
    page.get_by_label(keys["coolable"].title(), exact=True).check()
    assert_accessible(page)
    submit(page)
    expect(page.locator(".feedback.correct")).to_have_count(5)
    page.get_by_role("link", name="Worked solution").click()
    expect(page.get_by_role("img", name="The reference curves, with your points.")).to_be_visible()
    expect(page.locator(".solution h2")).to_have_text(
        ["Known", "Find", "Schematic", "Assumptions", "Analysis", "Comments"]
    )
    assert_accessible(page)
    page.get_by_role("button", name="Practise with new numbers").click()
    expect(page.get_by_text("This is not counted.")).to_be_visible()
