"""The lines of working that are asked for, and the words that ask for them."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from gradebank.composing.givens import Given, unit_text
from gradebank.composing.prose import prose
from gradebank.composing.text.quantities import find_quantities
from gradebank.composing.text.questions import fit
from gradebank.composing.typed import Box
from gradebank.composing.working import Step
from gradebank.exchange.writing.yaml_text import filled
from gradebank.formulas import Measure
from gradebank.units import UnitError, describe_unit, format_quantity, parse_unit

_THING = re.compile(
    r"(?i)\b(?:window|wall|pipe|tube|rod|beam|shaft|plate|fin|sphere|tank|wire|cable|turbine|compressor|pump|nozzle|"
    r"piston|cylinder|heat exchanger|furnace|roof|circuit|resistor|capacitor|spring|block|car|ball|engine)\b"
)
_DETAIL = re.compile(r"[\d(.,$]| (?:through|from|(?<!change )(?<!rise )in|for|if|when|at|on|to|per|of the) ")


def ask(steps: Sequence[Step], questions: Sequence[str], form: Mapping[str, str], mark: str) -> list[str]:
    """Gives each line its boxes and its value in words. Returns the questions that are left over."""
    left, proposals = list(questions), {}
    for step in steps:
        if step.unit:
            step.tick = Box.of(form, f"ask-{step.name}", "")
    ticked = [each for each in steps if each.tick and each.tick.value]
    for quality in (2, 1):
        for step in ticked:
            fitting = (each for each in left if step.unit and fit(each, step.unit.dimension) == quality)
            if step.name not in proposals and (question := next(fitting, None)):
                proposals[step.name] = question
                left.remove(question)
    for step in ticked:
        assert step.unit
        step.wording = Box.of(form, f"wording-{step.name}", proposals.get(step.name, f"Find {step.name}."))
        step.answer_unit = Box.of(form, f"unit-{step.name}", step.unit.text)
        step.fault = _take_unit(step, step.answer_unit) or (
            "" if step.wording.value else "Write the question to ask."
        )
    for step in steps:
        if step.unit:
            step.shown = format_quantity(step.value, step.unit, 4, mark)
    return left


def _take_unit(step: Step, box: Box) -> str:
    """Gives its fault."""
    assert step.unit
    if box.value == box.proposal:
        return ""
    try:
        unit = parse_unit(box.value)
    except UnitError as error:
        return str(error)
    if Measure.of(unit).dimension != Measure.of(step.unit).dimension:
        return f"{step.name} is {describe_unit(step.unit)}, so its unit cannot be “{box.value[:30]}”."
    step.unit = unit if step.unit.is_temperature else unit.as_difference()
    return ""


def part_of(step: Step, givens: Sequence[Given], mark: str) -> dict[str, Any]:
    """A quantity of the text that the question repeats follows each student's own."""
    assert step.wording
    assert step.unit
    names = {(each.found.number, each.found.unit): each.name for each in givens}
    inserts = [
        (each.start, each.end, f"{{{{ {name} }}}}")
        for each in find_quantities(step.wording.value, mark)
        if (name := names.get((each.number, each.unit)))
    ]
    datum = ""
    if step.unit.is_temperature:
        temperatures = [each for each in givens if each.found.unit.is_temperature]
        nearest = min(temperatures, key=lambda each: abs(each.found.si - step.value), default=None)
        datum = nearest.name if nearest else "0 [K]"
    return filled(
        id=step.name, ask=prose(step.wording.value, inserts), unit=unit_text(step.unit), datum=datum
    )


def title_for(text: str, questions: Sequence[str]) -> str:
    """It has no number in it, as those vary."""
    sought = next((each[5:] for each in questions if each.startswith("Find ")), "")
    sought = _DETAIL.split(sought)[0]
    thing = _THING.search(text)
    words = ": ".join(filter(None, (thing and thing[0], re.sub("^(?:the|its) ", "", sought).strip()[:80])))
    return words[:1].upper() + words[1:] or "Pasted problem"
