"""A variant's texts as HTML that needs nothing of Gradebank: maths as LaTeX, and pictures as files beside it."""

import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from urllib.parse import unquote

from bs4 import BeautifulSoup

from gradebank.exchange.errors import ExportError
from gradebank.exchange.text.mathml import elements_in, latex_of
from gradebank.problem.schema.text.markup import IMAGES_AT
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.variant import Variant

FILES_AT = "@@FILES@@/"  # for which each system has a word of its own
_NAMED_FILE = re.compile(f'(?<=="){FILES_AT}([^"]+)')
_MATHS = re.compile(r"<math\b.*?</math>", re.DOTALL)
_IMAGE = re.compile(f'<img class="fig" src="/{IMAGES_AT}([^"]+)"')

FindImage = Callable[[str], bytes | None]


@dataclass(frozen=True)
class Portable:
    variant: Variant
    files: dict[str, bytes]  # which it adds to
    find_image: FindImage

    def block(self, prose: Prose | None) -> str:
        return self.html(self.variant.html(prose)) if prose else ""

    def inline(self, prose: Prose | None) -> str:
        return self.html(self.variant.html(prose, inline=True)) if prose else ""

    def html(self, markup: str) -> str:
        """From the markup of one of Gradebank's pages. Raises ExportError."""
        markup = re.sub(r'<div class="table-card"[^>]*>(.*?</table>)</div>', r"\1", markup, flags=re.DOTALL)
        markup = re.sub(r"</?span\b[^>]*>", "", markup).replace(
            "<table>", '<table border="1" cellpadding="6">'
        )
        return _IMAGE.sub(self._image, with_latex(markup))

    def attach(self, stem: str, suffix: str, content: bytes) -> str:
        """Its address. A digest keeps it apart from the files of earlier exports."""
        name = f"{stem}-{hashlib.sha256(content).hexdigest()[:12]}.{suffix}"
        self.files[name] = content
        return FILES_AT + name

    def _image(self, found: re.Match[str]) -> str:
        name = unquote(found[1])
        if (content := self.find_image(name)) is None:
            raise ExportError(f"“{self.variant.template.title}” shows the image {name}, which is missing.")
        address = self.attach("image", name.rpartition(".")[2].lower(), content)
        return f'<img style="max-width: 100%; height: auto" src="{address}"'


def files_in(html: str) -> list[str]:
    return list(dict.fromkeys(_NAMED_FILE.findall(html)))


def with_addresses(html: str, address_of: Callable[[str], str]) -> str:
    return _NAMED_FILE.sub(lambda found: address_of(found[1]), html)


def with_latex(markup: str) -> str:
    """Both systems typeset LaTeX between these delimiters. Moodle's editor and its cleaning drop MathML."""
    return _MATHS.sub(lambda found: _delimited(found[0]), markup)


@lru_cache(maxsize=2048)
def _delimited(mathml: str) -> str:
    (maths,) = elements_in(BeautifulSoup(mathml, "html.parser"))
    for row in maths.find_all("mrow"):
        children = elements_in(row)
        ends = [each.get_text() for each in (*children[:1], *children[-1:]) if each.name == "mo"]
        if ends in (["(", ")"], ["[", "]"]) and row.find("mfrac"):  # so that the brackets grow with it
            row.name, row.attrs = "mfenced", {"open": ends[0], "close": ends[1], "separators": ""}
            children[0].decompose()
            children[-1].decompose()
    latex = escape(latex_of(maths), quote=False) or "{}"
    if maths.get("display") == "block":
        return f"$${latex}$$"
    return rf"\(\displaystyle {latex}\)" if maths.get("displaystyle") == "true" else rf"\({latex}\)"
