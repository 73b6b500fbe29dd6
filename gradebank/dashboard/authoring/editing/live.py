"""The live side of the editor: a source that may be faulty or slow, shown as far as it can be."""

import logging
import random
from dataclasses import dataclass, field, replace
from typing import Any

from django.db import DatabaseError, InterfaceError
from django.http import QueryDict
from django.template.loader import render_to_string

from gradebank.bank.authoring.images import missing_images
from gradebank.courses.models import Course
from gradebank.dashboard.authoring.editing.mistakes import mistakes_context
from gradebank.formulas import TRUTH, to_mathml
from gradebank.formulas.budget import OutOfTimeError, time_limit
from gradebank.formulas.tree import Name
from gradebank.grading.marking import mark_all
from gradebank.loading.load import load_template
from gradebank.portal.form.controls import typed_answers
from gradebank.portal.form.own_values import own_value_boxes
from gradebank.portal.form.sheets import Feedback, Sheet
from gradebank.portal.fragments import render_macro
from gradebank.portal.property_tables import tables_for
from gradebank.portal.review import solution_context
from gradebank.problem.draws import nominal_draw
from gradebank.problem.schema.faults import Fault, StepError, TemplateError
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant
from gradebank.solutions.solution import known, schematic
from gradebank.vetting.confirming import KeyFault, confirm
from gradebank.vetting.issuing import NoVariantError, vetted_variants
from gradebank.vetting.rules import Rejection, solve_within_requirements
from gradebank.vetting.wording import wording_warnings

SECONDS = 5.0  # of processor time
MOST_FAULTS = 20

logger = logging.getLogger(__name__)


@dataclass
class Live:
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    html: str = ""  # empty if the faults leave nothing to show


@dataclass(frozen=True)
class StepRow:
    name: str
    symbol: str  # MathML
    line: int
    value: str
    is_answer: bool


def live_view(
    source: str, course: Course, view: str, seed: int, form: QueryDict, may_edit: bool = False
) -> Live:
    """Seed 0 has the nominal givens. `form` holds the answers being tried."""
    live = Live()
    try:
        with time_limit(SECONDS):
            template = load_template(source)
            live.warnings = wording_warnings(template)[:MOST_FAULTS]
            live.faults += missing_images(course.pk, template)
            variant = replace(_variant(template, seed, live.faults), decimal_mark=course.decimal_mark)
            # Sheets work as they are rendered, so that is inside the limit too.
            context = {"course_id": course.pk, "may_add": may_edit, **_context(variant, view, form)}
            live.html = render_to_string(f"dashboard/authoring/editing/_{view}.html", context)
    except TemplateError as error:
        live.faults += error.faults
    except StepError as error:
        live.faults = live.faults or [Fault(error.line, str(error))]
    except OutOfTimeError:
        live.faults.append(Fault(1, f"This takes over {SECONDS:g} s to work out, which is too long."))
    except (DatabaseError, InterfaceError):  # these have a page of their own
        raise
    except Exception:  # or a draft that trips a bug could never be opened again
        logger.exception("A preview failed.")
        live.faults.append(
            Fault(1, "The preview met an error in Gradebank itself, which is in the server's log.")
        )
    live.faults = sorted(set(live.faults))[:MOST_FAULTS]
    return live


def _variant(template: Template, seed: int, faults: list[Fault]) -> Variant:
    """With a fault, the nominal one, as its steps help to find the cause. Raises StepError."""
    try:
        if seed:
            return next(vetted_variants(template, random.Random(seed))).variant
        confirm(variant := solve_within_requirements(template, nominal_draw(template)))
    except Rejection as rejection:
        faults.append(
            Fault(rejection.line, f"With the nominal numbers, {rejection.__cause__ or f'{rejection}.'}")
        )
    except (KeyFault, NoVariantError) as error:
        faults.append(error.fault)
    else:
        return variant
    return Variant.solve(template, nominal_draw(template))


def _context(variant: Variant, view: str, form: QueryDict) -> dict[str, Any]:
    template = variant.template
    if view == "solution":
        return solution_context(variant)
    if view == "mistakes":
        return mistakes_context(template)
    if view == "steps":
        whole = variant.with_compounds()
        return {"known": known(variant), "steps": [_row(name, whole) for name in template.steps]}
    answers = typed_answers(template, form)
    verdicts = mark_all(variant, answers)
    sheets = [
        Sheet(part, variant, answers[part.id], Feedback.of(verdicts[part.id], part, variant))
        if part.id in answers
        else Sheet(part, variant)
        for part in template.parts
    ]
    return {
        "title": template.title,
        "statement": variant.html(template.statement),
        "schematic": schematic(variant),
        "known": known(variant),
        "tables": tables_for(variant.template),
        "sheets": sheets,
        "own_values": render_macro(
            "own_values", "own_values", own_value_boxes(variant, answers, answers), "", True
        ),
    }


def _row(name: str, variant: Variant) -> StepRow:
    template = variant.template
    kind, unit = template.kinds[name], template.units_by_name.get(name)
    if name in template.varying:
        over = ", ".join(sorted(template.graph.upstream([name]).intersection(template.coordinates)))
        value = f"varies with {over}" + (f", in {unit.text}" if unit and unit.text else "")
    elif kind == TRUTH:
        value = "yes" if variant.key[name] else "no"
    else:
        value = variant.show(variant.key[name], unit, 5) if unit else str(kind)
    return StepRow(name, to_mathml(Name(name)), template.steps[name].line, value, template.is_asked(name))
