import csv
import io
import re

from playwright.sync_api import expect

from gradebank.coursework.models import Regrade
from gradebank.coursework.regrades.tasks import run_regrade
from tests.browser.fixtures import assert_accessible, sign_in
from tests.support.authors import ROD, run_workers

FOUR_RODS = ROD.replace("2 * x", "4 * x").replace("both", "all four").replace("Two rods", "Four rods")


def write_and_publish(page, source):
    if (plain := page.get_by_role("button", name="Use a plain text box")).is_visible():
        plain.click()
    page.fill("#source", source)
    page.get_by_role("button", name="Vet and publish").click()
    expect(page.get_by_text("Waiting to start")).to_be_visible()
    run_workers()
    page.get_by_role("button", name="Publish").click()


def test_a_missing_factor_of_two_is_mended_and_every_view_of_the_scores_agrees(
    new_page, shared_world, live_server
):
    world = shared_world
    teacher = sign_in(new_page(), live_server.url, world.instructor.email)
    teacher.get_by_role("link", name="Problems").click()
    teacher.get_by_role("link", name="New problem").click()
    teacher.get_by_role("link", name="YAML editor").click()
    expect(teacher.locator("#ace")).to_be_visible()
    write_and_publish(teacher, FOUR_RODS.replace("4 * x", "2 * x"))
    teacher.get_by_role("link", name="Assignments").click()
    teacher.get_by_role("link", name="New assignment").click()
    teacher.get_by_label("Title").fill("Rods")
    teacher.get_by_role("button", name="Save and pick problems").click()
    teacher.get_by_role("button", name="Add Four rods").click()
    teacher.get_by_role("link", name="Done").click()
    teacher.get_by_role("button", name="Publish").click()
    expect(teacher.get_by_text("Published.")).to_be_visible()

    # Sam is right, Cleo makes the instructor's slip, and Wren is wrong either way.
    factors = {world.student: 4, world.classmate: 2, world.enrol("Wren Wrong"): 7}
    pages = {}
    for student, factor in factors.items():
        pages[student.name] = page = sign_in(new_page(), live_server.url, student.email)
        page.get_by_role("link", name="Rods").click()
        page.get_by_role("link", name="Four rods").click()
        length = int(re.search(r"Each rod is (\d+)", page.locator(".statement").inner_text())[1])
        page.fill("#answer-y", f"{factor * length} m")
        page.keyboard.press("Enter")
        expect(page.locator(".feedback")).to_contain_text("Correct." if factor == 2 else "Incorrect.")

    teacher.reload()
    teacher.get_by_role("link", name="Regrade", exact=True).click()
    teacher.get_by_role("link", name="Correct the problem in the editor").click()
    expect(teacher.get_by_role("button", name="Vet and publish")).to_be_visible()
    write_and_publish(teacher, FOUR_RODS)
    teacher.get_by_role("link", name="Regrade it").click()
    teacher.get_by_role("button", name="Preview the regrade").click()
    expect(teacher.get_by_text("Working out the preview")).to_be_visible()
    run_regrade(Regrade.objects.get().pk)
    expect(teacher.locator("label strong")).to_have_text(["1 score goes up.", "1 score goes up, 1 down."])
    assert_accessible(teacher)
    teacher.get_by_role("button", name="Apply the regrade").click()
    expect(teacher.get_by_text("Applying…")).to_be_visible()
    run_regrade(Regrade.objects.get().pk)
    expect(teacher.get_by_text("raising marks only")).to_be_visible()

    scores = {"Cleo Classmate": "10", "Sam Student": "10", "Wren Wrong": "0"}
    teacher.get_by_role("link", name="Gradebook").click()
    for name, score in scores.items():
        pages[name].reload()
        expect(pages[name].locator(".score")).to_have_text(f"{score} / 10 points")
        expect(teacher.get_by_role("row", name=name).get_by_role("link").first).to_have_text(score)
    expect(pages["Sam Student"].locator(".feedback")).to_have_text("Correct.")
    expect(pages["Cleo Classmate"].get_by_text("You keep the 100% that you had")).to_be_visible()
    teacher.get_by_text("Export").click()
    with teacher.expect_download() as download:
        teacher.get_by_role("link", name="CSV", exact=True).click()
    rows = csv.DictReader(io.StringIO(download.value.path().read_text(encoding="utf-8-sig")))
    assert {row["Name"]: row["Rods (of 10)"] for row in rows} == scores
