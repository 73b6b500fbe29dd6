"""From a posted form back to the text that is marked."""

from django.http import QueryDict

from gradebank.kinds.registry import KINDS
from gradebank.portal.form.own_values import typed_own_values
from gradebank.problem.part import Part
from gradebank.problem.template import Template


def typed_answers(template: Template, form: QueryDict) -> dict[str, str]:
    """By part, and with them the student's own property values, by step."""
    answers = {part.id: text for part in template.parts if (text := typed_answer(part, form))}
    return answers | typed_own_values(template, form)


def typed_answer(part: Part, form: QueryDict) -> str:
    return KINDS[part.kind].page.text_from(part, lambda suffix: form.getlist(f"answer-{part.id}{suffix}"))
