"""Which account and which places a sign-on gets."""

import pytest
from django.test import Client
from django.urls import reverse

from gradebank.accounts.models import SignOn, User
from gradebank.courses.models import Joining, Role
from gradebank.lti.launch.frames import FROM_LMS
from tests.accounts.visiting import arrive, client_of, fresh, has_password, is_signed_in, link_in
from tests.browser.fixtures import PASSWORD
from tests.courses.rosters.importing import import_text
from tests.routes.site.lti_routes import lms_course

NELL = "nell@example.edu"


def whose(response):
    return int(response.client.session["_auth_user_id"])


def link(campus, client, subject, email):
    return campus.sign_on(subject, email, client, client.get("/account/").context["linking_address"])


def from_an_lms(user):
    client = client_of(user)
    session = client.session
    session[FROM_LMS] = True
    session.save()
    return client


def test_a_person_is_known_by_subject_whatever_becomes_of_their_address(campus):
    nell = whose(campus.sign_on("n1", NELL))
    assert b"linked to another sign-on" in campus.sign_on("n2", NELL).content
    assert whose(campus.sign_on("n1", "nell.new@example.edu")) == nell
    assert User.objects.get().email == "nell.new@example.edu"
    assert whose(campus.sign_on("n2", NELL)) != nell
    User.objects.update(is_active=False)
    assert b"account is closed" in campus.sign_on("n1", "nell.new@example.edu").content


def test_only_a_vouched_address_attaches_a_place_and_never_a_staff_seat(campus, world):
    place = world.course.enrolments.create(name="Nell", email=NELL)
    seat = world.outsider.course.enrolments.create(name="Nell", email=NELL, role=Role.TA)
    assert b"does not confirm" in campus.sign_on("x", NELL, email_verified=False).content
    assert campus.sign_on("x", world.student.email, email_verified=False).status_code == 403
    campus.sign_on("known", "other@example.edu")
    campus.sign_on("known", NELL, email_verified=False)
    assert fresh(place).user is None
    assert whose(campus.sign_on("n1", NELL)) == fresh(place).user_id
    assert fresh(seat).user is None


def test_an_import_attaches_only_an_address_that_is_vouched_for(campus, world):
    nell = whose(campus.sign_on("n1", NELL))
    User.objects.create_user("cy@example.edu", "Cy", email_is_confirmed=True)
    import_text(world, f"{NELL}\ncy@example.edu")
    places = world.course.enrolments.filter(email__in=[NELL, "cy@example.edu"])
    assert dict(places.values_list("email", "user")) == {NELL: nell, "cy@example.edu": None}


def test_a_classmate_cannot_take_a_place_by_the_joining_link(campus, world):
    by_address = world.course.enrolments.create(name="Nell", email=NELL)
    by_id = world.course.enrolments.create(name="Ivo", student_id="0042")
    world.course.joining = Joining.ANYONE
    world.course.save()
    address = reverse("join", query={"key": world.course.joining_key})
    assert b"Sign in with Campus ID" in arrive(address, NELL).content
    assert b"first link your account" in client_of(User.objects.create_user(NELL, "X")).post(address).content
    classmate = campus.sign_on("c1", "cy@example.edu").client
    assert b"no address for that student ID" in arrive(address, NELL, classmate, student_id="0042").content
    arrive(address, NELL, classmate)
    assert (fresh(by_address).user, fresh(by_id).user) == (None, None)
    assert world.course.enrolments.get(user__email="cy@example.edu").email == "cy@example.edu"


def test_whoever_registered_an_address_first_is_shut_out_by_its_owner(campus, world):
    squatter = world.client(world.student)
    assert whose(campus.sign_on("s1", world.student.email)) == world.student.user_id
    assert not is_signed_in(squatter)
    assert not has_password(world.student.user, PASSWORD)
    reply = world.client(world.instructor).post(world.url("people-password", world.student.pk), follow=True)
    assert b"access beyond this course" in reply.content


def test_a_confirmed_account_is_linked_and_keeps_its_password(campus, world):
    User.objects.update(email_is_confirmed=True)
    assert whose(campus.sign_on("i1", world.instructor.email)) == world.instructor.user_id
    assert has_password(world.instructor.user, PASSWORD)


@pytest.mark.parametrize("who", ["instructor", "ta", "student"])
def test_an_unconfirmed_account_with_more_than_its_address_gives_is_linked_only_from_within(
    campus, world, who
):
    user = getattr(world, who).user
    world.course.enrolments.filter(pk=world.student.pk).update(email="someone.else@example.edu")
    assert b"has never confirmed it" in campus.sign_on("u1", user.email).content
    assert whose(link(campus, client_of(user), "u1", user.email)) == user.pk
    assert whose(campus.sign_on("u1", user.email)) == user.pk
    assert has_password(user, PASSWORD)


def test_an_account_is_linked_only_when_its_holder_asks(campus, world):
    client = world.client(world.instructor)
    anothers = world.client(world.ta).get("/account/").context["linking_address"]
    assert client.get(anothers).status_code == 400
    assert whose(campus.sign_on("n1", NELL, client)) != world.instructor.user_id
    assert b"belongs to another" in link(campus, world.client(world.ta), "n1", NELL).content


def test_someone_acting_as_another_cannot_link_their_own_sign_on(campus, world):
    User.objects.filter(pk=world.classmate.user_id).update(instructor_may_know_password=True)
    for client in (from_an_lms(world.student.user), world.client(world.classmate)):
        assert b"linked only to the sign-on of" in link(campus, client, "m1", "mal@example.edu").content
    assert not SignOn.objects.exists()


def test_an_account_from_an_lms_is_merged_only_with_both_proofs(campus, world):
    made = User.objects.create_user(None, "Nell")
    identity = made.lms_identities.create(registration=lms_course(world).registration, sub="nell", email=NELL)
    place = world.course.enrolments.create(name="Nell", email=NELL, user=made)
    nell = whose(campus.sign_on("n1", NELL))
    assert (
        b"has not given mal@example.edu" in link(campus, from_an_lms(made), "m1", "mal@example.edu").content
    )
    assert fresh(place).user == made
    assert whose(link(campus, from_an_lms(made), "n1", NELL)) == nell
    assert (fresh(place).user_id, fresh(identity).user_id) == (nell, nell)


@pytest.mark.parametrize("role", [Role.TA, Role.STUDENT])
def test_with_passwords_off_an_invitation_is_taken_by_signing_on(campus, world, settings, role):
    settings.PASSWORDS = False
    seat = world.course.enrolments.create(name="Nell", email=NELL, role=role)
    address = link_in(world.client(world.instructor).post(world.url("people-invite", seat.pk)).text)
    assert b'type="password"' not in Client().get(address).content
    start = reverse("sign-on", query={"next": address.removeprefix(settings.SITE_URL)})
    back = campus.sign_on("n1", NELL, start=start)
    assert back.client.post(back["Location"], follow=True).status_code == 200
    assert fresh(seat).user.email == NELL
