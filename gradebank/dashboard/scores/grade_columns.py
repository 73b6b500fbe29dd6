"""The gradebook's columns for outside work and the course grade."""

from fractions import Fraction

from django.urls import reverse

from gradebank.coursework.grades.arithmetic import Omission
from gradebank.coursework.grades.whole_class import ClassGrades
from gradebank.coursework.scores.gradebook import Row
from gradebank.dashboard.scores.score_table import Column

_ALL = Fraction(100)


def grade_columns(course_id: int, found: ClassGrades) -> list[Column]:
    """The grade, and then each category's percentage."""
    link = reverse("gradebook-grade", args=[course_id, 0]).replace("/0/", "/{student}/")

    def remark(row: Row) -> str:
        grade = found.grades[row.student.pk]
        if not grade.omitted(Omission.AWAITING):
            return grade.letter
        return "awaiting marking" if grade.percent is None else f"{grade.letter} so far".strip()

    def category(place: int, name: str) -> Column:
        return Column(name, _ALL, lambda row: found.grades[row.student.pk].subtotals[place].percent)

    return [
        Column("Course grade", _ALL, lambda row: found.grades[row.student.pk].percent, link, remark=remark),
        *(category(place, each.name) for place, each in enumerate(found.scheme.categories)),
    ]


def outside_columns(found: ClassGrades) -> list[Column]:
    def column(place: int) -> Column:
        work = found.scheme.outside[place]
        page = reverse("gradebook-outside", args=[work.course_id, work.pk])
        return Column(
            work.title,
            Fraction(work.points),
            lambda row: found.outside[row.student.pk][place].earned,
            f"{page}?student={{student}}#id_score-{{student}}",
            remark=lambda row: (
                "excused" * (found.outside[row.student.pk][place].omission is Omission.EXCUSED)
            ),
        )

    return [column(place) for place in range(len(found.scheme.outside))]
