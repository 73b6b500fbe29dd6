"""Carry out a previewed import. All that is slow is in the plan, which is made before the course is locked."""

from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from gradebank.accounts.models import User
from gradebank.accounts.sign_on.claims import is_allowed
from gradebank.courses import audit
from gradebank.courses.models import AuditEntry, Course, CourseLink, Enrolment, Section
from gradebank.courses.people import refuse_beyond_limit
from gradebank.courses.rosters.planning import Change, Plan, state_of
from gradebank.courses.rosters.reading import WORDS
from gradebank.courses.rosters.records import Student
from gradebank.courses.setup import MAX_SECTIONS, lock_course
from gradebank.web.database.plain_sql import insert_like, update_each
from gradebank.web.refusals import RefusedError

CHANGED_MEANWHILE = "The course’s people changed after that preview. Check this one, and import again."

Sections = dict[str, int]  # ids, by the name without case


@transaction.atomic
def import_roster(plan: Plan, by: Enrolment, *, drop_missing: bool) -> None:
    """The caller scores those who change section afresh. Raises RefusedError."""
    if plan.is_done(drop_missing):
        return
    dropped = [each.pk for each in plan.missing] if drop_missing else []
    course = lock_course(by.course_id)
    if state_of(course) != plan.state:
        raise RefusedError(CHANGED_MEANWHILE)
    refuse_beyond_limit(course, len(plan.new))
    sections = _sections(course, plan.new_sections)
    _add(course, plan.new, sections)
    _change(plan.changed, sections)
    restored = [each.line.pk for each in plan.changed if each.line.dropped_at]
    course.enrolments.filter(pk__in=restored).update(dropped_at=None)
    course.enrolments.filter(pk__in=dropped).update(dropped_at=timezone.now())
    readdressed = [each.line.pk for each in plan.changed if "email" in each.fields]
    CourseLink.objects.filter(enrolment__in=[*dropped, *readdressed]).delete()

    entries = [(pk, "Dropped by a roster import.") for pk in dropped]
    entries += [(pk, "Restored by a roster import.") for pk in restored]
    entries += [
        (each.line.pk, f"Changed the {', '.join(WORDS[name] for name in each.fields)} by a roster import.")
        for each in plan.changed
        if each.fields
    ]
    insert_like(AuditEntry(course=course, actor=by), ["subject_id", "action"], entries)
    audit.record(
        by, f"Imported a roster: {len(plan.new)} added, {len(plan.changed)} changed, {len(dropped)} dropped."
    )


def _sections(course: Course, new: Sequence[str]) -> Sections:
    if course.sections.count() + len(new) > MAX_SECTIONS:
        raise RefusedError(
            f"A course may have {MAX_SECTIONS} sections at most. Check the file’s section column."
        )
    Section.objects.bulk_create(Section(course=course, name=name) for name in new)
    return {each.name.casefold(): each.pk for each in course.sections.all()}


def _add(course: Course, students: Sequence[Student], sections: Sections) -> None:
    # Anyone can type an address. Only an account that has followed mail to it is known to be that student.
    trusted = User.objects.filter(email_is_confirmed=True, is_active=True, instructor_may_know_password=False)
    addresses = [each.email for each in students]
    if settings.SIGN_ON:
        addresses = [each for each in addresses if is_allowed(each)]
        trusted = trusted.filter(sign_ons__issuer=settings.SIGN_ON.issuer, sign_ons__email=F("email"))
    found = trusted.filter(email__in=addresses).select_for_update(of=["self"]).order_by("pk")
    accounts = {email: (pk, name) for email, pk, name in found.values_list("email", "pk", "name")}
    details, rows = ("email", "student_id", "canvas_id", "username"), []
    for each in students:
        user_id, own_name = accounts.get(each.email, (None, ""))
        name = each.name or own_name or each.shown_name
        rows.append((name, user_id, sections.get(each.section.casefold()), *attrgetter(*details)(each)))
    insert_like(Enrolment(course=course), ["name", "user_id", "section_id", *details], rows)


def _change(changes: Sequence[Change], sections: Sections) -> None:
    moved: dict[int, list[int]] = defaultdict(list)
    for each in changes:
        if "section" in each.fields:
            moved[sections[each.fields["section"].casefold()]].append(each.line.pk)
    for section_id, students in moved.items():
        Enrolment.objects.filter(pk__in=students).update(section_id=section_id)
    for name in WORDS.keys() - {"section"}:
        concerned = [each for each in changes if name in each.fields]
        update_each([Enrolment(pk=each.line.pk, **{name: each.fields[name]}) for each in concerned], name)
