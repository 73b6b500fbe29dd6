import pytest
from django.urls import reverse
from django.utils import timezone

from gradebank.bank.authoring.images import add_image
from gradebank.bank.models import Offer
from gradebank.bank.versions import add_version
from gradebank.courses.models import Course, Role
from tests.support.authors import ROD, picture, showing, words


@pytest.fixture
def rod(world):
    image = add_image(world.course.pk, "rod.png", picture())
    return world.own_problem(showing(image.name), "rod").problem


def share(world, do, **form):
    client = world.client(world.instructor)
    return client.post(world.url("bank-share"), {"do": do, "all": "on"} | form, follow=True)


def join(course, person, role, **details):
    return course.enrolments.create(user=person.user, name=person.name, role=role, **details)


def there(person, name, *ids):
    return reverse(name, args=[person.course_id, *ids])


def test_copies_bring_their_images_and_replace_only_an_unchanged_copy(world, rod):
    other = Course.objects.create(name="Thermo")
    join(other, world.instructor, Role.INSTRUCTOR)
    namesake = add_version(other.problems.create(slug="rod"), ROD.replace("Two rods", "Another"))
    world.own_problem()
    assert "Thermo: 2 copied" in words(share(world, "copy", course=other.pk))
    assert other.images.get().name == world.course.images.get().name
    world.own_problem(rod.latest.source.replace("2 * x", "3 * x"), "rod")
    assert "1 already there, 1 brought up to date" in words(share(world, "copy", course=other.pk))
    copied = other.problems.get(slug="rod-2").latest
    assert (copied.number, copied.template.id, "3 * x" in copied.source) == (2, "rod-2", True)
    assert other.problems.get(slug="rod").latest == namesake


def test_nothing_is_copied_to_a_course_that_one_only_assists_in(world, rod):
    join(world.outsider.course, world.instructor, Role.TA)
    assert share(world, "copy", course=world.outsider.course_id).status_code == 404


def test_an_offer_is_found_taken_with_its_authors_name_and_withdrawn(world, rod):
    otto, client = world.outsider, world.client(world.outsider)
    image = reverse("bank-image", args=[world.course.images.get().name])
    assert client.get(image).status_code == 404
    share(world, "offer")
    offer = Offer.objects.get().pk
    assert "Two rods By Ida Instructor" in words(client.get(there(otto, "bank"), {"q": "rods"}))
    assert client.get(image).status_code == 200
    for _ in range(2):
        client.post(there(otto, "bank-offer-take", offer))
    copied = otto.course.problems.get().versions.get()
    assert ("Written by Ida Instructor" in copied.source, copied.template.id) == (True, "rod")
    assert "who decides" in words(client.post(there(otto, "bank-share"), {"do": "offer", "all": "on"}))
    share(world, "withdraw")
    assert client.get(there(otto, "bank-offer", offer)).status_code == 404
    assert client.get(image).status_code == 200


@pytest.mark.parametrize("who", ["assistant", "student", "dropped", "listed"])
def test_an_offer_is_hidden_from_assistants_and_from_its_courses_own_students(world, rod, who):
    share(world, "offer")
    person, offer = world.outsider, Offer.objects.get().pk
    if who == "assistant":
        person = world.enrol("Tia Elsewhere", Role.TA, person.course)
    elif who == "listed":
        world.course.enrolments.create(name=person.name, email=person.email)
    else:
        join(world.course, person, Role.STUDENT, dropped_at=timezone.now() if who == "dropped" else None)
    client = world.client(person)
    assert "Two rods" not in words(client.get(there(person, "bank")))
    assert client.get(there(person, "bank-offer", offer)).status_code in (403, 404)
    assert client.post(there(person, "bank-offer-take", offer)).status_code in (403, 404)


def test_an_offer_is_not_taken_where_its_student_is_on_the_staff(world, rod):
    share(world, "offer")
    join(world.outsider.course, world.student, Role.TA)
    url = there(world.outsider, "bank-offer-take", Offer.objects.get().pk)
    assert "would see its key" in words(world.client(world.outsider).post(url, follow=True))
    assert not world.outsider.course.problems.exists()
