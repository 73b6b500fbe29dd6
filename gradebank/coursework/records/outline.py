"""The questions and items of assignments, and which of them a student gets."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from statistics import fmean

from django.utils.functional import cached_property

from gradebank.bank.models import Reservation
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Assignment, Instance, Item, Question
from gradebank.coursework.scoring import Worth, points_possible
from gradebank.loading.listing import rounded_minutes
from gradebank.web.database.plain_sql import OPENED, OUTLINE


@dataclass(frozen=True)
class Outline:
    questions: dict[Question, list[Item]]  # in order, without removed items

    @property
    def items(self) -> list[Item]:
        return [item for items in self.questions.values() for item in items]

    @cached_property
    def worths(self) -> list[Worth]:
        return [
            Worth([item.pk for item in items], question.take, Fraction(question.points))
            for question, items in self.questions.items()
        ]

    @cached_property
    def points(self) -> Fraction:
        return points_possible(self.worths)

    @property
    def minutes(self) -> int:
        """An estimate of one student's time, or 0 for no problems."""
        total = sum(
            fmean(item.version.minutes for item in items) * question.take
            for question, items in self.questions.items()
        )
        return rounded_minutes(total) if total else 0

    @cached_property
    def _printed(self) -> set[tuple[int, int]]:
        """The students and items of printed sheets, where a question draws. No draws cost no query."""
        drawn = [
            item.pk
            for question, items in self.questions.items()
            if question.take < len(items)
            for item in items
        ]
        return (
            set(Reservation.objects.filter(place__in=drawn).values_list("enrolment_id", "place"))
            if drawn
            else set()
        )

    def items_for(self, enrolment_id: int, opened: Collection[int]) -> list[Item]:
        """The draw is fixed for each student. What they opened, have on paper or were credited for stays theirs."""
        chosen = []
        for question, items in self.questions.items():
            ranks = {
                item: (
                    item.pk not in opened,
                    (enrolment_id, item.pk) not in self._printed,
                    not _has_credit_for(item, enrolment_id, question.take),
                )
                for item in items
            }
            on_offer = [item for item in items if not (item.withdrawn_at and all(ranks[item]))]
            count = max(question.take, sum(item.pk in opened for item in items))
            drawn = sorted(on_offer, key=lambda item: (ranks[item], _lot(enrolment_id, item.pk)))[:count]
            chosen += [item for item in items if item in drawn]
        return chosen

    def shown_to(self, member: Enrolment, opened: Collection[int], assignment: Assignment) -> list[Item]:
        """In their own order, which is the same on every device. The staff try every alternative."""
        items = self.items if member.is_staff else self.items_for(member.pk, opened)
        # By a lot of its own, or the alternative that was drawn would tend to come first.
        return sorted(items, key=lambda item: _lot(member.pk, -item.pk)) if assignment.is_shuffled else items


def _lot(enrolment_id: int, item_id: int) -> bytes:
    return hashlib.sha256(f"{enrolment_id}:{item_id}".encode()).digest()


def _has_credit_for(item: Item, enrolment_id: int, take: int) -> bool:
    """Whether the student had drawn it when everyone was given a part of it."""
    return item.pk in sorted(item.waived_among, key=partial(_lot, enrolment_id))[:take]


def outlines_of(assignments: Iterable[Assignment]) -> dict[int, Outline]:
    """By the assignment's id, in one query."""
    questions: dict[int, dict[Question, list[Item]]] = {each.pk: defaultdict(list) for each in assignments}
    items = (
        Item.objects.filter(question__assignment_id__in=list(questions), removed_at=None)
        .select_related("question", "version")
        .defer("version__source", "version__words")
    )
    for item in items.order_by("question__position", "question_id", "id"):
        questions[item.question.assignment_id][item.question].append(item)
    return {assignment_id: Outline(dict(each)) for assignment_id, each in questions.items()}


def outline_of(assignment: Assignment) -> Outline:
    questions = defaultdict(list)
    for item in OUTLINE(assignment=assignment.pk):
        questions[item.question].append(item)
    return Outline(dict(questions))


def opened_in(assignment_id: int, enrolment: Enrolment) -> dict[int, Instance]:
    """The instances that count, by their items' ids."""
    return {each.item_id: each for each in OPENED(assignment=assignment_id, enrolment=enrolment.pk)}
