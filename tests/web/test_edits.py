"""Two tabs are opened on the same thing, and then each is saved."""

from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django import forms
from django.urls import reverse

from gradebank.accounts.models import User
from gradebank.courses import setup
from gradebank.web.dates import WallClockField
from gradebank.web.edits import Edit, EditForm
from gradebank.web.refusals import RefusedError
from tests.accounts.visiting import fresh
from tests.support.pages import Tab


class Rules(EditForm, forms.Form):
    notes = forms.CharField(required=False)
    points = forms.DecimalField()
    due = WallClockField(is_deadline=True)
    is_daily = forms.BooleanField(required=False)


SHOWN = {"notes": "a\nb", "points": Decimal("10.00"), "due": datetime(2030, 2, 5, 9, tzinfo=UTC)}
UNTOUCHED = {"notes": "a\r\nb", "points": "10", "due": "2030-02-05T09:00"}
NEWER = {"notes": "", "points": Decimal(20), "due": datetime(2030, 2, 8, 9, tzinfo=UTC), "is_daily": True}


def sent(**typed):
    return Rules(UNTOUCHED | typed | {"shown": Rules(initial=SHOWN)["shown"].value()}, initial=NEWER)


def two_tabs(world, url, *form):
    client = world.client(world.instructor)
    return Tab(client.get(url), *form), Tab(client.get(url), *form)


def test_a_field_that_was_left_alone_takes_the_newer_value_however_the_browser_spells_it():
    form = sent()
    assert form.is_valid()
    assert (form.edit.values, form.cleaned_data["points"], form.cleaned_data["is_daily"]) == ({}, 20, True)


def test_two_people_who_make_the_same_change_do_not_clash():
    assert sent(points="20.0", is_daily="on").is_valid()


@pytest.mark.parametrize(
    ("name", "typed", "now"),
    [("notes", "c", "empty"), ("points", "sNaN", "“20”"), ("due", "", "“2030-02-08 09:00”")],
)
def test_a_clash_gives_the_present_value(name, typed, now):
    assert f"was changed to {now}." in sent(**{name: typed}).errors[name][-1]


def test_a_request_without_the_hidden_field_saves_what_it_sends():
    form = Rules(UNTOUCHED, initial=NEWER)
    assert form.is_valid()
    assert set(form.edit.values) == set(NEWER)


def test_a_change_that_slips_in_before_the_lock_is_not_overwritten(world):
    with pytest.raises(RefusedError):
        setup.save_settings(Edit({"term": "Autumn"}, replaces={"term": "Winter"}), world.instructor)
    assert fresh(world.course).term == "Spring"


def test_changes_to_different_settings_both_stand(world):
    one, other = two_tabs(world, world.url("course-settings"), "time_zone")
    one.send(time_zone="UTC")
    other.send(name="Heat")
    assert (fresh(world.course).time_zone, fresh(world.course).name) == ("UTC", "Heat")


def test_a_clash_saves_nothing_and_keeps_what_was_typed_for_a_second_try(world):
    one, other = two_tabs(world, world.url("course-settings"), "time_zone")
    one.send(time_zone="America/Sao_Paulo", decimal_mark=",")
    page = other.send(time_zone="UTC", name="Heat")
    assert "changed to “America/Sao Paulo”" in page.text
    assert fresh(world.course).name == "Heat Transfer"
    Tab(page, "time_zone").send()
    course = fresh(world.course)
    assert (course.name, course.time_zone, course.decimal_mark) == ("Heat", "UTC", ",")


def test_a_student_keeps_a_section_that_an_older_page_had_no_field_for(world):
    tab, _ = two_tabs(world, world.url("people-person", world.student.pk), "student_id")
    world.student.section = world.course.sections.create(name="Lab A")
    world.student.save()
    tab.send(name="Sam Scholar")
    assert (fresh(world.student).name, fresh(world.student).section.name) == ("Sam Scholar", "Lab A")


def test_an_older_page_does_not_reopen_a_closed_account(world):
    User.objects.filter(pk=world.instructor.user_id).update(is_admin=True)
    one, other = two_tabs(world, reverse("site-people-account", args=[world.ta.user_id]), "is_active")
    one.send(is_active=None)
    other.send(name="Tam Tutor")
    assert (fresh(world.ta.user).name, fresh(world.ta.user).is_active) == ("Tam Tutor", False)


def test_an_older_page_does_not_turn_the_joining_link_back_on(world):
    one, other = two_tabs(world, world.url("people"), "joining")
    one.send(joining="off")
    other.send()
    assert "changed to “Nobody" in other.send(joining="anyone").text
    assert fresh(world.course).joining == "off"


def test_a_section_is_not_renamed_from_an_older_page(world):
    section = world.course.sections.create(name="Lab A")
    action = world.url("course-settings-section", section.pk)
    one, other = two_tabs(world, world.url("course-settings"), "name", action)
    one.send(name="First")
    assert 'value="Second"' in other.send(name="Second").text
    assert fresh(section).name == "First"


def test_an_older_page_does_not_bring_back_ones_former_name(world):
    one, other = two_tabs(world, reverse("account"), "name")
    one.send(name="Ida Married")
    other.send()
    assert fresh(world.instructor.user).name == "Ida Married"


def test_an_older_page_does_not_detach_whoever_has_joined_since(world):
    tab, _ = two_tabs(world, world.url("people-person", world.student.pk), "account")
    world.student.user = User.objects.create_user("right@example.edu", "The Right Sam")
    world.student.save()
    tab.action = world.url("people-detach", world.student.pk)
    assert "Nothing is detached" in tab.send().text
    assert fresh(world.student).user == world.student.user
