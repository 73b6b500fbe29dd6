"""A kind that Gradebank does not have, added as docs/contributing.md says: its classes, a page template, a line."""

from typing import Literal

import pytest
from django.http import QueryDict
from jinja2 import ChoiceLoader, DictLoader

from gradebank.kinds.kind import AnswerKind
from gradebank.kinds.marker import Marker
from gradebank.kinds.registry import KINDS
from gradebank.kinds.verdict import UnreadableError
from gradebank.loading.json_schema import schema_text
from gradebank.portal import fragments
from gradebank.portal.form.controls import typed_answers
from gradebank.portal.form.sheets import Sheet
from gradebank.portal.review import key_of
from gradebank.problem.graph import NO_CHANGES
from gradebank.problem.part import Part
from gradebank.problem.schema.faults import TemplateError
from gradebank.solutions.solution import work_solution
from gradebank.vetting.report import vet_template
from tests.support.templates import marked, variant_of, wall

PAGE_TEMPLATE = """
{% from "controls.jinja" import blank, box %}
{% macro control(sheet, id, page) %}{{ box(sheet, id, page, "Plus or minus") }}{% endmacro %}
{% macro paper(sheet) %}{{ blank("Its sign") }}{% endmacro %}
"""
PARTS = """
    - {id: R, ask: Find R., unit: K/W}
    - id: q
      kind: sign
      ask: What is the sign of q?
      mistakes: [{with: {q: (T_2 - T_1) / R}, say: Heat flows from hot to cold.}]
"""


class SignPart(Part):
    kind: Literal["sign"]

    def check(self, stem, scope):
        self.check_step(self.id, stem, scope, None)


class SignMarker(Marker):
    def read(self, text):
        if text.lower() not in ("plus", "minus"):
            raise UnreadableError("Answer plus or minus.")
        return text.lower()

    def read_as(self, answer):
        return answer

    def key_text(self, changes=NO_CHANGES):
        return "plus" if self.variant.evaluate([self.part.id], changes)[self.part.id] > 0 else "minus"

    def matches(self, answer, changes=NO_CHANGES):
        return answer == self.key_text(changes)


@pytest.fixture
def variant(monkeypatch):
    monkeypatch.setitem(KINDS, "sign", AnswerKind("sign", SignPart, SignMarker))
    loaders = [DictLoader({"kinds/sign.jinja": PAGE_TEMPLATE}), fragments._templates.loader]
    monkeypatch.setattr(fragments._templates, "loader", ChoiceLoader(loaders))
    return variant_of(wall(parts=PARTS))


def test_it_is_checked_vetted_and_solved(variant):
    with pytest.raises(TemplateError, match="needs a step named p"):
        wall(parts="[{id: p, kind: sign, ask: Which?}]")
    report = vet_template(variant.template, 3)
    assert (report.faults, report.issued) == ([], 3)
    assert [each.letter for each in work_solution(variant).analysis] == ["a", "b"]
    assert "SignPart" in schema_text.__wrapped__()


def test_it_is_marked_with_its_named_mistakes(variant):
    assert marked(variant, q="Plus").status == "correct"
    assert marked(variant, q="up").status == "invalid"
    assert marked(variant, q="minus").message == "Heat flows from hot to cold."


def test_it_is_shown_posted_and_printed(variant):
    sheet = Sheet(variant.template.part("q"), variant, "MINUS")
    assert 'placeholder="Plus or minus"' in sheet.html()
    assert "Read as <strong>minus</strong>" in sheet.html()
    assert "Its sign" in sheet.paper_html()
    assert key_of(sheet).text == "plus"
    assert typed_answers(variant.template, QueryDict("answer-q=+plus")) == {"q": "plus"}
