"""Everything recorded on one instance, and the credit that follows from it."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field
from datetime import datetime
from fractions import Fraction

from django.db.models import Exists, F, OuterRef, Prefetch, prefetch_related_objects
from django.utils.functional import cached_property

from gradebank.bank.models import Version
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import (
    Assignment,
    Instance,
    Item,
    PartOverride,
    Regrade,
    Reworking,
    Sitting,
    Submission,
)
from gradebank.coursework.models.exams import RUNNING
from gradebank.coursework.models.work import InstanceQuerySet
from gradebank.coursework.records.terms import ClassTerms, Terms, terms_for
from gradebank.coursework.scoring import (
    NOTHING,
    Rules,
    SetCredit,
    Try,
    part_credits,
    problem_credit,
    tries_in,
)
from gradebank.kinds.verdict import Status
from gradebank.problem.part import Part
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant
from gradebank.web.database.plain_sql import INSTANCE, SUBMISSIONS, Row


@dataclass
class Work:
    instance: Instance
    enrolment: Enrolment
    terms: Terms
    submissions: list[Submission] = field(default_factory=list)
    overrides: list[PartOverride] = field(default_factory=list)
    earlier: list[Submission] = field(default_factory=list)  # on the numbers that these continue
    kept: list[Version] = field(default_factory=list)  # the instance's `kept_versions`

    @classmethod
    def load(cls, instance: Instance, enrolment: Enrolment) -> "Work":
        """As it now is."""
        return cls.of(own_instance(instance.pk, enrolment), enrolment)

    @classmethod
    def of(cls, instance: Instance, enrolment: Enrolment) -> "Work":
        """The instance comes from `own_instance`, so only the kinds of record that it has are asked for."""
        has, assignment = vars(instance), instance.item.question.assignment
        enrolment = _as_it_now_is(enrolment, has["section_id"], has["time_zone"])
        is_usual = not (has["is_extended"] or assignment.is_exam)
        work = cls(
            instance, enrolment, Terms.under(assignment, ()) if is_usual else terms_for(assignment, enrolment)
        )
        if has["submission_count"]:
            work.submissions = SUBMISSIONS(instance=instance.pk)
        if has["override_count"]:
            work.overrides = list(instance.overrides.all())
        _add_rare_records([work])
        return work

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def template(self) -> Template:
        return self.instance.template_of(self.instance.standing_version)

    @cached_property
    def variant(self) -> Variant:
        return self.instance.variant(self.enrolment.course.decimal_mark)

    @property
    def is_unmarked(self) -> bool:
        """Practice, or a member of staff trying the student's view. Dates do not bind either."""
        return self.instance.is_practice or self.enrolment.is_staff

    @property
    def is_exam(self) -> bool:
        return self.assignment.is_exam and not self.instance.is_practice

    # Credit

    @cached_property
    def rules(self) -> Rules:
        assignment = self.assignment
        return Rules(
            Fraction(assignment.carried_credit, 100),
            None if self.is_unmarked else self.terms.due_at,
            Fraction(assignment.late_penalty, 100),
            assignment.late_penalty_is_daily,
            self.enrolment.course.zone,
        )

    @property
    def tries(self) -> list[Try]:
        return tries_in([*self.earlier, *self.submissions])

    @property
    def standing_overrides(self) -> dict[str, PartOverride]:
        latest = {override.part: override for override in self.overrides}
        return {part: override for part, override in latest.items() if override.percent is not None}

    @property
    def credits(self) -> dict[str, Fraction]:
        given = dict.fromkeys(self.instance.item.waived, SetCredit(Fraction(1)))
        for part, each in self.standing_overrides.items():
            if part in given and not each.is_final:
                continue  # it raised the mark, so it is no reason to get less than everyone else
            given[part] = SetCredit(Fraction(each.percent or 0) / 100, None if each.is_final else each.at)
        return part_credits(self.tries, given, self.rules)

    @property
    def credit(self) -> Fraction:
        """By the kindest weights, since a regrade that only raises marks could lower a score through those."""
        credits, templates = self.credits, (self.template, *map(self.instance.template_of, self.kept))
        return max(problem_credit(weights_of(each), credits) for each in templates)

    @property
    def is_answered(self) -> bool:
        return bool(self.tries or self.standing_overrides)

    @property
    def is_awaiting(self) -> bool:
        return any(self.awaits_marking(part) for part in self.template.parts if part.is_marked_by_hand)

    def awaits_marking(self, part: Part) -> bool:
        """Whether a mark that is not released could still change the part's credit."""
        latest = next((each.mark for each in reversed(self.tries) if each.mark.part == part.id), None)
        if not (latest and latest.status == Status.AWAITING and part.weight):
            return False
        override = self.standing_overrides.get(part.id)
        is_settled = override is not None and (override.is_final or latest.received_at <= override.at)
        return not (is_settled or part.id in self.instance.item.waived)

    # Attempts

    def answers_to(self, part: Part) -> list[Submission]:
        return [each for each in self.submissions if each.part == part.id]

    def counted_answers_to(self, part: Part) -> list[Submission]:
        return [each.mark for each in tries_in(self.answers_to(part))]

    def attempts_used(self, part: Part) -> int:
        return max((each.attempt or 0 for each in self.answers_to(part)), default=0)

    def attempts_allowed(self, part: Part) -> int | None:
        return None if self.instance.is_practice else part.most_attempts(self.terms.attempts)

    def attempts_left(self, part: Part) -> int | None:
        if part.id in self.instance.spent_parts:
            return 0
        allowed = self.attempts_allowed(part)
        return None if allowed is None else max(0, allowed - self.attempts_used(part))

    def worth_after(self, part: Part, tries: int) -> Fraction:
        """The share of a part's credit that is left. Picking every option in turn would end at nothing."""
        if self.instance.is_practice or not tries:
            return Fraction(1)
        if (most_picks := part.most_attempts(None)) is None:
            cost = Fraction(self.assignment.wrong_try_cost, 100)
        else:
            cost = Fraction(1, most_picks) if self.assignment.guards_against_guessing else NOTHING
        return max(1 - tries * cost, NOTHING)

    def is_closed_by_staff(self, part: Part) -> bool:
        override = self.standing_overrides.get(part.id)
        return override is not None and override.is_final

    @property
    def latest_marks(self) -> dict[str, Submission]:
        return latest_readable(self.submissions)

    @property
    def own_values(self) -> dict[str, str]:
        """The property values that were sent last. An answer that was only marked again keeps older ones."""
        latest = max(self.submissions, key=lambda each: each.received_at, default=None)
        return latest.own_values if latest else {}

    def is_right(self, part: Part) -> bool:
        return any(each.status == Status.CORRECT for each in self.counted_answers_to(part))

    @property
    def is_finished(self) -> bool:
        """No further attempt could raise the score."""
        credits = self.credits
        return all(
            self.is_right(part)
            or (self.attempts_left(part) == 0 and not (part.is_marked_by_hand and self.awaits_marking(part)))
            or (not part.weight and self.answers_to(part))
            or self.is_closed_by_staff(part)
            or credits.get(part.id, NOTHING) == 1
            for part in self.template.parts
        )

    def needs_new_numbers(self, now: datetime) -> bool:
        """Its key was seen, and it has since reopened."""
        if not self.instance.key_seen_at or self.instance.retired_at or self.instance.item.removed_at:
            return False
        return self.terms.has_opened(now) and not (self.terms.has_closed(now) or self.is_finished)


def _as_it_now_is(enrolment: Enrolment, section_id: int | None, time_zone: str) -> Enrolment:
    """The staff may have changed either of these since the request began."""
    if (enrolment.section_id, enrolment.course.time_zone) == (section_id, time_zone):
        return enrolment
    now, course = copy(enrolment), copy(enrolment.course)
    now.section_id, now.course, course.time_zone = section_id, course, time_zone
    return now


def latest_readable(answers: Sequence[Submission]) -> dict[str, Submission]:
    return {each.part: each for each in answers if each.status != Status.INVALID}


def weights_of(template: Template) -> dict[str, Fraction]:
    return {part.id: part.weight for part in template.parts}


def own_instance(instance_id: int, enrolment: Enrolment) -> Instance:
    instance: Instance = INSTANCE.build(own_row(instance_id, enrolment))
    return instance


def own_row(instance_id: int, enrolment: Enrolment) -> Row:
    """With its assignment, in one query. Raises Instance.DoesNotExist if it is someone else's."""
    for row in INSTANCE.rows(instance=instance_id, enrolment=enrolment.pk):
        return row
    raise Instance.DoesNotExist


def works_of(chosen: InstanceQuerySet) -> list[Work]:
    """In a few queries, however many there are. They share their items and versions."""
    sitting = Sitting.objects.filter(RUNNING, enrolment=OuterRef("enrolment"))
    instances = list(chosen.select_related("enrolment").annotate(is_sitting=Exists(sitting)))
    if not instances:
        return []
    prefetch_related_objects(
        instances,
        "enrolment__course",
        Prefetch("version", Version.objects.defer("source", "words")),
        Prefetch("item", Item.objects.select_related("question__assignment")),
    )
    assignments = {each.item.question.assignment for each in instances}
    terms = ClassTerms.read(assignments, [each.enrolment for each in instances])
    works = {
        each.pk: Work(each, each.enrolment, terms.of(each.enrolment_id, each.item.question.assignment_id))
        for each in instances
    }
    for submission in Submission.objects.filter(instance_id__in=list(works)):
        works[submission.instance_id].submissions.append(submission)
    for override in PartOverride.objects.filter(instance_id__in=list(works)):
        works[override.instance_id].overrides.append(override)
    _add_rare_records(list(works.values()))
    return list(works.values())


def _add_rare_records(works: Sequence[Work]) -> None:
    """Work that was never regraded or continued costs no query."""
    if regraded := [work for work in works if work.instance.reworking_id]:
        keys = Reworking.objects.defer("other_marks").prefetch_related(
            Prefetch("regrade", Regrade.objects.select_related("version").defer("version__source"))
        )
        prefetch_related_objects([work.instance for work in regraded], Prefetch("reworking", keys))
    if kept := {pk for work in works for pk in work.instance.kept_versions}:
        versions = Version.objects.defer("source", "words").in_bulk(kept)
        for work in works:
            work.kept = [versions[pk] for pk in work.instance.kept_versions]
    if continuations := {work.instance.pk: work for work in works if work.instance.is_continuation}:
        answers = Submission.objects.filter(instance__continued_by__in=list(continuations))
        for each in answers.annotate(counts_towards=F("instance__continued_by")):
            continuations[each.counts_towards].earlier.append(each)
