"""Keep a roster in step with the LMS's, a page at a time. Only a whole reply drops anybody."""

from contextlib import suppress
from datetime import timedelta

import pydantic
from django.db import transaction
from django.db.models import OuterRef, Q, QuerySet
from django.utils import timezone

from gradebank.courses.models import Enrolment, Role
from gradebank.courses.setup import lock_course
from gradebank.lti.connections.back_off import FIRST_WAIT
from gradebank.lti.connections.services import Call, ConnectionTroubleError, Services
from gradebank.lti.grades import outbox
from gradebank.lti.models import LmsCourse, Member, Registration
from gradebank.lti.protocol.errors import LmsError, LmsRefusedError, LmsUnavailableError
from gradebank.lti.protocol.messages import Person
from gradebank.lti.protocol.replies import next_page
from gradebank.lti.protocol.vocabulary import READ_ROSTER, ROSTER_TYPE
from gradebank.lti.rosters import people, roles
from gradebank.lti.rosters.role_names import role_from
from gradebank.web.database.plain_sql import update_each
from gradebank.web.database.records import create_with_ids

MAX_PAGES = 500
FRESH_FOR = timedelta(hours=12)
_GIVE_UP_AFTER = timedelta(hours=2)
_PAGES_IN_A_LAUNCH = 5
_AT_ONCE = 400  # people in one transaction, as Moodle's whole roster is one page


def ask_for_sync(lms_course: LmsCourse, *, only_if_stale: bool = False) -> None:
    now = timezone.now()
    idle = LmsCourse.objects.filter(pk=lms_course.pk, roster_started_at=None).exclude(roster_url="")
    if only_if_stale:
        idle = idle.exclude(roster_finished_at__gt=now - FRESH_FOR)
    if idle.update(
        roster_started_at=now, roster_due_at=now, roster_next_url="", roster_pages=0, roster_trouble=""
    ):
        outbox.wake_for(lms_course.course_id)


def due_for(registration: int | OuterRef) -> QuerySet[LmsCourse]:
    return LmsCourse.objects.filter(roster_due_at__lte=timezone.now(), deployment__registration=registration)


def sync_page(services: Services, lms_course: LmsCourse) -> None:
    assert lms_course.roster_started_at
    row, url = LmsCourse.objects.filter(pk=lms_course.pk), lms_course.roster_next_url or lms_course.roster_url
    try:
        if lms_course.roster_pages >= MAX_PAGES:
            raise LmsRefusedError(f"The LMS’s roster has more than {MAX_PAGES} pages.")
        listed, following = _read_page(services, url)
        for start in range(0, len(listed), _AT_ONCE):
            _take(lms_course, listed[start : start + _AT_ONCE])
        if following:
            row.update(roster_next_url=following, roster_pages=lms_course.roster_pages + 1, roster_trouble="")
            return
        _drop_the_absent(lms_course)
    except LmsError as error:
        now = timezone.now()
        taken = now - lms_course.roster_started_at
        if (
            isinstance(error, LmsUnavailableError)
            and error.status not in (200, 500)
            and taken < _GIVE_UP_AFTER
        ):
            row.update(roster_trouble=str(error), roster_due_at=now + max(taken, FIRST_WAIT))
        else:
            _finish(lms_course, f"{error} Nobody was dropped for being absent from it.")
    else:
        _finish(lms_course, "")


def second_opinion(lms_course: LmsCourse, person: Person, role: Role) -> Role | None:
    """The roster's role, where a launch alone would give or take staff's rights. No student waits for it."""
    member = lms_course.members.filter(sub=person.sub).first() or Member(lms_role=role)
    is_known = member.roster_role and role in (member.roster_role, member.launch_role)
    if is_known or {role, member.lms_role} == {Role.STUDENT}:
        return None
    url = lms_course.roster_url
    if url and lms_course.registration.state == Registration.State.UP and not lms_course.roster_trouble:
        services = Services(lms_course.registration)
        with suppress(LmsError, ConnectionTroubleError):
            for _ in range(_PAGES_IN_A_LAUNCH):
                listed, url = _read_page(services, url)
                if found := next((each for each in listed if each.sub == person.sub), None):
                    return role_from(found.current_roles)
                if not url:
                    return None
    if role != member.launch_role:
        ask_for_sync(lms_course)
    return None


def _read_page(services: Services, url: str) -> tuple[list[Person], str]:
    """Its people, and the address of the next. Raises LmsError."""
    reply = services.call(Call(url, [READ_ROSTER], ROSTER_TYPE))
    return list(_people_in(reply.json()).values()), next_page(reply, url)


def _finish(lms_course: LmsCourse, trouble: str) -> None:
    LmsCourse.objects.filter(pk=lms_course.pk).update(
        roster_started_at=None, roster_due_at=None, roster_finished_at=timezone.now(), roster_trouble=trouble
    )


def _people_in(page: object) -> dict[str, Person]:
    if not (isinstance(page, dict) and isinstance(page.get("members"), list)):
        raise LmsRefusedError("The LMS’s reply is not a roster.")
    listed: dict[str, Person] = {}
    try:
        for person in map(Person.model_validate, page["members"]):
            # Someone in two sections may be listed twice, and be active in only one.
            if role_from(person.current_roles) or person.sub not in listed:
                listed[person.sub] = person
    except pydantic.ValidationError:
        raise LmsRefusedError("The LMS’s roster has an entry without a user id or roles.") from None
    return listed


@transaction.atomic
def _take(lms_course: LmsCourse, listed: list[Person]) -> None:
    lock_course(lms_course.course_id)
    roles.keep_those_set_by_hand(lms_course.course_id)
    now, found = timezone.now(), people.members_for(lms_course, listed)
    members, arrivals, actions = [], [], []
    for person in listed:
        member = found[person.sub]
        member.listed_at = now
        if role := role_from(person.current_roles):
            roles.note_roster(member, role, lms_course.registration.product)
            if not member.is_active:
                actions += people.welcome(member)
                arrivals.append(member)
            if not member.is_matched:
                people.describe(member.enrolment, person)
            member.is_active, member.seen_at = True, now
            member.enrolment.is_test_student |= person.is_test_student
        if role or member.pk:
            members.append(member)
    _store(members)
    roles.record(actions)
    lines = Enrolment.objects.filter(pk__in=[each.enrolment.pk for each in members])
    roles.bring_up_to_date(lms_course.course_id, lines)
    outbox.queue_afresh(lms_course.columns.all(), [each.enrolment.pk for each in arrivals])


def _store(members: list[Member]) -> None:
    lines = [each.enrolment for each in members]
    update_each(
        [each for each in lines if each.pk], "name", "email", "student_id", "dropped_at", "is_test_student"
    )
    create_with_ids(Enrolment, [each for each in lines if not each.pk])
    fields = ["launch_role", "roster_role", "lms_role", "is_active", "seen_at", "listed_at"]
    update_each([each for each in members if each.pk], *fields)
    Member.objects.bulk_create([each for each in members if not each.pk])


def _drop_the_absent(lms_course: LmsCourse) -> None:
    """A roster with no active student is not believed. A course that has ended may give one."""
    # A roster leaves out Canvas's test student, and administrators who teach without being enrolled.
    members = lms_course.members.filter(is_active=True, enrolment__is_test_student=False)
    students, started_at = members.filter(lms_role=Role.STUDENT), lms_course.roster_started_at
    if students.filter(listed_at__gte=started_at, seen_at__gte=started_at).exists():
        would_be_listed = Q(listed_at__isnull=False) | Q(lms_role=Role.STUDENT)
        people.remove(lms_course, members.filter(would_be_listed, seen_at__lt=started_at))
    elif students.exists():
        raise LmsRefusedError("The LMS’s roster has no students.")
