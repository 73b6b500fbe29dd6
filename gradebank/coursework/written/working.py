"""Ask for written work with a problem, without editing the problem."""

from django.db import transaction

from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Question
from gradebank.coursework.scores.credits import rescore


@transaction.atomic
def ask_for_working(question: Question, percent: int | None, by: Enrolment) -> None:
    """It takes that share of the question's points. With None it is asked for no more, and what was sent is kept."""
    question = Question.objects.select_for_update().get(pk=question.pk)
    if question.working_percent == percent:
        return
    question.working_percent = percent
    question.save(update_fields=["working_percent"])
    rescore(assignment := question.assignment)
    if assignment.published_at:
        change = "Stopped asking for working" if percent is None else f"Asked for working, worth {percent}%,"
        audit.record(by, f"{change} with a problem in “{assignment}”.")
