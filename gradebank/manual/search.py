"""Search the manual by section. SQLite stems and matches the words, in memory."""

import math
import sqlite3
from collections import Counter, defaultdict
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from threading import Lock

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from gradebank.manual.contents import Chapter, chapters
from gradebank.manual.files import url_of
from gradebank.manual.pages import Page, Section, page
from gradebank.manual.words import ALIKE, terms, words_in

LONGEST_QUERY = 200
MOST_RESULTS = 20
_MOST_FROM_A_PAGE = 2
_EXCERPT_WORDS = 32
_LIKENESS = 0.85  # one wrong letter in seven
_ONLY_LINKS = "See also"  # a section that would match every subject that it points to

# What a word is worth in each place. In the text it gets a share of that, by how often it comes.
_WORTH = {"text": 2.0, "heading": 2.0, "summary": 2.0, "title": 1.2}
_OTHER_WORD = 0.75  # against the word that was typed
_TASK_PAGE = 1.5  # against a page of reference
_SAME_CHAPTER = 1.4  # as the page on which the search was made

_one_thread = Lock()


@dataclass(frozen=True)
class Result:
    chapter: Chapter
    page: Page
    section: Section
    excerpt: SafeString

    @property
    def is_whole_page(self) -> bool:
        return self.section.level == 1

    @property
    def url(self) -> str:
        return url_of(self.page.name if self.is_whole_page else f"{self.page.name}#{self.section.anchor}")


def search(query: str, near: str = "") -> list[Result]:
    """The best first. `near` is the anchor of the chapter that the reader is in."""
    with _one_thread:
        return _index().search(terms(query), near)


class _Index:
    def __init__(self) -> None:
        self.rows: list[tuple[Chapter, Page, Section]] = []
        self.database = sqlite3.connect(":memory:", check_same_thread=False, isolation_level=None)
        self.database.execute(
            "CREATE VIRTUAL TABLE manual USING fts5(text, heading, summary, title, tokenize='porter unicode61')"
        )
        for chapter in chapters():
            for entry in chapter.entries:
                listed = page(entry.name)
                for section in (each for each in listed.sections if each.heading != _ONLY_LINKS):
                    summary = entry.summary if section.level == 1 else ""
                    self.database.execute(
                        "INSERT INTO manual (rowid, text, heading, summary, title) VALUES (?, ?, ?, ?, ?)",
                        (len(self.rows), section.text or summary, section.heading, summary, listed.title),
                    )
                    self.rows.append((chapter, listed, section))
        self.spellings = {word for _, _, section in self.rows for word in words_in(section.heading)} | {
            *ALIKE
        }

    def search(self, wanted: list[tuple[str, ...]], near: str) -> list[Result]:
        wanted = [self._respelt(term) for term in wanted]
        scores = self._scores(wanted)
        ranked = sorted(scores, key=lambda row: -scores[row] * self._standing(row, near))
        any_word = " OR ".join(f'"{word}"' for term in wanted for word in term)
        results: list[Result] = []
        taken: Counter[str] = Counter()
        for row in ranked:
            chapter, found, section = self.rows[row]
            taken[found.name] += 1
            if taken[found.name] <= _MOST_FROM_A_PAGE and len(results) < MOST_RESULTS:
                results.append(Result(chapter, found, section, self._excerpt(row, any_word)))
        return results

    def _respelt(self, term: tuple[str, ...]) -> tuple[str, ...]:
        """A word that the manual never uses may be a slip for one in its headings."""
        if self._worth_of(term):
            return term
        close = get_close_matches(term[0], self.spellings, n=1, cutoff=_LIKENESS)
        return terms(close[0])[0] if close else term

    def _scores(self, wanted: list[tuple[str, ...]]) -> dict[int, float]:
        """A rare word counts for more, and so does a section that has more of the words."""
        worth: defaultdict[int, float] = defaultdict(float)
        covered: defaultdict[int, float] = defaultdict(float)
        for term in wanted:
            found = self._worth_of(term)
            for row, value in found.items():
                rarity = math.log(1 + len(self.rows) / len(found))
                worth[row] += rarity * value
                covered[row] += rarity
        return {row: worth[row] * covered[row] for row in worth}

    def _worth_of(self, term: tuple[str, ...]) -> dict[int, float]:
        """In each section that has it. Each place counts once, for the best of the term's words."""
        worth: defaultdict[int, float] = defaultdict(float)
        for column, most in _WORTH.items():
            best: defaultdict[int, float] = defaultdict(float)
            for word in term:
                for row, share in self._matches(column, word).items():
                    best[row] = max(best[row], share * (1 if word == term[0] else _OTHER_WORD))
            for row, share in best.items():
                worth[row] += most * share
        return worth

    def _matches(self, column: str, word: str) -> dict[int, float]:
        """From 0 to 1. A word holds only letters, digits, spaces and underscores, so it needs no escaping."""
        matching = "SELECT rowid, -bm25(manual) FROM manual WHERE manual MATCH ?"
        found = dict(self.database.execute(matching, [f'{column}: "{word}"']))
        most = max(found.values(), default=1)
        return {row: value / most if column == "text" else 1 for row, value in found.items()}

    def _standing(self, row: int, near: str) -> float:
        chapter, found, _ = self.rows[row]
        is_task = "/" in found.name and not found.name.startswith(("reference/", "../"))
        return (_TASK_PAGE if is_task else 1) * (_SAME_CHAPTER if chapter.anchor == near else 1)

    def _excerpt(self, row: int, any_word: str) -> SafeString:
        [text] = self.database.execute(
            "SELECT snippet(manual, 0, char(2), char(3), '…', ?) FROM manual WHERE manual MATCH ? AND rowid = ?",
            (_EXCERPT_WORDS, any_word, row),
        ).fetchone()
        return mark_safe(escape(text).replace("\x02", "<mark>").replace("\x03", "</mark>"))


@cache
def _index() -> _Index:
    """Made by a process's first search, so no connection crosses a fork."""
    return _Index()
