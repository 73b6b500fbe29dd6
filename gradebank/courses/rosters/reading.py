"""A file or a pasted list, as students. A row that is in doubt is left out and named."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from gradebank.courses.rosters.limits import LONGEST, MAX_BYTES, MAX_STUDENTS, MAX_TITLE_ROWS
from gradebank.courses.rosters.parsing.code_pages import CODE_PAGES
from gradebank.courses.rosters.parsing.columns import students_under
from gradebank.courses.rosters.parsing.decoding import decode
from gradebank.courses.rosters.parsing.headings import Headings, find_headings
from gradebank.courses.rosters.parsing.layouts import chosen_headings, layout_of
from gradebank.courses.rosters.parsing.lists import rows_of_list, students_listed
from gradebank.courses.rosters.parsing.tables import SEPARATORS, lines_of, sheets_of, split
from gradebank.courses.rosters.records import Doubt, NoStudentsError, Roster, RosterError, Row, Student

WORDS = {
    "name": "name",
    "email": "email address",
    "student_id": "student ID",
    "section": "section",
    "canvas_id": "Canvas ID",
    "username": "user name",
}
_NO_HEADINGS = (
    "There are no headings, so Gradebank guessed what each cell holds. Check the names, IDs and sections."
)
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

Found = Iterable[Student | Doubt]
Columns = Mapping[str, int]  # by what they hold


def read_file(content: bytes, encoding: str = "", columns: Columns | None = None) -> Roster:
    """By its content, as exports often have the wrong extension. `columns` overrules the headings.

    Raises RosterError.
    """
    if _is_workbook(content):
        return _with_students(_read_workbook(content, columns))
    decoded = decode(content, encoding)
    roster = _read_lines(decoded.text, columns)
    roster.encoding, roster.samples = decoded.encoding, decoded.samples
    if decoded.encoding and not encoding:
        roster.notes.append(
            f"The file does not name its encoding, and was read as {CODE_PAGES[decoded.encoding].title}. If the "
            "names look wrong, choose another encoding, or save the file as “CSV UTF-8”."
        )
    return _with_students(roster)


def read_text(text: str) -> Roster:
    """Raises RosterError."""
    return _with_students(_read_lines(text, None))


def read_sheets(content: bytes) -> dict[str, list[Row]]:
    """The cells, for a table that holds more than people. A text file is one sheet. Raises RosterError."""
    return sheets_of(content) if _is_workbook(content) else {"": _split(decode(content).text)[0]}


def _is_workbook(content: bytes) -> bool:
    if len(content) > MAX_BYTES:
        raise RosterError(f"A roster file may be {MAX_BYTES // 1_000_000} MB at most.")
    if content.startswith(_OLD_EXCEL):
        raise RosterError("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")
    return content.startswith(b"PK\x03\x04")


def _read_lines(text: str, columns: Columns | None) -> Roster:
    rows, lines = _split(text)
    return _read_table(rows, find_headings(rows), columns, lines)


def _split(text: str) -> tuple[list[Row], list[str]]:
    if re.match(r"\s*<(!doctype|html|table|\?xml)", text, re.IGNORECASE):
        raise RosterError(
            "This is a web page or XML, not a table. Open it in a spreadsheet and save it as CSV."
        )
    lines = lines_of(text)
    top = [line for line in lines if line.strip(" \t,;")][: 2 * MAX_TITLE_ROWS]
    # Each separator is tried, so a file with too many columns is refused from its first lines.
    return split(lines, max(SEPARATORS, key=lambda each: _fit(split(top, each)))), lines


def _fit(rows: list[Row]) -> tuple[int, int]:
    """How well a separator suits: by the headings that it finds, or else by the rows that it divides."""
    return _strength(find_headings(rows)), sum(len(row.cells) > 1 for row in rows)


def _strength(headings: Headings | None) -> int:
    return len(headings.columns) if headings else 0


def _read_table(
    rows: list[Row], headings: Headings | None, columns: Columns | None, lines: list[str] | None = None
) -> Roster:
    if columns is not None:
        headings = chosen_headings(rows, headings, columns)
    if headings and (
        columns is not None
        or sum(map(bool, headings.row.cells)) > 1
        or {"student_id", "login"} & headings.columns.keys()
    ):
        roster = _vetted(students_under(headings, rows), [])
        _keep_one_section(roster)
    else:
        listed = rows if lines is None else rows_of_list(lines)
        if headings:  # a lone heading, such as "Email", over a list
            listed = [row for row in listed if row.line != headings.row.line]
        is_plain = all(sum(map(bool, row.cells)) <= 2 for row in listed)
        roster = _vetted(students_listed(listed), [] if is_plain else [_NO_HEADINGS])
    roster.layout = layout_of(rows, headings, roster.students)
    return roster


def _keep_one_section(roster: Roster) -> None:
    """An LMS lists several groups in one cell. A name may hold a comma too, so one must also stand alone."""
    alone, several = {each.section for each in roster.students}, 0
    for at, student in enumerate(roster.students):
        parts = re.split(r"[,;] ?| and ", student.section)
        if len(parts) > 1 and (first := next((each for each in parts if each and each in alone), None)):
            roster.students[at] = replace(student, section=first)
            several += 1
    if several:
        roster.notes.append(
            f"Students with several groups or sections: {several}. "
            "Each is put in the first one that they share with other students."
        )


def _read_workbook(content: bytes, columns: Columns | None) -> Roster:
    sheets = sheets_of(content)
    if not sheets:
        return Roster()
    headings = {title: find_headings(rows) for title, rows in sheets.items()}
    rosters = {title: _read_table(rows, headings[title], None) for title, rows in sheets.items()}
    with_students = [title for title, roster in rosters.items() if roster.students]
    longest = max(sheets, key=lambda title: len(sheets[title]))
    chosen = max(with_students, key=lambda title: _strength(headings[title]), default=longest)
    roster = rosters[chosen] if columns is None else _read_table(sheets[chosen], headings[chosen], columns)
    if others := ", ".join(f"“{title}”" for title in with_students if title != chosen):
        roster.notes.append(f"Only the sheet “{chosen}” was read, and not {others}.")
    return roster


def _with_students(roster: Roster) -> Roster:
    if not roster.students:
        raise NoStudentsError(roster)
    return roster


def _vetted(found: Found, notes: list[str]) -> Roster:
    roster = Roster(notes=notes)
    for each in _once_each(_checked(found)):
        if isinstance(each, Student):
            roster.students.append(each)
        else:
            roster.doubts.append(each)
        if len(roster.students) > MAX_STUDENTS:
            raise RosterError(f"A roster may have {MAX_STUDENTS:,} students at most.")
    return roster


def _checked(found: Found) -> Iterator[Student | Doubt]:
    for each in found:
        cause = _fault(each) if isinstance(each, Student) else None
        yield Doubt(each, cause) if cause and isinstance(each, Student) else each


def _fault(student: Student) -> str | None:
    for name, longest in LONGEST.items():
        if len(getattr(student, name)) > longest:
            return f"The {WORDS[name]} is longer than {longest} characters."
    if not (student.email or student.student_id or (student.canvas_id and student.name)):
        return "It has no email address and no student ID."
    if student.email:
        try:
            validate_email(student.email)
        except ValidationError:
            return f"“{student.email}” is not an email address."
    if re.fullmatch(r"\d([.,]\d+E\+?|E\+)\d+", student.student_id, re.IGNORECASE):
        return f"A spreadsheet has rounded the ID to {student.student_id}. Export the roster again, with IDs as text."
    if "\ufffd" in student.name:
        return "A letter of the name was lost when the file was saved. Export it again as “CSV UTF-8”."
    return None


def _once_each(found: Found) -> Iterator[Student | Doubt]:
    seen: dict[tuple[str, str], Student] = {}
    for each in found:
        if isinstance(each, Doubt):
            yield each
        elif shared := next((key for key in each.identifiers.items() if key in seen), None):
            first = seen[shared]
            if replace(each, line=first.line) == first:
                yield Doubt(each, f"It repeats line {first.line}.")
            else:
                yield Doubt(each, f"It has the same {WORDS[shared[0]]} as line {first.line}.")
        else:
            seen |= dict.fromkeys(each.identifiers.items(), each)
            yield each
