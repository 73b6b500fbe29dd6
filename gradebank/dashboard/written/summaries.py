"""Written work as it appears on the staff's other pages."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from typing import Any

from gradebank.coursework.models import Item, RubricItem, WrittenPage
from gradebank.coursework.records.work import Work
from gradebank.coursework.written.feedback import released_markings
from gradebank.coursework.written.pages import present_pages
from gradebank.coursework.written.piles import Pile, piles_for
from gradebank.coursework.written.rubrics import uses_of
from gradebank.kinds.verdict import Status
from gradebank.kinds.written.typesetting import typeset
from gradebank.portal.form.written_sheets import ShownMark, signed
from gradebank.problem.part import Part


@dataclass(frozen=True)
class HandedIn:
    """For a page that bears the student's name."""

    handed_in_at: datetime
    penalty: Fraction
    text: str  # safe HTML
    pages: list[WrittenPage]
    mark: ShownMark | None
    released: int | None  # the id of that mark's submission
    awaiting: int | None
    is_withheld: bool  # it would tell a marker whose work it is

    @classmethod
    def of(cls, work: Work, part: Part) -> "HandedIn | None":
        if not (answers := work.counted_answers_to(part)):
            return None
        marking = next(reversed(released_markings(answers)), None)
        awaiting = answers[-1].pk if answers[-1].status == Status.AWAITING else None
        is_withheld = (
            work.assignment.hides_names and work.awaits_marking(part) and not work.instance.is_set_aside
        )
        latest = answers[-1]
        return cls(
            latest.received_at,
            work.rules.penalty(latest.received_at),
            "" if is_withheld or not latest.text else typeset(latest.text),
            [] if is_withheld else list(present_pages(work.instance.pk, part.id)),
            ShownMark.of(marking) if marking else None,
            marking.submission_id if marking else None,
            awaiting,
            is_withheld,
        )


def tallies(items: list[Item], students: Collection[int]) -> list[tuple[Pile, int, list[Any]]]:
    """How many of these students have each rubric item, the commonest first."""
    found = []
    for pile in piles_for(items):
        marked = [each.submission for each in pile.scripts if each.marked_at and each.student in students]
        if marked:
            rubric = RubricItem.objects.filter(rubric__item=pile.item, rubric__part=pile.part.id)
            ranked = Counter(uses_of(rubric, marked)).most_common()
            lines = [(uses, signed(each.percent), typeset(each.text)) for each, uses in ranked]
            found.append((pile, len(marked), lines))
    return found
