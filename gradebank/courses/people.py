"""Add, change and drop one line of the roster."""

from copy import copy

from axes.utils import reset as forget_failed_sign_ins
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from gradebank.accounts import administration
from gradebank.accounts.models import AccountLink, User
from gradebank.courses import audit
from gradebank.courses.models import Course, Enrolment, Role
from gradebank.courses.setup import lock_course
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError

MAX_PEOPLE = 10_000
_DETAILS = {"name": "name", "email": "email address", "student_id": "student ID", "section_id": "section"}


def refuse_beyond_limit(course: Course, more: int = 1) -> None:
    if course.enrolments.count() + more > MAX_PEOPLE:
        raise RefusedError(f"A course may have {MAX_PEOPLE:,} people at most.")


def _refuse_twin(person: Enrolment) -> None:
    others = person.course.enrolments.exclude(pk=person.pk or 0)
    same_address = Q(email__iexact=person.email) | Q(user__email=person.email)
    if twin := person.email and others.filter(same_address).first():
        raise RefusedError(f"{twin} has that email address in this course already.")
    if twin := person.student_id and others.filter(student_id__iexact=person.student_id).first():
        raise RefusedError(f"{twin} has that student ID already.")


def _instructors(course_id: int) -> QuerySet[Enrolment]:
    """Those who can sign in. An invitation that nobody has accepted runs no course."""
    return Enrolment.objects.active().filter(course_id=course_id, role=Role.INSTRUCTOR, user__is_active=True)


def _keep_an_instructor(leaving: Enrolment) -> None:
    if [each.pk for each in _instructors(leaving.course_id)] == [leaving.pk]:
        raise RefusedError(
            f"{leaving} is the only instructor of “{leaving.course}”. Another must join the course first."
        )


def locked(person: Enrolment) -> Enrolment:
    """As it now stands, under the course's lock. Raises RefusedError."""
    if (found := lock_course(person.course_id).enrolments.filter(pk=person.pk).first()) is None:
        raise RefusedError("That person is no longer in this course.")
    return found


@transaction.atomic
def add_person(person: Enrolment, by: Enrolment) -> None:
    """A line with no account yet. Raises RefusedError."""
    refuse_beyond_limit(lock_course(by.course_id))
    _refuse_twin(person)
    person.save()
    audit.record(by, f"Added to the course as {person.get_role_display().lower()}.", subject=person)


@transaction.atomic
def change_person(person: Enrolment, edit: Edit, by: Enrolment) -> None:
    """The caller scores a change of section afresh. Raises RefusedError."""
    before = locked(person)
    edited = edit.apply(copy(before))
    if (edited.email, edited.student_id) != (before.email, before.student_id):
        _refuse_twin(edited)
    if edited.role != before.role:
        if edited.is_staff != before.is_staff:
            raise RefusedError("A student cannot become staff, or staff a student. Add them as a new person.")
        _keep_an_instructor(before)
        audit.record(by, f"Changed the role to {edited.get_role_display().lower()}.", subject=edited)
    if edited.extra_time != before.extra_time:
        audit.record(by, f"Set the extra time in exams to {edited.extra_time}%.", subject=edited)
    if edited.email != before.email:
        before.links.all().delete()
    if changed := [
        words for name, words in _DETAILS.items() if getattr(edited, name) != getattr(before, name)
    ]:
        audit.record(by, f"Changed the {', '.join(changed)}.", subject=edited)
    edited.save(update_fields=list(edit.values))


@transaction.atomic
def drop(person: Enrolment, by: Enrolment) -> None:
    """Their work is kept. Raises RefusedError."""
    person = locked(person)
    _keep_an_instructor(person)
    if not person.dropped_at:
        person.dropped_at = timezone.now()
        person.save(update_fields=["dropped_at"])
        person.links.all().delete()
        audit.record(by, "Dropped from the course.", subject=person)


@transaction.atomic
def restore(person: Enrolment, by: Enrolment) -> None:
    if Enrolment.objects.filter(pk=person.pk).exclude(dropped_at=None).update(dropped_at=None):
        audit.record(by, "Restored to the course.", subject=person)


@transaction.atomic
def detach(person: Enrolment, by: Enrolment) -> None:
    """Free a line that the wrong account claimed. Its work stays with the line. Raises RefusedError."""
    person = locked(person)
    _keep_an_instructor(person)
    if (user := person.user) is None:
        return
    person.user = None
    person.save(update_fields=["user"])
    person.links.all().delete()
    audit.record(by, "Detached the account.", subject=person)
    if user.email == person.email and not user.email_is_confirmed:
        remove_if_unused(user)  # or it would keep the address from its owner


def remove_if_unused(user: User) -> bool:
    """Delete an account that has no course and no rights. Call it within a transaction."""
    user = User.objects.select_for_update().get(pk=user.pk)
    if user.has_site_rights or user.enrolments.exists():
        return False
    if user.email:
        forget_failed_sign_ins(username=user.email)
        AccountLink.objects.filter(purpose=AccountLink.Purpose.PASSWORD, email=user.email).delete()
    user.delete()
    return True


@transaction.atomic
def save_account(user: User, edit: Edit, by: User) -> None:
    """For a site administrator. Closing an account leaves no course without an instructor. Raises RefusedError."""
    if not edit.values.get("is_active", True):
        for seat in user.enrolments.active().filter(role=Role.INSTRUCTOR).order_by("course_id"):
            _keep_an_instructor(locked(seat))
    administration.save_account(user, edit, by)
