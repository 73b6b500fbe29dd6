import re
from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from gradebank.bank.models import Reservation
from gradebank.courses.models import Section
from gradebank.coursework.assignments.editing import add_problem
from gradebank.coursework.models import Assignment, Extension, Instance, Item
from gradebank.coursework.records.outline import outline_of
from gradebank.coursework.regrades.actions import waive_part
from gradebank.coursework.scores import credits
from gradebank.coursework.scores.adjustments import grant_extension, override_part, override_score
from tests.support.pages import Tab, confirmed
from tests.support.world import RIGHT, WALL

DAY = timedelta(days=1)


def rows(preview):
    """Each student's score now and after, and the change."""
    found = re.findall(r'<th scope="row"><a[^>]*>(\w+)[^<]*</a>.*?</th>(.*?)</tr>', preview.text, re.S)
    return {
        name: [re.sub("<[^>]*>", "", cell).strip() for cell in cells.split("</td>")[:-1]]
        for name, cells in found
    }


def tab(world, name, field, *ids):
    return Tab(world.client(world.instructor).get(world.url(name, *(ids or [world.assignment.pk]))), field)


def settings(world):
    return tab(world, "assignment-settings", "title")


def post(world, name, *ids, **data):
    return world.client(world.instructor).post(world.url(name, *ids), data, follow=True)


def typed(moment, world):
    return f"{moment.astimezone(world.course.zone):%Y-%m-%dT%H:%M}"


def other_problem(world, number=2):
    return world.own_problem(WALL.replace("id: wall", f"id: wall-{number}"), f"wall-{number}")


@pytest.fixture
def late(world):
    """Sam is right, a day late, at half credit."""
    now = timezone.now()
    [world.item] = world.assign(due_at=now - DAY, closes_at=now + 5 * DAY, late_penalty=50)
    world.submit(**RIGHT)
    return world


@pytest.mark.parametrize("batch", [100, 0], ids=["a small class", "a large class"])
def test_a_change_is_shown_first_and_then_made_and_counted(late, batch, monkeypatch):
    monkeypatch.setattr(credits, "BATCH", batch)
    trail = late.course.audit_trail.count()
    preview = settings(late).send(late_penalty=70)
    assert rows(preview) == {"Sam": ["5 / 10", "3 / 10", "down 2"]}
    assert (late.score().earned, Assignment.objects.get().late_penalty, late.course.audit_trail.count()) == (
        5,
        50,
        trail,
    )
    assert "The settings are saved" in confirmed(preview).text
    assert late.score().earned == 3
    assert late.course.audit_trail.first().action == "Moved 1 score by that change: 0 up and 1 down."
    monkeypatch.undo()
    credits.store_stale_credits()
    assert Instance.objects.get().credit == "3/10"


def test_a_change_that_moves_nobody_asks_nothing(late):
    override_score(late.assignment, late.student, Decimal(8), "On paper.", late.ta)
    assert "The settings are saved" in settings(late).send(late_penalty=70, title="Renamed").text


def test_a_deadline_turns_missing_work_from_blank_to_zero_and_back(late):
    preview = settings(late).send(due_at=typed(timezone.now() + DAY, late))
    assert rows(preview) == {"Sam": ["5 / 10", "10 / 10", "up 5"], "Cleo": ["0 / 10", "blank", "up"]}
    confirmed(preview)
    assert rows(settings(late).send(due_at=typed(timezone.now() - DAY, late)))["Cleo"][:2] == [
        "blank",
        "0 / 10",
    ]


def test_it_asks_again_if_someone_else_would_now_lose(late):
    preview = settings(late).send(late_penalty=70)
    late.submit(late.open(student=late.classmate), **RIGHT)
    again = confirmed(preview)
    assert (set(rows(again)), late.score().earned) == ({"Sam", "Cleo"}, 5)
    confirmed(again)
    assert late.score().earned == 3


def test_an_extension_and_its_withdrawal_are_previewed(late):
    late.student.section = section = Section.objects.create(course=late.course, name="Evening")
    late.student.save()
    preview = tab(late, "assignment-extensions", "who").send(
        who=f"section-{section.pk}", due_at=typed(timezone.now() + DAY, late)
    )
    assert rows(preview) == {"Sam": ["5 / 10", "10 / 10", "up 5"]}
    confirmed(preview)
    assert rows(post(late, "assignment-extension-withdraw", Extension.objects.get().pk))["Sam"][2] == "down 5"


@pytest.mark.parametrize(
    ("act", "after"),
    [
        (lambda w: post(w, "assignment-unpublish", w.assignment.pk), "blank"),
        (lambda w: post(w, "bank-add", other_problem(w).problem_id, assignment=w.assignment.pk), "5 / 20"),
        (lambda w: post(w, "assignment-regrade-waive", w.item.pk, "q"), "6.67 / 10"),
        (lambda w: post(w, "gradebook-new-numbers", w.instance.pk, reason="Copied"), "0 / 10"),
        (lambda w: post(w, "assignment-item-remove", w.item.pk), "0 / 0"),
    ],
    ids=["unpublish", "add", "waive", "new numbers", "remove"],
)
def test_every_other_act_is_previewed_too(late, act, after):
    assert (rows(act(late))["Sam"][:2], late.score().earned) == (["5 / 10", after], 5)


@pytest.mark.parametrize(
    ("change", "scaled", "kept"), [("points", (100, 100), (20, 100)), ("remove", (10, 10), (20, 10))]
)
@pytest.mark.parametrize("keeps_points", [False, True])
def test_a_score_set_by_hand_is_named_and_scaled_unless_the_instructor_says_not(
    world, change, scaled, kept, keeps_points
):
    world.item, second = world.assign(world.own_problem(), other_problem(world))
    override_score(world.assignment, world.student, Decimal(20), "On paper.", world.ta)
    if change == "points":
        preview = post(
            world,
            "assignment-arrange",
            world.assignment.pk,
            **{f"{each.question_id}-points": 50 for each in (world.item, second)},
        )
    else:
        preview = post(world, "assignment-item-remove", second.pk)
    assert "Sam Student: 20 of 20 becomes {} of {}".format(*scaled) in preview.text
    if keeps_points:
        preview = confirmed(preview, keep_points="on")
        assert "Sam Student: 20 of 20 becomes {} of {}".format(*kept) in preview.text
    confirmed(preview)
    assert (world.score().earned, world.score().possible) == (kept if keeps_points else scaled)


@pytest.fixture
def drawn(world):
    """Sam has 10 of 10 on one of two alternatives."""
    add_problem(world.assignment, other_problem(world), world.instructor, world.item.question)
    [world.item] = outline_of(world.assignment).items_for(world.student.pk, ())
    world.submit(**RIGHT)
    return world


def test_whoever_drew_a_removed_alternative_keeps_it_and_nobody_else_gets_it(drawn):
    assert "Students who have it keep it" in post(drawn, "assignment-item-remove", drawn.item.pk).text
    outline = outline_of(drawn.assignment)
    assert outline.items_for(drawn.student.pk, [drawn.item.pk]) == [drawn.item]
    assert not any(drawn.item in outline.items_for(each, ()) for each in range(40))
    assert (drawn.score().earned, drawn.score().possible) == (10, 10)


def test_an_alternative_on_a_students_printed_sheet_stays_theirs(world):
    add_problem(world.assignment, other_problem(world), world.instructor, world.item.question)
    Reservation.objects.create(
        course=world.course, place=world.item.pk, version=world.item.version, enrolment=world.student
    )
    post(world, "assignment-item-remove", world.item.pk)
    assert outline_of(world.assignment).items_for(world.student.pk, ()) == [world.item]


@pytest.mark.parametrize("for_everyone", [False, True])
def test_an_alternative_goes_back_to_its_own_question(drawn, for_everyone):
    post(drawn, "assignment-item-remove", drawn.item.pk)
    if for_everyone:
        confirmed(post(drawn, "assignment-item-remove", drawn.item.pk, everyone=""))
        assert drawn.score().earned == 0
    confirmed(post(drawn, "bank-add", drawn.item.version.problem_id, assignment=drawn.assignment.pk))
    assert (
        drawn.score().earned,
        drawn.score().possible,
        Item.objects.exclude(withdrawn_at=None).count(),
    ) == (10, 10, 0)


def test_full_credit_for_a_part_survives_new_alternatives_and_leaving_the_draw(world):
    students = [world.enrol(f"Student {number}") for number in range(8)]
    waive_part(world.item, world.item.version.template.part("q"), True, world.instructor)
    for number in (2, 3):
        add_problem(world.assignment, other_problem(world, number), world.instructor, world.item.question)
    assert {3 * world.score(student=each).earned for each in students} == {10}
    post(world, "assignment-item-remove", world.item.pk)
    assert {3 * world.score(student=each).earned for each in students} == {10}


def test_settings_saved_from_two_tabs_both_stand(late):
    first, second = settings(late), settings(late)
    confirmed(first.send(due_at=typed(timezone.now() + DAY, late)))
    assert "The settings are saved" in second.send(title="Renamed").text
    assert (late.score().earned, Assignment.objects.get().title) == (10, "Renamed")


def test_stale_points_do_not_overwrite_newer_ones(world):
    name = f"{world.item.question_id}-points"
    first, second = (tab(world, "assignment-problems", f"{world.item.question_id}-shown") for _ in range(2))
    first.send(**{name: 25})
    second.send(**{name: 10})
    assert world.score().possible == 25
    clash = second.send(**{name: 12})
    assert (world.score().possible, "changed to “25”" in clash.text, 'value="12"' in clash.text) == (
        25,
        True,
        True,
    )


def test_a_stale_override_or_extension_does_not_replace_a_newer_one(late):
    page = late.client(late.instructor).get(
        late.url("gradebook-student", late.assignment.pk, late.student.pk)
    )
    extending = tab(late, "assignment-extensions", "who")
    override_part(late.instance, "q", Decimal(80), "Newer.", late.ta)
    override_score(late.assignment, late.student, Decimal(9), "Newer.", late.ta)
    newer = grant_extension(
        Extension(assignment=late.assignment, enrolment=late.student, due_at=timezone.now() + 3 * DAY),
        "",
        late.instructor,
    )
    for field in ("percent", "points"):
        assert (
            "Tam Assistant changed this since" in Tab(page, field).send(**{field: 1, "reason": "Stale."}).text
        )
    assert (
        "since you opened"
        in extending.send(who=f"enrolment-{late.student.pk}", due_at=typed(timezone.now() + DAY, late)).text
    )
    assert (late.score().earned, late.instance.overrides.count(), Extension.objects.get()) == (9, 1, newer)
