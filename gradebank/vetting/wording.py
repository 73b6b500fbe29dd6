"""Slips in a template's text that leave its key right and a student stuck."""

import re
from collections.abc import Iterator

from gradebank.problem.schema.faults import Fault
from gradebank.problem.schema.text.prose import MARKS, Prose
from gradebank.problem.template import Template


def wording_warnings(template: Template) -> list[Fault]:
    texts = [template.statement, *(prose for part in template.parts for prose in part.stated)]
    unstated = (
        Fault(
            template.given[name].line,
            f"The key uses {name}, but no text or figure gives it. Write {{{{ {name} }}}}.",
        )
        for name in template.unstated_givens
    )
    return sorted(
        {*template.misreadings, *unstated, *(each for prose in texts for each in _slips(prose, template))}
    )


def _slips(prose: Prose, template: Template) -> Iterator[Fault]:
    text = re.sub(r"\$+[^$]*\$+", lambda maths: "\n" * maths[0].count("\n"), prose.marked)
    for found in re.finditer(r"\{ *(\w+) *\}", text):
        if found[1] in template.given:
            line = prose.line + text.count("\n", 0, found.start())
            yield Fault(
                line, f"Students will see {found[0]} as it stands. For its value, write {{{{ {found[1]} }}}}."
            )
    for insert, following in zip(prose.inserts, MARKS.split(prose.marked)[1:], strict=True):
        given = template.given.get(str(insert.formula))
        word = next(iter(following.split()), "").rstrip(".,;:")
        # "in" follows many a length in inches without being a unit.
        if given and word and word != "in" and word in (given.unit.text, given.unit.pint):
            yield Fault(
                insert.formula.line,
                f"{{{{ {insert.formula} }}}} shows its unit already, so “{word}” appears twice.",
            )
