import json
from pathlib import Path

import pytest

from gradebank.grading import grade
from tests.support.templates import marked


def cases(name):
    lines = (Path(__file__).parents[1] / "cases" / name).read_text(encoding="utf-8").splitlines()
    return [pytest.param(case, id=case["typed"][:30]) for case in map(json.loads, lines)]


@pytest.mark.parametrize("case", cases("typed-answers.jsonl") + cases("printed-forms.jsonl"))
def test_each_typed_quantity_gets_its_status(case):
    assert grade(case["typed"], case["expected"], case["tolerance"]).status in case["accept"]


@pytest.mark.parametrize("case", cases("formulas.jsonl"))
def test_each_typed_formula_gets_its_status(case):
    assert marked(case["problem"], **{case["part"]: case["typed"]}).status in case["accept"]
