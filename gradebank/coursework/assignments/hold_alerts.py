"""Tell the staff when a problem that they have set is put on hold."""

from typing import Any

from django.conf import settings
from django.core.mail import send_mass_mail
from django.db.models import QuerySet
from django.dispatch import receiver

from gradebank.bank.models import Hold
from gradebank.bank.signals import version_held
from gradebank.celery import task, wake
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Item


def held_items() -> QuerySet[Item]:
    held = Item.objects.filter(
        removed_at=None, version__hold__isnull=False, question__assignment__is_practice=False
    )
    return held.select_related("version__hold", "question__assignment")


@receiver(version_held)
def _on_hold(hold: Hold, **_: Any) -> None:
    # The dashboard always shows it; mail is a courtesy, so a lost message is not swept for.
    if settings.MAIL_IS_SET_UP:
        wake(mail_about_hold, hold.pk)


@task
def mail_about_hold(hold_id: int) -> None:
    mails = []
    for item in held_items().filter(version__hold=hold_id, question__assignment__published_at__isnull=False):
        assignment = item.question.assignment
        body = (
            f"A check found a fault in the answer key of “{item}”, in “{assignment}”. No more students can "
            "open it until you replace it. The assignment’s page in Gradebank shows the fault."
        )
        staff = Enrolment.objects.staff().filter(course_id=assignment.course_id).exclude(email="")
        mails += [("A Gradebank problem is on hold", body, None, [each.email]) for each in staff]
    send_mass_mail(mails)
