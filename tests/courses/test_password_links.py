import pytest
from django.test import Client
from django.utils import timezone

from gradebank.accounts.models import User
from gradebank.courses.invitations import invitation_link
from gradebank.courses.models import Role
from gradebank.lti.models import Registration
from tests.accounts.visiting import NEW_PASSWORD, fresh, has_password, is_signed_in, link_in, passwords


def ask(world):
    return (
        world.client(world.instructor).post(world.url("people-password", world.student.pk), follow=True).text
    )


def update_account(world, **changes):
    User.objects.filter(pk=world.student.user_id).update(**changes)


def enrol_elsewhere(world, **details):
    world.outsider.course.enrolments.create(user=world.student.user, name="Sam", **details)


RIGHTS_OUTSIDE = {
    "administrator": lambda world: update_account(world, is_admin=True),
    "makes courses": lambda world: update_account(world, can_create_courses=True),
    "joined to an LMS": lambda world: world.student.user.lms_identities.create(
        registration=Registration.objects.create(name="An LMS"), sub="1"
    ),
    "student elsewhere": enrol_elsewhere,
    "dropped elsewhere": lambda world: enrol_elsewhere(world, role=Role.TA, dropped_at=timezone.now()),
}


def test_the_link_sets_a_password_once_and_leaves_the_address_unconfirmed(world, client):
    update_account(world, email_is_confirmed=True)
    link = link_in(ask(world))
    assert client.get(link).status_code == 200
    client.post(link, passwords())
    assert client.post(link, passwords("yet-another-one")).status_code == 404
    assert has_password(world.student.user)
    assert not fresh(world.student.user).email_is_confirmed


@pytest.mark.parametrize("gain", RIGHTS_OUTSIDE.values(), ids=RIGHTS_OUTSIDE)
def test_a_link_is_neither_made_nor_used_for_an_account_with_rights_outside(world, client, gain):
    link = link_in(ask(world))
    gain(world)
    assert client.post(link, passwords()).status_code == 404
    assert not has_password(world.student.user)
    assert "?key=" not in ask(world)


def test_a_link_does_not_follow_its_line_to_another_account(world, client):
    link = link_in(ask(world))
    world.student.user = User.objects.create_user("next@example.edu", "Next Holder")
    world.student.save()
    assert client.post(link, passwords()).status_code == 404


def test_there_is_no_link_for_an_lms_account_or_where_mail_does_the_job(world, settings):
    settings.MAIL_IS_SET_UP = True
    assert "by email" in ask(world)
    settings.MAIL_IS_SET_UP = False
    update_account(world, email=None)
    assert "has no password" in ask(world)
    assert not world.student.links.exists()


@pytest.mark.parametrize("role", [Role.STUDENT, Role.TA])
def test_an_instructor_who_set_the_password_does_not_follow_the_account_into_another_course(world, role):
    instructor, owner, other = Client(), Client(), world.outsider.course
    instructor.post(link_in(ask(world)), passwords("first-of-the-two"))
    instructor.post("/account/", passwords() | {"present_password": "first-of-the-two"})
    owner.post("/sign-in/", {"username": world.student.email, "password": NEW_PASSWORD})
    seat = other.enrolments.create(name="Sam", email=world.student.email, role=role)
    link = invitation_link(seat, world.outsider, "") if seat.is_staff else f"/join/?key={other.joining_key}"
    owner.post(link)
    assert "differs from your current one" in owner.post(link, passwords()).text
    assert (fresh(seat).user, is_signed_in(instructor)) == (None, True)
    owner.post(link, passwords("known-to-sam-alone"))
    assert fresh(seat).user == world.student.user
    assert (is_signed_in(owner), is_signed_in(instructor)) == (True, False)
