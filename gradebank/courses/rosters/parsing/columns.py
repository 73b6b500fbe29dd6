"""Students from the rows beneath a row of headings."""

import re
from collections.abc import Iterator

from gradebank.courses.rosters.parsing.cells import as_email, as_id, as_name, plain
from gradebank.courses.rosters.parsing.headings import Headings
from gradebank.courses.rosters.records import Doubt, Row, Student

_STAFF = re.compile(
    r"teach|instructor|assistant|\bta\b|taenrol|designer|observer|manager|grader|builder|lecturer"
)
_GONE = re.compile(
    r"no$|w$|not(enrol|regist)|unenrol|unavail|drop|withdr|wait(ing)?list|cancel|deleted|inactive|suspended"
)


def students_under(headings: Headings, rows: list[Row]) -> Iterator[Student | Doubt]:
    columns, titles = headings.columns, [plain(cell) for cell in headings.row.cells]
    for row in rows:
        if row.fault:
            yield Doubt(Student(row.line), row.fault)
        elif row.line > headings.row.line:
            cells = rejoined(row.cells, headings)
            values = {kind: cells[at] for kind, at in columns.items() if at < len(cells)}
            is_heading = all(plain(value) == titles[columns[kind]] for kind, value in values.items())
            if (
                is_heading
                or not any(map(plain, values.values()))
                or _is_placeholder(values, "canvas_id" in columns)
            ):
                continue
            student = _student(row.line, values)
            if any(cells[len(titles) :]):
                yield Doubt(
                    student,
                    "It has more cells than there are headings, so its cells may be in the wrong columns.",
                )
            elif cause := _not_a_student(values):
                yield Doubt(student, cause)
            else:
                yield student


def rejoined(cells: list[str], headings: Headings) -> list[str]:
    """Mend "Last, First" typed without quotation marks, where the address shows that this is what happened."""
    name, email = headings.columns.get("name"), headings.columns.get("email")
    if name is None or email is None or name > email or len(cells) != len(headings.row.cells) + 1:
        return cells
    if "@" in cells[email] or "@" not in cells[email + 1] or any(map(str.isdigit, cells[name + 1])):
        return cells
    return [*cells[:name], f"{cells[name]}, {cells[name + 1]}", *cells[name + 2 :]]


def _name(values: dict[str, str]) -> str:
    parts = " ".join(filter(None, (values.get(kind) for kind in ("first", "middle", "last"))))
    whole = as_name(values.get("name", ""))
    return parts if values.get("first") and values.get("last") else whole or parts


def _student(line: int, values: dict[str, str]) -> Student:
    login = values.get("login", "").removeprefix("#")
    email = as_email(values.get("email") or (login if "@" in login else ""))
    # With neither an address nor an ID, a student can still be known by their user name.
    student_id = as_id(values.get("student_id", "")) or ("" if email else login)
    canvas_id = as_id(values.get("canvas_id", ""))
    return Student(line, _name(values), email, student_id, values.get("section", ""), canvas_id, login)


def _is_placeholder(values: dict[str, str], is_from_canvas: bool) -> bool:
    """Rows that an LMS adds, and that are nobody."""
    name, login = plain(_name(values)), values.get("login", "").lower()
    if name == "pointspossible" or login.endswith("_previewuser"):
        return True
    return is_from_canvas and name == "teststudent" and not values.get("student_id")


def _not_a_student(values: dict[str, str]) -> str | None:
    role, status = values.get("role", ""), values.get("status", "")
    if _STAFF.search(role.lower()):
        return f"The role is “{role[:60]}”. Add staff one at a time, on the People page."
    if _GONE.match(plain(status)):
        return f"The file marks this student as not in the course (“{status}”)."
    return None
