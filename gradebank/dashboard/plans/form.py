"""Choose a plan, a first due date and the holidays."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest

from gradebank.accounts.models import User
from gradebank.bank.models import SavedPlan
from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.plans.schema import MAX_WEEKS, Plan, read_plan, refusal_of, shipped_plans
from gradebank.coursework.plans.starting import start_term
from gradebank.coursework.plans.weeks import Calendar
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.schema.text.source import MAX_BYTES, decode
from gradebank.web.dates import DayField
from gradebank.web.refusals import RefusedError

FILE = "file"
_USUAL_WEEKS = 16  # shown for a file, which is not read until the form is sent
_MOST_NAMED = 10


@dataclass(frozen=True)
class Offer:
    plan: Plan
    saved_from: Course | None = None


def offers_for(user: User) -> dict[str, Offer]:
    """Those that ship, and those saved in courses that the user teaches."""
    taught = Enrolment.objects.active().filter(user=user, role=Role.INSTRUCTOR).values("course")
    saved = SavedPlan.objects.filter(course__in=taught).select_related("course").order_by("-saved_at")
    return {name: Offer(plan) for name, plan in shipped_plans().items()} | {
        f"saved-{each.pk}": Offer(read_plan(each.source), each.course) for each in saved
    }


class PlanForm(forms.Form):
    plan = forms.ChoiceField(
        required=False, error_messages={"invalid_choice": "That plan is no longer there."}
    )
    file = forms.FileField(
        label="The plan’s file", required=False, widget=forms.FileInput({"accept": ".yaml,.yml"})
    )
    first_due = DayField(
        label="First due date",
        help_text="The first homework is due on this day at 23:59. The rest follow week by week.",
    )
    holidays = forms.TypedMultipleChoiceField(
        coerce=int, required=False, choices=[(week, week) for week in range(2, 2 * MAX_WEEKS)]
    )

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.offers = offers_for(user)
        choices = self.fields["plan"]
        assert isinstance(choices, forms.ChoiceField)
        choices.choices = [(name, name) for name in (*self.offers, FILE)]

    def clean(self) -> None:
        data = self.cleaned_data
        data["offer"] = self.offers.get(data.get("plan", ""))
        if data.get("plan") == FILE:
            try:
                data["offer"] = Offer(_uploaded(data.get("file")))
            except RefusedError as refusal:
                self.add_error("file", str(refusal))
        if data.get("plan") and not (data.get("first_due") or "first_due" in self.errors):
            self.add_error("first_due", "Give the day on which the first assignment is due.")

    @property
    def weeks(self) -> list[dict[str, Any]]:
        """Each week of the term, with what is due in it. None until there is a plan and a date."""
        data = self.cleaned_data if self.is_bound and self.errors is not None else {}
        if not (data.get("plan") and data.get("first_due")):
            return []
        calendar, offer = Calendar(data["first_due"], data.get("holidays", ())), data["offer"]
        planned = offer.plan.assignments if offer else ()
        return [
            {
                "number": week,
                "monday": calendar.monday(week),
                "is_holiday": week in calendar.holidays,
                "due": [each.full_title for each in planned if calendar.calendar_week(each.week) == week],
            }
            for week in range(1, calendar.calendar_week(offer.plan.weeks if offer else _USUAL_WEEKS) + 1)
        ]

    def start(self, request: HttpRequest, by: Enrolment) -> None:
        """Raises RefusedError."""
        data = self.cleaned_data
        if not (offer := data["offer"]):
            return
        missing = start_term(offer.plan, Calendar(data["first_due"], data["holidays"]), by, offer.saved_from)
        messages.success(
            request,
            f"The term is laid out, with {offer.plan.summary}. They are all drafts, which you can change.",
        )
        if missing:
            more = f" and {len(missing) - _MOST_NAMED} more" if missing[_MOST_NAMED:] else ""
            messages.warning(
                request,
                "These problems are left out, because they are not in the bank or in this course: "
                f"{', '.join(missing[:_MOST_NAMED])}{more}.",
            )


def _uploaded(file: Any) -> Plan:
    """Raises RefusedError."""
    if not file:
        raise RefusedError("Choose the plan’s file.")
    try:
        return read_plan(decode(file.read(MAX_BYTES + 1)))
    except TemplateError as error:
        raise refusal_of(error) from None
