"""An LMS's staff can act as Tess, whose account came from the LMS. They must not make that account their own."""

import pytest

from gradebank.accounts.sign_on.claims import Person
from gradebank.lti.rosters.merging import merge_into_sign_on
from gradebank.web.refusals import RefusedError
from tests.accounts.sign_on.provider import provider_at
from tests.lti.platform.names import TEACHER
from tests.support.world import PASSWORD

ISSUER = "https://id.example.edu"


def signed_on(subject, email):
    return Person(issuer=ISSUER, subject=subject, name="Someone", email=email, doubt="")


@pytest.fixture
def browser(campus):
    """Signed in as Tess, who has started a course from the LMS."""
    page = campus.launch("tess")
    page.client.act(page, "create-course", name="Thermo", time_zone="UTC")
    return page.client


def test_a_sign_on_is_matched_to_the_address_from_the_lms_and_not_to_the_roster(campus, browser, settings):
    settings.SIGN_ON = provider_at(ISSUER)
    line = campus.line("tess")
    typed = {"name": line.name, "email": "mal@example.edu", "role": line.role}
    browser.post(f"/teach/{line.course_id}/people/{line.pk}/", typed)
    assert campus.line("tess").email == "mal@example.edu"
    with pytest.raises(RefusedError, match=r"has not given mal@example\.edu"):
        merge_into_sign_on(line.user, signed_on("m1", "mal@example.edu"))

    campus.launch("tess", {"email": "tess.new@example.edu"})
    with pytest.raises(RefusedError, match=r"has not given tess@example\.edu"):
        merge_into_sign_on(line.user, signed_on("t0", "tess@example.edu"))
    merge_into_sign_on(line.user, signed_on("t1", "tess.new@example.edu"))
    assert campus.line("tess").user.email == "tess.new@example.edu"


def test_her_courses_pass_only_to_an_account_with_her_address(campus, browser, world):
    ida, tess = world.instructor.user, campus.line("tess").user
    campus.lms.enrol("tess", TEACHER, "c2")  # where the LMS withholds her address
    page = campus.launch("tess", context="c2")
    page = page.client.act(page, "prove", username=ida.email, password=PASSWORD)
    assert campus.line("tess").user == tess
    assert "knows you as tess@example.edu" in page.text

    page = campus.launch("tess", {"email": ida.email}, context="c2")
    page.client.act(page, "prove", username=ida.email, password=PASSWORD)
    assert campus.line("tess").user == ida
