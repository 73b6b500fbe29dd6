"""Check a question's key against the file, and vet it. Each check raises SkipError."""

import random
from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from gradebank.exchange.draft import Draft
from gradebank.exchange.errors import SkipError
from gradebank.exchange.maths.rounding import EXACT
from gradebank.exchange.maths.units import times_unit
from gradebank.exchange.question import Question, Written
from gradebank.exchange.writing.template import write_template
from gradebank.grading.marking import marker_for
from gradebank.kinds.verdict import UnreadableError
from gradebank.loading.load import load_template
from gradebank.problem.draws import Draw, distinct_draws, nominal_draw
from gradebank.problem.part import as_written
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant
from gradebank.units import parse_unit
from gradebank.vetting.report import vet_template
from gradebank.vetting.rules import Rejection, solve_within_requirements

MOST_ROWS = 200
VARIANTS = 20
_DRAWS_TRIED = 200


def loaded(question: Question) -> Template:
    try:
        return load_template(write_template(question))
    except TemplateError as error:
        raise SkipError(f"It cannot be written as a Gradebank problem: {error.faults[0].message}") from None


def checked(draft: Draft) -> Template:
    """The template, once the question has lost the rows that cannot be issued."""
    question = draft.question
    if len(question.rows) > MOST_ROWS:
        draft.note(f"Only the first {MOST_ROWS} of its sets of numbers were kept.")
        del question.rows[MOST_ROWS:]
    if not question.variables:
        question.rows.clear()
    template = loaded(question)
    as_loaded = deepcopy(question)
    variants = _from_rows(draft, template) if question.rows else _from_ranges(question, template)
    for index, variant in variants.items():
        _compare(draft, index, variant)
    _accept_unrounded(draft, list(variants.values()))
    if not isinstance(question.parts[0], Written):
        _check_key_passes(next(iter(variants.values())))
    return template if question == as_loaded else loaded(question)


def warnings_on(template: Template) -> list[str]:
    report = vet_template(template, VARIANTS)
    if report.faults:
        raise SkipError(f"It fails vetting: {report.faults[0].message}")
    return [each.message for each in report.warnings]


def draws_of(question: Question, template: Template) -> Iterator[Draw]:
    """Each row in turn, or else the nominal numbers and a fixed sample."""
    if question.rows:
        return (Draw({name: Fraction(number) for name, number in row.items()}) for row in question.rows)
    return iter([nominal_draw(template), *islice(distinct_draws(template, random.Random(0)), _DRAWS_TRIED)])


def _solved(question: Question, template: Template) -> tuple[dict[int, Variant], str]:
    """By the place of its draw, and why the first that failed did."""
    variants, why = {}, ""
    for index, draw in enumerate(draws_of(question, template)):
        try:
            variants[index] = solve_within_requirements(template, draw)
        except Rejection as rejection:
            why = why or str(rejection.__cause__ or rejection).rstrip(".")
        if len(variants) == VARIANTS and not question.rows:
            break
    if not variants:
        raise SkipError(f"It cannot be given to students, as {why}.")
    return variants, why


def _from_rows(draft: Draft, template: Template) -> dict[int, Variant]:
    question = draft.question
    variants, why = _solved(question, template)
    if why:
        left_out = len(question.rows) - len(variants)
        draft.note(
            f"{left_out} of its {len(question.rows)} sets of numbers cannot be used, and were left out: {why}."
        )
        question.rows = [question.rows[index] for index in variants]
    return variants


def _from_ranges(question: Question, template: Template) -> dict[int, Variant]:
    variants, _ = _solved(question, template)
    if 0 not in variants:
        for name, number in next(iter(variants.values())).draw.numbers.items():
            question.variables[name].nominal = f"{float(number):.15g}"
    return variants


def _exact_and_key(variant: Variant) -> tuple[Fraction, Fraction, Fraction]:
    """With the band. All are plain numbers in the part's unit."""
    part = variant.template.parts[0]
    assert part.number_unit
    band = part.band(variant.key[part.id], part.number_unit, variant.values) / part.number_unit.scale
    return as_written(variant.key[EXACT]), as_written(part.number_unit.from_si(variant.key[part.id])), band


def _compare(draft: Draft, index: int, variant: Variant) -> None:
    if stored := draft.stored.get(index):
        exact, key, band = _exact_and_key(variant)
        is_rounding = abs(exact - stored.value) <= stored.slack + abs(exact) / 10**9
        if not is_rounding and abs(key - stored.value) > min(band, abs(key) / 1000):
            given = ", ".join(f"{name} = {float(number):g}" for name, number in variant.draw.numbers.items())
            raise SkipError(
                f"Held back: with {given}, the file’s answer is {float(stored.value):.10g}, but its formula gives "
                f"{float(exact):.10g}."
            )


def _accept_unrounded(draft: Draft, variants: list[Variant]) -> None:
    """A right answer is never marked wrong, even where the source did so."""
    if EXACT not in draft.question.steps:
        return
    if any(abs(exact - key) > band for exact, key, band in map(_exact_and_key, variants)):
        part = draft.question.numbers[0]
        unrounded = times_unit(EXACT, parse_unit(part.unit)) if part.unit else EXACT
        part.answers.insert(1, replace(part.answers[0], value=unrounded))
        draft.note(
            "Its key is rounded by more than its tolerance, so the unrounded answer is now accepted too."
        )


def _check_key_passes(variant: Variant) -> None:
    for part in variant.template.parts:
        marker = marker_for(part, variant)
        with suppress(UnreadableError):
            if marker.is_right(marker.answer_in(marker.key_text())):
                continue
        raise SkipError("Held back: its own key would not be marked right.")
