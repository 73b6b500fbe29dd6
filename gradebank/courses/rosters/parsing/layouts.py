"""Which column holds what: as it was judged, for the instructor to see, or as they have chosen."""

from collections.abc import Mapping

from gradebank.courses.rosters.limits import MAX_TITLE_ROWS
from gradebank.courses.rosters.parsing.cells import as_email, as_id, as_name
from gradebank.courses.rosters.parsing.headings import Headings
from gradebank.courses.rosters.records import Layout, Row, Student

_LONGEST_LABEL = 30


def _heading_row(rows: list[Row], headings: Headings | None) -> Row:
    """Headings in words that are not known still differ from a student's row: they have no ID and no address."""
    if headings:
        return headings.row
    width = max((len(row.cells) for row in rows), default=0)
    found = Row(0, [""] * width)
    for row in rows[:MAX_TITLE_ROWS]:
        if sum(map(bool, row.cells)) > 1:
            is_student = any(each.isdigit() or each == "@" for each in "".join(row.cells))
            return found if is_student else Row(row.line, (row.cells + found.cells)[:width])
    return found


def chosen_headings(rows: list[Row], headings: Headings | None, columns: Mapping[str, int]) -> Headings:
    row = _heading_row(rows, headings)
    return Headings(row, {kind: at for kind, at in columns.items() if at < len(row.cells)})


def layout_of(rows: list[Row], headings: Headings | None, students: list[Student]) -> Layout:
    top = _heading_row(rows, headings)
    below = [row for row in rows if row.line > top.line]
    example = next((row for row in below if students and row.line == students[0].line), None)
    cells = (example or next(iter(below), top)).cells + [""] * len(top.cells)
    labels = [
        ": ".join(text[:_LONGEST_LABEL] for text in texts if text)
        for texts in zip(top.cells, cells, strict=False)
    ]
    if headings:
        return Layout(labels, headings.columns)
    return Layout(labels, _columns_giving(students[0], example.cells) if example else {})


def _columns_giving(student: Student, cells: list[str]) -> dict[str, int]:
    """Where a list's first student came from."""
    columns: dict[str, int] = {}
    for at, cell in enumerate(cells):
        readings = {
            "name": as_name(cell),
            "email": as_email(cell),
            "student_id": as_id(cell),
            "section": cell,
        }
        columns |= {kind: at for kind, value in readings.items() if cell and value == getattr(student, kind)}
        if at and f"{cells[at - 1]} {cell}" == student.name:
            columns |= {"first": at - 1, "last": at}
    return columns
