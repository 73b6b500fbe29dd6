"""The editor's proposals for named mistakes, and adding one to the text."""

import hashlib
from typing import Any

from gradebank.bank.authoring.diffs import differences
from gradebank.bank.templates import digest_of, template_for
from gradebank.formulas.budget import OutOfTimeError, time_limit
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.template import Template
from gradebank.slips.advice import Advice
from gradebank.slips.change import Change
from gradebank.slips.listing import changes_to
from gradebank.slips.rewriting import RewriteError, with_mistake
from gradebank.vetting.passing_slips import vetted_advice
from gradebank.web.refusals import RefusedError

ADD = "mistake:"  # then the part's id, and the change's digest
_SECONDS = 4.0  # of processor time


def mistakes_context(template: Template) -> dict[str, Any]:
    advice = vetted_advice(template, _SECONDS)
    numbers = sum(bool(part.number_unit) for part in template.parts)
    return {"advice": [_shown(each, template) for each in advice], "left_out": numbers - len(advice)}


def _shown(advice: Advice, template: Template) -> dict[str, Any]:
    proposals = [
        {
            "words": each.html(template),
            "plain": each.plain(),
            "formula": each.mathml(template)[1],
            "action": f"{ADD}{advice.part.id}:{_digest(each)}",
        }
        for each in advice.worth_naming
    ]
    return {
        "id": advice.part.id,
        "letter": template.letter_of(advice.part.id),
        "proposals": proposals,
        "passing": [each.change.html(template) for each in advice.passing],
    }


def _digest(change: Change) -> str:
    return hashlib.sha256(repr(change).encode()).hexdigest()[:16]


def feedback_line(before: str, after: str) -> int:
    """Of the mistake that was added, whose feedback comes last."""
    lines = (line for stretch in differences(before, after) for line in stretch)
    return max(line.number for line in lines if line.change == "added")


def with_proposal(source: str, action: str) -> str:
    """Raises RefusedError."""
    part_id, _, digest = action.removeprefix(ADD).partition(":")
    try:
        with time_limit(_SECONDS):
            template = template_for(digest_of(source), lambda: source)
            names = (
                (*template.steps, *template.given) if part_id in (part.id for part in template.parts) else ()
            )
            for _, change in (each for name in names for each in changes_to(template, name)):
                if _digest(change) == digest:
                    return with_mistake(source, template, part_id, change, change.feedback(template))
    except (TemplateError, OutOfTimeError):
        raise RefusedError("The mistake was not added. Correct the template’s faults first.") from None
    except RewriteError as error:
        raise RefusedError(f"The mistake was not added. {error}") from None
    raise RefusedError("The mistake was not added, as the template has changed since it was proposed.")
