from datetime import timedelta
from unittest.mock import patch

import pytest
import time_machine
from django.test import Client
from django.utils import timezone

from gradebank.accounts.models import AccountLink, User
from gradebank.accounts.tasks import mail_account_links
from tests.accounts.visiting import client_of, fresh, has_password, is_signed_in, link_in, passwords
from tests.support.world import PASSWORD


@pytest.fixture
def user(db, settings):
    settings.MAIL_IS_SET_UP = True
    return User.objects.create_user("sam@example.edu", "Sam Student", PASSWORD)


def ask(email="Sam@example.edu"):
    page = Client().post("/password/forgotten/", {"email": email})
    mail_account_links()
    return page.text.partition("<h1>")[2]


def test_a_mailed_link_sets_the_password_once_confirms_the_address_and_ends_other_sessions(
    user, mailoutbox, client
):
    elsewhere = client_of(user)
    ask()
    link = link_in(mailoutbox[0].body)
    assert mailoutbox[0].to == ["sam@example.edu"]
    assert client.get(link).status_code == 200
    client.post(link, passwords())
    assert client.post(link, passwords("yet-another-one")).status_code == 404
    assert has_password(user)
    assert fresh(user).email_is_confirmed
    assert (is_signed_in(client), is_signed_in(elsewhere)) == (True, False)


def test_the_reply_does_not_tell_whether_there_is_an_account(user, mailoutbox):
    assert ask("nobody@example.edu") == ask()
    assert len(mailoutbox) == 1


def test_an_address_gets_three_links_in_two_hours_and_then_they_are_forgotten(user, mailoutbox, client):
    assert len({ask() for _ in range(5)}) == 1
    assert len(mailoutbox) == 3
    with time_machine.travel(timezone.now() + timedelta(minutes=121)):
        assert client.get(link_in(mailoutbox[0].body)).status_code == 404
        ask()
    assert (len(mailoutbox), AccountLink.objects.count()) == (4, 1)


def test_a_link_in_mail_uses_the_sites_own_address(user, mailoutbox, settings):
    settings.SITE_URL = "https://gradebank.example.edu"
    ask()
    assert link_in(mailoutbox[0].body).startswith("https://gradebank.example.edu/password/")


def test_mail_that_fails_is_sent_later_and_once(user, mailoutbox, client):
    with patch("gradebank.accounts.mail.send_mail", side_effect=ConnectionRefusedError):
        ask()
    assert AccountLink.objects.get().state == "Mail failed"
    for minutes in (3, 30):
        with time_machine.travel(timezone.now() + timedelta(minutes=minutes)):
            mail_account_links()
    [mail] = mailoutbox
    assert client.get(link_in(mail.body)).status_code == 200


def test_changing_the_password_needs_the_present_one_and_ends_a_link(user, mailoutbox):
    ask()
    client = client_of(user)
    assert "not your current" in client.post("/account/", passwords() | {"present_password": "guess"}).text
    assert not has_password(user)
    client.post("/account/", passwords() | {"present_password": PASSWORD})
    assert has_password(user)
    assert is_signed_in(client)
    assert Client().get(link_in(mailoutbox[0].body)).status_code == 404


def test_with_no_mail_server_the_page_says_whom_to_ask(user, settings):
    settings.MAIL_IS_SET_UP = False
    assert "ask your instructor" in ask()
    assert not AccountLink.objects.exists()
