"""A YAML file to plain data whose every item knows its line. Every scalar stays text, exactly as written."""

import codecs
import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError

from gradebank.problem.schema.faults import Fault, TemplateError

MAX_BYTES = 200_000
MAX_NESTING = 12
MAX_ITEMS = 10_000  # counted with aliases expanded

_ANSI_SIGNS = "°±²³µ·–—‘’“”…•\u00a0".encode("cp1252")  # none of these bytes starts a character in UTF-8
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Text(str):
    line = 1
    is_block = False
    is_bare = False  # with no quotes


class Table(dict[str, Any]):
    line = 1


class Items(list[Any]):
    line = 1
    is_bracketed = False


def line_of(item: object) -> int:
    return item.line if isinstance(item, Text | Table | Items) else 1


def _refuse(line: int, message: str) -> TemplateError:
    return TemplateError([Fault(line, message)])


def decode(content: bytes) -> str:
    """The text of a file, however an editor saved it, with plain line ends."""
    if len(content) > MAX_BYTES:
        raise _refuse(1, f"A template may have {MAX_BYTES // 1000} kB at most.")
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    if encoding == "utf-8-sig" and _is_plainly_ansi(content):
        encoding = "cp1252"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        # A wrong guess at a code page would silently turn a letter into another.
        line = content.count(b"\n", 0, error.start) + 1
        raise _refuse(
            line, "This line is not in UTF-8. Save the file again with the encoding UTF-8."
        ) from None
    return re.sub(r"\r+\n|\r", "\n", text).rstrip("\x1a")


def _is_plainly_ansi(content: bytes) -> bool:
    """Only signs beyond ASCII, and no letters, so it matters not which of Windows' code pages it is in."""
    return all(byte < 128 or byte in _ANSI_SIGNS for byte in set(content))


def read_yaml(text: str) -> Any:
    if len(text) > MAX_BYTES:
        raise _refuse(1, f"A template may have {MAX_BYTES // 1000} kB at most.")
    try:
        return _Builder(YAML(typ="safe", pure=True).parse(text), text).document()
    except ReaderError as error:
        raise _refuse(
            text.count("\n", 0, error.position) + 1, "This line holds a control character."
        ) from None
    except MarkedYAMLError as error:
        raise _refuse(*_explain(error, text)) from None
    except (YAMLError, AssertionError, OverflowError, UnicodeError, ValueError) as error:
        if isinstance(error, TemplateError):
            raise
        raise _refuse(1, f"This is not valid YAML: {error}.") from None


def read_heading(text: str) -> Any:
    """The keys above the statement, which are quick to read. For built-in templates, which put them first."""
    return read_yaml(text.partition("\nstatement:")[0])


def _explain(error: MarkedYAMLError, text: str) -> tuple[int, str]:
    mark = error.problem_mark or error.context_mark
    lines = text.split("\n")
    number = min(mark.line, len(lines) - 1) if mark else 0
    for suspect in filter(None, (error.context_mark, mark)):
        if found := re.match(r" +(\w+) *=[^:]*$", lines[min(suspect.line, len(lines) - 1)]):
            return suspect.line + 1, f"Write “{found[1]}:” with a colon, not “{found[1]} =”."
    line = lines[number]
    if "\t" in line[: len(line) - len(line.lstrip())]:
        advice = "Indent with spaces, not tabs."
    elif re.search("^ *\u00a0|:\u00a0", text, re.MULTILINE):
        advice = "Replace the no-break spaces, which pasting can leave, with plain ones."
    elif line.startswith("```"):
        advice = "Remove the ``` lines round the template."
    elif re.search(r"[%\[{]|: .*: ", line):
        advice = "Put quotes round text that holds a colon, a bracket or %, or that starts with {{."
    else:
        advice = "Check the indentation, and that brackets and quotes are closed."
    return number + 1, f"This is not valid YAML: {error.problem}. {advice}"


class _Builder:
    def __init__(self, stream: Iterator[Any], text: str) -> None:
        self.stream = stream
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # the item, its size and its height
        self.size = 0
        self.deepest = 0

    def document(self) -> Any:
        next(self.stream)
        if not isinstance(next(self.stream), events.DocumentStartEvent):
            raise _refuse(1, "The template is empty.")
        data = self.item(next(self.stream), 0)
        next(self.stream)
        if isinstance(more := next(self.stream), events.DocumentStartEvent):
            raise _refuse(
                more.start_mark.line + 1, "A file holds one template. Move this one to a file of its own."
            )
        return data

    def grow(self, line: int, size: int, level: int) -> None:
        self.size += size
        self.deepest = max(self.deepest, level)
        if level > MAX_NESTING:
            raise _refuse(line, f"A template may nest {MAX_NESTING} levels deep at most.")
        if self.size > MAX_ITEMS:
            raise _refuse(
                line, f"A template may hold {MAX_ITEMS} items at most, counting what aliases repeat."
            )

    def item(self, event: Any, level: int) -> Any:
        line = event.start_mark.line + 1
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise _refuse(line, f"The alias *{event.anchor} has no finished anchor above it.")
            item, size, height = self.anchors[event.anchor]
            self.grow(line, size, level + height)
            return item
        if event.ctag is not None:
            raise _refuse(line, "YAML tags, which start with !, are not allowed. Put quotes round the text.")
        size_before, deepest_before, self.deepest = self.size, self.deepest, level
        # Long text counts for more, so that aliases cannot multiply it.
        self.grow(line, 1 + len(getattr(event, "value", "")) // 40, level)
        if isinstance(event, events.ScalarEvent):
            if re.search("[\0\ud800-\udfff]", event.value):
                raise _refuse(line, "This line holds a control character.")
            item = Text(event.value)
            item.is_block = event.style in ("|", ">")
            item.is_bare = not event.style
        elif isinstance(event, events.SequenceStartEvent):
            item = Items(self.item(each, level + 1) for each in self.until(events.SequenceEndEvent))
            item.is_bracketed = bool(event.flow_style)
        else:
            item = self.table(level)
        item.line = line
        if event.anchor:
            self.anchors[event.anchor] = (item, self.size - size_before, self.deepest - level)
        self.deepest = max(self.deepest, deepest_before)
        return item

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.stream), end):
            yield event

    def table(self, level: int) -> Table:
        own, merged = Table(), Table()
        for event in self.until(events.MappingEndEvent):
            key, value = self.item(event, level + 1), self.item(next(self.stream), level + 1)
            if not isinstance(key, Text):
                raise _refuse(line_of(key), "Put quotes round text that starts with {{, or use a | block.")
            if key in own:
                raise _refuse(key.line, f"{key} appears twice.")
            if key == "<<" and isinstance(value, Table):
                merged.update(value)
            else:
                own[key] = value
        own.update({key: value for key, value in merged.items() if key not in own})
        return own
