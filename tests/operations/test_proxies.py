"""The addresses here are only ever text in a header."""

from ipaddress import ip_network

import pytest
from django.test import Client

from gradebank.web.serving.addresses import client_address
from tests.support.world import PASSWORD

PROXY = [ip_network("127.0.0.1")]


@pytest.mark.parametrize(
    ("peer", "header", "count", "client"),
    [
        ("127.0.0.1", "192.0.2.7", 1, "192.0.2.7"),
        ("::ffff:127.0.0.1", "192.0.2.7:5123", 1, "192.0.2.7"),
        ("127.0.0.1", "198.51.100.1, 192.0.2.7", 1, "192.0.2.7"),  # the client wrote the first
        ("127.0.0.1", "198.51.100.1, 192.0.2.7, 203.0.113.9", 2, "192.0.2.7"),
        ("127.0.0.1", "[2001:db8:0:1:a:b:c:d]:443", 1, "2001:db8:0:1::"),
        ("127.0.0.1", "198.51.100.1", 2, "127.0.0.1"),
        ("127.0.0.1", "unknown", 1, "127.0.0.1"),
        ("127.0.0.1", "", 1, "127.0.0.1"),
        ("192.0.2.7", "198.51.100.1", 1, "192.0.2.7"),
        ("", "198.51.100.1", 1, None),
    ],
)
def test_only_our_own_proxies_are_believed(rf, settings, peer, header, count, client):
    settings.TRUSTED_PROXIES, settings.PROXY_COUNT = PROXY, count
    assert client_address(rf.get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=header)) == client


def sign_in(world, password, forwarded_for):
    client = Client(headers={"X-Forwarded-For": forwarded_for})
    return client.post("/sign-in/", {"username": world.student.email, "password": password}).status_code


def test_without_a_proxy_a_forged_header_gains_no_tries(world):
    assert [sign_in(world, "wrong", f"192.0.2.{n}") for n in range(10)][-1] == 429


def test_behind_a_proxy_a_guesser_cannot_lock_out_the_owner(world, settings):
    settings.TRUSTED_PROXIES = PROXY
    assert [sign_in(world, "wrong", f"192.0.2.{n}, 198.51.100.1") for n in range(10)][-1] == 429
    assert sign_in(world, PASSWORD, "203.0.113.9") == 302
