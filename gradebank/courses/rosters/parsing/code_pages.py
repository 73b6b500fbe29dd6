"""Which code page makes names of these bytes. A general detector has too little to go on in a list of names."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

_FOREIGN = re.compile(r"[^\0-\x7f]+")
_KOREAN_SURNAMES = set(
    "김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남심노하곽성차주우구민진나엄원천방공"
)


def _latin(letters: str, misspelt: str, text: str) -> float:
    """`misspelt` finds its own letters in places where its languages seldom have them."""
    usual = set(letters + letters.upper())
    count = 0.5 * len(re.findall(misspelt, text.lower()))
    count += 2 * sum(map(len, re.findall(r"[^\0-\x7f]{4,}|(?<![^\s,;\"])[^\0-\x7f]{2,3}(?![a-zA-Z])", text)))
    for found in re.finditer(r"[^\0-\x7f]", text):
        at, character = found.start(), found[0]
        before, after = text[at - 1 : at], text[at + 1 : at + 2]
        if character == "’":
            count += before.islower() and after.islower()
        elif character in "\xa0–—":
            count += before.isalpha() and after.islower()
        elif character in "“”°º":
            count += before.isalpha() and after.isalpha()
        else:
            starts_small = character.islower() and not before.isalpha() and after.islower()
            count += character not in usual or (character.isupper() and before.islower()) or starts_small
    return count


def _alphabet(common: str, rare: str, misspelt: str, text: str) -> float:
    """`misspelt` finds what no word in small letters would hold."""
    count = _beside_latin(text)
    for word in _FOREIGN.findall(text):
        small = word.lower()
        count += sum(0 if each in common else 0.3 if each in rare else 1 for each in small)
        count += len(re.findall(misspelt, small))
        if small != word.upper() and not word.istitle():  # in an alphabet with capitals
            count += len(word) * (0.04 if word.isupper() else 0.4 if word.islower() else 1)
    return count


def _double_byte(encoding: str, common: tuple[str, ...], text: str) -> float:
    """`common` gives the ranges of codes in which the character set keeps its everyday characters."""
    count = _beside_latin(text)
    for each in "".join(_FOREIGN.findall(text)):
        code = each.encode(encoding, "ignore").hex()
        is_common = len(code) == 4 and any(span[:4] <= code <= span[5:] for span in common)
        count += 0.1 if is_common else 1 if len(code) == 4 and each.isalpha() else 2
    return count


def _korean(text: str) -> float:
    """Half of all Chinese characters are also Korean syllables, so it takes the surnames to tell them apart."""
    lines = text.splitlines()
    named = sum(any(word[0] in _KOREAN_SURNAMES for word in _FOREIGN.findall(line)) for line in lines)
    syllables = len(re.findall("[가-힣]", text))
    return _double_byte("euc_kr", ("b0a1-c8fe",), text) + 0.5 * (len(lines) - 2 * named) - 0.08 * syllables


def _traditional(text: str) -> float:
    """Two in five of its characters end in an ASCII byte, as none does in Korean or simplified Chinese."""
    codes = [each.encode("big5", "ignore") for each in "".join(_FOREIGN.findall(text))]
    is_like_those = not any(code[1:].isascii() for code in codes if code)
    return _double_byte("big5", ("a440-c67e",), text) + 0.3 * len(codes) * is_like_those


def _beside_latin(text: str) -> float:
    return 2 * len(re.findall(r"[a-zA-Z](?=[^\0-\x7f])|[^\0-\x7f](?=[a-zA-Z])", text))


_western = partial(
    _latin,
    "àáâãäåæçèéêëíîïñòóôõöøúùûüßšžìðþ",
    r"è(?![^aeiou\W]+e|s\b|\b)|[aeiouáí]ø|ø[aeiouáí]|iæ\b|[ìù]\w|\bð|\Bþ|õ(?!e)|û|ç(?![aeiouãõ])|[^aeo]ï|î|[šžð]",
)
_central = partial(
    _latin, "áäąăâčćçďđéěęëíîľłňńóôöőřšśşťţúůüűýžźż", r"ý\w\w|\bý|[^aeiouy\W][šźđ][^aeiouáí]|[ţďëçâî]|[aeo]đ"
)
_cyrillic = partial(
    _alphabet, "абвгдеиклмнопрстучйяь", "жзфхцшщъыэюёіїєґўјљњћђџ’\xa0", r"^[ьъы]|[^аеёиоуыэюяіїєъ]{4}"
)
_greek = partial(_alphabet, "αάγδεέηήιίκλμνοόπρσςτυύωώ", "βζθξφχψϊϋΐ\xa0", r"ς.|σ$|[άέήίόύώ].*[άέήίόύώ]")
_hebrew = partial(_alphabet, "אבדהוחיכלמםנןעקרשת", "גזטךסףפץצ׳\xa0", r"[ךםןףץ].|[כמנפצ]$")
_arabic = partial(_alphabet, "اأبةتحدرسعفقكلمنهوي", "ءآؤإئثجخذزشصضطظغىپچژکگ،\xa0", r"[ةى].")
_thai = partial(
    _alphabet, "".join(map(chr, range(0xE01, 0xE4D))), "", r"^[ะ-ฺ็-์]|[ะ-ู]{2}|[เ-ไ](?![ก-ฮ])|[ฃฅฦๅ]"
)


@dataclass(frozen=True)
class CodePage:
    title: str
    oddities: Callable[[str], float]  # about how many bytes, so read, would be strange in a name


# Of two that do equally well, the earlier is taken.
CODE_PAGES = {
    "cp1252": CodePage("Western European (Windows)", _western),
    "cp1250": CodePage("Central European (Windows)", _central),
    "mac_roman": CodePage("Western European (Mac)", _western),
    "cp850": CodePage("Western European (DOS)", _western),
    "cp1254": CodePage("Turkish", partial(_latin, "âçğıİîöşûü", r"\bğ|[^aeıioöuü]ğ|[âîû]")),
    "cp1257": CodePage("Baltic", partial(_latin, "āąäčēęėģīįķļņõöšūųüž", r"[ąęįų]|[^aeiouy\W]š[^aeiou]")),
    "cp1251": CodePage("Cyrillic (Windows)", _cyrillic),
    "cp866": CodePage("Cyrillic (DOS)", _cyrillic),
    "koi8_r": CodePage("Cyrillic (KOI8)", _cyrillic),
    "cp1253": CodePage("Greek", _greek),
    "cp1255": CodePage("Hebrew", _hebrew),
    "cp1256": CodePage("Arabic", _arabic),
    "gb18030": CodePage("Simplified Chinese", partial(_double_byte, "gb2312", ("b0a1-d7f9",))),
    "cp950": CodePage("Traditional Chinese", _traditional),
    "cp932": CodePage(
        "Japanese", partial(_double_byte, "shift_jis", ("8140-815b", "829f-8396", "889f-9872"))
    ),
    "cp949": CodePage("Korean", _korean),
    "cp874": CodePage("Thai", _thai),
}


def ranked(content: bytes) -> list[str]:
    """The code pages in which it can be read, the likeliest first."""
    sample = b"\n".join([line[:1000] for line in content.splitlines() if not line.isascii()][:200])
    readable = [name for name in CODE_PAGES if _can_read(content, name)]
    return sorted(readable, key=lambda name: CODE_PAGES[name].oddities(sample.decode(name, "ignore")))


def _can_read(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True
