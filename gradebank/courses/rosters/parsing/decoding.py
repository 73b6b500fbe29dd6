"""A text file's bytes, as text."""

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass, field

from gradebank.courses.rosters.parsing.code_pages import CODE_PAGES, ranked
from gradebank.courses.rosters.records import RosterError

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_NOT_TEXT = "This is not a text file or an .xlsx workbook. Save the roster as CSV or .xlsx."
_SAMPLE = 50_000
_STRAYS = re.compile("[\udc80-\udcff]+")
_PART_STRAY = re.compile("[\udc80-\udcff][^\0-\x7f\udc80-\udcff]|[^\0-\x7f\udc80-\udcff][\udc80-\udcff]")
_LONGEST_SAMPLE = 40


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str = ""  # of a file that is not Unicode
    samples: dict[str, str] = field(
        default_factory=dict
    )  # some of its names, in each code page that can read it


def decode(content: bytes, encoding: str = "") -> Decoded:
    """`encoding` is for a file that is not Unicode. Without it, the likeliest is taken."""
    content = content.removeprefix(codecs.BOM_UTF8)
    if wide := _wide_encoding(content):
        try:
            return Decoded(_checked(content.decode(wide)))
        except UnicodeError:
            raise RosterError("The file is cut short or damaged. Export it again.") from None
    with suppress(UnicodeError):
        return Decoded(_checked(content.decode()))
    _checked(content.decode("latin-1"))
    # A file that was joined from two, or edited in an old program, may be UTF-8 but for a few bytes.
    mixed = content.decode(errors="surrogateescape")
    strays = len(mixed) - len(_STRAYS.sub("", mixed))
    is_mixed = len(mixed) - len(mixed.encode("ascii", "ignore")) >= 2 * strays and not _PART_STRAY.search(
        mixed
    )
    unknown = _bytes_of("\n".join(_STRAYS.findall(mixed))) if is_mixed else content
    possible = ranked(unknown)
    chosen = encoding or ("cp1252" if is_mixed and "cp1252" in possible else possible[0])
    try:
        text = (
            _STRAYS.sub(lambda run: _bytes_of(run[0]).decode(chosen), mixed)
            if is_mixed
            else content.decode(chosen)
        )
    except (UnicodeError, LookupError):
        title = CODE_PAGES[chosen].title if chosen in CODE_PAGES else chosen
        raise RosterError(f"The file cannot be read as {title}. Save it as “CSV UTF-8”.") from None
    return Decoded(text, chosen, {name: _sample(unknown, name) for name in possible})


def _bytes_of(strays: str) -> bytes:
    return strays.encode(errors="surrogateescape")


def _sample(content: bytes, encoding: str) -> str:
    """The last cells with letters beyond ASCII, which are names rather than headings."""
    ending = content.rstrip(bytes(range(128)))
    start = ending.rfind(b"\n", 0, max(len(ending) - 200, 0)) + 1
    cells = re.split(r'[,;\t"\r\n]', content[start : len(ending) + 100].decode(encoding, "ignore"))
    return ", ".join(reversed([cell.strip() for cell in cells if not cell.isascii()]))[:_LONGEST_SAMPLE]


def _wide_encoding(content: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS if content.startswith(mark)), None):
        return marked
    even, odd = content[:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) > len(content[:2000]) / 5 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _checked(text: str) -> str:
    text = text.rstrip("\0\x1a")
    if text.startswith("%PDF") or len(re.findall("[\0-\x08\x0e-\x19]", text[:_SAMPLE])) > 5:
        raise RosterError(_NOT_TEXT)
    return text
