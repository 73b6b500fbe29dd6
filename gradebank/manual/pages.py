"""A page's Markdown to HTML, and to plain text by section. Each is read when it is first wanted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from django.utils.safestring import SafeString, mark_safe
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.anchors import anchors_plugin
from PIL import Image

from gradebank.manual.files import files, followed, url_of


@dataclass(frozen=True)
class Section:
    level: int
    heading: str
    anchor: str
    text: str


@dataclass(frozen=True)
class Page:
    name: str
    sections: list[Section]  # the first is what stands under the title
    body: SafeString  # all but the title

    @property
    def title(self) -> str:
        return self.sections[0].heading


def parsed(name: str) -> list[Token]:
    return _markdown().parse(files()[name].read_text(encoding="utf-8"))


@cache
def page(name: str) -> Page:
    tokens = parsed(name)
    sections = list(_sections(tokens))
    for token in tokens:
        # The Content-Security-Policy forbids the style that aligns a column.
        if style := token.attrs.pop("style", None):
            token.attrSet("class", str(style).removeprefix("text-align:"))
        for child in token.children or ():
            _point_at_the_site(child, name)
    html = _markdown().renderer.render(tokens[3:], _markdown().options, {})
    # Whatever scrolls must take the keyboard's focus. The text's own angle brackets are escaped by now.
    html = html.replace("<table>", '<div class="table-card" tabindex="0"><table>')
    html = html.replace("</table>", "</table></div>").replace("<pre>", '<pre tabindex="0">')
    return Page(name, sections, mark_safe(html))


def plain_text(tokens: Sequence[Token]) -> str:
    return " ".join("".join(_pieces(tokens)).split())


@cache
def _markdown() -> MarkdownIt:
    return MarkdownIt("commonmark", {"html": False}).enable("table").use(anchors_plugin, max_level=6)


def _sections(tokens: list[Token]) -> Iterator[Section]:
    starts = [place for place, token in enumerate(tokens) if token.type == "heading_open"]
    for start, end in pairwise([*starts, len(tokens)]):
        opening, heading, _, *rest = tokens[start:end]
        yield Section(int(opening.tag[1]), plain_text([heading]), str(opening.attrs["id"]), plain_text(rest))


def _pieces(tokens: Sequence[Token]) -> Iterator[str]:
    for token in tokens:
        if token.type == "inline":
            yield from _pieces(token.children or ())
        elif token.type in ("text", "code_inline", "fence", "code_block"):
            yield token.content
        elif token.type in ("td_close", "th_close"):
            yield " · "
        if token.block or token.type.endswith("break"):
            yield " "


def _point_at_the_site(token: Token, from_page: str) -> None:
    attribute = {"link_open": "href", "image": "src"}.get(token.type)
    if not attribute or not (target := followed(str(token.attrs[attribute]), from_page)):
        return
    token.attrSet(attribute, url_of(target))
    if token.type == "image" and target in files():
        # With its room kept, a picture that loads late does not push an anchor off the screen.
        with Image.open(files()[target]) as picture:
            token.attrs |= {"width": picture.width, "height": picture.height, "loading": "lazy"}
