"""Against Open edX's own LTI code, in its own environment and process."""

import re
import subprocess
from contextlib import suppress
from html import unescape
from pathlib import Path

import httpx
import pytest

from gradebank.bank.models import Problem
from gradebank.bank.versions import add_version
from gradebank.courses.models import Course
from gradebank.coursework.scores.adjustments import override_score
from gradebank.lti.connections.forms import RegistrationForm
from gradebank.lti.grades.status import passback_status
from gradebank.lti.models import AccessToken, LmsCourse
from tests.lti.campus import field, work
from tests.support.machine import PATIENCE, free_port, wait_for
from tests.support.world import WALL

HERE = Path(__file__).parent
PYTHON = HERE.parents[1] / ".venv/openedx/bin/python"


@pytest.fixture(params=["declarative", "programmatic"])
def openedx(request, live_server, transactional_db, tmp_path):
    if not PYTHON.exists():
        pytest.skip("Open edX's environment is not at .venv/openedx. `make test` builds it.")
    port = free_port()
    url, command = f"http://127.0.0.1:{port}", [PYTHON, "-I", HERE / "openedx/lms.py", tmp_path]
    with subprocess.Popen([*command, str(port), live_server.url, request.param], env={}) as process:

        def details():
            assert process.poll() is None, "Open edX stopped"
            with suppress(httpx.ConnectError):
                return httpx.get(f"{url}/details/", timeout=PATIENCE, trust_env=False).json()

        try:
            shown = wait_for(details, "Open edX")
            typed = {"name": "edX", "product": "openedx", "address": url, "client_id": shown["client_id"]}
            form = RegistrationForm(
                typed | {"keys_url": shown["keyset_url"], "token_url": shown["token_url"]}
            )
            assert form.is_valid(), form.errors
            form.store()
            yield url
        finally:
            process.kill()


class Browser(httpx.Client):
    def __init__(self):
        super().__init__(follow_redirects=True, trust_env=False, timeout=PATIENCE)

    def send_on(self, page, *names):
        """As a page's own script would."""
        action = unescape(re.search(r'<form[^>]* action="([^"]+)"', page.text)[1])
        return self.post(action, data={name: field(page, name) for name in names}).raise_for_status()

    def launch(self, url):
        return self.send_on(self.get(url).raise_for_status(), "state", "id_token")

    def act(self, page, action, **data):
        return self.post(page.url, data={"secret": field(page, "secret"), "action": action} | data)

    def follow(self, page, words):
        return self.get(page.url.join(re.search(rf'href="([^"]+)"[^>]*>{words}', page.text)[1]))


def test_a_deep_linked_assignment_is_answered_and_its_score_reaches_open_edx(openedx):
    version = add_version(Problem.objects.create(slug="wall"), WALL, None)
    with Browser() as teacher, Browser() as student:
        page = teacher.launch(f"{openedx}/open/1/?deep")
        page = teacher.act(page, "create-course", name="On edX", time_zone="UTC")
        teacher.send_on(teacher.act(page, "create", title="Walls", points="7.5", problems=version.pk), "JWT")

        page = student.follow(student.launch(f"{openedx}/open/2/"), "A plain wall")
        answers = {"answer-q": "0.5 kW", "answer-T": "86 °F", "answer-hot": "1"}
        student.post(page.url, data=answers | {"csrfmiddlewaretoken": field(page, "csrfmiddlewaretoken")})
        work()
        # Two parts of three are right: 5 of 7.5 points, in a block that is worth 20.
        assert student.get(f"{openedx}/records/").json() == {
            "scores": [["external-2", 5, 7.5]],
            "gradebook": {"external-2": pytest.approx(40 / 3)},
            "columns": 1,
        }

        course = Course.objects.get(name="On edX")
        lines = {line.lms_members.get().sub: line for line in course.enrolments.all()}
        roles = {sub: line.role for sub, line in lines.items()}
        assert roles == {"external-1": "instructor", "external-2": "student", "external-3": "student"}
        assert (lines["external-3"].user, LmsCourse.objects.get().roster_trouble) == (None, "")

        AccessToken.objects.update(value="no-longer-good")
        override_score(course.assignments.get(), lines["external-2"], 7.5, "Agreed", lines["external-1"])
        work()
        assert student.get(f"{openedx}/records/").json()["gradebook"] == {"external-2": 20}
        assert passback_status().failed == 0
