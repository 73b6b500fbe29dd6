"""What passes between the site and the provider, and each way in which that fails."""

import socket
import time
from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

import pytest
from authlib.integrations.django_client import DjangoOAuth2App
from django.core.exceptions import ImproperlyConfigured
from django.test import Client
from joserfc import jwt
from joserfc.jwk import KeySet, RSAKey

from gradebank import environment as env
from gradebank.accounts.models import User
from gradebank.accounts.sign_on import provider
from gradebank.accounts.sign_on.claims import GOOGLE, person_from
from tests.accounts.sign_on.provider import provider_at
from tests.accounts.visiting import is_signed_in
from tests.support.machine import PATIENCE

NELL = "nell@example.edu"


def query_of(address):
    return {name: value for name, [value] in parse_qs(urlsplit(address).query).items()}


def test_a_reply_works_once_and_only_in_the_browser_that_asked(campus, client):
    campus.knows("n1", NELL)
    there = client.get("/sign-on/?next=/account/")["Location"]
    assert query_of(there)["code_challenge_method"] == "S256"
    client.get("/sign-on/?next=/another-tab/")
    back, other = campus.answer(there, sub="n1"), Client()
    assert b"began in another browser" in other.get(back).content
    assert not is_signed_in(other)
    assert client.get(back)["Location"] == "/account/"
    assert is_signed_in(client)
    assert b"was used already" in client.get(back).content


def test_nobody_is_sent_on_to_another_site(campus):
    assert campus.sign_on("n1", NELL, start="/sign-on/?next=//elsewhere.example/")["Location"] == "/"


@pytest.fixture(scope="module")
def keys():
    return [RSAKey.generate_key(2048, {"kid": "one"}) for _ in range(2)]


@pytest.mark.parametrize(
    ("changes", "signer", "status"),
    [
        ({}, 0, 302),
        ({}, 1, 502),
        ({"iss": "https://elsewhere.example"}, 0, 502),
        ({"aud": "another", "azp": None}, 0, 502),
        ({"aud": "another"}, 0, 502),
        ({"nonce": "another"}, 0, 502),
        ({"exp": 1_000_000_000}, 0, 502),
        ({"sub": ""}, 0, 502),
    ],
)
def test_a_token_must_be_signed_fresh_and_meant_for_this_sign_in(
    campus, client, keys, monkeypatch, changes, signer, status
):
    asked, now, us = (
        query_of(client.get("/sign-on/")["Location"]),
        int(time.time()),
        campus.settings.client_id,
    )
    claims = {"iss": campus.url, "sub": "n1", "aud": us, "azp": us, "iat": now, "exp": now + 600}
    claims |= {"nonce": asked["nonce"], "email": NELL, "email_verified": True} | changes
    token = {
        "id_token": jwt.encode({"alg": "RS256", "kid": "one"}, claims, keys[signer]),
        "access_token": "a",
    }
    monkeypatch.setattr(DjangoOAuth2App, "fetch_access_token", lambda *_, **__: dict(token))
    monkeypatch.setattr(DjangoOAuth2App, "fetch_jwk_set", lambda *_, **__: KeySet(keys[:1]).as_dict())
    assert client.get("/sign-on/return/", {"state": asked["state"], "code": "c"}).status_code == status
    assert User.objects.exists() == (status == 302)


def test_a_wrong_setting_is_named(campus, settings, client):
    settings.SIGN_ON = replace(campus.settings, client_secret="expired")
    assert b"or its secret, which may have expired" in campus.sign_on("n1", NELL).content
    settings.SIGN_ON = provider_at(f"{campus.url}/realms/mistyped")
    assert b"does not answer as an OpenID Connect provider" in client.get("/sign-on/").content
    settings.SIGN_ON = provider_at(f"{campus.url}/common/..")  # it finds a document that names another issuer
    assert b"differs from the issuer" in client.get("/sign-on/").content


def test_a_refusal_at_the_provider_is_explained_and_not_quoted(campus, client):
    state = query_of(client.get("/sign-on/")["Location"])["state"]
    reply = {"state": state, "error": "access_denied", "error_description": "Ring 555 0100"}
    page = client.get("/sign-on/return/", reply).text
    assert "was cancelled" in page
    assert "555 0100" not in page


def test_a_provider_that_is_down_or_silent_holds_up_one_request(db, settings, client, monkeypatch):
    monkeypatch.setattr(provider, "PATIENCE_SECONDS", 0.1)
    monkeypatch.setattr(provider, "PAUSE_SECONDS", PATIENCE)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        settings.SIGN_ON = provider_at(f"http://127.0.0.1:{silent.getsockname()[1]}")
        assert b"cannot be reached just now" in client.get("/sign-on/").content
        silent.listen()
        for _ in range(2):
            assert b"cannot be reached just now" in client.get("/sign-on/").content
        silent.setblocking(False)
        silent.accept()[0].close()
        with pytest.raises(BlockingIOError):
            silent.accept()


@pytest.mark.parametrize(
    ("issuer", "claims", "is_vouched"),
    [
        ("https://id.example.edu", {"email": "Nell@Example.edu", "email_verified": True}, True),
        ("https://id.example.edu", {"email_verified": "true"}, True),
        ("https://id.example.edu", {"email_verified": "false"}, False),
        ("https://id.example.edu", {"preferred_username": NELL}, False),
        ("https://id.example.edu", {"xms_edov": True}, True),
        ("https://id.example.edu", {"xms_edov": False}, False),
        ("https://id.example.edu", {"email": "nell@notexample.edu", "email_verified": True}, False),
        ("https://id.example.edu", {"email": "nell@mail.example.edu", "email_verified": True}, False),
        ("https://id.example.edu", {"email": "\u212aim@example.edu", "email_verified": True}, False),
        ("https://id.example.edu", {"email": [NELL], "email_verified": True}, False),
        (GOOGLE, {"email_verified": True}, False),
        (GOOGLE, {"email_verified": True, "hd": "example.edu"}, True),
    ],
)
def test_which_addresses_are_believed(settings, issuer, claims, is_vouched):
    settings.SIGN_ON = provider_at(issuer)
    person = person_from({"sub": "n1", "email": NELL} | claims)
    assert (person.email, bool(person.doubt)) == ((NELL, False) if is_vouched else ("", True))


def test_half_a_setting_stops_the_start(monkeypatch):
    with pytest.raises(ImproperlyConfigured, match="GRADEBANK_OIDC_DOMAINS must be set"):
        replace(provider_at(GOOGLE), domains=()).if_set()
    for read, value in [
        (env.issuer, "http://id.example.edu"),
        (env.domains, "*.example.edu"),
        (env.token, "short"),
        (lambda name: env.passwords(name, None), "off"),
    ]:
        monkeypatch.setenv("EXAMPLE", value)
        with pytest.raises(ImproperlyConfigured, match="EXAMPLE must be"):
            read("EXAMPLE")
