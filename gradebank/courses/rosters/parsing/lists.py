"""Students from a list with no headings, where each cell must speak for itself."""

import re
from collections.abc import Iterator

from gradebank.courses.rosters.limits import MAX_ROWS
from gradebank.courses.rosters.parsing.cells import as_email, as_id, as_name, tidy
from gradebank.courses.rosters.parsing.tables import split
from gradebank.courses.rosters.records import Doubt, RosterError, Row, Student

_BULLET = re.compile(r"^\s*(?:[-*•]|\d{1,4}[.)])\s+")
_ADDRESS = re.compile(r"(?<![^\s<(,;\"])([^\s<>(),;\"@]+@[^\s<>(),;\"]*)")
_ID = re.compile(r"#?(?=(?:\D*\d){4})[\w./+-]+")
_LONGEST_LINE = 1000  # for one student


def rows_of_list(lines: list[str]) -> list[Row]:
    """One student to a line, or several, as a mail program lists them."""
    rows = []
    for number, line in enumerate(lines, 1):
        for entry in _entries(_BULLET.sub("", line)):
            if len(entry) > _LONGEST_LINE:
                rows.append(Row(number, [], f"It is longer than {_LONGEST_LINE:,} characters."))
            elif any(cells := _cells(entry)):
                rows.append(Row(number, cells))
        if len(rows) > MAX_ROWS:
            raise RosterError(f"A list may have {MAX_ROWS:,} entries at most.")
    return rows


def _entries(line: str) -> list[str]:
    if line.count("@") < 2 or "\t" in line:
        return [line]
    pieces = _ADDRESS.split(line)
    if pieces[-1].strip(' >),;"'):
        return [line]
    return [
        before.lstrip(" >),;") + address for before, address in zip(pieces[::2], pieces[1::2], strict=False)
    ]


def _cells(entry: str) -> list[str]:
    if separator := next((each for each in "\t;|" if each in entry.strip(" ;")), None):
        cells = [cell for row in split([entry], separator) for cell in row.cells]
    else:
        cells = [cell for row in split([entry], ",") for cell in row.cells]
        # A space after the comma is how a name is typed, where a file's columns have none.
        if len(cells) > 1 and entry.lstrip().startswith(f"{cells[0]}, ") and _starts_as_a_name(*cells[:2]):
            cells[:2] = [f"{cells[0]}, {cells[1]}"]
    return [piece for cell in cells for piece in _pieces(cell)]


def _starts_as_a_name(first: str, second: str) -> bool:
    word = second.partition(" ")[0]
    return bool(word) and not any(each.isdigit() or each == "@" for each in first + word)


def _pieces(cell: str) -> list[str]:
    """Set apart an address or an ID that only spaces divide from a name."""
    pieces: list[list[str]] = [[]]
    for word in _ADDRESS.sub(r" \1 ", cell).split():
        bare = word.strip('<>();"')
        if "@" in bare or _ID.fullmatch(bare):
            pieces += [[bare], []]
        elif bare:
            pieces[-1].append(word)
    if (
        "@" not in cell
        and len(pieces) > 1
        and (len(pieces[0]) == 1 or any(map(str.isdigit, "".join(pieces[-1]))))
    ):
        return [cell]  # a section, such as "ME 3310" or "Spring 2030 L01"
    return [tidy(" ".join(words).strip('"')) for words in pieces if words]


def students_listed(rows: list[Row]) -> Iterator[Student | Doubt]:
    for row in rows:
        addresses = list(dict.fromkeys(as_email(cell) for cell in row.cells if "@" in cell))
        names: list[str] = []
        ids: list[str] = []
        sections: list[str] = []
        is_name_over = False
        for cell in filter(None, row.cells):
            if "@" in cell or (not ids and _ID.fullmatch(cell)):
                ids += [] if "@" in cell else [as_id(cell)]
                is_name_over = bool(names)
            elif is_name_over or len(names) == 2 or any(map(str.isdigit, cell)):
                if names or not cell.isdigit():  # a number before the name only counts the rows
                    sections.append(cell)
            else:
                names.append(cell)
        name = as_name(names[0]) if len(names) == 1 else " ".join(names)
        student = Student(row.line, name, "".join(addresses[:1]), "".join(ids), "".join(sections[:1]))
        if row.fault:
            yield Doubt(student, row.fault)
        elif len(addresses) > 1:
            yield Doubt(student, "It has more than one email address.")
        elif len(sections) > 1:
            yield Doubt(
                student, "It is not clear what each cell holds. Add headings: Name, Email, ID, Section."
            )
        else:
            yield student
