"""WALL's key is 500 W and 30 °C. HALVED has a factor of 2 missing, so it expects 250 W and 25 °C, and "no"."""

import re
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

import pytest

from gradebank.courses.models import Course
from gradebank.coursework.assignments.editing import use_version
from gradebank.coursework.models import Instance, Item, Reworking, Submission
from gradebank.coursework.regrades import batches
from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade, undo_regrade, waive_part
from gradebank.coursework.regrades.outcomes import outcome_of_applying, outcome_of_undoing
from gradebank.coursework.regrades.tasks import run_regrade, sweep_regrades
from gradebank.coursework.scores.adjustments import override_part, override_score
from gradebank.version import version
from gradebank.web.refusals import RefusedError
from tests.coursework.regrades.regrading import HALVED, finish, preview, regrade, undo
from tests.support.world import RIGHT, WALL

THIRD = Fraction(10, 3)


@pytest.fixture
def world(world):
    [world.item] = world.assign(world.own_problem(HALVED))
    return world


def statuses(world):
    return [each.status for each in world.work().submissions]


def moves(outcome):
    return {each.student.name.split()[0]: (each.before.earned, each.after.earned) for each in outcome.moves}


def test_a_preview_shows_who_gains_and_loses_and_changes_nothing(world):
    world.submit(q="500 W")
    other = world.open(student=world.classmate)
    world.submit(other, q="250 W")
    ready = preview(world)
    assert moves(outcome_of_applying(ready, raises_only=False)) == {"Sam": (0, THIRD), "Cleo": (THIRD, 0)}
    assert moves(outcome_of_applying(ready, raises_only=True)) == {"Sam": (0, THIRD)}
    assert (world.score().earned, world.score(student=world.classmate).earned) == (0, THIRD)
    assert statuses(world) == ["incorrect"]


@pytest.mark.parametrize(("raises_only", "earned"), [(True, THIRD), (False, 0)])
def test_marks_fall_only_if_the_instructor_says_so(world, raises_only, earned):
    world.submit(q="250 W")
    regrade(world, raises_only=raises_only)
    assert world.score().earned == earned


def test_every_stored_answer_is_marked_again_with_its_carried_errors(world):
    world.submit(q="400 W", T="28 °C")
    world.submit(q="500 W", hot="yes")
    assert statuses(world) == ["incorrect", "carried", "incorrect", "carried"]
    regrade(world)
    assert statuses(world) == ["incorrect", "carried", "correct", "correct"]
    assert list(Submission.objects.values_list("part", "status"))[2:] == [
        ("q", "correct"),
        ("hot", "correct"),
    ]
    assert world.score().earned == 10


def test_the_first_mark_and_the_issued_key_are_kept(world):
    world.submit(q="500 W")
    regrade(world)
    assert Submission.objects.get().first_status == "incorrect"
    assert Instance.objects.get().key["q"] == pytest.approx(250)


def test_later_answers_and_later_students_meet_the_corrected_key(world):
    assert world.instance
    regrade(world)
    world.submit(q="500 W")
    late = world.open(Item.objects.get(), world.classmate)
    assert (statuses(world), late.key["q"]) == (["correct"], pytest.approx(500))


def test_a_corrected_tolerance_and_weight_take_effect(world):
    world.submit(q="260 W")
    regrade(world, HALVED.replace("    unit: W\n", "    unit: W\n    tolerance: 5%\n    weight: 2\n"))
    assert world.score().earned == 5


def test_a_change_of_weights_alone_lowers_nobody_by_default(world):
    world.submit(hot="no")
    regrade(world, HALVED.replace("    unit: W\n", "    unit: W\n    weight: 8\n"))
    assert world.score().earned == THIRD


def test_an_override_stands(world):
    world.submit(q="500 W")
    override_part(world.instance, "q", Decimal(30), "No working shown.", world.ta)
    regrade(world, raises_only=False)
    assert world.score().earned == 1


def test_answers_and_students_that_arrive_after_the_preview_are_included(world):
    world.submit(q="1 W")
    started = preview(world)
    world.submit(q="500 W")
    newcomer = world.open(student=world.classmate)
    world.submit(newcomer, **RIGHT)
    apply_regrade(started, world.instructor)
    world.submit(T="30 °C")
    finish(started)
    assert (world.score().earned, world.score(student=world.classmate).earned) == (2 * THIRD, 10)
    assert [each.status for each in world.work(newcomer).submissions] == ["correct"] * 3


def test_a_student_who_got_the_old_version_as_it_finished_is_swept_up(world):
    stale_item = Item.objects.get()
    assert world.instance
    applied = regrade(world)
    straggler = world.open(stale_item, world.classmate)
    world.submit(straggler, q="500 W")
    sweep_regrades()
    finish(applied)
    assert world.score(student=world.classmate).earned == THIRD


def test_undoing_restores_the_marks_and_marks_newer_answers_by_the_old_key(world):
    world.submit(q="500 W")
    applied = regrade(world)
    world.submit(hot="no")
    assert statuses(world) == ["correct", "incorrect"]
    undo(world, applied)
    assert statuses(world) == ["incorrect", "correct"]
    assert list(Submission.objects.values_list("status")) == [("incorrect",), ("correct",)]
    assert (world.score().earned, Item.objects.get().version.number) == (THIRD, 1)


def test_regrades_stack_and_are_undone_last_first(world):
    world.submit(q="500 W")
    first = regrade(world)
    second = regrade(world, WALL.replace("0.1 [m]", "0.05 [m]"))
    assert (statuses(world), world.score().earned) == (["incorrect"], THIRD)
    with pytest.raises(RefusedError, match="later regrade"):
        undo_regrade(first, world.instructor)
    undo(world, second)
    assert statuses(world) == ["correct"]
    undo(world, first)
    assert world.score().earned == 0


def test_a_worker_that_dies_in_any_batch_loses_and_doubles_nothing(world, monkeypatch):
    instances = [world.open(student=world.enrol(f"Student {number}")) for number in range(5)]
    for instance in instances:
        world.submit(instance, **RIGHT)
    monkeypatch.setattr(batches, "BATCH", 2)
    calls = []

    def dying_every_other_time(write):
        def dying(*arguments):
            write(*arguments)
            calls.append(None)
            if len(calls) % 2:
                raise SystemExit

        return dying

    def run(started):
        while started.refresh_from_db() or started.is_at_work:
            with suppress(SystemExit):
                run_regrade(started.pk)

    monkeypatch.setattr(
        Reworking.objects, "bulk_create", dying_every_other_time(Reworking.objects.bulk_create)
    )
    monkeypatch.setattr(batches, "store_credits", dying_every_other_time(batches.store_credits))
    started = preview_regrade(world.item, world.own_problem(WALL), world.instructor)
    run(started)
    apply_regrade(started, world.instructor)
    run(started)
    assert (Reworking.objects.count(), Submission.objects.exclude(first_status="").count()) == (5, 15)
    assert set(Instance.objects.values_list("credit", flat=True)) == {"1"}


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (WALL.replace("given:\n", "given:\n  L: {unit: m, nominal: 1}\n"), "adds the given L"),
        (WALL.replace("tag: {nominal", "tag: {unit: m, nominal"), "given tag in no unit"),
        (WALL.replace("parts:", "require: [tag > 100000]\nparts:"), "tag > 100000 does not hold"),
        (WALL + "confirm:\n  answers: {q: '400 [W]', T: '30 [degC]'}\n", "second method gives 400"),
        (
            re.sub(r"\bq\b", "Q", WALL),
            "answered part (a), and this version has no number part with its id, q",
        ),
    ],
)
def test_a_version_that_does_not_fit_is_refused_with_the_reason(world, source, reason):
    world.submit(q="500 W")
    refused = preview(world, source)
    assert refused.stage == "refused"
    assert reason in refused.refusal
    with pytest.raises(RefusedError):
        apply_regrade(refused, world.instructor)


def test_a_given_may_change_its_unit(world):
    world.submit(q="500 W")
    regrade(world, WALL.replace("{unit: W/(m*K), nominal: 5}", "{unit: kW/(m*K), nominal: 0.005}"))
    assert statuses(world) == ["correct"]


def test_full_credit_reaches_everyone_and_can_be_taken_back(world):
    world.submit(q="250 W")
    part = world.item.version.template.part("T")
    waive_part(world.item, part, True, world.instructor)
    unopened = world.score(student=world.classmate)
    assert (world.score().earned, unopened.earned, unopened.is_started) == (2 * THIRD, THIRD, False)
    world.open(Item.objects.get(), world.classmate)
    assert world.score(student=world.classmate).earned == THIRD
    waive_part(world.item, part, False, world.instructor)
    assert (world.score().earned, world.score(student=world.classmate).earned) == (THIRD, 0)


def test_a_regraded_student_can_be_erased(world):
    world.submit(q="500 W")
    regrade(world)
    world.submit(T="30 °C")
    regrade(world, HALVED + "# again\n")
    world.student.delete()
    assert not Reworking.objects.exists()


def test_an_answer_left_standing_carries_once_the_key_is_mended(world):
    [world.item] = world.assign(world.own_problem(WALL.replace("50 [W/K]", "25 [W/K]")))
    world.submit(q="400", T="28 °C")
    world.submit(q="400 W", T="28 °C")
    assert world.score().earned == 0
    regrade(world)
    assert world.score().earned == THIRD


def test_the_preview_names_an_override_that_holds_a_right_answer_down(world):
    world.submit(q="500 W", T="99 °C")
    for part in ("q", "T"):
        override_part(world.instance, part, Decimal(50), "Goodwill", world.ta)
    page = world.client(world.instructor).get(world.url("assignment-regrade-preview", preview(world).pk))
    assert re.findall(r"Sam Student is right on part \((.)\).* at (\d+)%", page.text) == [("a", "50")]


def test_the_student_is_told_of_a_regrade_and_of_its_undoing(world):
    def notices():
        page = world.client(world.student).get(world.url("work", world.instance.pk))
        return re.findall("Your instructor (.*) this problem", page.text)

    world.submit(q="500 W")
    preview(world)
    assert notices() == []
    applied = regrade(world)
    assert notices() == ["corrected"]
    undo(world, applied)
    assert notices() == ["withdrew a correction to"]


CHOICE = (
    WALL
    + "  - {id: mode, kind: choice, ask: How, options: {a: {text: Conduction, right: yes}, b: Radiation}}\n"
)
OPTIONS = "a: {text: Conduction, right: yes}, b: Radiation"


@pytest.mark.parametrize(
    ("options", "stage"),
    [
        ("a: Radiation, b: {text: Conduction, right: yes}", "refused"),
        ("b: Radiation, a: {text: Conduction, right: yes}", "refused"),
        ("cond: {text: Conduction, right: yes}, b: Radiation", "refused"),
        ("a: Conduction, b: {text: Thermal radiation, right: yes}, c: Convection", "ready"),
    ],
)
def test_a_regrade_never_changes_what_a_student_chose(world, options, stage):
    [world.item] = world.assign(world.own_problem(CHOICE))
    world.submit(mode="a")
    assert preview(world, CHOICE.replace(OPTIONS, options)).stage == stage


def test_a_version_that_cannot_read_a_right_formula_is_refused(world):
    source = WALL.replace("steps:\n", "steps:\n  u: 2 * k\n  z: 3 * u\n")
    source += "  - {id: z, kind: formula, ask: z, helpers: [u]}\n"
    [world.item] = world.assign(world.own_problem(source))
    world.submit(z="3 u")
    assert "part (d) could no longer be read" in preview(world, re.sub(r"\bu\b", "w", source)).refusal


def test_a_key_of_the_wrong_dimension_can_be_mended(world):
    wrong = (
        WALL.replace("unit: W\n", "unit: W/m\n").replace("[m^2]", "[m]").replace("50 [W/K]", "50 [W/(m*K)]")
    )
    [world.item] = world.assign(world.own_problem(wrong))
    world.submit(q="500 W")
    world.submit(world.open(student=world.classmate), q="500 W/m")
    regrade(world)
    assert world.score().earned == world.score(student=world.classmate).earned == THIRD


def test_an_option_that_is_much_like_another_can_be_reworded(world):
    options = "a: {text: It increases as the wall thickens, right: yes}, b: It decreases as the wall thickens"
    source = CHOICE.replace(OPTIONS, options)
    [world.item] = world.assign(world.own_problem(source))
    world.submit(mode="a")
    assert preview(world, source.replace("increases as the", "increases as the plane")).stage == "ready"


def test_an_answer_keeps_the_decimal_mark_that_it_was_typed_under(world):
    Course.objects.update(decimal_mark=",")
    world.student.course.refresh_from_db()
    world.submit(q="500,000 W")
    Course.objects.update(decimal_mark=".")
    regrade(world, raises_only=False)
    assert statuses(world) == ["correct"]


def test_an_override_that_raised_a_mark_does_not_cap_full_credit_for_everyone(world):
    world.submit(q="1 W")
    override_part(world.instance, "q", Decimal(50), "Goodwill", world.ta)
    waive_part(world.item, world.item.version.template.part("q"), True, world.instructor)
    assert world.score().earned == THIRD


def test_a_version_without_a_part_that_everyone_was_given_is_refused(world):
    waive_part(world.item, world.item.version.template.part("q"), True, world.instructor)
    world.item.refresh_from_db()
    with pytest.raises(RefusedError, match="full credit for the part q"):
        use_version(world.item, world.own_problem(re.sub(r"\bq\b", "Q", WALL)), world.instructor)


def test_the_preview_is_of_the_score_that_will_stand(world):
    world.submit(q="500 W")
    other = world.open(student=world.classmate)
    ready = preview(world)
    override_score(world.assignment, world.student, Decimal(7), "On paper.", world.ta)
    world.submit(other, **RIGHT)
    assert moves(outcome_of_applying(ready, raises_only=True)) == {
        "Cleo": (2 * THIRD, 10)
    }  # T and hot were carried


def test_undoing_is_previewed_and_counted_in_the_audit_trail(world):
    world.submit(q="500 W")
    applied = regrade(world)
    assert moves(outcome_of_undoing(applied)) == {"Sam": (THIRD, 0)}
    client = world.client(world.instructor)
    assert "down 3.33" in client.get(world.url("assignment-regrade-preview", applied.pk)).text
    client.post(world.url("assignment-regrade-decide", applied.pk), {"do": "undo"})
    assert world.course.audit_trail.first().action == "Moved 1 score by that change: 0 up and 1 down."


def test_a_later_exact_regrade_takes_back_what_a_raising_one_kept_until_it_is_undone(world):
    world.submit(q="250 W")
    regrade(world)
    exact = regrade(world, WALL + "# again\n", raises_only=False)
    assert world.score().earned == 0
    undo(world, exact)
    assert world.score().earned == THIRD


def test_raising_only_does_not_let_a_newly_readable_answer_displace_a_right_one(world):
    per_metre = WALL.replace("unit: W\n", "unit: W/m\n").replace("[m^2]", "[m]").replace("[W/K]", "[W/(m*K)]")
    [world.item] = world.assign(world.own_problem(per_metre), marks_release="withheld")
    world.submit(q="500 W/m")
    world.submit(q="3 W")
    regrade(world)
    assert (statuses(world), world.score().earned) == (["invalid", "incorrect"], THIRD)


@pytest.mark.parametrize(("release", "status"), [(version(), "incorrect"), ("", "correct")])
def test_a_new_weight_marks_again_only_what_an_earlier_release_marked(world, release, status):
    world.submit(q="250 W")
    Submission.objects.update(status="incorrect", release=release)  # as a worse reader had it
    regrade(world, HALVED.replace("    unit: W\n", "    unit: W\n    weight: 2\n"))
    assert statuses(world) == [status]


def test_a_new_tolerance_on_a_later_part_still_carries_from_a_settled_one(world):
    world.submit(q="400 W", T="28.3 °C")  # 400 W leads to 28 °C, which is 8 K above the datum
    regrade(world, HALVED.replace("datum: T_inf", "datum: T_inf, tolerance: 5%"))
    assert statuses(world) == ["incorrect", "carried"]


def test_the_preview_has_those_whose_only_credit_is_a_part_given_to_everyone(world):
    world.submit(q="1 W")
    waive_part(world.item, world.item.version.template.part("q"), True, world.instructor)
    ready = preview(world, HALVED.replace("unit: W\n", "unit: W\n    weight: 2\n"))
    assert moves(outcome_of_applying(ready, raises_only=True))["Cleo"] == (THIRD, 5)
    apply_regrade(ready, world.instructor)
    assert world.score(student=world.classmate).earned == 5
    assert moves(outcome_of_undoing(finish(ready)))["Cleo"] == (5, THIRD)
