"""Tell what a text asks from what it states."""

import re
from dataclasses import dataclass

from gradebank.composing.text.cleaning import LABEL
from gradebank.units import Dimension, parse_unit

_VERB = re.compile(
    r"(?i)\b(?:(?:find|determine|calculate|compute|estimate|evaluate|obtain|work out)\b(?: the following)? ?:?"
    r"|(?=what (?:is|are|will|would|must|should)\b|how (?:much|many|long|far|fast|thick)\b))"
)
_SENTENCE = re.compile(r"\S.*?(?:(?<!\bFig)(?<!\bEq)(?<!^\w)[.?!](?= [A-Z(]|$)|$)", re.MULTILINE)
_LABEL = re.compile(LABEL, re.MULTILINE)
_AND_THE = re.compile(r"(?:,? and|,) (?=(?:the|its)\b)")
_MEASURES = {
    "temperature": "K",
    "flux": "W/m^2",
    "heat|loss|work|rate of energy": "W J W/m W/m^2 J/kg",
    "power": "W W/m W/m^2",
    "energy|moment|torque": "J J/kg",
    "resistance": "K/W ohm m*K/W m^2*K/W",
    "coefficient": "W/(m^2*K) 1",
    "pressure|stress|modulus": "Pa",
    "force|load|tension|reaction|weight": "N",
    "thickness|length|diameter|radius|elongation|distance|height|deflection": "m",
    "flow": "kg/s m^3/s W W/m^2",
    "speed|velocity": "m/s rad/s",
    "efficiency|strain|number|ratio|angle": "1",
    r"time\b|how long": "s",
    "area": "m^2",
    "volume": "m^3",
    "mass": "kg kg/s",
    "current": "A",
    "voltage": "V",
}


@dataclass(frozen=True)
class Asked:
    questions: list[str]
    spans: list[tuple[int, int]]  # of the sentences that only ask, though a question may give a quantity


def find_questions(text: str) -> Asked:
    asked, is_listing = Asked([], []), False
    for sentence in _SENTENCE.finditer(text):
        words = sentence[0]
        label = _LABEL.match(words)
        verb = _VERB.search(words)
        if not (verb or (label and is_listing) or words.endswith("?")):
            continue
        is_listing = True
        lead = words[label.end() if label else 0 : verb.start() if verb else 0].strip()
        if not lead:
            asked.spans.append(sentence.span())
        if words.endswith("?") and not (verb and verb[0]):
            whole = words[
                verb.start() if verb and lead.endswith(",") else label.end() if label else 0 :
            ].strip()
            asked.questions.append(whole[0].upper() + whole[1:])
        else:
            asked.questions.extend(_listed(words[verb.end() if verb else 0 :]))
    return asked


def _listed(words: str) -> list[str]:
    items = _LABEL.split(words.strip())
    if len(items) == 1 and not re.search(r"\b(?:if|when|given)\b|\bbetween [^,]* and ", words):
        items = _AND_THE.split(words)
    items = [
        re.sub(r"(?:[\s,;.:]|\band\b)+$", "", _VERB.sub("", each, count=1)).strip(" :,") for each in items
    ]
    return [
        f"{each[0].upper()}{each[1:]}."
        if re.match("(?i)what|how|sketch|show|express|explain|draw|plot", each)
        else f"Find {re.sub('^The ', 'the ', each)}."
        for each in items
        if re.search(r"\w\w", each)
    ]


def fit(question: str, dimension: Dimension) -> int:
    """2 if the first quantity that it names has this dimension, 1 if it names none that is known, and else 0."""
    hits = [
        (hit.start() + 12 * (hit[0].lower() == "heat"), units)  # a heat flux is a flux
        for words, units in _MEASURES.items()
        if (hit := re.search(rf"(?i)\b(?:{words})", question))
    ]
    if not hits:
        return 1
    return 2 * any(parse_unit(unit).dimension == dimension for unit in min(hits)[1].split())
