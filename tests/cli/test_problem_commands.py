import json
import re
import subprocess
import sys

import pint
import pytest
from typer.testing import CliRunner

from gradebank.cli import app
from tests.support.templates import REFERENCE_PROBLEMS, builtin_text, wall_text


def run(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)


def as_json(*arguments):
    return json.loads(run(*arguments, "--json").stdout)


def test_list_gives_each_problem_with_its_title_and_topics():
    rows = as_json("list")
    assert {row["id"] for row in rows} >= set(REFERENCE_PROBLEMS)
    assert all(row.keys() == {"id", "title", "topics", "subject", "size"} for row in rows)
    assert {(row["subject"], row["size"]) for row in rows if row["id"] == "fuel-pin"} == {
        ("heat-transfer", "full")
    }
    assert "Insulating a reactor vessel" in run("list").stdout


def test_solve_gives_the_nominal_givens_and_answers():
    solved = as_json("solve", "tank-insulation")
    assert solved["given"]["D"] == {"value": 1.0, "unit": "m"}
    assert solved["answers"]["t"] == {"value": pytest.approx(15.016, rel=1e-4), "unit": "mm"}
    assert "15.02\u00a0mm" in run("solve", "tank-insulation").stdout


def test_every_kind_of_answer_is_solved_with_a_unit_that_pint_reads():
    registry = pint.UnitRegistry()
    for problem in ("fuel-pin", "rod-in-sleeve", "tank-insulation"):
        solved = as_json("solve", problem)
        for each in (*solved["given"].values(), *solved["answers"].values()):
            registry.Unit(each["unit"])


def test_a_formula_key_is_shown_with_common_factors_cancelled():
    assert "pi" not in as_json("solve", "fuel-pin")["answers"]["T_clad"]["value"]


def test_a_seed_always_gives_the_same_variant_and_a_setting_overrides_it():
    first, again, other = (as_json("solve", "reactor-vessel", "--seed", seed) for seed in (1, 1, 2))
    assert first == again != other
    changed = as_json("solve", "reactor-vessel", "--seed", 1, "--set", "T_1=212 °F")
    assert changed["given"] == first["given"] | {"T_1": {"value": 100.0, "unit": "degC"}}


def test_grade_scores_the_whole_problem_and_exits_0_whatever_the_verdicts():
    arguments = ("grade", "reactor-vessel", "--answer", "q=527 W", "--answer", "T_ins=T = 127.6 °C")
    graded = as_json(*arguments)
    assert graded["score"] == 0.5
    assert [(part["status"], part["credit"]) for part in graded["parts"].values()] == [
        ("incorrect", 0),
        ("carried", 1),
    ]
    assert "Score: 50%" in run(*arguments).stdout
    assert run("grade", "reactor-vessel", "--answer", "q=[/red]\udcff").exit_code == 0


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (["solve", "reactor-vesel"], 2, "Did you mean reactor-vessel"),
        (["solve", "absent.yaml"], 1, "absent.yaml:1: The file cannot be read"),
        (["solve", "reactor-vessel", "--set", "h"], 2, "no = sign"),
        (["solve", "reactor-vessel", "--set", "z=1"], 2, "no given z"),
        (["solve", "reactor-vessel", "--set", "h=5 m"], 2, "h is a"),
        (["solve", "reactor-vessel", "--set", "T_inf=-300 degC"], 2, "below absolute zero"),
        (["solve", "reactor-vessel", "--set", "h=0 W/m2K"], 1, "With these givens"),
        (["grade", "reactor-vessel", "--answer", "z=1"], 2, "no part z"),
        (["grade", "reactor-vessel", "--answer", "q=1 W", "--answer", "q=2 W"], 2, "twice"),
        (["check", ""], 2, "no built-in problem"),
    ],
)
def test_a_bad_argument_gets_a_plain_message(arguments, code, message):
    result = run(*arguments)
    assert result.exit_code == code
    assert message in result.stderr


def test_check_does_not_call_a_concept_question_unconfirmed():
    shown = run("check", "halving-a-laminar-pipe").stdout
    assert "a concept question" in shown
    assert "unconfirmed" not in shown
    (result,) = as_json("check", "halving-a-laminar-pipe")
    assert result["confirmed"] is False
    assert "is_concept" not in result


def test_check_reports_on_each_template_in_a_folder(tmp_path):
    (tmp_path / "a.yaml").write_text(wall_text())
    assert "unconfirmed" in run("check", tmp_path).stdout
    (tmp_path / "b.yml").write_text(wall_text(format="2"))
    sound, faulty = as_json("check", tmp_path, "--variants", 3)
    assert (
        sound.items()
        >= {"id": "wall", "ok": True, "confirmed": False, "issued": 3, "drawn": 3, "faults": []}.items()
    )
    assert faulty["faults"][0].startswith(f"{tmp_path / 'b.yml'}:1: ")


@pytest.mark.parametrize(
    ("step", "wrong"),
    [(r"  t:\n(    .*\n)+", "  t: 3.6 [cm]\n"), (r"  reduction: .*\n", "  reduction: 0.406\n")],
)
def test_a_template_with_the_homework_sites_key_fails_check(tmp_path, step, wrong):
    text = re.sub(step, wrong, builtin_text("tank-insulation"), count=1)
    path = tmp_path / "tank.yaml"
    path.write_text(text, encoding="utf-8")
    result = run("check", path)
    assert result.exit_code == 1
    assert "but the second method gives" in result.stdout


def test_grading_a_number_imports_no_heavy_library():
    script = (
        "import sys; from gradebank.cli import app;"
        "app(['grade', 'reactor-vessel', '--answer', 'q=1 W', '--json'], standalone_mode=False);"
        "print('heavy:', *{'scipy', 'matplotlib', 'pint', 'django', 'ht'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).splitlines()[-1] == "heavy:"
