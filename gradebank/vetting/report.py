"""Vet many variants of a template, and say how it fared."""

import random
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import islice

from gradebank.figures.draw import draw_figure
from gradebank.figures.plots.quantities import sweep_traces
from gradebank.formulas.budget import OutOfTimeError, time_limit
from gradebank.grading.marking import marker_for
from gradebank.loading.unit_slips import celsius_warnings
from gradebank.problem.draws import Draw, nominal_draw
from gradebank.problem.schema.faults import Fault, StepError
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant
from gradebank.solutions.solution import analysis, comments
from gradebank.vetting.confirming import KeyFault, confirm, stray_methods
from gradebank.vetting.issuing import NoVariantError, vetted_variants, waived_objection
from gradebank.vetting.rules import MAX_SECONDS, Rejection, Vetted, silent_mistakes, solve_within_requirements
from gradebank.vetting.wording import wording_warnings

ONE_SIDED = 0.9
_FEWEST_TO_JUDGE = 20
_SOLUTIONS_TRIED = 2


@dataclass
class Report:
    confirmed: bool = False
    issued: int = 0
    drawn: int = 0
    distinct: int = 0  # an estimate of how many variants pass
    disagreement: float = 0.0  # the largest, as a share of the tolerance
    rejected: Counter[tuple[str, str]] = field(default_factory=Counter)  # by rule and reason
    numbers: dict[str, list[float]] = field(default_factory=dict)  # each numeric part's keys, in its unit
    choices: dict[str, Counter[str]] = field(default_factory=dict)
    pass_zero: Counter[str] = field(default_factory=Counter)  # variants on which 0 passes for another key
    stray_methods: Counter[tuple[int, str]] = field(default_factory=Counter)  # by line and warning
    excused: Counter[tuple[int, str]] = field(default_factory=Counter)  # by line and reason
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.faults


def vet_template(template: Template, count: int, on_variant: Callable[[], None] = lambda: None) -> Report:
    """The same report on every run."""
    report = Report()
    odds = 0
    silent: Counter[tuple[str, int]] = Counter()

    def on_rejection(_: Draw, rejection: Rejection) -> None:
        report.drawn += 1
        report.rejected[rejection.rule, str(rejection)] += 1

    try:
        _check_nominal(template, report)
        for vetted in islice(vetted_variants(template, random.Random(0), on_rejection=on_rejection), count):
            _record(vetted, report)
            odds += vetted.variant.draw.odds
            silent.update(silent_mistakes(vetted.variant))
            if report.issued <= _SOLUTIONS_TRIED:
                _try_solution(vetted.variant)
            on_variant()
    except (KeyFault, NoVariantError) as error:
        report.faults.append(error.fault)
    except OutOfTimeError:
        report.faults.append(Fault(template.line, "Vetting one variant takes too long."))
    report.confirmed = template.confirm is not None and report.ok
    report.distinct = (
        max(report.issued, odds // max(report.drawn, 1)) if report.issued == count else report.issued
    )
    report.warnings = _warnings(template, report, silent)
    return report


def _check_nominal(template: Template, report: Report) -> None:
    try:
        with time_limit(MAX_SECONDS):
            confirm(solve_within_requirements(template, nominal_draw(template)))
    except Rejection as rejection:
        cause = rejection.__cause__ or f"{rejection}."
        report.faults.append(Fault(rejection.line, f"With the nominal numbers, {cause}"))


def _try_solution(variant: Variant) -> None:
    try:
        if variant.template.figure:
            draw_figure(variant.template.figure, variant)
        analysis(variant)
        comments(variant)
        for sweep in variant.template.sweeps:
            sweep_traces(sweep, variant)
    except StepError as error:
        raise KeyFault(error.line, f"In the worked solution, {error}", variant) from None


def _record(vetted: Vetted, report: Report) -> None:
    variant = vetted.variant
    report.drawn += 1
    report.issued += 1
    report.disagreement = max(report.disagreement, vetted.disagreement or 0.0)
    report.stray_methods.update(stray_methods(variant))
    report.excused.update((each.line, str(each)) for each in vetted.excused)
    for part in variant.template.parts:
        if unit := part.number_unit:
            key = variant.key[part.id]
            report.numbers.setdefault(part.id, []).append(unit.from_si(key))
            report.pass_zero[part.id] += 0 < abs(key) <= part.band(key, unit, variant.values)
        elif (marker := marker_for(part, variant)).is_picked:
            report.choices.setdefault(part.id, Counter())[marker.key_text()] += 1


def _warnings(template: Template, report: Report, silent: Counter[tuple[str, int]]) -> list[Fault]:
    warnings = [*wording_warnings(template), *celsius_warnings(template)]
    if report.ok and (waived := waived_objection(template)):
        message = (
            f"On nearly every variant, {waived}. Students get those variants all the same. "
            "Change the ranges or the tolerance."
        )
        warnings.append(Fault(waived.line, message))
    for (line, reason), times in report.excused.items():
        message = (
            f"On {times / report.issued:.0%} of variants, {reason}. Students get those all the same, as this "
            "problem is imported."
        )
        warnings.append(Fault(line, message))
    for (line, advice), times in report.stray_methods.items():
        if times > report.issued / 2:
            warnings.append(Fault(line, advice))
    for (part_id, index), times in silent.items():
        if times > report.issued / 2:
            message = (
                f"This mistake would be marked right in {part_id} on {times / report.issued:.0%} of variants. "
                "Tighten the tolerance, or drop the mistake."
            )
            warnings.append(Fault(template.part(part_id).mistakes[index].line, message))
    for part_id, times in report.pass_zero.items():
        if times > report.issued / 2:
            message = (
                f"The tolerance of {part_id} is wider than its key on {times / report.issued:.0%} of variants, "
                "so an answer of zero passes."
            )
            warnings.append(Fault(template.part(part_id).line, message))
    for part_id, counts in report.choices.items():
        part = template.part(part_id)
        answer, times = counts.most_common(1)[0]
        if part.reads and report.issued >= _FEWEST_TO_JUDGE and times > ONE_SIDED * report.issued:
            message = f"The answer to {part_id} is “{answer}” on {times / report.issued:.0%} of variants."
            warnings.append(Fault(part.line, message))
    return sorted(warnings)
