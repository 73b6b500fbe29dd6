import re
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, Literal

from pydantic import Field

from gradebank.kinds.boxes.part import MAX_BOXES, BoxedPart
from gradebank.kinds.number.part import NumberPart
from gradebank.problem.part import Part
from gradebank.problem.schema.fields import NO_UNIT, FormulaField, ProseField, Spec, ToleranceField, UnitField
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem

MAX_COLUMNS = 8

Row = Annotated[tuple[ProseField, ...], Field(max_length=MAX_COLUMNS)]


class Column(Spec):
    heading: ProseField
    unit: UnitField = NO_UNIT
    tolerance: ToleranceField | None = None
    datum: FormulaField | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"heading": data} if isinstance(data, str) else data


class TablePart(BoxedPart):
    """A cell that is one name is a box for that step. Any other is text, as is the heading that starts a row."""

    kind: Literal["table"]
    columns: tuple[Column, ...] = Field(min_length=2, max_length=MAX_COLUMNS)
    rows: tuple[Row, ...] = Field(min_length=1, max_length=20)

    def _asked(self) -> Iterator[tuple[Row, Column, Prose]]:
        for row in self.rows:
            for column, cell in zip(self.columns[1:], row[1:], strict=False):
                if re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", cell.marked):
                    yield row, column, cell

    @cached_property
    def headings(self) -> dict[str, tuple[Prose, Prose]]:
        """Of each box's row and column."""
        return {cell.marked: (row[0], column.heading) for row, column, cell in self._asked()}

    @cached_property
    def boxes_by_cell(self) -> dict[Prose, Part]:
        return {cell: self._box(column, cell) for _, column, cell in self._asked()}

    def _box(self, column: Column, cell: Prose) -> Part:
        return NumberPart.made(
            cell.line,
            id=cell.marked,
            ask=column.heading,
            unit=column.unit,
            tolerance=column.tolerance or self.tolerance,
            datum=column.datum or (self.datum if column.unit.is_temperature else None),
            mistakes=self.mistakes,
            may_equal_given=True,  # a state often keeps the pressure of the one before it
        )

    @cached_property
    def pieces(self) -> tuple[Part, ...]:
        return tuple(self.boxes_by_cell.values())

    @property
    def stated(self) -> tuple[Prose, ...]:
        return (
            self.ask,
            *(column.heading for column in self.columns),
            *(cell for row in self.rows for cell in row),
        )

    def check(self, stem: Stem, scope: Scope) -> None:
        stem.public(scope).check_prose(*self.stated)
        for row in self.rows:
            if len(row) != len(self.columns):
                line = row[0].line if row else self.line
                scope.fault(
                    line, f"This row has {len(row)} cells, but there are {len(self.columns)} columns."
                )
            elif self.columns[0].unit.text and row[0].marked in stem.steps:
                scope.fault(
                    row[0].line,
                    f"A row starts with its heading, so {row[0].marked} would not be a box. "
                    "Add a first column that names or numbers the rows.",
                )
        for box in self.pieces:
            if box.id not in stem.steps:
                shown = f'"{{{{ {box.id} }}}}"' if box.id in stem.given else f'"*{box.id}*"'
                scope.fault(
                    box.line, f"A cell that is one word is a box for a step. To show {box.id}, write {shown}."
                )
        if not 0 < len(self.pieces) <= MAX_BOXES:
            scope.fault(
                self.line, f"A table has from 1 to {MAX_BOXES} boxes, each a cell with the name of a step."
            )
