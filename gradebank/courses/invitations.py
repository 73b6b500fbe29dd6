"""A one-time invitation to one line of the roster. It is the only way to a staff seat."""

from django.db import transaction
from django.db.models import QuerySet

from gradebank.accounts import links
from gradebank.accounts.arrivals import Arrival, admit
from gradebank.accounts.mail import for_mailing
from gradebank.accounts.models import User
from gradebank.celery import wake
from gradebank.courses import audit
from gradebank.courses.joining import attach
from gradebank.courses.models import CourseLink, Enrolment, Role
from gradebank.courses.people import locked
from gradebank.courses.setup import lock_course
from gradebank.courses.tasks import mail_course_links
from gradebank.web.database.plain_sql import insert_like
from gradebank.web.refusals import RefusedError

_INVITATION = CourseLink.Purpose.INVITATION


def standing_links(purpose: CourseLink.Purpose) -> QuerySet[CourseLink]:
    """A link is worth no more than its maker's rights are now, so someone who leaves keeps no way back in."""
    return CourseLink.objects.filter(
        purpose=purpose,
        enrolment__dropped_at=None,
        made_by__role=Role.INSTRUCTOR,
        made_by__dropped_at=None,
        made_by__user__is_active=True,
    ).select_related("enrolment__course", "made_by")


@transaction.atomic
def invitation_link(person: Enrolment, by: Enrolment, site: str) -> str:
    """For the instructor to pass on. It replaces an earlier invitation. Raises RefusedError."""
    person = locked(person)
    if person.user_id or person.dropped_at:
        raise RefusedError(f"{person} has {'been dropped' if person.dropped_at else 'joined already'}.")
    person.links.all().delete()
    audit.record(by, "Made an invitation link.", subject=person)
    return links.hand_over(
        CourseLink(purpose=_INVITATION, enrolment=person, made_by=by), links.INVITATION_LASTS, site
    )


@transaction.atomic
def mail_invitations(people: QuerySet[Enrolment], by: Enrolment, site: str) -> int:
    """To those of them who have an address and have not joined. Gives their number."""
    lock_course(by.course_id)
    people = people.filter(user=None, dropped_at=None).exclude(email="")
    waiting = list(people.values_list("pk", "email"))
    CourseLink.objects.filter(enrolment__in=people).delete()
    link = for_mailing(CourseLink(purpose=_INVITATION, made_by=by), links.INVITATION_LASTS, site)
    insert_like(link, ["enrolment_id", "email"], waiting)
    if len(waiting) == 1:
        audit.record(by, "Emailed an invitation.", subject=people.get())
    elif waiting:
        audit.record(by, f"Emailed {len(waiting)} invitations.")
    wake(mail_course_links)
    return len(waiting)


def open_invitation(key: str) -> CourseLink:
    """Raises DeadLinkError."""
    return links.find(standing_links(_INVITATION).filter(enrolment__user=None), key)


@transaction.atomic
def accept_invitation(key: str, arrival: Arrival) -> User:
    """Raises RefusedError."""
    course = lock_course(open_invitation(key).enrolment.course_id)
    link = open_invitation(key)  # again, now that nothing can change
    if arrival.user and (own := course.enrolments.filter(user=arrival.user).first()):
        raise RefusedError(
            f"You are signed in as {own}, who is in this course already. Sign out first, or ask the "
            "instructor to detach your account from that name."
        )
    links.spend(link)
    user = admit(arrival, link)
    attach(link.enrolment, user, "Joined by invitation.")
    return user
