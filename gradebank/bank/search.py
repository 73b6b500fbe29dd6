"""Find problems that a course may use, and shelve them in teaching order."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from django.db.models import Q, QuerySet

from gradebank.bank.models import Problem, Version
from gradebank.courses.models import Course
from gradebank.loading.builtin import subject_of, subjects
from gradebank.loading.listing import SHORT
from gradebank.problem.template import DIFFICULTIES

OWN = "your own"
_FEW = 12  # so many of a course's own problems read better without headings


@dataclass(frozen=True)
class Shelf:
    subject: str
    topic: str

    @classmethod
    def of(cls, version: Version) -> "Shelf":
        subject = OWN if version.problem.course_id else subject_of(version.problem.slug) or "other"
        return cls(subject, version.main_topic)

    @property
    def place(self) -> tuple[int, int, str]:
        """In teaching order, with the course's own first."""
        names = [OWN, *subjects()]
        topics = [topic for each in subjects().values() for topic in each]
        return _index(names, self.subject), _index(topics, self.topic), self.topic.casefold()


@dataclass(frozen=True)
class Topic:
    name: str  # blank for a list with no heading
    versions: list[Version]


@dataclass(frozen=True)
class Subject:
    name: str
    topics: list[Topic]

    @classmethod
    def without_topics(cls, name: str, versions: list[Version]) -> "Subject":
        return cls(name, [Topic("", versions)])

    @property
    def versions(self) -> list[Version]:
        return [version for topic in self.topics for version in topic.versions]


def _index(listed: Sequence[str], name: str) -> int:
    return listed.index(name) if name in listed else len(listed)


def problems_for(course: Course) -> QuerySet[Problem]:
    """The built-in ones and its own, once published."""
    return Problem.objects.filter(Q(course=None) | Q(course=course), latest__isnull=False)


def latest_versions(course: Course) -> list[Version]:
    """The course's own first, then by title."""
    versions = Version.objects.filter(pk__in=problems_for(course).values("latest")).select_related("problem")
    return sorted(
        versions.defer("source"), key=lambda each: (each.problem.course_id is None, each.title.casefold())
    )


def matching(
    versions: Iterable[Version],
    text: str = "",
    topic: str = "",
    difficulty: str = "",
    size: str = "",
    subject: str = "",
) -> list[Version]:
    words = text.casefold().split()
    return [
        version
        for version in versions
        if all(word in version.words or word.removesuffix("s") in version.words for word in words)
        and (not topic or topic.casefold() in map(str.casefold, version.topics))
        and (not difficulty or difficulty == version.difficulty)
        and (not size or size == version.size)
        and (not subject or subject == Shelf.of(version).subject)
    ]


def subjects_taught(versions: Iterable[Version], used: Collection[int]) -> list[str]:
    """Those of the built-in problems whose ids are in `used`, the commonest first."""
    counts = Counter(Shelf.of(each).subject for each in versions if each.problem_id in used)
    return [subject for subject, _ in counts.most_common() if subject in subjects()]


def in_teaching_order(versions: Iterable[Version], taught: Sequence[str] = ()) -> list[Version]:
    """By subject and then by topic, with the subjects in `taught` first. A shelf starts with its lightest work."""
    shelves = _by_shelf(sorted(versions, key=effort))
    order = sorted(shelves, key=lambda each: (_index([OWN, *taught], each.subject), each.place))
    return [version for shelf in order for version in shelves[shelf]]


def shelved(versions: Iterable[Version]) -> list[Subject]:
    """Under headings, in the order that they come."""
    found: dict[str, Subject] = {}
    for shelf, on_it in _by_shelf(versions).items():
        found.setdefault(shelf.subject, Subject(shelf.subject, [])).topics.append(Topic(shelf.topic, on_it))
    if OWN in found and len(own := found[OWN].versions) <= _FEW:
        found[OWN] = Subject.without_topics(OWN, own)
    return list(found.values())


def _by_shelf(versions: Iterable[Version]) -> dict[Shelf, list[Version]]:
    shelves = defaultdict(list)
    for version in versions:
        shelves[Shelf.of(version)].append(version)
    return shelves


def effort(version: Version) -> tuple[bool, int]:
    return version.size != SHORT, DIFFICULTIES.index(version.difficulty)


def topic_menu(versions: Sequence[Version]) -> list[tuple[str, list[str]]]:
    """Each subject's main topics in the order that they come, and then the rest by the alphabet."""
    menu = [
        (subject.name, [topic.name for topic in subject.topics if topic.name not in ("", "other")])
        for subject in shelved(versions)
    ]
    main = {topic for _, topics in menu for topic in topics} | set(subjects())
    rest = {topic for version in versions for topic in version.topics} - main
    return [each for each in (*menu, ("in detail", sorted(rest, key=str.casefold))) if each[1]]
