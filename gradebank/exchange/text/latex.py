"""LaTeX between other systems' delimiters, as a template has it between dollar signs."""

import re

from gradebank.exchange.text.mathml import escaped
from gradebank.problem.schema.text.prose import Prose

_BODY = r"(?:(?!</?(?:p|td|li)>).){1,2000}?"
# Code and tags come first, in no group, so that what is inside them is passed over.
DELIMITED = re.compile(
    r"<(?:pre|code|math)\b.*?(?:</(?:pre|code|math)>|\Z)|<[A-Za-z][^<>]*=[^<>]*>"
    rf"|\\\((?P<inline>{_BODY})\\\)|\\\[(?P<display>{_BODY})\\\]|\$\$(?P<double>{_BODY})\$\$"
    rf"|\[tex\](?P<tex>{_BODY})\[/tex\]|\$(?P<single>(?=[^$\n]{{0,200}}(?:\\[a-zA-Z]|[_^]\{{))\S[^$\n<]{{0,200}})(?<!\s)\$",
    re.DOTALL,
)
_INSERT = re.compile(r"(\{\{ [^{}]+ \}\})")
_OPEN, _CLOSE, _DISPLAY = "\x0e\x0f\x10"  # until its neighbours are known
_ABOVE, _BELOW = (
    dict(zip("0123456789+-−()", each, strict=True)) for each in ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾", "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎")
)


def dollars(latex: str, is_display: bool = False) -> str:
    """To be finished by `with_room_for_maths`."""
    runs = _INSERT.split(" ".join(latex.split()))
    runs[::2] = (re.sub(r"\{(?=\{|$)", "{ ", re.sub(r"(?<!\\)\|", r"\\vert ", each)) for each in runs[::2])
    latex = re.sub(r"(?<!\\)\$|(?:\\ *)+$", "", "".join(runs)).strip()
    return f"{_OPEN}{_DISPLAY * is_display}{latex}{_CLOSE}"


def without_inserts(text: str) -> str:
    """The doubled braces of maths or code must not show a given or a key."""
    return re.sub(r"\{(?=\{)", "{ ", text)


def is_typeset(maths: str) -> bool:
    try:
        return "<math" in Prose.parse(with_room_for_maths(maths)).markup
    except ValueError:
        return False


def with_room_for_maths(text: str) -> str:
    """A dollar sign beside a digit or another dollar sign opens nothing. Maths is displayed only if it stands alone."""
    text = re.sub(f"(?m)^{_OPEN}{_DISPLAY}([^{_CLOSE}]*){_CLOSE}$", r"$$\1$$", text).replace(_DISPLAY, "")
    text = re.sub(
        rf"(?<![\d.])(\d[\d.]*|(?<![^\W\d])[A-Za-z](?={_OPEN}\{{\}}[_^])){_OPEN}(?:\{{\}}(?=[_^]))?",
        rf"{_OPEN}\1",
        text,
    )
    text = re.sub(rf"{_CLOSE}(\d+)", rf" \1{_CLOSE}", text).replace(_CLOSE + _OPEN, " ")
    text = re.sub(rf"(?<=\d){_OPEN}", f" {_OPEN}", text)
    text = re.sub(rf"{_CLOSE}\{{(?!\{{ )", rf"{_CLOSE}\\{{", text)  # or {$x${ would seem to open an insert
    return re.sub(f"[{_OPEN}{_CLOSE}]", "$", text)


def as_script(text: str, *, is_above: bool) -> str | None:
    """A superscript or a subscript. None if it holds a box or maths, and must stay on the line."""
    text, small = text.strip(), _ABOVE if is_above else _BELOW
    if all(each in small for each in text):
        return "".join(small[each] for each in text)
    if "[[" in text or _OPEN in text:
        return None
    runs = _INSERT.split(text)
    runs[::2] = (escaped(each) for each in runs[::2])
    body = "".join(runs)
    body = rf"\text{{{body}}}" if len(body) > 1 and body.isalpha() else body
    maths = dollars(
        f"{{}}{'^' if is_above else '_'}{{ {body} }}"
        if runs[1:]
        else f"{{}}{'^' if is_above else '_'}{{{body}}}"
    )
    return maths if is_typeset(maths) else None
