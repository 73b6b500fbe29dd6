"""A simple regular expression as a list of answers with wildcards. No pattern is ever run."""

import re
from itertools import product
from math import prod
from string import digits

from gradebank.exchange.errors import SkipError
from gradebank.exchange.question import Option, Text
from gradebank.kinds.text.part import MAX_WORDINGS

_TOKEN = re.compile(r"\.[*+]|\\s[*+]?|\\.|\[[^\]]*\]|\(\?:|\{\d(?:,\d)?\}|.", re.DOTALL)
_LONGEST = 1000
_START, _END = "\1", "\2"  # stand for ^ and $ in a text that is being built


def literally(text: str) -> str:
    """Among answers that have wildcards."""
    return text.replace("*", "\\*")


def short_answer(wordings: list[Option], case_counts: bool = False) -> Text:
    """From wordings in which an asterisk is a wildcard, unless it is escaped. Raises SkipError."""
    if any("{{" in each.text for each in wordings):
        raise SkipError("One of its answers has {{ in it, which a template would read as a number to insert.")
    has_wildcards = any(re.search(r"(?<!\\)\*", each.text) for each in wordings)
    for each in () if has_wildcards else wordings:
        each.text = each.text.replace("\\*", "*")
    return Text(wordings, "wildcards" if has_wildcards else "literally", case_counts)


def expand(pattern: str, *, is_searched: bool = False) -> list[str]:
    """One that is searched for may stand anywhere in the answer, unless it has ^ or $. Raises SkipError."""
    tokens = _TOKEN.findall(pattern.strip()[:_LONGEST].removeprefix("(?i)"))[::-1]
    try:
        texts = [_with_ends(each, "*" * is_searched) for each in _alternatives(tokens)]
        if tokens:
            raise ValueError
    except ValueError:
        raise SkipError(
            f"Its answer is the regular expression “{pattern[:60]}”, which cannot become a short list of answers."
        ) from None
    return [each for each in dict.fromkeys(" ".join(text.split()) for text in texts) if each]


def _with_ends(text: str, open_end: str) -> str:
    text = text.strip()
    inside = text.lstrip(_START).rstrip(_END)
    if _START in inside or _END in inside:
        raise ValueError
    if not inside.strip():
        return ""
    before = "" if text.startswith((_START, "*")) else open_end
    return before + inside + ("" if re.search(rf"({_END}|(?<!\\)\*)$", text) else open_end)


def _repeated(texts: list[str], counts: str) -> list[str]:
    least, most = int(counts[1]), int(counts[-2])
    if len(texts) ** most > MAX_WORDINGS or max(map(len, texts), default=0) * most > _LONGEST:
        raise ValueError
    return ["".join(each) for count in range(least, most + 1) for each in product(texts, repeat=count)]


def _alternatives(tokens: list[str]) -> list[str]:
    found: list[str] = []
    run: list[list[str]] = []
    while True:
        token = tokens.pop() if tokens and tokens[-1] != ")" else ""
        if token in ("|", ""):
            if len(found) + prod(map(len, run)) > MAX_WORDINGS:
                raise ValueError
            found, run = [*found, *map("".join, product(*run))], []
            if not token:
                return found
        elif token == "?" and run:
            run[-1] = [*run[-1], ""]
        elif token[0] == "{" and token[1:] and run:
            run[-1] = _repeated(run[-1], token)
        elif token in ("(", "(?:"):
            run.append(_alternatives(tokens))
            if not tokens or tokens.pop() != ")":
                raise ValueError
        else:
            run.append(_meanings(token))


def _whole_range(found: re.Match[str]) -> str:
    return "".join(map(chr, range(ord(found[0][0]), ord(found[0][2]) + 1)))


def _meanings(token: str) -> list[str]:
    if token in (".*", ".+"):
        return ["*"]
    if token in ("^", "$"):
        return [_START if token == "^" else _END]
    if token == "\\d":
        return list(digits)
    if token.startswith("\\s"):
        return [" ", ""] if token.endswith("*") else [" "]
    if token.startswith("[") and len(token) > 2 and token[1] != "^":
        listed = token[1:-1].replace("\\s", " ").replace("\\d", digits).replace("\\.", ".")
        listed = re.sub(r"[0-9]-[0-9]|[a-z]-[a-z]|[A-Z]-[A-Z]", _whole_range, listed)
        if not re.search(r"\\|.-.", listed):
            return [literally(each) for each in listed]
    if re.fullmatch(r"\\\W|[^][\\.*+?{}^$]", token):
        return [literally(token[-1])]
    raise ValueError
