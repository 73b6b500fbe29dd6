import csv
import re
from datetime import timedelta

import pytest
from django.utils import timezone

from gradebank.coursework.models import Extension
from tests.support.world import RIGHT

DAY = timedelta(days=1)


@pytest.fixture
def term(world):
    """One closed assignment and one that is not due. Sam does both; Cleo only opens them; Eve is extended."""
    now = timezone.now()
    closed, coming = (
        world.assign(title=title, due_at=now + days * DAY)[0] for title, days in (("A", -1), ("B", 1))
    )
    Extension.objects.create(
        assignment=closed.question.assignment, enrolment=world.enrol("Eve Extended"), due_at=now + DAY
    )
    for item in (closed, coming):
        world.submit(world.open(item), at=now - 2 * DAY, **RIGHT)
        world.open(item, world.classmate)
    return world


def get(world, member, name, *ids):
    return world.client(member).get(world.url(name, *ids))


@pytest.mark.parametrize(
    ("shape", "columns"),
    [
        ("csv", slice(4, 6)),
        ("canvas", slice(5, 7)),
        ("blackboard", slice(4, 6)),
        ("brightspace", slice(2, 4)),
    ],
)
def test_an_export_has_a_blank_until_the_students_own_deadline_and_then_a_zero(term, shape, columns):
    rows = list(csv.reader(get(term, term.ta, "gradebook-export", shape).text.splitlines()))
    assert [row[columns] for row in rows[-3:]] == [["0", ""], ["", ""], ["10", "10"]]


def test_the_gradebook_and_its_means_count_zeros_and_not_blanks(term):
    table = get(term, term.ta, "gradebook").text.partition("<tbody>")[2]
    cells = [re.sub("<[^>]*>", "", each) for each in re.findall(r'<td class="number">(.*?)</td>', table)]
    assert cells == [
        *["0", "–", "0", "0"],
        *["–", "–", "", ""],
        *["10", "10", "20", "100"],
        *["5", "10", "10", "50"],
    ]
    assert re.findall(r"mean (\d+)%", get(term, term.ta, "teach").text) == ["50", "100"]


def test_the_student_sees_the_same(term):
    assert re.findall(r"<strong>(.*?)</strong> / 10", get(term, term.classmate, "course").text) == ["–", "0"]


def test_so_does_the_page_of_a_problem_that_was_only_opened(term):
    pages = [get(term, term.classmate, "work", each.pk) for each in term.classmate.instances.order_by("pk")]
    assert [re.findall(r"<strong>(.*?)</strong> / 10", each.text) for each in pages] == [["0"], ["–"]]
