"""Written work that is asked for with a problem whose template has no part for it."""

from fractions import Fraction
from functools import lru_cache

from gradebank.kinds.written.part import WrittenPart
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.template import Template

WORKING = "_working"  # no author's id can start so
MOST_PERCENT = 99


@lru_cache(maxsize=256)
def with_working(template: Template, percent: int) -> Template:
    """With one more part, which is worth that much of the whole."""
    weight = sum(part.weight for part in template.parts) * Fraction(percent, 100 - percent)
    ask = Prose.parse("Show your working for this problem.")
    return template.with_part(
        WrittenPart.made(template.line, kind="written", id=WORKING, ask=ask, weight=weight)
    )
