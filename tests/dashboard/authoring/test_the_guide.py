"""Follow docs/authors/, with its own examples and the results that it promises."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from tests.support.authors import run_workers, showing, words

GUIDE, EDITING, GIT = (
    (Path(__file__).parents[3] / "docs/authors" / page).read_text("utf-8")
    for page in ("tutorial.md", "editor.md", "git.md")
)
FIRST, CONFIRM = re.findall(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)


def post(world, source, **form):
    return world.client(world.instructor).post(world.url("bank-new"), {"source": source} | form)


def test_the_first_problem_is_short_and_gets_published(world):
    assert len(FIRST.splitlines()) < 25
    client, report = world.client(world.instructor), post(world, FIRST, do="vet").url
    run_workers()
    form = re.search(
        r'action="([^"]*/publish/)".*?name="seen" value="(\w+)"', client.get(report).text, re.DOTALL
    )
    client.post(form[1], {"seen": form[2]})
    assert "Your own Heat loss through an oven window" in words(client.get(world.url("bank")))


def test_the_steps_have_the_values_in_the_table(world):
    page, rows = (
        words(post(world, FIRST, show="steps")),
        re.findall(r"^\| `(\w)` \| (.*) \|$", GUIDE, re.MULTILINE),
    )
    assert len(rows) == 3
    for name, value in rows:
        assert f"{name} {value}" in page


def test_the_slip_is_reported_as_the_guide_says(world):
    before, after, line, message = re.search(r"Change `(.*?)` to `(.*?)`.*line (\d+).*“(.*)”", GUIDE).groups()
    [fault] = post(world, FIRST.replace(before, after)).context["live"].faults
    assert (fault.line, message in fault.message) == (int(line), True)


def test_the_answers_are_marked_as_in_the_table(world):
    rows = re.findall(r"^\| `(.*)` \| `(.*)` \| (.*) \|$", GUIDE, re.MULTILINE)
    assert len(rows) == 4
    for first, second, label in rows:
        page = post(world, FIRST, **{"answer-R": first, "answer-q": second}).text
        assert f"<strong>{label}.</strong>" in page.partition('id="part-q"')[2]


def test_the_second_method_agrees_and_catches_a_factor_of_two(world):
    assert post(world, FIRST + CONFIRM).context["live"].faults == []
    assert "the second method gives" in words(post(world, FIRST.replace("H * W", "2 * H * W") + CONFIRM))


def test_the_named_mistake_gives_its_feedback(world):
    part = re.search(r"```yaml\n(.*?)```", EDITING, re.DOTALL)[1]
    source, answer = re.sub(r"  - {id: R.*\n", part, FIRST), re.search(r"answer is (.*)\.", EDITING)[1]
    for typed, is_named in ((answer, True), ("0.1 K/W", False)):
        marked = post(world, source, **{"answer-R": typed}).text.partition('id="part-R"')[2]
        assert ("the area of one face" in marked) == is_named


def test_the_command_for_ci_needs_no_database_even_with_an_image(tmp_path):
    (tmp_path / "problems").mkdir()
    first_line = re.search("# yaml-language-server.*\n", GIT)[0]
    (tmp_path / "problems" / "oven.yaml").write_text(first_line + FIRST + CONFIRM)
    (tmp_path / "problems" / "rod.yaml").write_text(showing("images/rod.png"))
    command = [sys.executable, "-m", *shlex.split(re.search(r"^\$ (.*)", GIT, re.MULTILINE)[1])]
    environment = os.environ | {"GRADEBANK_DATA": str(tmp_path / "data")}
    result = subprocess.run(
        command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=True
    )
    assert "2 sound, 0 faulty" in result.stdout
    assert re.search(r"rod.yaml:\d+: There is no file images/rod.png", result.stdout)
    assert not (tmp_path / "data").exists()
