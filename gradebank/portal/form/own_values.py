"""The boxes in which a student gives the property values that they used."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.http import QueryDict

from gradebank.formulas import to_mathml
from gradebank.formulas.tree import Name
from gradebank.grading.own_values import open_to_own_values, read_own_value
from gradebank.kinds.page import ShownReading
from gradebank.kinds.verdict import UnreadableError
from gradebank.problem.look_ups import LookUp
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant


@dataclass(frozen=True)
class OwnValueBox:
    variant: Variant
    name: str  # of the step
    text: str
    is_unsent: bool = False

    @property
    def symbol(self) -> str:
        """MathML."""
        return to_mathml(Name(self.variant.template.printed_name(self.name)))

    @property
    def look_up(self) -> LookUp:
        return open_to_own_values(self.variant.template)[self.name]

    @property
    def state(self) -> list[str]:
        """The symbols that tell this look-up from another of the same property, in MathML. Never their values."""
        template = self.variant.template
        return [to_mathml(Name(template.printed_name(each))) for each in dict.fromkeys(self.look_up.names)]

    @property
    def words(self) -> str:
        phase = {"0": " as saturated liquid", "1": " as saturated vapour"}
        return self.look_up.words + phase.get(str(self.look_up.inputs.get("x")), "")

    @property
    def has_unit(self) -> bool:
        return bool(self.variant.template.units_by_name[self.name].text)

    @property
    def reading(self) -> ShownReading:
        if not self.text.strip():
            return ShownReading()
        try:
            return ShownReading(read_own_value(self.variant, self.name, self.text).text)
        except UnreadableError as error:
            return ShownReading(complaint=str(error))


def typed_own_values(template: Template, form: QueryDict) -> dict[str, str]:
    """No part's id is empty, so these names are never a part's."""
    texts = {name: form.get(f"answer--{name}", "").strip() for name in open_to_own_values(template)}
    return {name: text for name, text in texts.items() if text}


def own_value_boxes(
    variant: Variant, shown: Mapping[str, str], stored: Mapping[str, str]
) -> list[OwnValueBox]:
    return [
        OwnValueBox(variant, name, shown.get(name, ""), shown.get(name) != stored.get(name))
        for name in open_to_own_values(variant.template)
    ]
