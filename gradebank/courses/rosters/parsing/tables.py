"""Text or a workbook, as rows of cells."""

import csv
import io
import re
import warnings
import zipfile
from datetime import date, time
from typing import Any

from gradebank.courses.rosters.limits import MAX_CELLS, MAX_COLUMNS, MAX_LINE, MAX_ROWS, MAX_UNPACKED_BYTES
from gradebank.courses.rosters.parsing.cells import tidy
from gradebank.courses.rosters.records import RosterError, Row

ALIGNED = "  "  # columns lined up with spaces
SEPARATORS = ("\t", ",", ";", "|", ALIGNED)

_TOO_LARGE = f"A roster may have {MAX_ROWS:,} rows and {MAX_CELLS:,} cells at most."
_TOO_WIDE = f"A roster may have {MAX_COLUMNS:,} columns at most."


def lines_of(text: str) -> list[str]:
    lines = re.split(r"\r{0,2}\n|\r", text.rstrip(), maxsplit=MAX_ROWS)
    if len(lines) > MAX_ROWS or sum(map(text.count, "\t,;|")) > MAX_CELLS:
        raise RosterError(_TOO_LARGE)
    if max(map(len, lines)) > MAX_LINE:
        raise RosterError(
            f"A line may have {MAX_LINE:,} characters at most. Put each student on a separate line."
        )
    return lines


def split(lines: list[str], separator: str) -> list[Row]:
    """Without the empty rows. Raises RosterError."""
    if separator == ALIGNED:
        lines, separator = [re.sub(" {2,}", "\t", line.strip()) for line in lines], "\t"
    rows, start = [], 0
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            if len(cells) > MAX_COLUMNS:
                raise RosterError(_TOO_WIDE)
            spanned = lines[start : reader.line_num]
            if len(spanned) > 1 and not _is_well_quoted(spanned, separator):
                fault = f"A quotation mark is not closed, so lines {start + 1} to {reader.line_num} cannot be read."
                rows.append(Row(start + 1, [], fault))
            elif any(tidied := [tidy(cell) for cell in cells]):
                rows.append(Row(start + 1, tidied))
            start = reader.line_num
    except csv.Error:
        fault = "A cell is far too long, or a quotation mark is not closed. Nothing is read from here on."
        rows.append(Row(start + 1, [], fault))
    return rows


def _is_well_quoted(lines: list[str], separator: str) -> bool:
    try:
        list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True


def sheets_of(content: bytes) -> dict[str, list[Row]]:
    """The visible sheets of an .xlsx workbook, in order. Raises RosterError."""
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise RosterError("The workbook is too large once unpacked. Save the roster’s sheet as CSV.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            workbook = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            return _read_sheets([each for each in workbook.worksheets if each.sheet_state == "visible"])
    except RosterError:
        raise
    except Exception:  # a damaged workbook fails in zipfile, the XML parser or openpyxl, each in its own way
        raise RosterError(
            "This is not an .xlsx workbook, or it is damaged. Save the roster as CSV."
        ) from None


def _read_sheets(sheets: list[Any]) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {}
    cells_read = 0
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs state them wrongly
        rows = found[sheet.title] = []
        for number, cells in enumerate(sheet.iter_rows(), 1):
            cells_read += len(cells) or 1
            if cells_read > MAX_CELLS or len(rows) > MAX_ROWS:
                raise RosterError(_TOO_LARGE)
            if any(cell.value is not None for cell in cells[MAX_COLUMNS:]):
                raise RosterError(_TOO_WIDE)
            if any(shown := [_as_shown(cell) for cell in cells[:MAX_COLUMNS]]):
                rows.append(Row(number, shown))
    return found


def _as_shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, date | time):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, int | float) and not isinstance(value, bool):
        if (cell.number_format or "").endswith("%"):
            return f"{100 * value:.10g}%"
        if abs(value) >= 1e15:
            return f"{value:E}"  # a spreadsheet keeps 15 digits, so the rest are lost
        if value == int(value):
            return _with_zeros(int(value), cell.number_format or "")
    return tidy(str(value))


def _with_zeros(number: int, number_format: str) -> str:
    """As a format such as 000000 or 000-00-000 shows it."""
    pattern = number_format.partition(";")[0].replace("\\", "").replace('"', "")
    if not re.fullmatch(r"0[0 -]*", pattern):
        return str(number)
    digits = str(number).zfill(pattern.count("0"))
    return pattern.replace("0", "{}").format(*digits) if len(digits) == pattern.count("0") else digits
