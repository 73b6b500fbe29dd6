"""An author's text: Markdown, LaTeX between dollar signs, and numbers between double braces."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import Self

from gradebank.problem.schema.faults import Fault, TemplateError
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.text.source import Text, line_of
from gradebank.units import Unit, parse_unit

MAX_LENGTH = 10_000
MAX_INSERTS = 100

_INSERT = re.compile(r"\{\{([^{}|]*)(?:\|([^{}|]*))?\}\}")
# Private-use characters hold each insert's place while the text around it is rendered, once for all students.
_FIRST_MARK = 0xE000
MARKS = re.compile("[\ue000-\ue0ff]")


@dataclass(frozen=True)
class Insert:
    formula: Formula
    unit: Unit | None


@dataclass(frozen=True, eq=False)
class Prose:
    marked: str
    inserts: Sequence[Insert]
    line: int
    images: Sequence[tuple[str, int]] = ()  # the file of each, and its line

    @classmethod
    def parse(cls, text: str) -> Self:
        if len(text) > MAX_LENGTH:
            raise ValueError(f"A text may have {MAX_LENGTH} characters at most.")
        first_line = line_of(text) + (isinstance(text, Text) and text.is_block)
        inserts: list[Insert] = []

        def mark(found: re.Match[str]) -> str:
            line = first_line + found.string.count("\n", 0, found.start())
            try:
                if len(inserts) == MAX_INSERTS:
                    raise ValueError(f"A text may insert {MAX_INSERTS} numbers at most.")
                unit = parse_unit(found[2].strip()) if found[2] else None
                inserts.append(Insert(Formula.parse(found[1].strip(), line), unit))
            except ValueError as error:
                raise TemplateError([Fault(line, f"In {found[0]}: {error}")]) from None
            return chr(_FIRST_MARK + len(inserts) - 1)

        marked = _INSERT.sub(mark, MARKS.sub("", text)).strip()
        if re.search(r"\{\{", re.sub(r"\$[^$]*\$", "", marked)):
            raise ValueError("A {{ is not closed by }}.")
        if "![" not in marked:
            return cls(marked, inserts, first_line)
        from gradebank.problem.schema.text.markup import images_in

        return cls(
            marked, inserts, first_line, [(name, first_line + down) for name, down in images_in(marked)]
        )

    @cached_property
    def markup(self) -> str:
        """Raises ValueError if the LaTeX is faulty."""
        from gradebank.problem.schema.text.markup import render_markdown

        return render_markdown(self.marked)

    def html(self, show: Callable[[Insert], str], *, inline: bool = False) -> str:
        markup = self.markup.strip()
        if inline and markup.count("<p>") == 1 and markup.startswith("<p>") and markup.endswith("</p>"):
            markup = markup[3:-4]
        return self._fill(markup, lambda insert: escape(show(insert)))

    def text(self, show: Callable[[Insert], str]) -> str:
        """As written, with the numbers filled in."""
        return self._fill(self.marked, show)

    def _fill(self, text: str, show: Callable[[Insert], str]) -> str:
        def fill(found: re.Match[str]) -> str:
            index = ord(found[0]) - _FIRST_MARK
            return show(self.inserts[index]) if index < len(self.inserts) else ""

        return MARKS.sub(fill, text)
