"""The ORM is the reference."""

from decimal import Decimal

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone

from gradebank.courses.models import Enrolment, Section
from gradebank.coursework.models import Extension, Instance, Item, Question, Submission
from gradebank.coursework.scores.adjustments import override_part
from gradebank.web.database.plain_sql import (
    INSTANCE,
    ITEM,
    MEMBER,
    OPENED,
    OUTLINE,
    SESSION,
    SUBMISSIONS,
    update_each,
)
from tests.support.world import WALL


def assert_same(found, usual, *paths):
    for path in ("", *paths):
        ours, theirs = found, usual
        for name in filter(None, path.split("__")):
            ours, theirs = getattr(ours, name), getattr(theirs, name)
        for column in theirs._meta.concrete_fields:
            values = [getattr(each, column.attname) for each in (ours, theirs)]
            assert (type(values[0]), values[0]) == (type(values[1]), values[1]), column


def instance_of(student, pk):
    return INSTANCE(instance=pk, enrolment=student.pk)


def test_an_instance_comes_with_its_assignment_in_one_query(world, django_assert_num_queries):
    world.submit(q="400 W")
    Question.objects.update(points=Decimal("7.35"))
    for instance in (world.instance, world.open(student=world.classmate)):
        with django_assert_num_queries(1):
            [found] = instance_of(instance.enrolment, instance.pk)
            assert (found.item.question.assignment.title, found.version.number) == ("Homework", 1)
        assert_same(found, Instance.objects.get(pk=instance.pk), *INSTANCE.related)


def test_an_instance_says_which_other_records_it_has(world):
    def extras():
        [found] = instance_of(world.student, world.instance.pk)
        return found.submission_count, found.override_count, bool(found.is_extended)

    Extension.objects.create(assignment=world.assignment, enrolment=world.classmate)
    assert extras() == (0, 0, False)
    world.submit(q="400 W", T="28 °C")
    override_part(world.instance, "q", 50, "Method", world.ta)
    world.student.section = Section.objects.create(course=world.course, name="Evening")
    world.student.save()
    Extension.objects.create(assignment=world.assignment, section=world.student.section)
    assert extras() == (2, 1, True)


@pytest.mark.parametrize("missing", [None, 0, -1, 2**63, 10**40])
def test_an_id_that_cannot_exist_matches_nothing(world, missing):
    assert world.instance
    assert instance_of(world.student, missing) == []


def test_nobody_gets_the_instance_of_another(world):
    assert instance_of(world.classmate, world.instance.pk) == []


def test_submissions_are_stored_and_read_back_in_order(world):
    sent = world.submit(q="400 W", T="28 °C", hot="100%s ?").stored
    assert len(sent) == 3
    for ours, found, usual in zip(
        sent, SUBMISSIONS(instance=world.instance.pk), Submission.objects.all(), strict=True
    ):
        ours.pk = usual.pk
        assert_same(ours, usual)
        assert_same(found, usual)


def test_a_member_and_their_session_read_back(world):
    key = world.client(world.student).session.session_key
    assert_same(*SESSION(key=key), Session.objects.get())
    [member] = MEMBER(course=world.course.pk, user=world.student.user_id)
    assert_same(member, Enrolment.objects.get(pk=world.student.pk), *MEMBER.related)
    assert MEMBER(course=world.outsider.course_id, user=world.student.user_id) == []


def test_each_record_is_updated_with_its_own_values(world):
    world.submit(q="400 W", T="28 °C", hot="no")
    first, second, untouched = Submission.objects.all()
    first.value, first.carried_from, second.value, second.carried_from = None, ["é%s"], 0.1, []
    update_each([first, second], "value", "carried_from")
    for ours, stored in zip((first, second, untouched), Submission.objects.all(), strict=True):
        assert_same(ours, stored)


def test_an_assignments_items_and_opened_instances_read_back(world):
    removed, second, first = world.assign(
        *(world.own_problem(WALL.replace("id: wall", f"id: {slug}"), slug) for slug in "abc")
    )
    Question.objects.filter(pk=first.question_id).update(position=0)
    retired, kept, _ = (world.open(each) for each in (first, second, world.item))
    Instance.objects.filter(pk=retired.pk).update(retired_at=timezone.now())
    Item.objects.filter(pk=removed.pk).update(removed_at=timezone.now())
    world.open(second, world.classmate)
    assignment = first.question.assignment_id
    for found, usual in zip(OUTLINE(assignment=assignment), (first, second), strict=True):
        assert_same(found, Item.objects.get(pk=usual.pk), *OUTLINE.related)
    assert_same(*OPENED(assignment=assignment, enrolment=world.student.pk), Instance.objects.get(pk=kept.pk))
    assert_same(*ITEM(item=first.pk, course=world.course.pk), Item.objects.get(pk=first.pk), *ITEM.related)
    assert (
        ITEM(item=removed.pk, course=world.course.pk)
        == ITEM(item=first.pk, course=world.outsider.course_id)
        == []
    )
