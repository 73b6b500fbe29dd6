import re
import socket
import time
from datetime import timedelta
from html import unescape

import jwt
from django.contrib.auth import get_user

from gradebank.accounts.models import User
from gradebank.courses.models import Course
from gradebank.lti.models import Handshake, Identity, LaunchFailure
from gradebank.lti.tasks import sweep_lms
from gradebank.server import Server
from tests.accounts.sign_on.provider import provider_at
from tests.lti.campus import Browser, field
from tests.lti.platform.lms import private_key
from tests.lti.platform.names import LTI, TEACHER
from tests.lti.platform.server import Answer
from tests.support.world import PASSWORD


def assert_refused(reply, cause):
    assert 400 <= reply.status_code < 500, cause
    assert "Gradebank could not open" in reply.text
    assert cause in LaunchFailure.objects.first().cause
    assert not get_user(reply.client).is_authenticated


def test_a_student_lands_signed_in_on_the_assignment(linked, world):
    column = linked.column
    page = linked.launch("ravi", link="link1", item=column, custom=linked.custom)
    assert page.request["PATH_INFO"] == world.url("assignment", world.assignment.pk)
    line = linked.line("ravi")
    assert (line.name, line.email, line.role) == ("Ravi Reader", "ravi@example.edu", "student")
    assert get_user(page.client) == line.user
    assert line.user.email is None
    assert not line.user.has_usable_password()


def test_each_kind_of_bad_token_is_refused_with_its_cause(linked):
    now, client_id = int(time.time()), linked.lms.client_id
    for changes, cause in [
        ({"iss": linked.lms.issuer + "/"}, "another issuer"),
        ({"aud": "someone-else"}, "another client id"),
        ({"aud": [client_id, "other"], "azp": client_id}, "another audience"),
        ({"azp": "other"}, "azp"),
        ({"exp": now - 90}, "expired"),
        ({"exp": None}, "no exp"),
        ({"exp": [1]}, "cannot be read"),
        ({"iat": None}, "no iat"),
        ({"iat": now + 600}, "ahead"),
        ({"nbf": now + 600}, "ahead"),
        ({"nonce": None}, "no nonce"),
        ({"nonce": "made-up"}, "nonce is not"),
        ({"sub": None}, "anonymous"),
        ({"sub": "x" * 256}, ": sub"),
        ({"sub": "a\0b"}, ": sub"),
        ({LTI + "version": "1.1"}, "version"),
        ({LTI + "message_type": "LtiStartProctoring"}, "message_type"),
        ({LTI + "message_type": "LtiDeepLinkingRequest"}, "deep_linking_settings"),
        ({LTI + "deployment_id": None}, "deployment_id"),
        ({LTI + "deployment_id": "unknown"}, "waiting for approval"),
        ({LTI + "resource_link": None}, "resource_link"),
        ({LTI + "resource_link": {}}, "resource_link"),
        ({LTI + "context": None}, "context"),
        ({LTI + "roles": None, "roles": TEACHER}, "roles"),
        ({LTI + "roles": "Instructor"}, "roles"),
    ]:
        assert_refused(linked.launch("ravi", changes), cause)
    for sign, cause in [
        (
            lambda claims: jwt.encode(claims, private_key("other"), "RS256", {"kid": "first"}),
            "signature is wrong",
        ),
        (
            lambda claims: jwt.encode(claims, private_key("other"), "RS256", {"kid": "other"}),
            "not in the LMS’s key",
        ),
        (lambda claims: jwt.encode(claims, "s" * 32, "HS256", {"kid": "first"}), "RS256"),
        (lambda claims: jwt.encode(claims, None, "none"), "RS256"),
        (lambda claims: "not.a.token", "cannot be read"),
        (lambda claims: "", "without an id_token"),
    ]:
        assert_refused(linked.launch("ravi", sign=sign), cause)
    assert not Identity.objects.filter(sub="ravi").exists()


def test_what_the_rules_allow_is_let_in(clock, linked):
    now = int(time.time())
    for changes in [
        {"iat": now + 55, "nbf": now + 55},
        {"iat": now - 300, "exp": now - 10},
        {"aud": [linked.lms.client_id], "azp": linked.lms.client_id},
        {"name": None, "email": None, LTI + "custom": []},
        {
            "name": "Ravi\0\n" + "R" * 500,
            "email": "not an address",
            LTI + "context": {"id": "c1", "title": None},
        },
    ]:
        assert get_user(linked.launch("ravi", changes).client) == linked.line("ravi").user
    without_kid = linked.launch("ravi", sign=lambda claims: jwt.encode(claims, private_key("first"), "RS256"))
    assert get_user(without_kid.client).is_authenticated


def test_a_token_works_once(linked):
    browser = Browser()
    fields = linked.token_for(browser, linked.lms.claims("ravi"))
    entry = browser.post("/lti/launch/", fields).url
    assert_refused(browser.post("/lti/launch/", fields), "second time")
    assert browser.get(entry, follow=True).status_code == 200
    assert browser.get(entry).status_code == 400
    assert_refused(Browser().post("/lti/launch/", fields), "unknown, used or too old")


def test_a_launch_ends_only_in_the_browser_that_began_it(linked):
    fields = linked.token_for(Browser(), linked.lms.claims("ravi"))
    refusal = Browser().post("/lti/launch/", fields, follow=True)
    assert_refused(refusal, "did not begin it")
    secret = {"secret": Handshake.objects.get().secret}
    elsewhere = {"Origin": "https://elsewhere.example"}
    assert_refused(
        Browser().post(refusal.request["PATH_INFO"], secret, headers=elsewhere), "did not begin it"
    )


def test_two_tabs_do_not_collide(linked):
    browser = Browser()
    tabs = [linked.token_for(browser, linked.lms.claims("ravi")) for _ in range(2)]
    assert [browser.post("/lti/launch/", each, follow=True).status_code for each in tabs] == [200, 200]


def test_an_abandoned_login_expires_and_is_swept_away(linked, clock):
    browser = Browser()
    fields = linked.token_for(browser, linked.lms.claims("ravi"))
    clock.shift(timedelta(minutes=16))
    assert_refused(browser.post("/lti/launch/", fields), "too old")
    sweep_lms()
    assert not Handshake.objects.exists()


def test_an_error_from_the_lms_says_to_reopen(campus):
    reply = Browser().post("/lti/launch/", {"error": "login_required"})
    assert_refused(reply, "login_required")
    assert "reopen this from your course" in reply.text


def test_a_login_needs_no_client_id_unless_the_issuer_is_shared(campus, new_campus):
    login = {"iss": campus.lms.issuer, "login_hint": "1"}
    assert Browser().get("/lti/login/", login).url.startswith(campus.lms.url)
    twin = new_campus().connect()
    assert_refused(Browser().get("/lti/login/", login), "Several connections")
    assert Browser().get(f"/lti/login/{twin.registration.handle}/", login).url.startswith(twin.lms.url)
    assert_refused(
        Browser().get("/lti/login/", login | {"iss": "https://unknown.example"}), "No active connection"
    )
    assert_refused(Browser().get("/lti/login/"), "without iss")


def test_neither_an_issuer_nor_an_email_address_identifies_anyone(linked, new_campus, world):
    first = get_user(linked.launch("ravi", {"email": world.student.email}).client)
    twin = new_campus().connect()
    twin.lms.kids, twin.lms.login_url = ["other"], f"/lti/login/{twin.registration.handle}/"
    page = twin.launch("tess")
    page.client.act(page, "create-course", name="Elsewhere", time_zone="UTC")
    second = get_user(twin.launch("ravi", {"email": world.student.email}).client)
    assert len({first.pk, second.pk, world.student.user_id}) == 3
    assert second.enrolments.get().course.name == "Elsewhere"


def test_keys_are_cached_and_a_new_one_is_fetched_but_not_too_often(clock, linked):
    lms = linked.lms
    assert (linked.launch("ravi").status_code, lms.count("/keys")) == (200, 1)
    clock.shift(11)
    lms.kids.append("other")
    assert (linked.launch("ravi").status_code, lms.count("/keys")) == (200, 2)
    for number in range(3):
        made_up = {"kid": f"made-up-{number}"}
        linked.launch(
            "ravi", sign=lambda claims, kid=made_up: jwt.encode(claims, private_key("first"), "RS256", kid)
        )
    assert lms.count("/keys") == 2
    clock.shift(timedelta(hours=2))
    lms.interfere = lambda request, usual: Answer(503)
    assert (linked.launch("ravi").status_code, lms.count("/keys")) == (200, 3)


def test_a_closed_account_stays_closed(linked):
    User.objects.filter(pk=get_user(linked.launch("ravi").client).pk).update(is_active=False)
    assert_refused(linked.launch("ravi"), "closed account")


def test_a_student_cannot_start_a_course_and_an_instructor_can(campus):
    early = campus.launch("ravi")
    assert_refused(early, "no instructor")
    assert "Your instructor has not set Gradebank up" in early.text
    page = campus.launch("tess", custom={"time_zone": "Europe/Paris"})
    assert field(page, "name") == "Thermal Science c1"
    assert '"Europe/Paris" selected' in page.text
    page = page.client.act(page, "create-course", name="Thermo", time_zone="Europe/Paris")
    course = Course.objects.get(name="Thermo", time_zone="Europe/Paris")
    assert page.request["PATH_INFO"] == f"/teach/{course.pk}/"
    assert campus.launch("ravi").request["PATH_INFO"] == f"/courses/{course.pk}/"


def test_linking_a_course_takes_its_instructors_password(campus, world):
    page = campus.launch("tess", {"email": world.instructor.email})
    assert "only a course that you are" in page.client.act(page, "link-course", course=world.course.pk).text
    assert (
        "do not match"
        in page.client.act(page, "prove", username=world.instructor.email, password="wrong").text
    )
    assert not world.course.lms_courses.exists()
    page = page.client.act(page, "prove", username=world.instructor.email, password=PASSWORD)
    page.client.act(page, "link-course", course=world.course.pk)
    assert campus.line("tess") == world.instructor
    assert campus.line("tess").name == "Ida Instructor"
    assert get_user(campus.launch("tess").client) == world.instructor.user


def test_with_passwords_off_linking_a_course_takes_its_instructors_sign_on(campus, world, settings):
    settings.SIGN_ON, settings.PASSWORDS = provider_at("https://id.example.edu"), False
    ida = world.instructor.user
    ida.sign_ons.create(issuer="https://id.example.edu", subject="ida")
    page = campus.launch("tess")
    page.client.act(page, "prove", username=ida.email, password=PASSWORD)
    page.client.act(page, "signed-on")
    assert not ida.lms_identities.exists()
    page.client.force_login(ida, "django.contrib.auth.backends.ModelBackend")
    page = page.client.act(page, "signed-on")
    page.client.act(page, "link-course", course=world.course.pk)
    assert campus.line("tess") == world.instructor


def test_a_launch_never_opens_the_sites_administration(linked, world):
    User.objects.filter(pk=world.instructor.user_id).update(is_admin=True)
    assert linked.launch("tess").client.get("/site/lms/").status_code == 403
    assert world.client(world.instructor).get("/site/lms/").status_code == 200


def test_only_a_framed_visit_has_partitioned_cookies_and_may_be_framed(linked, world):
    browser, framed = Browser(), {"headers": {"Sec-Fetch-Dest": "iframe"}}
    fields = linked.token_for(browser, linked.lms.claims("ravi"), **framed)
    page = browser.post("/lti/launch/", fields, follow=True, **framed)
    assert {"framed-sessionid", "framed-csrftoken"} <= set(browser.cookies)
    assert all(name.startswith("framed-") for name in browser.cookies)
    assert "SameSite=None; Secure; Partitioned" in page.cookies["framed-csrftoken"].output()
    for reply in (page, browser.get("/no-such-page/"), browser.get(world.url("gradebook"))):
        assert f"frame-ancestors {linked.lms.url}" in reply["Content-Security-Policy"].split("; ")
        assert "X-Frame-Options" not in reply

    ordinary = linked.launch("ravi")
    ordinary.client.cookies["framed-origins"] = "https://elsewhere.example"
    reply = ordinary.client.get(world.url("course"))
    assert "frame-ancestors 'none'" in reply["Content-Security-Policy"]
    assert reply["X-Frame-Options"] == "DENY"
    assert ordinary.client.cookies["sessionid"]["samesite"] == "Lax"


def test_moodles_look_at_the_launch_url_is_no_failed_launch(db, client):
    assert "Open Gradebank from your course" in client.get("/lti/launch/").text
    assert not LaunchFailure.objects.exists()


def test_the_longest_login_still_fits_a_request_line_when_it_goes_to_a_new_tab(campus):
    def login(hint):
        fields = campus.lms.login({}) | {"lti_message_hint": hint}
        return Browser().post("/lti/login/", fields, headers={"Sec-Fetch-Dest": "iframe"})

    page = Browser().get(login("h" * 7380).url)
    address = unescape(re.search(r'href="(/lti/login/[^"]+)"', page.text)[1])
    with socket.socket() as listener:
        limit = Server(listener, 1, print).cfg.limit_request_line
    assert 7380 < len(f"GET {address} HTTP/1.1") <= limit
    assert [login(hint).status_code for hint in ("h" * 7500, "/" * 2500)] == [400, 400]
