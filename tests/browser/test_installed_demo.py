"""The whole path, from a wheel installed outside the checkout."""

import re
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, sign_in
from tests.services.processes import Demo
from tests.support.by_hand import reactor_heat_rate, reactor_temperature

CHECKOUT = Path(__file__).parents[2]


def install_wheel(folder):
    """Into a new environment that borrows this one's dependencies, but not its path to the checkout."""
    subprocess.run(
        [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, CHECKOUT],
        check=True,
        capture_output=True,
    )
    venv.create(folder / "env", symlinks=True)
    python = folder / "env/bin/python"
    pip = [
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-deps",
        "--no-index",
        "--no-compile",
    ]
    subprocess.run([*pip, *folder.glob("*.whl")], check=True, capture_output=True)
    [packages] = (folder / "env/lib").glob("*/site-packages")
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    where = subprocess.check_output(
        [python, "-c", "import gradebank; print(gradebank.__file__)"], cwd=folder, text=True
    )
    assert where.startswith(str(packages))
    assert not list((packages / "gradebank/docs").rglob("*.py"))
    return [folder / "env/bin/gradebank"]


def test_a_student_answers_in_their_own_units_and_the_instructor_sees_the_score(
    new_page, tmp_path, monkeypatch
):
    monkeypatch.delenv("PYTHONPATH", raising=False)  # it may lead to the checkout
    with Demo(tmp_path, install_wheel(tmp_path)) as demo:
        email = "student@example.edu"
        student = sign_in(new_page(viewport=PHONE), demo.url, email, demo.passwords[email])
        student.get_by_role("link", name="Thermal design").click()
        homework = student.locator("h1").inner_text()
        student.get_by_role("link", name="Insulating a reactor vessel").click()
        expect(student.get_by_role("img", name=re.compile("spher", re.IGNORECASE))).to_be_visible()
        assert (
            student.evaluate("document.fonts.load('1em \"STIX Two Math\"').then(fonts => fonts.length)") == 1
        )
        numbers = [float(text.split()[0]) for text in student.locator(".known dd").all_text_contents()]
        kilowatts = f"{reactor_heat_rate(*numbers) / 1000:.4g}"
        student.get_by_role("textbox", name="At what rate").fill(f"{kilowatts}kw")
        expect(student.locator("#reading-q")).to_have_text(f"Read as {kilowatts} kW")
        student.get_by_role("textbox", name="once the vessel").fill(
            f"{reactor_temperature(*numbers) * 1.8 + 32:.1f} °F"
        )
        with student.expect_popup() as opened:  # what is typed stays, and is sent below
            student.get_by_role("banner").get_by_role("link", name="Help").click()
        manual = opened.value
        expect(manual).to_have_url(f"{demo.url}/help/students/answering/")
        for address in ("changelog/", "screenshots/problem.png"):
            assert manual.request.get(f"{demo.url}/help/{address}").ok
        manual.get_by_role("searchbox").fill("calendar")
        manual.keyboard.press("Enter")
        expect(
            manual.locator(".results").get_by_role("link", name="Deadlines in your calendar")
        ).to_be_visible()
        manual.close()
        student.get_by_role("button", name="Submit answers").click()
        expect(student.locator(".feedback.correct")).to_have_count(2)
        expect(student.locator(".score")).to_have_text("10 / 10 points")

        instructor = new_page()
        instructor.goto(demo.url)
        instructor.get_by_role("main").get_by_role("button", name="Instructor").click()
        instructor.get_by_role("link", name=homework).click()
        instructor.get_by_role("link", name="Scores", exact=True).click()
        score = instructor.get_by_role("row", name="Sam Student").get_by_role("link").first
        expect(score).to_have_text("10")
        score.click()
        expect(instructor.get_by_text(f"{kilowatts}kw", exact=True)).to_be_visible()
    assert "Traceback" not in demo.output
