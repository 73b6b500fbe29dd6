"""After any answers and changes, a preview is what happens, and every page, export and LMS has the same score."""

import csv
import random
import re
from contextlib import suppress
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import pytest
from django.utils import timezone

from gradebank.courses.models import Enrolment, Section
from gradebank.coursework.answers.seen_keys import continue_with_new_numbers, note_solution_seen
from gradebank.coursework.assignments import editing
from gradebank.coursework.changes import Change
from gradebank.coursework.models import Assignment, Extension, Instance, Item, Release
from gradebank.coursework.records.outline import opened_in, outline_of
from gradebank.coursework.records.visibility import StudentView
from gradebank.coursework.records.work import works_of
from gradebank.coursework.regrades import actions
from gradebank.coursework.regrades.outcomes import outcome_of_applying, outcome_of_undoing
from gradebank.coursework.scores import adjustments, credits
from gradebank.coursework.scores.totals import read_scores
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError
from tests.coursework.regrades.regrading import HALVED, finish
from tests.lti.campus import work
from tests.support.world import WALL

DAY = timedelta(days=1)
ANSWERS = {
    "q": ["500 W", "250 W", "400 W", "500"],
    "T": ["30 °C", "28 °C", "25 °C", ""],
    "hot": ["yes", "no", ""],
}


class Term:
    def __init__(self, campus, clock, seed):
        self.campus, self.clock, self.random = campus, clock, random.Random(seed)
        self.world = world = campus.world
        self.by, self.section = world.instructor, Section.objects.create(course=world.course, name="Evening")
        self.problems = {slug: self.problem(WALL, slug) for slug in "abc"}
        now = timezone.now()
        world.item, _ = world.assign(
            self.problems["a"], self.problems["b"], due_at=now + DAY, closes_at=now + 4 * DAY, late_penalty=15
        )
        self.column = campus.column
        for sub in ("ravi", "noor"):
            campus.launch(sub)
        self.students = {sub: campus.line(sub) for sub in ("ravi", "noor")}
        Enrolment.objects.filter(pk=self.students["noor"].pk).update(section=self.section)
        self.moved = 0

    def problem(self, source, slug):
        return self.world.own_problem(source.replace("id: wall", f"id: {slug}"), slug)

    @property
    def assignment(self):
        return Assignment.objects.get()

    def student(self):
        return Enrolment.objects.get(pk=self.random.choice(list(self.students.values())).pk)

    def item(self):
        return Item.objects.get(pk=self.random.choice(outline_of(self.assignment).items).pk)

    def moment(self):
        return timezone.now() + self.random.uniform(-2, 2) * DAY

    def their_work(self):
        student, assignment = self.student(), self.assignment
        item = self.random.choice(
            outline_of(assignment).items_for(student.pk, opened_in(assignment.pk, student))
        )
        found = self.world.work(self.world.open(item, student))
        if found.needs_new_numbers(timezone.now()):
            return self.world.work(continue_with_new_numbers(found, timezone.now()))
        return found

    def answer(self):
        typed = {part: self.random.choice(texts) for part, texts in ANSWERS.items()}
        self.world.submit(self.their_work().instance, **typed)

    def look_at_a_solution(self):
        if (view := StudentView(self.their_work(), timezone.now())).shows_solution:
            note_solution_seen(view)

    def wait(self):
        self.clock.shift(self.random.uniform(0.2, 1.5) * DAY)

    def change(self):
        assignment, item, student, by, pick = (
            self.assignment,
            self.item(),
            self.student(),
            self.by,
            self.random.choice,
        )
        due, instance = self.moment(), self.their_work().instance
        settings = pick(
            [
                {"due_at": due, "closes_at": due + 2 * DAY},
                {"late_penalty": pick([0, 15, 40]), "late_penalty_is_daily": pick([True, False])},
                {"carried_credit": pick([0, 50, 100])},
                {"marks_release": pick([Release.AT_ONCE, Release.AFTER_CLOSE])},
            ]
        )
        extension = Extension(
            assignment=assignment,
            due_at=due + DAY,
            **pick([{"enrolment": student}, {"section": self.section}]),
        )
        worth, spare = (
            Edit({"points": Decimal(pick(["2.5", "10", "33"]))}),
            pick(list(self.problems.values())),
        )
        question, percent, flag = pick([None, item.question]), pick([None, 0, 60]), pick([True, False])
        acts = [
            *[lambda: editing.save_settings(assignment, Edit(settings), by, ["settings"])] * 3,
            lambda: adjustments.grant_extension(extension, "", by),
            lambda: [adjustments.withdraw_extension(each, by) for each in assignment.extensions.all()],
            lambda: editing.set_worth(item.question, worth, by),
            lambda: editing.add_problem(assignment, spare, by, question),
            lambda: (
                len(outline_of(assignment).questions) > 1
                and editing.remove_problem(item, by, for_everyone=flag)
            ),
            lambda: actions.waive_part(item, item.version.template.part("T"), flag, by),
            lambda: adjustments.override_part(instance, "q", percent, "Seen to.", by),
            lambda: adjustments.override_score(assignment, student, percent and Decimal(7), "On paper.", by),
            lambda: adjustments.give_new_numbers(instance, "Afresh.", by),
        ]
        change = Change(pick(acts), by, Assignment.objects.all(), scales_overrides=flag)
        before, preview = self.scores(), change.preview()
        assert self.scores() == before
        change.make(preview)
        self.check_outcome(before, preview.moves)

    def regrade(self):
        item, before = self.item(), self.scores()
        if (applied := item.regrades.filter(stage="applied").last()) and self.random.random() < 0.6:
            moves = outcome_of_undoing(applied).moves
            actions.undo_regrade(applied, self.by)
        else:
            source = self.random.choice(
                [HALVED, WALL.replace("    unit: W\n", "    unit: W\n    weight: 3\n")]
            )
            applied = finish(
                actions.preview_regrade(item, self.problem(source, item.version.problem.slug), self.by)
            )
            raises_only = self.random.choice([True, False])
            moves = outcome_of_applying(applied, raises_only=raises_only).moves
            actions.apply_regrade(applied, self.by, raises_only=raises_only)
        finish(applied)
        self.check_outcome(before, moves)

    def scores(self):
        assignment, students = self.assignment, list(self.world.course.enrolments.students())
        read = read_scores([assignment], students)
        found = {each.pk: read.of(each.pk, assignment.pk) for each in students}
        return {pk: None if each.points is None else (each.earned, each.share) for pk, each in found.items()}

    def check_outcome(self, before, moves):
        foreseen = before | {
            each.student.pk: each.after and (each.after.earned, each.after.share) for each in moves
        }
        assert self.scores() == foreseen
        self.moved += len(moves)

    def check_agreement(self):
        work()
        assignment, scores, world = self.assignment, self.scores(), self.world
        for each in works_of(Instance.objects.marked().exclude(credit="")):
            assert each.instance.credit == str(each.credit)
        staff = world.client(world.ta)
        gradebook = staff.get(world.url("gradebook")).text
        exported = {
            row[0]: row[5]
            for row in csv.reader(staff.get(world.url("gradebook-export", "canvas")).text.splitlines())
        }
        for sub, student in self.students.items():
            earned, share = scores[student.pk] or (None, None)
            shown = [
                exported[student.name],
                re.search(rf'/students/{student.pk}/"[^>]*>([^<*]*)', gradebook)[1],
            ]
            if (
                read_scores([assignment], [student])
                .terms.of(student.pk, assignment.pk)
                .shows_marks(timezone.now())
            ):
                shown += re.findall(
                    r"<strong>(.*?)</strong> /", world.client(student).get(world.url("course")).text
                )
                sent = self.column.grades.get(sub)
                assert sent == (
                    None
                    if share is None
                    else pytest.approx(share * self.column.details["scoreMaximum"], abs=1e-4)
                )
            assert len({text.strip("–") for text in shown}) == 1
            assert not shown[0] if earned is None else abs(Fraction(shown[0]) - earned) <= Fraction(1, 200)


@pytest.mark.parametrize("seed", range(2))
def test_a_preview_is_the_outcome_and_everything_agrees(linked, clock, seed, monkeypatch):
    if seed % 2:  # as in a large class, whose credits wait for a worker
        monkeypatch.setattr(credits, "BATCH", 0)
    term = Term(linked, clock, seed)
    steps = [*[term.answer] * 5, *[term.change] * 6, term.regrade, term.wait, term.look_at_a_solution]
    for number in range(1, 41):
        with suppress(RefusedError):
            term.random.choice(steps)()
        clock.shift(2)
        if number % 10 == 0:
            term.check_agreement()
    assert term.moved
