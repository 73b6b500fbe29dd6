"""What a student or a marker writes: text as typed, with maths between dollar signs.

It is not Markdown, which would take the stars out of a*b*c.
"""

import re
from html import escape

from gradebank.problem.schema.text.markup import mathml

# As in a template, no space or digit stands beside a single dollar sign, so "costs $5 or $6" stays text.
_MATHS = re.compile(
    r"\$\$(?P<block>[^$]+)\$\$\n?|\\\[(?P<bracketed>.{1,1000}?)\\\]\n?|\\\((?P<enclosed>.{1,1000}?)\\\)"
    r"|(?<![\d\\])\$(?P<inline>[^\s$](?:[^$]*[^\s$])?)\$(?!\d)",
    re.DOTALL,
)


def typeset(text: str) -> str:
    """Safe HTML. Maths that cannot be typeset is shown as typed, so nothing is lost."""
    pieces, end = [], 0
    for found in _MATHS.finditer(text):
        pieces += [escape(text[end : found.start()]), _maths(found)]
        end = found.end()
    return f'<span class="writing">{"".join(pieces)}{escape(text[end:])}</span>'


def _maths(found: re.Match[str]) -> str:
    form = found.lastgroup or ""
    try:
        return mathml(found[form], block=form in ("block", "bracketed"))
    except ValueError:
        return f"<code>{escape(found[0])}</code>"
