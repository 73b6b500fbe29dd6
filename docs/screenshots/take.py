"""Take the manual's pictures again, from a fresh demo."""

import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from docs.screenshots import authors, instructors, students
from docs.screenshots.camera import SCALE
from tests.browser.fixtures import be_patient, launch, sign_in
from tests.services.processes import Demo, environment

STUDENT, INSTRUCTOR = "student@example.edu", "instructor@example.edu"
BEFORE_THE_EXAM = (
    (STUDENT, students.problem),
    (STUDENT, students.pad),
    (INSTRUCTOR, instructors.plan),
    (INSTRUCTOR, instructors.pick_problems),
    (INSTRUCTOR, instructors.change_preview),
    (INSTRUCTOR, instructors.gradebook),
    (INSTRUCTOR, instructors.course_grades),
    (INSTRUCTOR, instructors.marking),
    (INSTRUCTOR, instructors.what_to_teach),
    (INSTRUCTOR, authors.paste),
    (INSTRUCTOR, authors.editor),
    (INSTRUCTOR, authors.import_report),
)
DURING_THE_EXAM = ((STUDENT, students.exam), (INSTRUCTOR, instructors.exam_live))


def signed_in(browser: Browser, demo: Demo, email: str) -> Page:
    # The demo leaves its bar out of a page that is asked for through a proxy.
    context = browser.new_context(device_scale_factor=SCALE, extra_http_headers={"Via": "screenshots"})
    be_patient(context)
    return sign_in(context.new_page(), demo.url, email, demo.passwords[email])


def start_exam(folder: Path) -> None:
    code = "from docs.screenshots.running_exam import start_exam; start_exam()"
    command = [sys.executable, "manage.py", "shell", "--no-imports", "--command", code]
    subprocess.run(command, env=environment(GRADEBANK_DATA=folder / "data"), check=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Demo(Path(folder)) as demo, sync_playwright() as playwright:
        browser = launch(playwright)
        pages = {email: signed_in(browser, demo, email) for email in (STUDENT, INSTRUCTOR)}
        homes = {email: page.url for email, page in pages.items()}
        for email, take in (*BEFORE_THE_EXAM, *DURING_THE_EXAM):
            if (email, take) == DURING_THE_EXAM[0]:
                start_exam(Path(folder))
            pages[email].goto(homes[email])
            take(pages[email])


if __name__ == "__main__":
    main()
