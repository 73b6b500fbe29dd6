"""A spreadsheet of scores, matched to the class. A row that is in doubt is left out and named."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from gradebank.courses.models import Enrolment
from gradebank.courses.rosters.limits import MAX_TITLE_ROWS
from gradebank.courses.rosters.parsing.cells import as_name, plain
from gradebank.courses.rosters.parsing.columns import rejoined, students_under
from gradebank.courses.rosters.parsing.headings import Headings, find_headings
from gradebank.courses.rosters.planning import Lines
from gradebank.courses.rosters.reading import read_sheets
from gradebank.courses.rosters.records import Doubt, RosterError, Row, Student
from gradebank.coursework.grades.outside import NewScore, read_score, scores_in
from gradebank.coursework.models import OutsideWork
from gradebank.web.names import by_surname
from gradebank.web.refusals import RefusedError

MAX_BYTES = 1_500_000  # as the preview carries the file, within the limit on a form

_SCORE_WORDS = re.compile("total|score|grade|mark|points|result")
_NOT_SCORES = re.compile("max|possible|outof|date|time|late|count|id$")


@dataclass
class ScoreFile:
    columns: dict[int, str]  # the headings of those that could hold the scores, by their place
    chosen: int
    changes: list[NewScore] = field(default_factory=list)
    unchanged: int = 0
    missing: list[Enrolment] = field(default_factory=list)  # the file gives them no score
    doubts: list[Doubt] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


class _Class:
    def __init__(self, students: list[Enrolment]) -> None:
        self.students, self.lines = students, Lines(students)
        self.logins: dict[str, list[Enrolment]] = defaultdict(list)
        self.names: dict[str, list[Enrolment]] = defaultdict(list)
        for each in students:
            self.names[plain(as_name(each.name))].append(each)
            if each.username:
                self.logins[each.username.casefold()].append(each)

    def find(self, row: Student) -> list[Enrolment]:
        """A name is used only where the file gives nothing better."""
        if not row.identifiers:
            return self.names.get(plain(row.name), []) if plain(row.name) else []
        return (
            self.lines.matching(row) or self.logins.get(row.username.casefold()) or self.lines.resembling(row)
        )

    def count_in(self, headings: Headings, rows: list[Row]) -> int:
        found = students_under(headings, rows[: 2 * MAX_TITLE_ROWS])
        return sum(isinstance(each, Student) and bool(self.find(each)) for each in found)


def read_scores_file(content: bytes, work: OutsideWork, column: int | None = None) -> ScoreFile:
    """What importing it would change. A blank cell changes nothing. Raises RosterError."""
    if len(content) > MAX_BYTES:
        raise RosterError(
            f"A file of scores may be {MAX_BYTES / 1e6:g} MB at most. Delete the columns that you do not need."
        )
    people = _Class(sorted(work.course.enrolments.students().select_related("user"), key=by_surname))
    sheets = read_sheets(content)
    tables = {title: found for title, rows in sheets.items() if (found := _table(rows, people))}
    if not tables:
        raise RosterError(
            "No row has both a student of this course and a score. Give each row an email address, a student ID or a "
            "name as the course has it, and a score."
        )
    title = next((each for each in tables if plain(each) == plain(work.title)), next(iter(tables)))
    headings, columns = tables[title]
    read = ScoreFile(columns, column if column in columns else _likeliest(columns, work.title))
    if len(tables) > 1:
        read.notes.append(f"Only the sheet “{title}” was read.")
    _match(read, headings, sheets[title], people, work)
    return read


def _table(rows: list[Row], people: _Class) -> tuple[Headings, dict[int, str]] | None:
    """The columns that name this course's students, and those that hold numbers."""
    headings = find_headings(rows, beside_others=True)
    if headings:
        who = {kind: at for kind, at in headings.columns.items() if kind not in ("role", "status")}
        headings = Headings(headings.row, who)
    if not (headings and people.count_in(headings, rows)):
        headings = max(_guesses(rows, headings), key=lambda each: people.count_in(each, rows), default=None)
    if not (headings and people.count_in(headings, rows)):
        return None
    below = [rejoined(row.cells, headings) for row in rows if row.line > headings.row.line]
    scored = {
        at
        for cells in below
        for at, cell in enumerate(cells)
        if re.match(r"\+?[.,]?\d|(?i:ex(cused)?$)", cell)
    }
    columns = {
        at: heading or f"Column {at + 1}"
        for at, heading in enumerate(headings.row.cells)
        if at in scored and at not in headings.columns.values()
    }
    return (headings, columns) if columns else None


def _guesses(rows: list[Row], headings: Headings | None) -> Iterator[Headings]:
    """Each of the first columns as the one that names the students, under a first row of words or under none."""
    wide = [row for row in rows if sum(map(bool, row.cells)) > 1]
    if not wide:
        return
    has_headings = not any(re.fullmatch(r"[\d.,/% ]+|.*@.*|(?i:ex(cused)?)", cell) for cell in wide[0].cells)
    top = headings.row if headings else wide[0] if has_headings else Row(0, [""] * len(wide[0].cells))
    for at in range(min(len(top.cells), 10)):
        yield from (Headings(top, {kind: at}) for kind in ("email", "student_id", "login", "name"))


def _likeliest(columns: dict[int, str], title: str) -> int:
    def fit(at: int) -> tuple[bool, ...]:
        heading = plain(columns[at])
        is_named = bool(re.match(rf"{re.escape(title.casefold())}(?!\w)", columns[at].casefold()))
        return (
            heading == plain(title),
            is_named,
            not _NOT_SCORES.search(heading),
            bool(_SCORE_WORDS.search(heading)),
        )

    return max(columns, key=fit)


def _match(read: ScoreFile, headings: Headings, rows: list[Row], people: _Class, work: OutsideWork) -> None:
    cells = {row.line: rejoined(row.cells, headings) for row in rows}
    given: dict[Enrolment, list[tuple[Student, str]]] = defaultdict(list)
    for row in students_under(headings, rows):
        if isinstance(row, Doubt):
            read.doubts.append(row)
        elif typed := "".join(cells[row.line][read.chosen : read.chosen + 1]):
            try:
                given[_only(people.find(row))].append((row, read_score(typed, work.points)))
            except RefusedError as refusal:
                read.doubts.append(Doubt(row, str(refusal)))
    stored = scores_in(work)
    for student in people.students:
        scores, old = {score for _, score in given[student]}, stored.get(student.pk, "")
        if len(scores) > 1:
            read.doubts += [
                Doubt(row, "Another row gives this student a different score.") for row, _ in given[student]
            ]
        if len(scores) != 1:
            read.missing.append(student)
        elif scores == {old}:
            read.unchanged += 1
        else:
            read.changes.append(NewScore(student, old, scores.pop()))
    read.doubts.sort(key=lambda each: each.student.line)


def _only(found: Sequence[Enrolment]) -> Enrolment:
    if not found:
        raise RefusedError("Nobody in the course matches this row.")
    if len(found) > 1:
        raise RefusedError(
            f"It could be {' or '.join(f'{each} ({each.email or each.student_id})' for each in found[:3])}."
        )
    return found[0]
