from datetime import timedelta

import time_machine
from django.utils import timezone

from gradebank.courses.models import Role
from gradebank.courses.tasks import mail_course_links
from tests.accounts.visiting import arrive, fresh, link_in


def add_assistant(world):
    data = {"name": "Nell Newcomer", "email": "nell@example.edu", "role": "ta"}
    world.client(world.instructor).post(world.url("people-add") + "?staff", data)
    return world.course.enrolments.get(email="nell@example.edu")


def invite(world, seat, by=None):
    return link_in(world.client(by or world.instructor).post(world.url("people-invite", seat.pk)).text)


def test_an_assistant_takes_their_seat_once(world, client):
    seat = add_assistant(world)
    link = invite(world, seat)
    assert "as teaching assistant" in client.get(link).text
    arrive(link, client=client)
    assert [client.get(world.url(name)).status_code for name in ("gradebook", "course-settings")] == [
        200,
        403,
    ]
    assert arrive(link, "second@example.edu").status_code == 404


def test_an_invitation_ends_when_it_is_replaced_or_after_two_weeks(world):
    seat = add_assistant(world)
    old, new = invite(world, seat), invite(world, seat)
    assert arrive(old).status_code == 404
    with time_machine.travel(timezone.now() + timedelta(days=15)):
        assert arrive(new).status_code == 404


def test_an_instructor_who_is_dropped_keeps_no_way_back_in(world):
    leaver = world.enrol("Lou Leaver", Role.INSTRUCTOR)
    link = invite(world, add_assistant(world), leaver)
    world.client(world.instructor).post(world.url("people-drop", leaver.pk))
    assert arrive(link).status_code == 404


def test_a_member_who_tries_the_link_does_not_spend_it(world):
    link = invite(world, add_assistant(world))
    assert "who is in this course already" in world.client(world.instructor).post(link).text
    assert arrive(link).status_code == 302


def test_mail_goes_once_to_each_student_who_has_not_joined(world, settings, mailoutbox):
    settings.MAIL_IS_SET_UP = True
    nell = world.course.enrolments.create(name="Nell", email="nell@example.edu")
    world.course.enrolments.create(name="No Address", student_id="1")
    world.course.name = "Heat & Mass\n\nBcc: x@example.edu"
    world.course.save()
    world.client(world.instructor).post(world.url("people-invite-all"))
    mail_course_links()
    mail_course_links()
    [mail] = mailoutbox
    assert mail.recipients() == ["nell@example.edu"]
    assert mail.subject == "Join Heat & Mass Bcc: x@example.edu on Gradebank"
    assert mail.body.startswith("Ida Instructor has invited you")
    arrive(link_in(mail.body))
    assert fresh(nell).user.email_is_confirmed
