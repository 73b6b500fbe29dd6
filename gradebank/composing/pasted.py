"""A pasted problem, with its working and what is asked, to a template."""

import random
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from gradebank.composing.asking import ask, part_of, title_for
from gradebank.composing.givens import Given, givens_of, order_to_keep, unit_text
from gradebank.composing.prose import Insert, prose
from gradebank.composing.text.cleaning import cleaned
from gradebank.composing.text.quantities import Found, find_quantities
from gradebank.composing.text.questions import find_questions
from gradebank.composing.typed import Box
from gradebank.composing.working import Step, System, work_out
from gradebank.exchange.errors import SkipError
from gradebank.exchange.writing.yaml_text import Line, filled, yaml_text
from gradebank.formulas.budget import OutOfTimeError, time_limit
from gradebank.loading.load import load_template
from gradebank.problem.schema.faults import TemplateError
from gradebank.vetting.confirming import KeyFault
from gradebank.vetting.issuing import NoVariantError, vetted_variants

MAX_TEXT = 8_000  # characters
MAX_QUANTITIES = 40
MAX_LINES = 100
STARTER_ID = "new-problem"
_HAS_FAULTS = "Correct what is marked in red below."
_SECONDS = 8.0  # of processor time
_US = re.compile(r"\b(?:ft|in|lb[fm]?|Btu|psi[ag]?|kip|ksi)\b|°[FR]")


@dataclass
class Pasted:
    givens: list[Given] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    title: Box | None = None
    unasked: list[str] = field(default_factory=list)  # questions of the text that no line answers
    faults: list[str] = field(default_factory=list)  # those of no one given or line
    missing: str = ""  # what is still to be done
    source: str = ""  # once nothing is missing or at fault

    @property
    def unused(self) -> list[str]:
        """The givens that are ticked, but will not vary."""
        return [each.name for each in self.givens if each.numbers and not each.is_used]


def compose(form: Mapping[str, str], decimal_mark: str = ".", *, vets: bool = False) -> Pasted:
    """`form` has `text`, `working` and the page's boxes. With `vets`, one variant must pass vetting too."""
    pasted = Pasted()
    try:
        with time_limit(_SECONDS):
            _compose(pasted, form, decimal_mark, vets)
    except OutOfTimeError:
        pasted.faults.append("This takes too long to work out.")
    except SkipError as error:
        pasted.faults.append(str(error))
    except (KeyFault, NoVariantError) as error:
        pasted.faults.append(f"No student could be given this. {error.fault.message}")
    return pasted


def _compose(pasted: Pasted, form: Mapping[str, str], mark: str, vets: bool) -> None:
    text, working = form.get("text", ""), form.get("working", "")
    if len(text) > MAX_TEXT or len(working.strip().splitlines()) > 2 * MAX_LINES:
        raise SkipError(f"A problem may have {MAX_TEXT:,} characters, and {MAX_LINES} lines of working.")
    text = cleaned(text)
    found = find_quantities(text, mark)
    if len(found) > MAX_QUANTITIES:
        raise SkipError(f"This has over {MAX_QUANTITIES} quantities. Paste one problem at a time.")
    givens = pasted.givens = givens_of(text, [each for each in found if not each.restates], form, mark)
    system: System = (
        "US" if 2 * sum(bool(_US.search(each.found.unit.text)) for each in givens) > len(givens) else "SI"
    )
    steps = pasted.steps = work_out(working, givens, system, mark)
    asked = find_questions(text)
    pasted.unasked = ask(steps, asked.questions, form, mark)
    pasted.title = Box.of(form, "title", title_for(text, asked.questions))
    wanted = [each for each in steps if each.wording]
    used = _needed_by(wanted or steps, steps)
    for given in givens:
        given.is_used = given.name in used
    if not text:
        pasted.missing = "Paste the problem first."
    elif any(each.fault for each in givens) or any(each.fault for each in steps):
        pasted.missing = _HAS_FAULTS
    elif not wanted:
        pasted.missing = (
            "In step 3, tick at least one value to ask for." if steps else "Type the working in step 3."
        )
    elif not pasted.title.value:
        pasted.missing = "Give the problem a title."
    else:
        inserts = _without_questions(_inserts(found, givens), asked.spans, _given_by_parts(pasted, mark))
        _check(pasted, _source(pasted, prose(text, inserts) or prose(text), system, mark), vets)


def _needed_by(wanted: list[Step], steps: list[Step]) -> set[str]:
    needed = {each.name for each in wanted}
    for step in reversed(steps):
        needed.update(step.reads if step.name in needed else ())
    return needed


def _given_by_parts(pasted: Pasted, mark: str) -> set[str]:
    """The inserts that a part's own question shows, before any earlier part needs them."""
    shown: set[str] = set()
    needed: set[str] = set()
    for step in pasted.steps:
        if step.wording:
            shown |= set(re.findall(r"{{ \w+ }}", part_of(step, pasted.givens, mark)["ask"])) - needed
            needed |= {f"{{{{ {name} }}}}" for name in _needed_by([step], pasted.steps)}
    return shown


def _without_questions(inserts: list[Insert], spans: list[tuple[int, int]], shown: set[str]) -> list[Insert]:
    """A question leaves the statement, unless it gives a quantity that is not `shown` elsewhere."""
    for start, end in spans:
        inside = [each for each in inserts if start <= each[0] < end]
        if all(insert in shown for _, _, insert in inside):
            inserts = [*(each for each in inserts if each not in inside), (start, end, "")]
    return inserts


def _inserts(found: list[Found], givens: list[Given]) -> list[Insert]:
    names, name = {each.found: each.name for each in givens}, ""
    inserts = []
    for each in found:
        name = names.get(each, name)
        shown = f"{name} | {unit_text(each.unit)}" if each.restates else name
        inserts.append((each.start, each.end, f"{{{{ {shown} }}}}"))
    return inserts


def _source(pasted: Pasted, statement: str, system: System, mark: str) -> str:
    assert pasted.title
    givens = {each.name: each for each in reversed(pasted.givens)}  # the first of each name
    steps: dict[str, Any] = {
        each.name: Line(formula=each.formula, unit=each.own_unit) if each.own_unit else each.formula
        for each in pasted.steps
    }
    return template_text(
        filled(title=pasted.title.value, units=system == "US" and system),
        statement=statement,
        given={each.name: givens[each.name].keys() for each in pasted.givens},
        steps=steps,
        require=order_to_keep(list(givens.values())),
        parts=[part_of(each, pasted.givens, mark) for each in pasted.steps if each.wording],
    )


def template_text(heading: dict[str, Any], **sections: Any) -> str:
    blocks = (yaml_text({key: value}) for key, value in filled(**sections).items())
    return "\n".join((yaml_text({"format": "1", "id": STARTER_ID} | heading), *blocks))


def _check(pasted: Pasted, source: str, vets: bool) -> None:
    """A fault goes to the given or the line that it is about."""
    try:
        template = load_template(source)
    except TemplateError as error:
        owners: dict[str, Given | Step] = {each.name: each for each in pasted.givens}
        owners |= {each.name: each for each in pasted.steps}
        for fault in error.faults:
            about = re.match(r"  (?:- \{?id: )?(\w+)", source.split("\n")[fault.line - 1])
            if about and about[1] in owners:
                owners[about[1]].fault = fault.message
                pasted.missing = _HAS_FAULTS
            else:
                pasted.faults.append(fault.message)
        return
    if vets:
        next(vetted_variants(template, random.Random(0)))
    pasted.source = source
