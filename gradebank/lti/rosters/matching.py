"""Join a student who came from the LMS to a line that was on the roster already, when an instructor says so.

The line passes to the student's LMS account. No account is ever handed to anyone, so an instructor's
match reaches no further than their own course.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db import IntegrityError, transaction
from django.db.models import Exists, ManyToOneRel, OuterRef, Q

from gradebank.courses import audit, people
from gradebank.courses.models import CourseLink, Enrolment
from gradebank.courses.setup import lock_course
from gradebank.coursework.models import Extension, Instance, ScoreOverride
from gradebank.coursework.scores.credits import rescore
from gradebank.lti.grades import outbox
from gradebank.lti.models import Column, Member
from gradebank.lti.rosters import sync
from gradebank.web.names import by_surname, folded
from gradebank.web.refusals import RefusedError


@dataclass(frozen=True)
class Suggestion:
    arrival: Enrolment
    line: Enrolment
    reason: str
    is_likely: bool = True  # a name alone is not enough to tick it for the instructor


def from_lms(course_id: int) -> list[Enrolment]:
    """Students whose line the LMS made."""
    members = Member.objects.filter(lms_course__course_id=course_id, is_matched=False)
    return _by_name(list(Enrolment.objects.students().filter(pk__in=members.values("enrolment"))))


def not_in_lms(course_id: int) -> list[Enrolment]:
    """Students whose scores have nowhere to go."""
    return _by_name(list(Enrolment.objects.students().filter(course_id=course_id, lms_members=None)))


def suggestions(course_id: int) -> list[Suggestion]:
    """Only where a detail fits exactly one line on each side."""
    arrivals, lines = from_lms(course_id), not_in_lms(course_id)
    found = _under_two_registrations(course_id)
    taken = {each for pair in found for each in (pair.arrival, pair.line)}
    for field, reason in (("student_id", "student ID"), ("email", "email address"), ("name", "name")):
        theirs, ours = _grouped(arrivals, field), _grouped(lines, field)
        for key, (arrival, *others) in theirs.items():
            if key and not others and len(ours[key]) == 1 and not taken & {arrival, ours[key][0]}:
                found.append(Suggestion(arrival, ours[key][0], f"The same {reason}", field != "name"))
                taken |= {arrival, ours[key][0]}
    return found


def with_records(course_id: int) -> set[int]:
    """The lines that have work, or terms of their own. Only a match of two such can move a student's score."""
    records = [Instance.objects.marked(), ScoreOverride.objects.all(), Extension.objects.all()]
    has_any = Q(section__in=Extension.objects.exclude(section=None).values("section"))
    for each in records:
        has_any |= Q(Exists(each.filter(enrolment=OuterRef("pk"))))
    return set(Enrolment.objects.filter(has_any, course_id=course_id).values_list("pk", flat=True))


@transaction.atomic
def match(arrival_id: int, line_id: int, by: Enrolment) -> None:
    """The roster's line stays, with the work of both. Raises RefusedError."""
    course = lock_course(by.course_id)
    students = Enrolment.objects.students().filter(course=course).select_for_update()
    arrival, line = students.filter(pk=arrival_id).first(), students.filter(pk=line_id).first()
    if not (arrival and line and arrival.lms_members.exists()) or _registrations(arrival) & _registrations(
        line
    ):
        raise RefusedError("One of those students has been matched or dropped since this page was opened.")
    _clear_the_way(arrival, line)
    # A link that was made for either line must not now open the other's work.
    CourseLink.objects.filter(enrolment__in=[arrival, line]).delete()
    try:
        with transaction.atomic():
            for relation in Enrolment._meta.get_fields(include_hidden=True):
                if isinstance(relation, ManyToOneRel):
                    name, rows = relation.field.name, relation.field.model._base_manager
                    rows.filter(**{name: arrival}).update(**{name: line})
    except IntegrityError:
        raise RefusedError(
            f"{line} has an extension, or has sat an exam, under both entries. Withdraw one extension, and match again."
        ) from None
    arrival.delete()
    line.user, line.section = arrival.user or line.user, line.section or arrival.section
    line.email, line.student_id = line.email or arrival.email, line.student_id or arrival.student_id
    line.extra_time = max(line.extra_time, arrival.extra_time)
    line.save()
    line.lms_members.update(is_matched=True)
    audit.record(by, "Matched to a student from the LMS.", subject=line)
    for assignment in course.assignments.filter(questions__items__instances__enrolment=line).distinct():
        rescore(assignment, [line])
    outbox.queue(Column.objects.filter(lms_course__course=course), [line.pk])


@transaction.atomic
def detach(line: Enrolment, by: Enrolment) -> None:
    """Free a line from its account, and from a wrong match. The work stays with it. Raises RefusedError."""
    people.detach(line, by)
    line.former_lms_members.filter(is_matched=True).delete()
    members = list(line.lms_members.filter(is_matched=True))
    if not members:
        return
    # The LMS names this line at their next launch, or the next sync.
    own = Enrolment.objects.create(course_id=line.course_id, name="Unmatched LMS user", role=members[0].role)
    line.lms_members.filter(is_matched=True).update(enrolment=own, is_matched=False)
    audit.record(by, "Undid the match to a student from the LMS.", subject=line)
    outbox.queue(Column.objects.filter(lms_course__course_id=line.course_id), [own.pk])
    for member in members:
        sync.ask_for_sync(member.lms_course)


def _clear_the_way(arrival: Enrolment, line: Enrolment) -> None:
    """Where both opened a problem, the copy with nothing in it gives way."""
    marked = Instance.objects.marked()
    for spare, other in ((arrival, line), (line, arrival)):
        shared = marked.filter(enrolment=spare, item__in=marked.filter(enrolment=other).values("item"))
        shared.filter(saved_answers=None, submissions=None, overrides=None, appeals=None).delete()
        both = spare.sittings.filter(assignment__in=other.sittings.values("assignment"))
        both.filter(saved_at=None).exclude(assignment__questions__items__instances__enrolment=spare).delete()
    for score in arrival.outside_scores.filter(work__scores__enrolment=line).select_related("work"):
        if score.points != line.outside_scores.get(work=score.work).points:
            raise RefusedError(
                f"{line} has two scores for “{score.work}”, one under each entry. Clear one, and match again."
            )
        score.delete()
    if clash := marked.filter(
        enrolment=line, item__in=marked.filter(enrolment=arrival).values("item")
    ).first():
        raise RefusedError(
            f"{line} has answered “{clash.version.title}” under both entries. "
            "Give new numbers under the entry whose answers should not count, and match again."
        )


def _under_two_registrations(course_id: int) -> list[Suggestion]:
    """Open edX can have a registration for each link, with the same user id in all of them."""
    members = Member.objects.filter(
        lms_course__course_id=course_id, enrolment__in=Enrolment.objects.students()
    )
    first: dict[tuple[str, str], Enrolment] = {}
    found = []
    for member in members.select_related("enrolment", "lms_course__deployment__registration").order_by("pk"):
        line = first.setdefault((member.lms_course.registration.issuer, member.sub), member.enrolment)
        if line != member.enrolment:
            found.append(Suggestion(member.enrolment, line, "The same user id in the LMS"))
    return found


def _registrations(line: Enrolment) -> set[int]:
    return set(line.lms_members.values_list("lms_course__deployment__registration_id", flat=True))


def _grouped(lines: Sequence[Enrolment], field: str) -> dict[str, list[Enrolment]]:
    groups = defaultdict(list)
    for line in lines:
        value = getattr(line, field)
        key = (
            " ".join(sorted(folded(value).replace(",", " ").split())) if field == "name" else value.casefold()
        )
        groups[key].append(line)
    return groups


def _by_name(lines: list[Enrolment]) -> list[Enrolment]:
    return sorted(lines, key=by_surname)
