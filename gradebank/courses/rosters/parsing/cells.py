"""Tidy what one cell holds."""

import re
import unicodedata
from contextlib import suppress

from gradebank.web.names import folded

_UNSEEN = re.compile(
    "\x1b\\[[0-9;]*m|"  # a terminal's colours
    "[\0-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ud800-\udfff]"
)
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'(\d.*)')  # how spreadsheets are told to keep leading zeros
_NOTHING = {"-", "--", "–", "—", "n/a", "#n/a", "null", "(none)", "no groups"}
_SUFFIX = re.compile(r"(jr|sr|ii|iii|iv|ph\.?d)\.?", re.IGNORECASE)


def tidy(cell: str) -> str:
    if not cell.isascii():
        with suppress(UnicodeError):
            cell = cell.encode("cp1252").decode()  # UTF-8 that was once opened as Western European
    cell = " ".join(unicodedata.normalize("NFC", _UNSEEN.sub("", cell)).split())
    if kept := _KEPT_AS_TEXT.fullmatch(cell):
        cell = (kept[1] or kept[2] or "").strip()
    return "" if cell.lower() in _NOTHING else cell


def as_name(cell: str) -> str:
    """In the order in which it is spoken.

    >>> as_name("Quill, Jr., Pat"), as_name("Pat Quill, Jr.")
    ('Pat Quill Jr.', 'Pat Quill, Jr.')
    """
    parts = [part.strip() for part in cell.split(",") if part.strip()]
    names = [part for part in parts if not _SUFFIX.fullmatch(part)]
    if len(names) != 2:
        return ", ".join(parts)
    return " ".join([names[1], names[0], *(part for part in parts if part not in names)])


def as_email(cell: str) -> str:
    if cell.endswith(">"):
        cell = cell[:-1].rpartition("<")[2]
    return cell.lower().removeprefix("#").removeprefix("mailto:").strip(" ,;")


def as_id(cell: str) -> str:
    """Without Brightspace's #, or the decimals and separators that a spreadsheet gives a number."""
    cell = cell.removeprefix("#").strip()
    if whole := re.fullmatch(r"(\d+)[.,]00?", cell):
        return whole[1]
    grouped = re.fullmatch(r"([1-9]\d{0,2}(?:,\d{3})+)(?:\.00?)?", cell)
    return grouped[1].replace(",", "") if grouped else cell


def plain(text: str) -> str:
    """Only its letters and digits, without case or accents."""
    return "".join(each for each in folded(text) if each.isalnum())
