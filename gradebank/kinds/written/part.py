import re
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field, WithJsonSchema

from gradebank.problem.part import Part
from gradebank.problem.schema.fields import ProseField, Spec, from_text
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem

MAX_RUBRIC_ITEMS = 30
MAX_ITEM_LENGTH = 300


def _percent(text: str) -> Decimal:
    found = re.fullmatch(r"([-+]?[0-9]{0,3}\.?[0-9]{1,8}) ?(%?)", text.strip().replace("−", "-"))
    if not found or abs(percent := Decimal(found[1]) * (1 if found[2] else 100)) > 100:
        raise ValueError("A rubric item’s credit is a share of the part, from -100% to 100%, such as 40%.")
    return round(percent, 2)


class RubricLine(Spec):
    """An item that the staff's rubric starts with."""

    say: Annotated[str, Field(min_length=1, max_length=MAX_ITEM_LENGTH)]
    credit: Annotated[Decimal, from_text(_percent), WithJsonSchema({"type": ["string", "number"]})]


class WrittenPart(Part):
    kind: Literal["written"]
    answer: ProseField | None = None  # a model, for the worked solution
    rubric: tuple[RubricLine, ...] = Field((), max_length=MAX_RUBRIC_ITEMS)

    is_marked_by_hand = True

    @property
    def reads(self) -> tuple[str, ...]:
        """So the worked solution leads to each number that the model answer quotes."""
        inserts = self.answer.inserts if self.answer else ()
        return tuple(dict.fromkeys(name for insert in inserts for name in insert.formula.names))

    @property
    def texts(self) -> tuple[Prose, ...]:
        return (*super().texts, *filter(None, [self.answer]))

    def check(self, stem: Stem, scope: Scope) -> None:
        scope.check_prose(self.answer)
        if self.mistakes or self.tolerance:
            scope.fault(
                self.line,
                "The staff mark a written part, so it has no mistakes or tolerance. Give it a rubric.",
            )
        for each in self.rubric:
            if "{{" in re.sub(r"\$[^$]*\$", "", each.say):
                scope.fault(
                    each.line, "A rubric is the same for every student, so it cannot insert a number."
                )
        if self.rubric and all(each.credit <= 0 for each in self.rubric):
            scope.fault(self.line, "A mark starts from nothing, so a rubric needs an item that gives credit.")
