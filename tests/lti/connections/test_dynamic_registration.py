import json
import re
from datetime import timedelta

import pytest
from django.test import Client
from typer.testing import CliRunner

from gradebank.accounts.models import User
from gradebank.cli import app
from gradebank.lti.connections import tool_keys
from gradebank.lti.models import Deployment, Registration
from tests.lti.platform.names import ROSTER_SCOPE, TOOL
from tests.lti.platform.server import Answer
from tests.support.pages import Tab
from tests.support.world import RIGHT


@pytest.fixture
def administrator(db):
    client = Client()
    client.force_login(User.objects.create_superuser("admin@example.edu", "Ada Admin"))
    return client


def invitation(administrator, address):
    page = administrator.post("/site/lms/", {"name": "Our LMS", "address": address})
    return re.search(r'id="link" value="([^"]+)"', page.text)[1]


def follow(link, lms):
    query = {"openid_configuration": f"{lms.url}/configuration", "registration_token": "registration-token"}
    return Client().get(link, query)


@pytest.mark.parametrize("product", ["canvas", "moodle"])
def test_a_link_registers_an_lms_once_and_grades_then_flow(product, administrator, new_campus):
    campus = new_campus(product)
    link = invitation(administrator, campus.lms.url)
    page = follow(link, campus.lms)
    assert "data-lti-close" in page.text
    assert f"frame-ancestors {campus.lms.url}" in page["Content-Security-Policy"]
    assert follow(link, campus.lms).status_code == 410
    assert Registration.objects.get().product == product
    if product == "canvas":
        assert campus.lms.registered[TOOL]["https://canvas.instructure.com/lti/privacy_level"] == "public"
        menu, _ = campus.lms.registered[TOOL]["messages"]
        assert menu["https://canvas.instructure.com/lti/course_navigation/default_enabled"] is False
        assert campus.launch("tess").status_code == 403
        assert "is waiting for approval" in administrator.get("/site/lms/").text
        administrator.post(f"/site/lms/deployments/{Deployment.objects.get().pk}/")
    campus.tool_keys = Client().get(campus.lms.registered["jwks_uri"]).json()
    column = campus.link().column
    campus.answer(**RIGHT)
    campus.place(campus.world.assignment, "again")
    assert column.grades == {"ravi": 10}


def test_a_failed_registration_says_why_and_leaves_the_link_good(administrator, new_campus):
    lms = new_campus("moodle").lms
    link = invitation(administrator, "https://lms.example.edu")
    for configuration, cause in [
        ({"issuer": "https://canvas.instructure.com"}, "neither the issuer"),
        ({"issuer": lms.url[:-1]}, "neither the issuer"),
        ({"registration_endpoint": "https://elsewhere.example/register"}, "neither the issuer"),
        ({"jwks_uri": None}, "no usable jwks_uri"),
        ({"authorization_endpoint": "javascript:alert(1)"}, "no usable authorization_endpoint"),
    ]:
        lms.configuration = configuration
        assert cause in follow(link, lms).text
    lms.configuration, lms.interfere = {}, lambda request, usual: Answer(503)
    assert follow(link, lms).status_code == 400
    assert "<h1>Not registered" in follow(link, lms).text
    assert "Paste this link into the LMS" in Client().get(link).text
    lms.interfere, lms.scopes = lambda request, usual: usual(request), [ROSTER_SCOPE]
    assert follow(link, lms).status_code == 200


def test_an_unused_link_can_be_withdrawn(administrator, new_campus):
    lms = new_campus().lms
    link = invitation(administrator, lms.url)
    administrator.post(re.search(r'action="([^"]+/withdraw/)"', administrator.get("/site/lms/").text)[1])
    assert (follow(link, lms).status_code, lms.requests) == (410, [])


def test_nothing_is_fetched_for_a_link_that_is_unknown_or_old(clock, administrator, new_campus):
    lms = new_campus().lms
    link = invitation(administrator, lms.url)
    clock.shift(timedelta(days=8))
    assert [follow(each, lms).status_code for each in (link, "/lti/register/made-up/")] == [410, 410]
    assert lms.requests == []


@pytest.mark.parametrize(
    ("product", "address", "name", "expected"),
    [
        (
            "canvas",
            "https://x.instructure.com/",
            "auth_url",
            "https://sso.canvaslms.com/api/lti/authorize_redirect",
        ),
        ("canvas", "https://x.beta.instructure.com", "issuer", "https://canvas.beta.instructure.com"),
        (
            "canvas",
            "https://canvas.example.edu",
            "token_url",
            "https://canvas.example.edu/login/oauth2/token",
        ),
        ("moodle", "https://example.edu/moodle/", "issuer", "https://example.edu/moodle"),
        ("blackboard", "https://bb.example.edu", "frame_origins", "https://bb.example.edu"),
        (
            "brightspace",
            "https://d2l.example.edu",
            "token_audience",
            "https://api.brightspace.com/auth/token",
        ),
    ],
)
def test_the_form_fills_in_what_each_lms_always_uses(product, address, name, expected, administrator):
    administrator.post(
        "/site/lms/new/", {"name": "Ours", "product": product, "address": address, "client_id": "7"}
    )
    assert getattr(Registration.objects.get(), name) == expected


def test_the_form_names_what_is_missing_wrong_or_there_already(administrator):
    typed = {"name": "Ours", "product": "moodle", "address": "https://lms.example.edu", "client_id": "7"}
    assert administrator.post("/site/lms/new/", typed).status_code == 302
    for changes, words in [
        ({}, "has this client ID already"),
        ({"product": "openedx"}, "Copy this from the LMS"),
        ({"address": "lms.example.edu"}, "Give a whole address"),
        ({"frame_origins": "https://a.example;script-src *"}, "Give a whole address"),
    ]:
        assert words in administrator.post("/site/lms/new/", typed | changes).text
    assert Registration.objects.count() == 1


def test_a_connection_in_use_can_be_turned_off_but_not_deleted(linked, administrator):
    page = f"/site/lms/{linked.registration.pk}/"
    assert "Turn it off" in administrator.post(f"{page}delete/", follow=True).text
    typed = administrator.get(page).context["form"].initial | {"is_active": False}
    assert administrator.post(page, typed).status_code == 302
    assert Client().get("/lti/login/", {"iss": linked.lms.issuer, "login_hint": "1"}).status_code == 400


def test_a_stale_page_of_a_connection_undoes_no_newer_change(campus, administrator):
    stale = Tab(administrator.get(f"/site/lms/{campus.registration.pk}/"), "client_id")
    Registration.objects.update(client_id="newer")
    stale.send(name="Renamed")
    assert Registration.objects.values_list("name", "client_id").get() == ("Renamed", "newer")


def test_canvas_is_given_its_json(client):
    config = client.get("/lti/canvas.json").json()
    assert config["oidc_initiation_url"] == "http://testserver/lti/login/"
    assert config["public_jwk_url"] == "http://testserver/lti/jwks.json"
    placements = {
        each["placement"]: each["message_type"] for each in config["extensions"][0]["settings"]["placements"]
    }
    assert placements["assignment_selection"] == "LtiDeepLinkingRequest"
    menu = config["extensions"][0]["settings"]["placements"][0]
    assert (menu["placement"], menu["default"]) == ("course_navigation", "disabled")


def test_the_command_line_does_the_same(db, settings, monkeypatch):
    monkeypatch.setattr("gradebank.cli.site.lti.prepare_database", lambda: None)
    monkeypatch.setattr("gradebank.cli.site.lti.open_site", lambda: None)

    def run(line):
        return CliRunner().invoke(app, ["lti", *line.split()])

    assert "Set GRADEBANK_URL" in run("config").stderr
    settings.SITE_URL = "https://gradebank.example.edu"
    assert (
        json.loads(run("config --canvas").stdout)["target_link_uri"]
        == "https://gradebank.example.edu/lti/launch/"
    )
    assert run("invite Ours --address https://lms.example.edu").stdout.startswith(
        f"{settings.SITE_URL}/lti/register/"
    )
    assert (
        "--keys-url: Copy"
        in run("add Ours --lms openedx --address https://lms.example.edu --client-id 7").stderr
    )
    run("add Ours --lms moodle --address https://lms.example.edu --client-id 7 --deployment 1")
    Registration.objects.get().deployments.create(lms_id="20")
    said = run(f"approve {Registration.objects.get().pk} 2").stdout
    assert "No launch has come from 2 yet, so check its spelling. Waiting for approval: 20." in said
    assert "due_at=$ResourceLink" in run("config").stdout
    assert json.loads(run("list --json").stdout)[0]["approved"] == ["1", "2"]
    assert "https://lms.example.edu" in run("list").stdout
    assert run("rotate").exit_code == 0
    assert len(tool_keys.published_keys()) == 2
