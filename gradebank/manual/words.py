"""A reader's question to the words that are worth looking for."""

import re

_FILLER = """
    a about after am an and any are as at be been but by can cannot cant could did didn do does doesn don dont
    down during for from get got had has have how i if in into is isn it its let m many me mean means much my
    need not of on or our please s should so some someone t that the their them there they this to up us use
    want was way we went were what when where which who why will with won would you your
"""
FILLER = frozenset([*_FILLER.split(), "set up"])

# Other campuses' words for ours, and spellings that the stemmer does not bring together.
_ALIKE = """
    exam, quiz, quizzes, test, midterm
    assignment, homework
    problem, question
    mark, grade, score
    written, essay, free response
    extension, extend, more time, extra time, accommodation
    deadline, due date
    sign in, log in, login, logon
    sign on, sso, oidc
    forgotten, forgot, forget, reset
    enrol, enroll, enrolment, enrollment, join
    roster, class list
    ta, teaching assistant
    term, semester
    query, queries, appeal, dispute
    mend, fix, regrade
    attempt, retry
    backup, back up
    mail, email, smtp
    upgrade, update
    erase, delete, remove
    export, download
    import, upload
    connection, internet, wifi, offline
    tolerance, rounding, close enough
    photo, photograph, scan
    figure, diagram
    image, picture
    hide, hold back
    make up, makeup, resit
    practice, practise
    copying, cheat, plagiarism
    significant figures, sig figs
    lms, lti
"""
_GROUPS = [tuple(line.strip().split(", ")) for line in _ALIKE.strip().splitlines()]
ALIKE = {word: group for group in _GROUPS for word in group}


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W_]+(?:_[^\W_]+)*", text.lower())


def terms(query: str) -> list[tuple[str, ...]]:
    """Each is a word or phrase as it was typed, and then others that mean the same."""
    words = words_in(query)
    typed = []
    while words:
        pair = " ".join(words[:2])
        length = 2 if pair in ALIKE or pair in FILLER else 1
        typed.append(" ".join(words[:length]))
        words = words[length:]
    telling = [each for each in typed if each not in FILLER] or typed
    return [(each, *_others(each)) for each in dict.fromkeys(telling)]


def _others(word: str) -> list[str]:
    forms = (word.removesuffix(ending) for ending in ("", "s", "ing", "ed"))
    return [other for other in next((ALIKE[form] for form in forms if form in ALIKE), ()) if other != word]
