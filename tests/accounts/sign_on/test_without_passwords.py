from datetime import timedelta

import pytest
import time_machine
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from typer.testing import CliRunner

from gradebank.accounts import administration, passwords
from gradebank.accounts.models import AccountLink, SiteAuditEntry, User
from gradebank.cli import app
from gradebank.courses import invitations
from gradebank.courses.passwords import password_link
from tests.accounts import visiting
from tests.accounts.sign_on.provider import provider_at
from tests.accounts.visiting import arrive, client_of, has_password, is_signed_in, link_in
from tests.browser.fixtures import PASSWORD


def turn_off(settings):
    settings.SIGN_ON, settings.PASSWORDS = provider_at("https://id.example.edu"), False


@pytest.fixture
def run(monkeypatch):
    monkeypatch.setattr("gradebank.cli.site.accounts.open_site", lambda: None)
    return lambda *words: CliRunner().invoke(app, words)


def test_no_route_takes_or_sets_a_password_even_by_an_earlier_link(world, settings):
    first = administration.first_account_link("")
    sam, seat = world.student.user, world.course.enrolments.create(name="Nell", email="nell@example.edu")
    before = User.objects.count()
    turn_off(settings)
    arrive(first)
    settings.PASSWORDS = True
    ada = User.objects.create_superuser("ada@example.edu", "Ada")
    earlier = [
        passwords.administrators_link(sam, ada, ""),
        password_link(world.student, world.instructor, ""),
        administration.invite_instructor("nell@example.edu", ada, "", by_mail=False),
        invitations.invitation_link(seat, world.instructor, ""),
        reverse("join", query={"key": world.course.joining_key}),
    ]
    turn_off(settings)
    for address in [*earlier, "/sign-in/"]:
        reply = arrive(
            address, username=sam.email, **({"password": PASSWORD} if "key" not in address else {})
        )
        assert b'type="password"' not in reply.content
        assert not is_signed_in(reply.client)
    client_of(sam).post("/account/", {"present_password": PASSWORD} | visiting.passwords())
    for client, address in [
        (world.client(world.instructor), world.url("people-password", world.student.pk)),
        (client_of(ada), reverse("site-people-password", args=[sam.pk])),
    ]:
        assert b"has no passwords" in client.post(address, follow=True).content
    settings.MAIL_IS_SET_UP = True
    Client().post(reverse("password-forgotten"), {"email": sam.email})
    assert not AccountLink.objects.filter(is_mailed=True).exists()
    assert has_password(sam, PASSWORD)
    assert User.objects.count() == before + 1


def test_the_command_line_is_a_way_in(db, settings, run, client):
    turn_off(settings)
    User.objects.create_superuser("ada@example.edu", "Ada")
    assert "gradebank sign-in ada@example.edu" in run("password", "ada@example.edu").output
    assert run("sign-in", "nobody@example.edu").exit_code == 1
    address = link_in(run("sign-in", "Ada@example.edu").output)
    with time_machine.travel(timezone.now() + timedelta(minutes=16)):
        assert client.post(address).status_code == 404
    client.get(address)
    assert not is_signed_in(client)
    client.post(address)
    assert "The command line" in client.get(reverse("site-audit")).text
    assert Client().post(address).status_code == 404
    assert SiteAuditEntry.objects.count() == 2
