import pytest
from django.db import transaction
from django.urls import get_resolver, reverse

from tests.routes.table import ANYONE, client_for, known_routes, route_names

ROUTES = known_routes()


def is_refusal(response):
    return response.status_code in (403, 404) or response.get("Location", "").startswith(
        reverse("sign-in") + "?"
    )


def test_every_route_says_who_may_use_it():
    assert sorted(route_names(get_resolver().url_patterns), key=str) == sorted(ROUTES)


@pytest.mark.parametrize("name", ROUTES)
def test_a_route_lets_in_only_those_who_are_allowed(name, world):
    route = ROUTES[name]
    url, data = route.url(name, world), route.data(world)
    for who in sorted(ANYONE):
        with transaction.atomic():
            client = client_for(who, world)
            if who in route.allowed:
                response = getattr(client, route.method)(url, data)
                assert response.status_code in route.status, who
                assert response.status_code != 302 or not is_refusal(response), who
            else:
                assert is_refusal(getattr(client, route.method)(url, data)), who
                # A view may look at the method before it finds whose work it is.
                for other in (client.get(url), client.post(url, data)):
                    assert is_refusal(other) or other.status_code == 405, who
            transaction.set_rollback(True)


@pytest.mark.parametrize("name", [name for name, route in ROUTES.items() if route.in_course])
def test_an_instructor_cannot_reach_another_courses_things_through_their_own(name, world):
    route = ROUTES[name]
    ids = route.ids(world)
    url = reverse(name, args=[world.outsider.course_id, *ids])
    response = getattr(world.client(world.outsider), route.method)(url, route.data(world))
    if any(isinstance(each, int) for each in ids):
        assert response.status_code == 404
    else:
        assert b"Sam Student" not in response.getvalue()


def test_a_dropped_student_is_an_outsider(world):
    client = world.client(world.student)
    url = world.url("work", world.instance.pk)
    world.student.dropped_at = world.instance.opened_at
    world.student.save()
    assert client.get(url).status_code == 404
