from contextlib import suppress

from gradebank.kinds.number.marker import NumberMarker
from gradebank.kinds.page import Page
from gradebank.problem.graph import DEAD_ENDS, NO_CHANGES, Changes
from gradebank.problem.honest_work.methods import methods_for
from gradebank.units import value_on


class NumberPage(Page[NumberMarker]):
    is_plain = True

    @property
    def instructions(self) -> str:
        """What the part asks of an answer's form, for the page and for paper."""
        part, sentences = self.marker.part, []
        if part.unit.basis:
            sentences.append(f"Give {value_on(part.unit.basis)}.")
        if part.figures:
            fewest, most = part.figures
            sentences.append(
                f"Give {fewest if fewest == most else f'{fewest} to {most}'} significant figures."
            )
        if part.senses:
            positive, negative = part.senses.positive[0], part.senses.negative[0]
            sentences.append(f"Add “{positive}” or “{negative}”, or use a minus sign for “{negative}”.")
        return " ".join(sentences)

    def accepted(self) -> str:
        bands = [self._band(NO_CHANGES)]
        for method in methods_for(self.marker.variant.template, self.marker.part):
            with suppress(*DEAD_ENDS):
                if (other := self._band(method.changes)) != bands[0]:
                    bands.append(f"{other} ({method.name})")
        for band in self.marker.part.bands:
            if band.right:
                ends = [self._shown(float(each)) for each in band.ends(self.marker.variant)]
                bands.append(f"from {ends[0]} to {ends[1]}" if ends else "as any number")
        return f"accepted {', or '.join(bands)}{', in any turn' if self.marker.part.wraps else ''}"

    def _band(self, changes: Changes) -> str:
        target = self.marker.target(changes)
        low, high = (self._shown(float(target.key + side * target.band)) for side in (-1, 1))
        return f"from {low} to {high}"

    def _shown(self, si: float) -> str:
        variant = self.marker.variant
        return variant.show(si, self.marker.part.unit, 8 if variant.template.imported else 5)

    def distance(self, value: float) -> str:
        part, variant = self.marker.part, self.marker.variant
        key = variant.key[part.id]
        if abs(value - key) <= part.band(key, part.unit, variant.values) / 20:
            return "It matches the key."
        side = "above" if value >= key else "below"
        if part.unit.is_temperature or not key or abs(value / key - 1) > 1:
            return f"{variant.show(abs(value - key), part.unit.as_difference(), 3)} {side} the key."
        return f"{variant.show_number(100 * abs(value / key - 1), 2)}% {side} the key."
