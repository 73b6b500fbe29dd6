"""Each example in the reference is vetted and solved, and marks the answers beneath it as the page says."""

import json
import random
import re

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from gradebank.demo.answers import Sitting
from gradebank.grading.marking import mark_all, marker_for
from gradebank.kinds.registry import KINDS
from gradebank.loading.json_schema import schema_text
from gradebank.portal.form.sheets import Sheet
from gradebank.portal.review import key_of
from gradebank.solutions.solution import work_solution
from gradebank.vetting.report import vet_template
from tests.kinds.examples import SECTIONS, example, source_of
from tests.support.templates import marked, variant_of

every_example = pytest.mark.parametrize("section", SECTIONS)


def at_best(part):
    return "awaiting" if part.kind == "written" else "correct"


def test_every_kind_has_an_example():
    assert {part.kind for section in SECTIONS for part in example(section).parts} == set(KINDS)


@every_example
def test_answers_are_marked_as_the_page_says(section):
    rows = re.findall(r"^\| `(\w+)` \| `(.*)` \| (\w+)(?:, (\d+)%)? \|$", SECTIONS[section], re.MULTILINE)
    assert rows
    for part, typed, status, percent in rows:
        verdict = marked(example(section), **{part: typed})
        assert (verdict.status, round(100 * verdict.credit())) == (
            status,
            int(percent or 100 * (status == "correct")),
        ), typed


@every_example
def test_it_passes_vetting_and_fits_the_schema(section):
    report = vet_template(example(section), 3)
    assert (report.faults, report.warnings) == ([], [])
    assert report.issued
    Draft7Validator(json.loads(schema_text())).validate(YAML(typ="safe").load(source_of(section)))


@every_example
@pytest.mark.parametrize("decimal_mark", ".,")
def test_its_key_is_correct_and_can_be_shown_and_printed(section, decimal_mark):
    variant = variant_of(example(section), decimal_mark)
    assert work_solution(variant).find
    for part in variant.template.parts:
        marker = marker_for(part, variant)
        assert marked(variant, **{part.id: marker.key_text()}).status == at_best(part)
        assert json.dumps(marker.key_json())
        sheet = Sheet(part, variant, marker.key_text())
        assert f'name="answer-{part.id}' in sheet.html()
        assert sheet.paper_html().strip()
        assert key_of(sheet).text or key_of(sheet).drawing


@every_example
def test_a_simulated_student_can_answer_it(section):
    variant = variant_of(example(section))
    weak, able = (Sitting(variant, ability, random.Random(1)) for ability in (-30, 30))
    statuses = [each.status for each in mark_all(variant, next(able.rounds())).values()]
    assert statuses == [at_best(part) for part in variant.template.parts]
    assert any(each.status != "correct" for each in mark_all(variant, next(weak.rounds())).values())
