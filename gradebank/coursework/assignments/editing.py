"""Build, publish and change an assignment."""

from collections.abc import Sequence
from decimal import Decimal

from django.db import transaction
from django.db.models import Max, Q, QuerySet
from django.utils import timezone

from gradebank.bank.models import Hold, Reservation, Version
from gradebank.courses import audit
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.assignments.pool_demand import stock_pools
from gradebank.coursework.grades.filing import category_for
from gradebank.coursework.models import Assignment, Instance, Item, Question, Release
from gradebank.coursework.records.outline import outline_of
from gradebank.coursework.scores.credits import announce, rescore
from gradebank.loading.listing import SHORT
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError

MAX_ITEMS = 100


def usual_points(version: Version) -> Decimal:
    return Decimal(2 if version.size == SHORT else 10)


def create_assignment(assignment: Assignment) -> Assignment:
    """As a draft, in the category that its title suggests."""
    assignment.category = category_for(assignment.course, assignment.title, is_exam=assignment.is_exam)
    assignment.save()
    return assignment


@transaction.atomic
def save_settings(assignment: Assignment, edit: Edit, by: Enrolment, changed: Sequence[str]) -> None:
    """`changed` names the settings in words, for the audit trail. Raises RefusedError."""
    assignment = edit.apply(Assignment.objects.select_for_update().get(pk=assignment.pk))
    assignment.save(update_fields=list(edit.values))
    if assignment.published_at and changed:
        audit.record(by, f"Changed the settings of “{assignment}”: {', '.join(changed)}.")
    if changed:
        rescore(assignment)  # one that is unpublished may hold work too


@transaction.atomic
def add_problem(
    assignment: Assignment, version: Version, by: Enrolment, question: Question | None = None
) -> Item:
    """As a question of its own, or as one more choice in `question`. Raises RefusedError."""
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    items = [item for item in outline_of(assignment).items if not item.withdrawn_at]
    if version.problem.course_id not in (None, assignment.course_id):
        raise RefusedError("That problem belongs to another course.")
    if any(item.version.problem_id == version.problem_id for item in items):
        raise RefusedError(f"“{version.title}” is in this assignment already.")
    if len(items) >= MAX_ITEMS:
        raise RefusedError(f"An assignment may hold {MAX_ITEMS} problems at most.")
    refuse_held([version])
    # Putting a removed problem back restores the work on it, and what it was worth.
    removed = Item.objects.filter(
        question__assignment=assignment, version__problem_id=version.problem_id
    ).first()
    if removed and (removed.withdrawn_at or not question) and _on_offer(removed.question).exists():
        question = (
            removed.question
        )  # it was one of several, and as a question of its own it would count twice
    if question is None:
        last = assignment.questions.aggregate(last=Max("position"))["last"] or 0
        worth = (
            {name: getattr(removed.question, name) for name in ("points", "working_percent")}
            if removed
            else {}
        )
        if not (removed or version.problem.course_id):  # one's own may have one part, and still be long
            worth = {"points": usual_points(version)}
        question = assignment.questions.create(position=last + 1, **worth)
    item = removed or Item()
    item.question, item.version, item.removed_at, item.withdrawn_at = question, version, None, None
    item.save()
    if removed:
        rescore(assignment)
    _after_change(assignment, by, f"Added “{version.title}” to “{assignment}”.")
    return item


def set_elsewhere(version: Version, assignment: Assignment) -> Assignment | None:
    """Another published assignment of the course that has this problem, and will release its solution."""
    others = assignment.course.assignments.exclude(pk=assignment.pk).exclude(
        solutions_release=Release.WITHHELD
    )
    return others.filter(
        published_at__isnull=False,
        questions__items__version__problem=version.problem_id,
        questions__items__removed_at=None,
    ).first()


def _on_offer(question: Question) -> QuerySet[Item]:
    return question.items.filter(removed_at=None, withdrawn_at=None)


def can_be_kept(item: Item) -> bool:
    """Whether some students have it, and the rest can draw from its alternatives if it goes."""
    opened = item.instances.marked().filter(enrolment__role=Role.STUDENT)
    printed = Reservation.objects.filter(place=item.pk, enrolment__isnull=False)
    is_held = bool(item.waived) or opened.exists() or printed.exists()
    return is_held and _on_offer(item.question).exclude(pk=item.pk).count() >= item.question.take


@transaction.atomic
def remove_problem(item: Item, by: Enrolment, *, for_everyone: bool = False) -> None:
    """Students who drew an alternative keep it, unless it is removed for everyone."""
    question = Question.objects.select_for_update().get(pk=item.question_id)
    this, title, now = question.items.filter(pk=item.pk), item.version.title, timezone.now()
    if can_be_kept(item) and not for_everyone:
        this.update(withdrawn_at=now)
        action = f"Stopped giving out “{title}” in “{question.assignment}”. Students who have it keep it."
        return _after_change(question.assignment, by, action)
    if item.instances.filter(enrolment__role=Role.STUDENT).exists():
        this.update(removed_at=now)
    else:
        this.delete()
    if not (left := _on_offer(question).count()):
        question.items.filter(removed_at=None).update(removed_at=now)  # the question has gone
    question.take = max(1, min(question.take, left))
    question.save(update_fields=["take"])
    return _after_change(question.assignment, by, f"Removed “{title}” from “{question.assignment}”.")


@transaction.atomic
def set_worth(question: Question, edit: Edit, by: Enrolment) -> None:
    """Its `points` or its `take`. Raises RefusedError."""
    question = edit.apply(Question.objects.select_for_update().get(pk=question.pk))
    if question.take > (choices := _on_offer(question).count()):
        raise RefusedError(f"There are only {choices} alternatives to choose from.")
    if edit.values:
        question.save(update_fields=list(edit.values))
        worth = f"{question.take} × {question.points.normalize():f} points"
        _after_change(question.assignment, by, f"Set a problem in “{question.assignment}” to {worth}.")


@transaction.atomic
def move_question(question: Question, places: int) -> None:
    order = list(outline_of(question.assignment).questions)
    if question in order:
        order.insert(max(0, order.index(question) + places), order.pop(order.index(question)))
    for position, each in enumerate(order, 1):
        each.position = position
    Question.objects.bulk_update(order, ["position"])


@transaction.atomic
def use_version(item: Item, version: Version, by: Enrolment) -> None:
    """For students who have not opened the problem. Those who have keep their version and numbers.

    Raises RefusedError.
    """
    refuse_held([version])
    lost = {part.id for part in item.version.template.parts} - {part.id for part in version.template.parts}
    if waived := sorted(lost.intersection(item.waived)):
        raise RefusedError(
            f"You gave everyone full credit for the part {waived[0]}, but that version has no such part. "
            "Give the part its old id in the new version, or take the credit back first."
        )
    item.version = version
    item.save(update_fields=["version"])
    assignment = item.question.assignment
    _after_change(assignment, by, f"Moved “{version.title}” in “{assignment}” to version {version.number}.")


@transaction.atomic
def publish(assignment: Assignment, by: Enrolment) -> None:
    """Workers then fill the pools. Raises RefusedError."""
    items = outline_of(assignment).items
    if not items:
        raise RefusedError("Add a problem before you publish.")
    if assignment.is_exam and not assignment.due_at:
        raise RefusedError("Give this exam a closing time, under Settings, before you publish.")
    refuse_held([item.version for item in items])
    if Assignment.objects.filter(pk=assignment.pk, published_at=None).update(published_at=timezone.now()):
        assignment.refresh_from_db(fields=["published_at"])
        _after_change(assignment, by, f"Published “{assignment}”.")


@transaction.atomic
def publish_all(drafts: Sequence[Assignment], by: Enrolment) -> None:
    """All or none. Raises RefusedError."""
    for draft in drafts:
        try:
            publish(draft, by)
        except RefusedError as refusal:
            raise RefusedError(f"Nothing was published, because of “{draft}”. {refusal}") from None


@transaction.atomic
def unpublish(assignment: Assignment, by: Enrolment) -> None:
    """Students no longer see it. Their work is kept."""
    assignment.published_at = None
    assignment.save(update_fields=["published_at"])
    audit.record(by, f"Unpublished “{assignment}”.")
    announce(assignment)


@transaction.atomic
def delete_assignment(assignment: Assignment, by: Enrolment) -> None:
    """Raises RefusedError."""
    if assignment.published_at:
        raise RefusedError("Unpublish this assignment before you delete it.")
    work = Instance.objects.filter(item__question__assignment=assignment, enrolment__role=Role.STUDENT)
    answered = Q(submissions__isnull=False) | Q(saved_answers__isnull=False)
    if work.filter(answered).exists() or assignment.overrides.exists():
        raise RefusedError(
            "Students have work in this assignment, so it cannot be deleted. Leave it unpublished."
        )
    audit.record(by, f"Deleted “{assignment}”.")
    assignment.delete()


def refuse_held(versions: Sequence[Version]) -> None:
    if held := Hold.objects.filter(version__in=versions).select_related("version").first():
        raise RefusedError(f"“{held.version.title}” is on hold, as its key failed a check. {held.fault}")


def _after_change(assignment: Assignment, by: Enrolment, action: str) -> None:
    if assignment.published_at:
        audit.record(by, action)
        stock_pools(assignment.course_id)
        announce(assignment)
