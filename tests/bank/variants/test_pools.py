from collections import Counter

import pytest
from django.core import mail
from django.utils import timezone

from gradebank.bank.models import Hold, Pool, PooledVariant
from gradebank.bank.tasks import fill_pool, sweep_pools
from gradebank.bank.variants.pools import fill_batch
from gradebank.coursework.answers.practice import start_practice
from gradebank.coursework.assignments.editing import publish, use_version
from gradebank.coursework.assignments.hold_alerts import mail_about_hold
from gradebank.coursework.models import Instance
from gradebank.coursework.tasks import sweep_demand
from gradebank.web.refusals import RefusedError
from tests.support.threads import at_once
from tests.support.world import WALL

FIVE_VARIANTS = WALL.replace("to: 100000", "to: 5")
WRONG_KEY = WALL + "confirm:\n  answers: {q: '400 [W]', T: '30 [degC]'}\n"


def fill():
    while pool := Pool.objects.filter(short_since__isnull=False).first():
        fill_pool(pool.pk)


def students(world, count):
    return [world.enrol(f"Student {number}") for number in range(count)]


def test_publishing_wakes_a_worker_only_after_the_commit(
    world, django_capture_on_commit_callbacks, monkeypatch
):
    sent = []
    monkeypatch.setattr("gradebank.celery.send_soon", sent.append)
    with django_capture_on_commit_callbacks(execute=True):
        world.assign()
        assert sent == []
    assert ("gradebank.bank.tasks.sweep_pools", ()) in sent


def test_other_work_waits_for_only_a_few_batches_however_many_pools_are_short(world, monkeypatch):
    queue, filled = [], []
    monkeypatch.setattr("gradebank.bank.tasks.wake", lambda *message: queue.append(message))
    monkeypatch.setattr("gradebank.bank.variants.pools.BATCH", 2)
    monkeypatch.setattr(
        "gradebank.bank.tasks.fill_batch", lambda pool: filled.append(pool.pk) or fill_batch(pool)
    )
    world.assign(*(world.own_problem(slug=f"wall-{number}") for number in range(9)))
    Pool.objects.update(wanted=4)
    while True:
        sweep_pools()
        sweep_pools()  # as when sweeps fall due while the worker is busy
        if not queue:
            break
        ahead, before = [queue.pop(0) for _ in range(len(queue))], len(filled)
        for function, *ids in ahead:
            function(*ids)
        assert len(filled) - before <= 5
    assert filled == 2 * list(Pool.objects.order_by("pk").values_list("pk", flat=True))
    assert PooledVariant.objects.count() == 9 * 4


def test_a_worker_fills_the_pool_for_the_class_with_ten_to_spare(world):
    students(world, 40)
    world.assign()
    fill()
    fill_pool(Pool.objects.get().pk)  # delivered twice
    assert PooledVariant.objects.count() == 52
    assert {round(each.key["q"]) for each in PooledVariant.objects.all()} == {500}


def test_the_sweep_finds_students_who_joined_later(world):
    world.assign()
    fill()
    students(world, 3)
    sweep_demand()
    fill()
    assert PooledVariant.objects.count() == 15


def test_opening_claims_from_the_pool_and_never_changes(world):
    assert world.item
    fill()
    first, again = world.open(), world.open()
    assert first == again
    assert Counter(PooledVariant.objects.values_list("claims", flat=True)) == {0: 11, 1: 1}
    assert PooledVariant.objects.get(claims=1).givens == first.givens


def test_with_an_empty_pool_the_request_computes_its_own(world):
    assert world.open().key["T"] == pytest.approx(303.15)


@pytest.mark.parametrize("is_filled", [True, False])
def test_students_share_only_once_the_ranges_are_used_up_and_then_evenly(world, is_filled):
    [item] = world.assign(world.own_problem(FIVE_VARIANTS))
    if is_filled:
        fill()
    issued = [world.open(item, student).fingerprint for student in students(world, 10)]
    assert len(set(issued[:5])) == 5
    assert set(Counter(issued).values()) == {2}


def test_numbers_stay_distinct_across_assignments_and_versions(world):
    [first] = world.assign(world.own_problem(FIVE_VARIANTS))
    fill()
    [second] = world.assign(world.own_problem(FIVE_VARIANTS + "# reworded\n"))
    people = students(world, 5)
    issued = [
        world.open(item, student)
        for item, student in zip([first, first, second, second, first], people, strict=True)
    ]
    assert len({each.fingerprint for each in issued}) == 5


def test_a_new_version_still_opens_when_the_old_one_used_every_number(world):
    [item] = world.assign(world.own_problem(FIVE_VARIANTS))
    for student in students(world, 5):
        world.open(item, student)
    use_version(item, world.own_problem(FIVE_VARIANTS + "# reworded\n"), world.instructor)
    assert world.open(item).version.number == 2


def test_students_who_open_at_once_get_different_numbers(shared_world):
    world = shared_world
    [item] = world.assign(world.own_problem(WALL.replace("to: 100000", "to: 8")))
    opened = at_once(*(lambda student=student: world.open(item, student) for student in students(world, 8)))
    assert len({each.fingerprint for each in opened}) == 8


def test_two_tabs_get_one_instance_and_use_one_variant(shared_world):
    assert shared_world.item
    assert len(set(at_once(*[shared_world.open] * 4))) == 1
    assert PooledVariant.objects.filter(claims__gt=0).count() == 1


def test_a_key_that_fails_its_check_is_held_and_never_issued(world):
    [item] = world.assign(world.own_problem(WRONG_KEY))
    fill()
    assert "second method gives 400" in Hold.objects.get().fault
    with pytest.raises(RefusedError, match="on hold"):
        world.open(item)
    assert not Instance.objects.exists()
    assert b"is on hold" in world.client(world.ta).get(world.url("teach")).content
    with pytest.raises(RefusedError, match="on hold"):
        publish(item.question.assignment, world.instructor)
    mail_about_hold(Hold.objects.get().pk)
    assert sorted(each.to[0] for each in mail.outbox) == [world.instructor.email, world.ta.email]


def test_a_hold_leaves_those_who_have_opened_the_problem_to_carry_on(world):
    Hold.objects.create(version=world.instance.version, fault="Line 1: found later.")
    assert world.open() == world.instance
    assert world.submit(q="500 W").stored[0].status == "correct"


def test_practice_and_marked_work_never_meet_on_one_variant(world):
    [item] = world.assign(world.own_problem(FIVE_VARIANTS), due_at=timezone.now())
    marked = {world.open(item, student).fingerprint for student in students(world, 2)}
    practised = {start_practice(item, world.student, timezone.now()).fingerprint for _ in range(2)}
    marked |= {world.open(item, world.enrol(f"Late {number}")).fingerprint for number in range(4)}
    assert (len(marked), len(practised), marked & practised) == (3, 2, set())
