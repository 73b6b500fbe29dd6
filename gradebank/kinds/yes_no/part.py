from collections.abc import Mapping
from functools import cached_property
from typing import Literal

from gradebank.formulas import TRUTH, parse
from gradebank.kinds.choice.part import Option, PartWithOptions
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem


class YesNoPart(PartWithOptions):
    kind: Literal["yes-no"]

    @cached_property
    def choices(self) -> Mapping[str, Option]:
        return {
            word: Option.model_construct(
                text=Prose.parse(word.title()), right=Formula(parse(condition), self.line)
            )
            for word, condition in (("yes", self.id), ("no", f"not {self.id}"))
        }

    @property
    def decisions(self) -> tuple[str, ...]:
        return (self.id,)

    def check(self, stem: Stem, scope: Scope) -> None:
        self.check_step(self.id, stem, scope, TRUTH)
