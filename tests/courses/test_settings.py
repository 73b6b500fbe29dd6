"""Changes that bear on lateness. The wall's first part is a third of its 10 points."""

from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest

from gradebank.coursework.records.terms import terms_for
from tests.accounts.visiting import fresh
from tests.courses.rosters.importing import confirm, import_text, preview
from tests.support.authors import words
from tests.support.pages import confirmed

DUE = datetime(2020, 3, 7, 17, tzinfo=UTC)  # New York's clocks go forward the next morning
FULL = Fraction(10, 3)


def post(world, route, *ids, **data):
    return world.client(world.instructor).post(world.url(route, *ids), data, follow=True)


@pytest.fixture
def late(world):
    """An answer 23½ hours late, at 10% a day. By New York's clock that is into the second day."""
    rules = {
        "due_at": DUE,
        "closes_at": DUE + timedelta(days=5),
        "late_penalty": 10,
        "late_penalty_is_daily": True,
    }
    [world.item] = world.assign(**rules)
    world.submit(at=DUE + timedelta(hours=23.5), q="500 W")
    assert world.score().earned == FULL * Fraction(8, 10)
    section = world.course.sections.create(name="Tuesday")
    section.extensions.create(assignment=world.assignment, due_at=DUE + timedelta(days=2), extra_attempts=1)
    return section


def move(world, section):
    confirmed(
        post(world, "people-person", world.student.pk, name="Sam Student", section=section and section.pk)
    )


def test_a_change_of_time_zone_scores_late_work_afresh(world, late):
    page = post(world, "course-settings", name="Heat", time_zone="UTC", decimal_mark=",")
    assert "Sam Student 2.67 / 10 3 / 10 up 0.33" in words(page)
    assert fresh(world.course).time_zone == "America/New_York"
    confirmed(page)
    assert world.course.audit_trail.first().action == "Moved 1 score by that change: 1 up and 0 down."
    assert world.score().earned == FULL * Fraction(9, 10)


def test_a_change_of_section_scores_late_work_afresh(world, late):
    move(world, late)
    assert world.score().earned == FULL
    move(world, "")
    assert world.score().earned == FULL * Fraction(8, 10)


def test_a_change_of_section_by_import_is_warned_of_and_scored_afresh(world, late):
    import_text(world, f"Email,Section\n{world.student.email},tuesday")
    assert world.score().earned == FULL
    assert "may become late" in import_text(world, f"Email,Section\n{world.student.email},Friday")
    assert world.score().earned == FULL * Fraction(8, 10)


def test_a_change_of_section_is_previewed_only_if_it_moves_a_score(world, late):
    page = post(world, "people-person", world.student.pk, name="Sam Student", section=late.pk)
    assert "Sam Student 2.67 / 10 3.33 / 10 up 0.67" in words(page)
    post(world, "people-person", world.classmate.pk, name="Cleo Classmate", section=late.pk)
    assert list(late.enrolments.all()) == [world.classmate]


def test_an_import_shows_the_loss_of_a_student_whom_it_restores_to_another_section(world, late):
    move(world, late)
    post(world, "people-drop", world.student.pk)
    page = confirm(world, preview(world, text=f"Email,Section\n{world.student.email},Friday"))
    assert "Sam Student 3.33 / 10 2.67 / 10 down 0.67" in words(page)
    assert (fresh(world.student).section, world.course.sections.count()) == (late, 1)


def test_deleting_a_section_leaves_its_students_their_extensions(world, late):
    move(world, late)
    world.student.extensions.create(
        assignment=world.assignment, due_at=DUE + timedelta(hours=1), extra_attempts=3
    )
    post(world, "course-settings-section-delete", late.pk)
    terms = terms_for(world.assignment, fresh(world.student))
    assert not world.course.sections.exists()
    assert (terms.due_at, terms.attempts) == (DUE + timedelta(days=2), 8)
    assert not terms_for(world.assignment, world.classmate).is_extended


def test_two_sections_cannot_share_a_name(world):
    post(world, "course-settings-section-new", name="Lab A")
    assert "already" in post(world, "course-settings-section-new", name="lab  a").text
    assert world.course.sections.count() == 1


def test_an_unknown_time_zone_is_refused(world):
    post(world, "course-settings", name="Heat", time_zone="../Mars", decimal_mark=".")
    assert fresh(world.course).time_zone == "America/New_York"


def test_an_import_that_moves_very_many_looks_at_the_whole_class(world, late, monkeypatch):
    monkeypatch.setattr("gradebank.dashboard.people.rescoring._MOST_NAMED", 0)
    import_text(world, f"Email,Section\n{world.student.email},Tuesday")
    assert world.score().earned == FULL
    assert world.course.audit_trail.first().action == "Moved 1 score by that change: 1 up and 0 down."
