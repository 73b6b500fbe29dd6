"""Vet a source within a time limit, and put the outcome in a form that can be stored and shown."""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict
from typing import Any

from gradebank.bank.authoring.images import missing_images
from gradebank.formulas.budget import time_limit
from gradebank.loading.load import load_template
from gradebank.problem.schema.faults import Fault, TemplateError
from gradebank.problem.template import Template
from gradebank.units import format_number
from gradebank.vetting.passing_slips import passing_slips
from gradebank.vetting.report import Report, vet_template

VARIANTS = 200
FEWEST_VARIANTS = 20
USUAL_SECONDS = 20.0  # of processor time; a slow template is vetted on fewer variants, to fit
MOST_SECONDS = 90.0
BARS = 16

Stored = dict[str, Any]
Progress = Callable[[int, int], None]  # done, and wanted


def failure(faults: Iterable[Fault]) -> Stored:
    return {"faults": [asdict(fault) for fault in faults]}


def report_on(source: str, course_id: int, progress: Progress) -> Stored:
    try:
        template = load_template(source)
    except TemplateError as error:
        return failure(error.faults)
    if missing := missing_images(course_id, template):
        return failure(missing)
    start = time.thread_time()
    with time_limit(MOST_SECONDS):
        report = vet_template(template, FEWEST_VARIANTS, lambda: progress(0, VARIANTS))
        spent = max(time.thread_time() - start, 0.001)
        wanted = min(VARIANTS, int(FEWEST_VARIANTS * USUAL_SECONDS / spent))
        if report.ok and report.issued == FEWEST_VARIANTS < wanted:
            done = iter(range(1, wanted + 1))
            report = vet_template(template, wanted, lambda: progress(next(done), wanted))
    if not report.ok and time.thread_time() - start > MOST_SECONDS:
        advice = (
            "Simplify its integrals and equations, or narrow its ranges so that fewer variants are rejected."
        )
        return failure([Fault(template.line, f"Vetting was stopped after {MOST_SECONDS:g} s. {advice}")])
    passing = passing_slips(template) if report.ok else []
    return _stored(report, template) | {
        "passing_slips": [
            {"part": part, "words": str(each), "share": float(each.share)} for part, each in passing
        ]
    }


def _stored(report: Report, template: Template) -> Stored:
    return failure(report.faults) | {
        "warnings": [asdict(warning) for warning in report.warnings],
        "issued": report.issued,
        "drawn": report.drawn,
        "distinct": report.distinct,
        "is_numberless": not (template.given or template.steps),
        "confirmed": report.confirmed,
        "method": (template.confirm.by or "a second method") if template.confirm else "",
        "disagreement": report.disagreement,
        "rejected": [
            {"rule": rule, "reason": reason, "share": times / report.drawn}
            for (rule, reason), times in report.rejected.most_common()
        ],
        "numbers": [
            {"part": part.id, "unit": part.number_unit.text, **histogram(report.numbers[part.id])}
            for part in template.parts
            if part.number_unit and part.id in report.numbers
        ],
        "choices": [
            {
                "part": part,
                "shares": [(answer, times / report.issued) for answer, times in counts.most_common()],
            }
            for part, counts in report.choices.items()
        ],
    }


def histogram(values: Sequence[float]) -> Stored:
    """Counts in bars of one width, from the lowest value to the highest. One bar if they all read the same."""
    low, high = min(values), max(values)
    ends = {"low": format_number(low, 4), "high": format_number(high, 4)}
    if ends["low"] == ends["high"]:
        return ends | {"counts": [len(values)]}
    counts = [0] * BARS
    for value in values:
        counts[min(int((value / 2 - low / 2) / (high / 2 - low / 2) * BARS), BARS - 1)] += 1
    return ends | {"counts": counts}
