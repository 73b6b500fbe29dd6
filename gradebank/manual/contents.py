"""The manual's navigation, read from its contents page: each heading, and the list of links under it."""

from dataclasses import dataclass
from functools import cache

from markdown_it.tree import SyntaxTreeNode

from gradebank.manual.files import CONTENTS, files, followed, url_of
from gradebank.manual.pages import parsed, plain_text


@dataclass(frozen=True)
class Entry:
    name: str
    label: str
    summary: str  # the words after the link

    @property
    def url(self) -> str:
        return url_of(self.name)


@dataclass(frozen=True)
class Chapter:
    heading: str
    anchor: str
    entries: list[Entry]


@cache
def chapters() -> list[Chapter]:
    found: list[Chapter] = []
    for block in SyntaxTreeNode(parsed(CONTENTS)).children:
        if block.type == "heading":
            found.append(Chapter(plain_text(block.to_tokens()), str(block.attrs["id"]), []))
        elif block.type == "bullet_list":
            found[-1].entries.extend(each for each in map(_entry, block.children) if each.name in files())
    return [chapter for chapter in found if chapter.entries]


def place_of(name: str) -> tuple[Chapter, Entry] | tuple[None, None]:
    places = ((chapter, entry) for chapter in chapters() for entry in chapter.entries if entry.name == name)
    return next(places, (None, None))


def _entry(item: SyntaxTreeNode) -> Entry:
    link = next(node for node in item.walk() if node.type == "link")
    label = plain_text(link.to_tokens())
    summary = plain_text(item.to_tokens()).removeprefix(label).strip(" :")
    return Entry(followed(str(link.attrs["href"]), CONTENTS) or "", label, summary)
