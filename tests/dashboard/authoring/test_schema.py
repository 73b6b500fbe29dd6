import json
from pathlib import Path

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from gradebank.loading.builtin import builtin_paths
from gradebank.loading.json_schema import schema_text
from tests.support.authors import ROD


def complaints(source):
    validator = Draft7Validator(json.loads(schema_text()))
    return [error.json_path for error in validator.iter_errors(YAML(typ="safe").load(source))]


def test_the_site_and_the_file_have_the_current_schema(client, db):
    Draft7Validator.check_schema(json.loads(schema_text()))
    kept = Path(__file__).parents[3] / "docs" / "template.schema.json"
    remedy = "python -m gradebank.loading.json_schema > docs/template.schema.json"
    assert json.loads(kept.read_text("utf-8")) == client.get("/template.schema.json").json(), remedy


@pytest.mark.parametrize("slug", builtin_paths())
def test_a_built_in_problem_fits_the_schema(slug):
    assert complaints(builtin_paths()[slug].read_text("utf-8")) == []


@pytest.mark.parametrize(
    ("right", "wrong", "where"),
    [
        ("title:", "titel:", "$"),
        ("format: 1", "format: 2", "$.format"),
        ("nominal:", "nominl:", "$.given.x"),
        ("y: 2 * x", "y: [2]", "$.steps.y"),
        ("y: 2 * x", "y: {solve: y = x, between: [1, 2, 3]}", "$.steps.y.between"),
        ("id: y,", "id: y, kind: essay,", "$.parts[0]"),
    ],
)
def test_a_slip_does_not(right, wrong, where):
    assert set(complaints(ROD.replace(right, wrong))) == {where}
