"""What a student may see of their work, and do with it. Every page, fragment and download asks here."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction

from django.db.models import Q
from django.utils.functional import cached_property

from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.models import Instance, Item, Rule, Submission
from gradebank.coursework.records.closing import barred_during, closed_by_exam, exam_in_hand
from gradebank.coursework.records.terms import Terms, has_opened_for, terms_for
from gradebank.coursework.records.work import Work
from gradebank.kinds.verdict import Status
from gradebank.problem.part import Part

# In place of a status that the student may not see.
SAVED = "saved"
REPLACED = "replaced"

NO_TOPIC_PRACTICE = "Practice by topic is not turned on in this course."
NOT_STARTED = "You have not started this exam."


@dataclass(frozen=True)
class StudentView:
    work: Work
    now: datetime

    @cached_property
    def barred(self) -> str | None:
        """Why the problem itself may not be shown."""
        return why_barred(self.work.instance, self.work.enrolment, self.now, self.work.terms)

    @cached_property
    def refusal(self) -> str | None:
        """Why no answer is taken."""
        work = self.work
        if work.instance.retired_at:
            return "You have been given new numbers for this problem, so you cannot answer this version."
        if work.instance.item.removed_at:
            return "This problem has been taken out of the assignment."
        if work.is_exam and not work.terms.is_running(self.now):
            return "The exam is over." if work.terms.has_started else NOT_STARTED
        if self.barred or work.is_unmarked:
            return self.barred
        if work.terms.has_closed(self.now):
            return "This assignment has closed."
        return (
            "You have seen the worked solution, so you cannot answer this version again."
            if work.instance.key_seen_at
            else None
        )

    @cached_property
    def shows_marks(self) -> bool:
        return not self.barred and (self.work.instance.is_practice or self.work.terms.shows_marks(self.now))

    @property
    def shows_solution(self) -> bool:
        return self._is_solution_released and not closed_by_exam(self.work.enrolment, self.now)

    @property
    def _is_solution_released(self) -> bool:
        work = self.work
        if self.barred or work.instance.retired_at:  # that would give away the formulas for the new numbers
            return False
        if work.instance.is_practice or work.terms.shows_solution(self.now, is_finished=False):
            return True
        return work.terms.shows_solution(self.now, is_finished=True) and work.is_finished

    @property
    def gives_guidance(self) -> bool:
        work = self.work
        return (work.instance.is_practice or work.assignment.gives_guidance) and not self._exam_in_hand

    @cached_property
    def _exam_in_hand(self) -> Terms | None:
        return _exam_beside(self.work.instance, self.work.enrolment, self.now)

    @property
    def has_pad(self) -> bool:
        """An exam that has none takes it from any homework that stays open beside it."""
        if self.work.is_exam and self.work.assignment.hides_pad:
            return False
        return not (self._exam_in_hand and self._exam_in_hand.assignment.hides_pad)

    def answer_with_checked_working(self, part: Part) -> Submission | None:
        """The wrong answer on which the last attempt was spent. Sending it again is free, so that checks nothing."""
        paid = [
            each for each in self.work.counted_answers_to(part) if each.attempt or each.rule == Rule.REPLACING
        ]
        if not (paid and paid[-1].working and self.shows_marks and self.gives_guidance):
            return None
        return paid[-1] if paid[-1].status == Status.INCORRECT else None

    @property
    def credit(self) -> Fraction | None:
        return self.work.credit if self.shows_marks else None

    def history(self, part: Part) -> list[tuple[Submission, str]]:
        """Each answer and its status. A replaced one has none, or trying every option would show the right one."""
        counted = {id(each) for each in self.work.counted_answers_to(part)}

        def status_of(answer: Submission) -> str:
            if answer.status == Status.INVALID:
                return answer.status
            if id(answer) not in counted:
                return REPLACED
            return answer.status if self.shows_marks else SAVED

        return [(each, status_of(each)) for each in self.work.answers_to(part)]

    def attempts_left(self, part: Part) -> int | None:
        """The staff close a part by lowering its credit. That it was lowered would tell a hidden mark."""
        return 0 if self.shows_marks and self.work.is_closed_by_staff(part) else self.work.attempts_left(part)

    def rule_for(self, part: Part) -> Rule:
        """How an answer sent now would count."""
        if self.work.is_exam:  # even if it was reopened after its marks were seen
            return Rule.REPLACING if self.work.answers_to(part) else Rule.HIDDEN
        if part.is_marked_by_hand:  # a try lasts until its mark is released
            counted = self.work.counted_answers_to(part)
            return Rule.REPLACING if counted and counted[-1].status == Status.AWAITING else Rule.HIDDEN
        if self.shows_marks or not self.work.assignment.guards_against_guessing:
            return Rule.SHOWN
        answers = self.work.answers_to(part)
        return Rule.REPLACING if answers and self._is_unseen(answers[-1]) else Rule.HIDDEN

    def may_change(self, part: Part) -> bool:
        """Whether an attempt is spent on a try whose mark is unseen, so that another answer takes its place."""
        if self.rule_for(part) != Rule.REPLACING:
            return False
        answers = self.work.answers_to(part)
        start = max(place for place, each in enumerate(answers) if each.rule != Rule.REPLACING)
        return any(each.attempt for each in answers[start:])

    def may_answer(self, part: Part) -> bool:
        return self.attempts_left(part) != 0 or self.may_change(part)

    def at_stake(self, part: Part) -> Fraction:
        """The share of the part's credit that a new answer could earn."""
        return self.work.worth_after(part, self.work.attempts_used(part) - self.may_change(part))

    @property
    def shows_unseen_marks(self) -> bool:
        return self.shows_marks and any(map(self._is_unseen, self.work.submissions))

    def _is_unseen(self, answer: Submission) -> bool:
        seen_at = self.work.instance.marks_seen_at
        return answer.rule != Rule.SHOWN and (seen_at is None or answer.received_at > seen_at)


def why_barred(
    instance: Instance, enrolment: Enrolment, now: datetime, terms: Terms | None = None
) -> str | None:
    """`terms` only saves reading them again."""
    if enrolment.is_staff:
        return None
    assignment = instance.item.question.assignment
    if not has_opened_for(assignment, enrolment, now):
        return "This assignment is not open."
    if instance.is_practice:
        return practice_refusal(instance.item, enrolment, now)
    if assignment.is_exam:
        terms = terms or terms_for(assignment, enrolment)
        if terms.is_running(now):
            return None
        if not terms.shows_problems(now):
            return (
                "You can see this exam again once it has closed for everyone."
                if terms.has_started
                else NOT_STARTED
            )
    exam = _exam_beside(instance, enrolment, now)
    return barred_during(exam, terms or terms_for(assignment, enrolment), now) if exam else None


def _exam_beside(instance: Instance, enrolment: Enrolment, now: datetime) -> Terms | None:
    """An instance is usually read with `is_sitting`, so that homework pays no query for exams."""
    return exam_in_hand(enrolment, now) if vars(instance).get("is_sitting", True) else None


def practice_refusal(item: Item, enrolment: Enrolment, now: datetime) -> str | None:
    """Practice shows the solution, and a formula is the same in every variant. So it waits for every marked use.

    A use that has not opened is passed over, as the refusal would tell what it holds.
    """
    if enrolment.is_staff:
        return None
    if refusal := closed_by_exam(enrolment, now):
        return refusal
    same_person = Q(pk=enrolment.pk) | Q(user__isnull=False, user_id=enrolment.user_id)
    courses = {each.course_id: each for each in Enrolment.objects.students().filter(same_person)}
    uses = Item.objects.filter(
        version__problem__slug=item.version.problem.slug,  # a course's own copy keeps the built-in problem's id
        removed_at=None,
        question__assignment__course_id__in=list(courses),
        question__assignment__is_practice=False,
    ).select_related("question__assignment")
    opened = [use for use in uses if use.question.assignment.has_opened(now)]
    if item.question.assignment.is_practice:
        if not enrolment.course.offers_practice:
            return NO_TOPIC_PRACTICE
    elif item not in opened:
        return "This problem is not in an assignment that has opened."
    for use in opened:
        student = courses[use.question.assignment.course_id]
        terms = terms_for(use.question.assignment, student)
        if not terms.has_started and use != item:
            continue
        instance = Instance.objects.marked().filter(item=use, enrolment=student).first()
        # Being finished would tell that the answers are right.
        is_finished = (
            terms.shows_marks(now) and instance is not None and Work.load(instance, student).is_finished
        )
        if not (is_finished or terms.has_closed(now)):
            return "Practice opens once this problem can no longer earn you marks."
        if not terms.shows_solution(now, is_finished):
            return "Practice opens when the solution is released."
    return None


def note_marks_seen(views: Iterable[StudentView]) -> None:
    """For whatever shows them. If the marks are hidden again, a change of mind is then a new attempt."""
    if seen := [view for view in views if view.shows_unseen_marks]:
        Instance.objects.filter(pk__in=[view.work.instance.pk for view in seen]).update(
            marks_seen_at=seen[0].now
        )


def note_key_seen(instance: Instance, now: datetime) -> None:
    if not (instance.key_seen_at or instance.is_practice):
        Instance.objects.filter(pk=instance.pk, enrolment__role=Role.STUDENT).update(
            key_seen_at=now, marks_seen_at=now
        )
