import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from fractions import Fraction
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationInfo, WithJsonSchema, field_validator

from gradebank.formulas import TRUTH, Measure, Values
from gradebank.formulas.tree import Name
from gradebank.problem.part import Condition, Part, Share
from gradebank.problem.schema.fields import FormulaField, ProseField, Spec, Symbol, from_text
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem
from gradebank.units import Unit

MAX_OPTIONS = 26
ALWAYS = Name("yes")
NEVER = Name("no")
_TRUTHS = {"yes": ALWAYS, "true": ALWAYS, "no": NEVER, "false": NEVER}


def _cost(text: str) -> Fraction:
    found = re.fullmatch(r"([0-9]{1,3}(?:\.[0-9]{1,8})?) ?%", text.strip())
    if not found or Fraction(found[1]) > 100:
        raise ValueError("A cost is from 0% to 100%.")
    return Fraction(found[1]) / 100


Cost = Annotated[Fraction, from_text(_cost), WithJsonSchema({"type": "string"})]


class Option(Spec):
    text: ProseField
    right: FormulaField | None = None
    say: ProseField | None = None  # to a student who picks it wrongly
    credit: Share = Fraction(0)  # for that student
    cost: Cost = Fraction(1)  # among several: what is lost by ticking it wrongly, or by missing it

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"text": data} if isinstance(data, str) else data

    @field_validator("right")
    @classmethod
    def _in_any_spelling(cls, right: Formula, info: ValidationInfo) -> Formula:
        """Unless the template has a name of its own that is spelled so."""
        word = str(right)
        if word.casefold() not in _TRUTHS or word in (info.context or {}).get("names", ()):
            return right
        return replace(right, tree=_TRUTHS[word.casefold()])

    @property
    def is_always_right(self) -> bool:
        return self.right is not None and self.right.tree == ALWAYS

    @property
    def is_never_right(self) -> bool:
        return self.right is None or self.right.tree == NEVER


class PartWithOptions(Part):
    @property
    def choices(self) -> Mapping[str, Option]:
        raise NotImplementedError

    @property
    def takes_several(self) -> bool:
        return False

    @property
    def is_shuffled(self) -> bool:
        return False

    @property
    def takes_any_right_one(self) -> bool:
        """Two conditions that hold at once are a flaw in the numbers. Two options marked right are meant."""
        return not self.takes_several and all(
            each.is_always_right or each.is_never_right for each in self.choices.values()
        )

    @property
    def reads(self) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys(name for each in self.choices.values() if each.right for name in each.right.names)
        )

    @property
    def advice(self) -> dict[str, Prose]:
        return super().advice | {
            f"option-{name}": each.say for name, each in self.choices.items() if each.say
        }

    @property
    def partial_credits(self) -> dict[str, Fraction]:
        return super().partial_credits | {
            f"option-{name}": each.credit for name, each in self.choices.items() if each.credit
        }

    @property
    def texts(self) -> tuple[Prose, ...]:
        return (*super().texts, *(option.text for option in self.choices.values()))

    def key(self, values: Values) -> tuple[str, ...]:
        return tuple(
            name for name, each in self.choices.items() if each.right and each.right.evaluate(values)
        )

    def most_attempts(self, allowed: int | None) -> int | None:
        """Never enough to be sure of a right option."""
        right = sum(each.is_always_right for each in self.choices.values()) if self.takes_any_right_one else 1
        most = max(1, len(self.choices) - max(right, 1))
        return min(allowed or most, most)

    def confirmable(self, stem: Stem) -> dict[str, Unit]:
        """The numbers that decide the choice: the steps that its conditions compare."""
        deciders: dict[str, Unit] = {}
        pending = list(self.reads)
        for name in pending:
            if name in stem.steps and stem.kinds[name] == TRUTH:
                pending += [each for each in stem.steps[name].reads(name) if each not in pending]
            elif name in stem.steps and isinstance(stem.kinds[name], Measure):
                deciders[name] = stem.units_by_name[name]
        return deciders

    def describe_slip(self, slip: str) -> str | None:
        option = self.choices.get(slip.removeprefix("option-")) if slip.startswith("option-") else None
        return f"Answered “{_wording(option.text)}”" if option else None

    def check(self, stem: Stem, scope: Scope) -> None:
        for option in self.choices.values():
            stem.public(scope).check_prose(option.text, option.say)
            if option.right:
                scope.check(option.right, TRUTH)
            if option.credit and self.takes_several:
                scope.fault(option.line, "An option has a credit only where just one can be picked.")
            if option.cost != 1 and not self.takes_several:
                scope.fault(option.line, "An option has a cost only where several can be picked.")
        if not any(option.right for option in self.choices.values()):
            scope.fault(self.line, "No option is right. Give one “right: yes”, or a condition.")


class ChoicePart(PartWithOptions):
    kind: Literal["choice"]
    multiple: bool = False
    shuffle: bool = False
    options: dict[Symbol, Option] = Field(min_length=2, max_length=MAX_OPTIONS)

    @property
    def choices(self) -> Mapping[str, Option]:
        return self.options

    @property
    def takes_several(self) -> bool:
        return self.multiple

    @property
    def is_shuffled(self) -> bool:
        return self.shuffle

    def check_correction(self, corrected: Self, letter: str) -> None:
        before, after = (
            {name: each.text for name, each in part.options.items()} for part in (self, corrected)
        )
        # A page that was opened before an upgrade may still name an option by its place.
        if list(after)[: len(before)] != list(before) or not keeps_meanings(before, after):
            raise ValueError(
                f"It moves, renames or drops an option of part ({letter}), which would change what students chose. "
                "Keep each option's id and place, and add any new one at the end."
            )

    def conditions(self, holds: Callable[[Formula], bool]) -> Iterator[Condition]:
        """Of each computed option of a multiple choice, or of the right one of a single."""
        for name, option in self.options.items():
            if option.right and (self.multiple or holds(option.right)):
                yield Condition(name, option.text, option.right)


def keeps_meanings(old: Mapping[str, Prose], new: Mapping[str, Prose]) -> bool:
    """A stored answer names a text by its id. Its wording may be mended, but not given to another id."""
    if not old.keys() <= new.keys():
        return False
    before, after = ({name: _wording(text) for name, text in texts.items()} for texts in (old, new))
    changed = [name for name in after if after[name] != before.get(name)]
    for name in before.keys() & changed:
        likeness = {each: SequenceMatcher(None, before[name], after[each]).ratio() for each in changed}
        if max(likeness.values()) > max(likeness[name], 0.9):
            return False
    return True


def _wording(prose: Prose) -> str:
    return prose.text(lambda insert: str(insert.formula))[:300]
