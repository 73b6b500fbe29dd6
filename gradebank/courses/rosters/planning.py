"""What importing a roster would change. Nothing here writes."""

import hashlib
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field

from gradebank.courses.models import Course, Enrolment
from gradebank.courses.rosters.parsing.cells import plain
from gradebank.courses.rosters.reading import WORDS
from gradebank.courses.rosters.records import Doubt, Roster, Student
from gradebank.web.names import by_surname


@dataclass(frozen=True)
class Change:
    student: Student
    line: Enrolment
    fields: dict[str, str]  # the new values

    @property
    def in_words(self) -> list[str]:
        said = ["Restored, with their work"] if self.line.dropped_at else []
        for name, new in self.fields.items():
            old, what = getattr(self.line, name), WORDS[name][0].upper() + WORDS[name][1:]
            said.append(f"{what}: {old} → {new}" if old else f"{what}: {new}")
        return said


@dataclass
class Plan:
    state: int  # of the course's people, when it was made
    doubts: list[Doubt]
    new: list[Student] = field(default_factory=list)
    changed: list[Change] = field(default_factory=list)
    unchanged: int = 0
    missing: list[Enrolment] = field(default_factory=list)  # in the course, and not in the roster
    new_sections: list[str] = field(default_factory=list)
    namesakes: list[str] = field(default_factory=list)  # new students who may be in the course already
    lookalikes: list[tuple[Student, Enrolment]] = field(default_factory=list)  # by ID, but for leading zeros

    @property
    def moving(self) -> list[int]:
        """Those who change section."""
        return [each.line.pk for each in self.changed if "section" in each.fields]

    def is_done(self, drop_missing: bool) -> bool:
        """It would change nothing, as after a second click."""
        return not (self.new or self.changed or (drop_missing and self.missing))

    @property
    def fingerprint(self) -> str:
        """Tells whether what was previewed is still what would happen."""
        changes = [(each.line.pk, each.in_words) for each in self.changed]
        return hashlib.sha256(
            repr((self.new, changes, [each.pk for each in self.missing])).encode()
        ).hexdigest()


class Lines:
    """A course's people, by whatever identifies them."""

    def __init__(self, lines: list[Enrolment]) -> None:
        self.index: dict[tuple[str, str], set[Enrolment]] = defaultdict(set)
        for line in lines:
            for key in _identifiers(line).items():
                self.index[key].add(line)
            self.index["bare_id", _bare(line.student_id)].add(line)
            if line.user and line.user.email:
                self.index["email", line.user.email].add(line)

    def matching(self, student: Student) -> list[Enrolment]:
        found = {line for key in student.identifiers.items() for line in self.index.get(key, ())}
        return sorted(found, key=lambda line: line.pk)

    def resembling(self, student: Student) -> list[Enrolment]:
        """Those with the same ID but for leading zeros, which a spreadsheet drops."""
        found = self.index.get(("bare_id", bare), ()) if (bare := _bare(student.student_id)) else ()
        return sorted(found, key=lambda line: line.pk)


def _bare(student_id: str) -> str:
    return student_id.casefold().lstrip("0")


def _identifiers(line: Enrolment) -> dict[str, str]:
    return Student(0, email=line.email, student_id=line.student_id, canvas_id=line.canvas_id).identifiers


def state_of(course: Course) -> int:
    """Tells, quickly and within one process, whether anything that a plan rests on has changed."""
    people = course.enrolments.order_by("pk").values_list("pk", "role", "user__email", "dropped_at", *WORDS)
    return hash((*people, *course.sections.order_by("pk").values_list("pk", "name")))


def plan_import(course: Course, roster: Roster, apart: Collection[int] = ()) -> Plan:
    """`apart` has the lines of the file that are new students, though their ID resembles another's."""
    state = state_of(course)  # first, so that a change during the planning shows too
    people = sorted(
        course.enrolments.filter(is_test_student=False).select_related("section", "user"), key=by_surname
    )
    lines, plan = Lines(people), Plan(state, list(roster.doubts))
    # Someone whose row is in doubt is not taken to have left.
    named = {
        line
        for doubt in roster.doubts
        for line in lines.matching(doubt.student) or lines.resembling(doubt.student)
    }
    exact = [lines.matching(student) for student in roster.students]
    spoken_for = {line for matches in exact for line in matches}
    taken: dict[Enrolment, Student] = {}
    for student, matches in zip(roster.students, exact, strict=True):
        alike = [] if matches else [each for each in lines.resembling(student) if each not in spoken_for]
        if alike:
            plan.lookalikes.append((student, alike[0]))
            matches = [] if student.line in apart else alike
        named.update(matches)
        if not matches:
            plan.new.append(student)
        elif cause := _unlike(student, alike) or _conflict(student, matches, taken):
            plan.doubts.append(Doubt(student, cause))
        else:
            [line] = matches
            taken[line] = student
            if (fields := _differences(student, line)) or line.dropped_at:
                plan.changed.append(Change(student, line, fields))
            else:
                plan.unchanged += 1
    plan.doubts.sort(key=lambda each: each.student.line)
    plan.missing = [each for each in people if not (each.is_staff or each.dropped_at or each in named)]
    unmatched = {plain(each.name) for each in people if each not in taken}
    plan.namesakes = [each.name for each in plan.new if each.name and plain(each.name) in unmatched]
    known = {each.name.casefold() for each in course.sections.all()}
    for student in [*plan.new, *(each.student for each in plan.changed)]:
        if student.section and student.section.casefold() not in known:
            known.add(student.section.casefold())
            plan.new_sections.append(student.section)
    return plan


def _unlike(student: Student, alike: list[Enrolment]) -> str | None:
    if len(alike) > 1:
        return f"Apart from leading zeros, its ID matches both {alike[0]} and {alike[1]}."
    if alike and _has_name(alike[0]):
        given, known = _name_words(student.name), _name_words(alike[0].name)
        if not (given <= known or known <= given):
            return f"Apart from leading zeros, its ID matches {alike[0]}, but the name differs."
    return None


def _has_name(line: Enrolment) -> bool:
    return line.name not in (line.email, line.student_id)


def _conflict(student: Student, matches: list[Enrolment], taken: dict[Enrolment, Student]) -> str | None:
    line = matches[0]
    if len(matches) > 1:
        return f"Its address and ID belong to different people in the course: {line} and {matches[1]}."
    if line.is_staff:
        return f"{line} is on this course’s staff."
    if line in taken:
        return f"It is {line} again, as on line {taken[line].line}."
    # Work belongs to the line, so the line must not pass to another person.
    differing = [kind for kind in _differences(student, line) if kind in _identifiers(line)]
    if "student_id" in differing and _bare(student.student_id) == _bare(line.student_id):
        differing.remove("student_id")
    if differing and _has_name(line) and _name_words(student.name) != _name_words(line.name):
        return f"It matches {line}, but with another name and {WORDS[differing[0]]}. "
        "If it is the same person, edit them under People."
    return None


def _name_words(name: str) -> set[str]:
    return {plain(word) for word in name.split()}


def _differences(student: Student, line: Enrolment) -> dict[str, str]:
    """An empty cell erases nothing."""
    fields = {}
    for name in WORDS:
        old, new = str(getattr(line, name) or ""), getattr(student, name)
        is_same = old == new if name == "name" else old.casefold() == new.casefold()
        lost_its_zeros = name == "student_id" and _bare(old) == _bare(new) and len(new) < len(old)
        if new and not is_same and not lost_its_zeros:
            fields[name] = new
    return fields
