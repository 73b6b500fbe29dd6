"""The course's joining link, which attaches an account to a student's line and never to a staff seat."""

from dataclasses import replace

from django.conf import settings
from django.db import transaction
from django.db.models.functions import Lower

from gradebank.accounts import links
from gradebank.accounts.arrivals import Arrival, admit
from gradebank.accounts.errors import DeadLinkError
from gradebank.accounts.models import AccountLink, User
from gradebank.accounts.sign_on.linking import vouched_address
from gradebank.courses import audit
from gradebank.courses.confirming import must_confirm
from gradebank.courses.models import Course, Enrolment, EnrolmentQuerySet, Joining
from gradebank.courses.people import refuse_beyond_limit
from gradebank.courses.setup import lock_course
from gradebank.web.refusals import RefusedError


def course_behind(key: str) -> Course:
    """Raises DeadLinkError."""
    course = Course.objects.exclude(joining=Joining.OFF).filter(joining_key=key.strip().lower()).first()
    if course is None:
        raise DeadLinkError("The instructor has turned it off or replaced it, or it was not copied in full.")
    return course


def knows_some_by_id(course: Course) -> bool:
    """Some exports have no addresses."""
    return course.enrolments.students().filter(email="", user=None).exclude(student_id="").exists()


def attach(line: Enrolment, user: User, action: str) -> None:
    if line.name in (line.email, line.student_id):
        line.name = user.name  # the roster had none
    line.user, line.email = user, line.email or user.email or ""
    line.save(update_fields=["name", "user", "email"] if line.pk else None)
    line.links.all().delete()
    audit.record(line, action, subject=line)


@transaction.atomic
def join(key: str, arrival: Arrival, student_id: str = "", mailed: AccountLink | None = None) -> User:
    """`mailed` is the link by which they have confirmed their address. Raises RefusedError."""
    course = lock_course(course_behind(key).pk)
    if arrival.user and (own := course.enrolments.filter(user=arrival.user).first()):
        _refuse_dropped(own)
        return arrival.user
    if settings.SIGN_ON:
        arrival = replace(arrival, email=vouched_address(arrival.user))
        if not arrival.email:
            raise RefusedError("Sign in through the university to join by this link.")
    elif mailed and mailed.email == arrival.email:
        links.spend(mailed)
    elif mailed or must_confirm(arrival.user):
        raise RefusedError("This link was not sent to your account’s address. Sign out, and follow it again.")
    line = place_for(course, arrival.email, student_id)
    line.name = line.name or arrival.name
    user = admit(arrival, mailed)
    attach(line, user, "Joined by the course’s link.")
    return user


def place_for(course: Course, email: str, student_id: str) -> Enrolment:
    """It is unsaved if the course admits anyone and has none for them. Raises RefusedError."""
    if line := _line_for(course, email, student_id):
        return line
    if course.joining != Joining.ANYONE:
        what = "email address or student ID" if student_id else "email address"
        raise RefusedError(
            f"That {what} is not on this course’s roster. Use the one that your university has for you, "
            "or ask your instructor for an invitation."
        )
    refuse_beyond_limit(course)
    return Enrolment(course=course, student_id=student_id)


def claim_places(user: User) -> None:
    """Attach the students' places that wait under the address that the sign-on provider vouches for."""
    if not (email := vouched_address(user)):
        return
    named = _lines_under(email)
    # A place that an LMS keeps goes to whoever comes from that LMS.
    waiting = named.students().filter(user=None, lms_members=None)
    for course_id in set(waiting.values_list("course_id", flat=True)):
        with transaction.atomic():
            course = lock_course(course_id)
            is_only = named.filter(course=course).count() == 1 and not user.enrolments.filter(course=course)
            if is_only and (line := waiting.filter(course=course).first()):
                attach(line, user, "Joined by signing on.")


def _lines_under(email: str) -> EnrolmentQuerySet:
    """Not `iexact`: PostgreSQL compares capitals, and some other letters have the capital of an i or an s."""
    return Enrolment.objects.alias(address=Lower("email")).filter(address=email)


def _line_for(course: Course, email: str, student_id: str) -> Enrolment | None:
    line = _lines_under(email).filter(course=course).order_by("pk").first() if email else None
    if line is None and student_id:
        line = course.enrolments.filter(student_id__iexact=student_id).order_by("pk").first()
        # A slip in typing an ID must not take the place of a classmate who is known by address.
        if line and line.email:
            raise RefusedError("That student ID is on the roster with another email address. Use that one.")
        if line and settings.SIGN_ON:  # which vouches for no ID
            raise RefusedError(
                "The roster has no address for that student ID. Ask your instructor to add yours."
            )
    if line is None:
        return None
    _refuse_dropped(line)
    if line.user_id:
        raise RefusedError(
            "Someone has already joined as that student. If it was you, sign in. If not, tell your instructor."
        )
    if line.is_staff:
        raise RefusedError("Staff join by their own invitation, not by this link. Ask the instructor for it.")
    return line


def _refuse_dropped(line: Enrolment) -> None:
    if line.dropped_at:
        raise RefusedError("You have been dropped from this course. Ask the instructor to restore you.")
