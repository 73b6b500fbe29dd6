import pytest
from django.utils import timezone

from gradebank.accounts.models import User
from gradebank.courses.models import Role
from tests.accounts.visiting import arrive, fresh, has_password


def link(world, joining="roster"):
    world.client(world.instructor).post(world.url("people-joining"), {"joining": joining})
    return f"/join/?key={world.course.joining_key}"


def line(world, **details):
    return world.course.enrolments.create(**{"name": "Nell Listed", "email": "nell@example.edu"} | details)


def test_a_new_account_takes_its_line_and_keeps_the_rosters_name(world, client):
    nell = line(world)
    assert arrive(link(world), "Nell@Example.edu", client).url == world.url("course")
    assert (fresh(nell).user.email, fresh(nell).name) == ("nell@example.edu", "Nell Listed")
    assert client.get(world.url("course")).status_code == 200
    assert has_password(fresh(nell).user)


def test_a_signed_in_account_joins_by_a_post_and_not_by_a_look(world):
    otto, client = line(world, email=world.outsider.email), world.client(world.outsider)
    client.get(link(world))
    assert fresh(otto).user is None
    client.post(link(world))
    assert fresh(otto).user == world.outsider.user


def test_someone_off_the_roster_joins_only_if_anyone_may(world):
    assert "not on this course’s roster" in arrive(link(world)).text
    assert not User.objects.filter(email="nell@example.edu").exists()
    arrive(link(world, "anyone"), student_id="007")
    assert world.course.enrolments.students().get(user__email="nell@example.edu").student_id == "007"


def test_a_link_that_is_off_or_replaced_is_dead(world):
    assert arrive(link(world, "off")).status_code == 404
    old = link(world, "anyone")
    world.client(world.instructor).post(world.url("people-joining"), {"replace": ""})
    assert arrive(old).status_code == 404


@pytest.mark.parametrize("joining", ["roster", "anyone"])
@pytest.mark.parametrize(
    ("details", "cause"), [({"role": Role.TA}, "own invitation"), ({"dropped_at": timezone.now()}, "dropped")]
)
def test_the_link_gives_no_staff_seat_and_undoes_no_drop(world, joining, details, cause):
    seat = line(world, **details)
    assert cause in arrive(link(world, joining)).text
    assert fresh(seat).user is None


def test_an_id_claims_only_a_line_that_has_no_address(world):
    known, unknown = line(world, student_id="001"), line(world, email="", student_id="002")
    assert "another email address" in arrive(link(world), "kit@example.edu", student_id="001").text
    arrive(link(world), "kit@example.edu", student_id="002")
    assert (fresh(known).user, fresh(unknown).email) == (None, "kit@example.edu")


def test_a_wrongly_claimed_line_is_detached_and_its_owner_then_joins(world, client):
    nell = line(world)
    arrive(link(world), client=client)
    instance = world.open(student=fresh(nell))
    assert "has already joined as that student" in arrive(link(world)).text
    world.client(world.instructor).post(world.url("people-detach", nell.pk))
    assert client.get(world.url("course")).url.startswith("/sign-in/")
    assert arrive(link(world)).status_code == 302
    assert fresh(instance).enrolment == nell
