"""Markdown with LaTeX to HTML that can carry no script."""

import re
from functools import cache
from html import escape, unescape
from itertools import pairwise
from typing import Any
from urllib.parse import quote, unquote
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

MAX_LATEX_LENGTH = 1000
IMAGES_AT = "images/"  # beneath the site's root

_ELEMENTS = re.compile(
    "math|m(i|n|o|text|space|row|frac|sqrt|root|style|padded|phantom|sub|sup|subsup|under|over|underover|table|tr|td)"
)
_ATTRIBUTES = re.compile(
    "accent(under)?|displaystyle|fence|form|linethickness|[lr]space|(max|min)size|scriptlevel|stretchy|width"
)
_OPENERS = tuple("([=<>≤≥≈,×")
_BARE_ARGUMENT = re.compile(
    r"\\(?:sinh?|cosh?|tanh?|coth?|ln|log|exp)(?= +[A-Za-z0-9]| *\\(?!left|[bB]ig|,))"
)
_MATHS_AND_STOP = re.compile(r"<math>(?:(?!</math>).)*</math>[.,;:?)]+")
_PRIMED = re.compile(r"(?<![\\A-Za-z])([A-Za-z])(''?)(?!')")
_UPRIGHT = re.compile(r"\\(?:mathrm|operatorname)\{([A-Za-z0-9 ,./()°·]*)\}")


def render_markdown(text: str) -> str:
    # A browser would wrap between the maths and its full stop.
    return _MATHS_AND_STOP.sub(r'<span class="equation">\g<0></span>', _markdown().render(text))


def images_in(text: str) -> list[tuple[str, int]]:
    """The file that each image names, and how many lines down it stands. Raises ValueError."""
    found = []
    for block in _markdown().parse(text):
        line = block.map[0] if block.map else 0
        for token in block.children or ():
            line += token.type in ("softbreak", "hardbreak")
            if token.type == "image":
                found.append((_file_of(token), line))
    return found


def _file_of(image: Token) -> str:
    name = unquote(str(image.attrs["src"]))
    if not re.fullmatch(r"(?!/)[^:?#\0-\x1f\ue000-\ue0ff]{1,200}\.(png|jpe?g|gif|webp)", name, re.IGNORECASE):
        raise ValueError("An image is a PNG, JPEG, GIF or WebP file kept with the template, not an address.")
    if not image.content.strip():
        raise ValueError(f"Describe the image for those who cannot see it: ![A description]({name}).")
    return name


def _image(image: Token) -> str:
    address = f"/{IMAGES_AT}{quote(_file_of(image), safe='')}"
    return f'<img class="fig" src="{address}" alt="{escape(" ".join(image.content.split()))}">'


@cache
def _markdown() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["heading", "lheading"])
    markdown.add_render_rule("image", lambda _, tokens, i, *__: _image(tokens[i]))
    # A wide table scrolls in a box of its own, which the keyboard can reach.
    markdown.add_render_rule("table_open", lambda *_: '<div class="table-card" tabindex="0"><table>')
    markdown.add_render_rule("table_close", lambda *_: "</table></div>")
    # No space or digit beside the dollar signs, so that "costs $5 or $6" stays text.
    markdown.use(
        dollarmath_plugin, allow_labels=False, allow_space=False, allow_digits=False, double_inline=True
    )
    for rule, block in (("math_inline", False), ("math_inline_double", True), ("math_block", True)):
        markdown.add_render_rule(
            rule, lambda _, tokens, i, *__, block=block: mathml(tokens[i].content, block)
        )
    return markdown


def mathml(latex: str, block: bool) -> str:
    """Raises ValueError."""
    if len(latex) > MAX_LATEX_LENGTH:
        raise ValueError(f"LaTeX may run to {MAX_LATEX_LENGTH} characters between dollar signs.")
    if re.search(r"\\(def|let|(re)?new(command|environment)|DeclareMathOperator)\b", latex):
        raise ValueError("LaTeX macros cannot be defined in a template.")
    try:
        markup = _serialise_all(convert_to_element(_prepared(latex.strip())))
    except Exception as error:  # the library raises a dozen unrelated classes
        cause = str(error) if type(error) is ValueError else "check its braces and arguments"
        raise ValueError(f"The LaTeX “{latex.strip()}” cannot be typeset: {cause}.") from None
    return (
        f'<span class="display-math"><math display="block">{markup}</math></span>'
        if block
        else f"<math>{markup}</math>"
    )


def _prepared(latex: str) -> str:
    """latex2mathml would slant a one-letter unit, run cosh into its argument, and raise a prime twice."""
    latex = _BARE_ARGUMENT.sub(r"\g<0>\\,", _UPRIGHT.sub(r"\\text{\1}", latex))
    latex = _PRIMED.sub(lambda found: "{" + found[1] + "′″"[len(found[2]) - 1] + "}", latex)
    return re.sub("[\ue000-\ue0ff]", r"\\text{\g<0>}", latex)


def _text(element: Element) -> str:
    return unescape(element.text or "")


def _serialise_all(parent: Element) -> str:
    for before, child in pairwise(parent):
        if _text(child) == "−" and _text(before) in _OPENERS:
            child.set("form", "prefix")  # a browser would space it as a subtraction
    return "".join(map(_serialise, parent))


def _serialise(element: Element) -> str:
    tag = element.tag if _ELEMENTS.fullmatch(element.tag) else "mrow"
    text = _text(element)
    tag = "mi" if text in ("∞", "′", "″") else tag
    if tag == "mi" and text.startswith("\\"):
        raise ValueError(f"{text} is not a known command")
    attributes: dict[str, Any] = {
        key: value for key, value in element.attrib.items() if _ATTRIBUTES.fullmatch(key)
    }
    if tag == "mi" and (element.get("mathvariant") == "normal" or "Α" <= text <= "Ω"):
        attributes["mathvariant"] = "normal"
    if text == "/":
        tag, attributes = "mo", {"lspace": "0", "rspace": "0", "stretchy": "false"}
    listed = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
    return f"<{tag}{listed}>{escape(text)}{_serialise_all(element)}</{tag}>"
