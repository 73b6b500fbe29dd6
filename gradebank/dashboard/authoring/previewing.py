"""A version with one student’s numbers, for the staff to look at."""

import random
from typing import Any

from gradebank.bank.models import Version
from gradebank.courses.models import Enrolment
from gradebank.formulas.budget import OutOfTimeError, time_limit
from gradebank.portal.form.sheets import Sheet
from gradebank.portal.property_tables import tables_for
from gradebank.portal.review import key_of, solution_context
from gradebank.problem.schema.faults import Fault, StepError
from gradebank.problem.variant import Variant
from gradebank.solutions.solution import known, schematic
from gradebank.vetting.confirming import KeyFault
from gradebank.vetting.issuing import NoVariantError, vetted_variants

PREVIEW_SECONDS = 15.0  # of processor time


def previewed(version: Version, seed: int, member: Enrolment, with_solution: bool) -> dict[str, Any]:
    context: dict[str, Any] = {"version": version, "seed": seed}
    try:
        with time_limit(PREVIEW_SECONDS):
            context |= _shown(_variant(version, seed, member), with_solution)
    except OutOfTimeError:
        context["fault"] = Fault(1, "This variant takes too long to work out.")
    except StepError as error:
        context["fault"] = Fault(error.line, str(error))
    except (KeyFault, NoVariantError) as error:
        context["fault"] = error.fault
    return context


def _variant(version: Version, seed: int, member: Enrolment) -> Variant:
    vetted = next(vetted_variants(version.template, random.Random(seed))).variant
    return Variant(vetted.template, vetted.draw, vetted.key, member.course.decimal_mark)


def _shown(variant: Variant, with_solution: bool) -> dict[str, Any]:
    context = {
        "statement": variant.html(variant.template.statement),
        "schematic": schematic(variant),
        "known": known(variant),
        "tables": tables_for(variant.template),
    }
    if with_solution:
        return context | solution_context(variant)
    sheets = [Sheet(part, variant) for part in variant.template.parts]
    return context | {"keys": [(sheet, key_of(sheet)) for sheet in sheets]}
