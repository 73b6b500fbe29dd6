"""Slips that nobody named, as What to teach shows them, and the two things to do about one."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.views.decorators.http import require_POST

from gradebank.bank.authoring.drafts import tidy
from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Item, Regrade, Stage
from gradebank.dashboard.lookups import item_of
from gradebank.insights.models import Naming
from gradebank.insights.report import Insights
from gradebank.insights.unnamed.reading import Unnamed, unnamed_slips
from gradebank.insights.unnamed.remedies import MAX_FEEDBACK, name_slip, preview_key_change
from gradebank.insights.unnamed.searching import refresh
from gradebank.slips.change import Change
from gradebank.slips.rewriting import can_mend_key
from gradebank.web.refusals import RefusedError, reporting

_MOST_OPEN = 3  # the rest are folded away
_MOST_ALIKE = 3
_SALT = "found slip"


@dataclass(frozen=True)
class Shown:
    """One change to an item's part. Its token stands for it in a form, as a later search replaces the stored rows."""

    item: Item
    part_id: str
    change: Change

    @property
    def letter(self) -> str:
        return self.item.version.template.letter_of(self.part_id)

    @property
    def html(self) -> str:
        return self.change.html(self.item.version.template)

    @cached_property
    def mathml(self) -> tuple[str, str]:
        return self.change.mathml(self.item.version.template)

    @property
    def feedback(self) -> str:
        return self.change.feedback(self.item.version.template)

    @property
    def token(self) -> str:
        return signing.Signer(salt=_SALT).sign_object(
            [self.item.version_id, self.part_id, asdict(self.change)]
        )

    @classmethod
    def from_token(cls, item: Item, token: str) -> "Shown":
        """Raises RefusedError."""
        try:
            version_id, part_id, change = signing.Signer(salt=_SALT).unsign_object(token)
        except signing.BadSignature:
            version_id = None
        if version_id != item.version_id:
            raise RefusedError("This problem has changed since the page was loaded, so nothing was done.")
        return cls(item, part_id, Change(**change))


def slips_context(report: Insights) -> dict[str, Any]:
    """It only wakes a worker, where there are new answers to search."""
    cards = [_card(each) for each in unnamed_slips(report)]
    stages = (Stage.PREVIEWING, Stage.READY, Stage.APPLYING)
    regrades = list(Regrade.objects.filter(item__in=report.items, stage__in=stages).select_related("version"))
    namings = set(Naming.objects.filter(regrade__item__in=report.items).values_list("regrade_id", flat=True))
    running = [each for each in regrades if each.is_at_work or each.pk in namings]
    cards = [each for each in cards if each["slip"].item.pk not in {regrade.item_id for regrade in running}]
    opened = max(_MOST_OPEN, sum(bool(each["slip"].doubt) for each in cards))
    return {
        "cards": cards,
        "open_cards": cards[:opened],
        "folded_cards": cards[opened:],
        "is_searching": refresh(report.items, report.everyone),
        "running": running,
        "undecided": [each for each in regrades if each not in running],
        "most_feedback": MAX_FEEDBACK,
    }


def _card(slip: Unnamed) -> dict[str, Any]:
    by_step: dict[str, Change] = {}  # two changes to one step that give the same answers are the same change
    for each in slip.changes:
        by_step.setdefault(each.name, each)
    first, *alike = shown = [Shown(slip.item, slip.part_id, each) for each in by_step.values()]
    mends = [each for each in shown if can_mend_key(slip.item.version.template, each.change)]
    return {"slip": slip, "shown": first, "alike": alike[:_MOST_ALIKE], "mends": mends[: _MOST_ALIKE + 1]}


def _back(item: Item) -> str:
    return reverse(
        "assignment-insights", args=[item.question.assignment.course_id, item.question.assignment_id]
    )


@for_instructors
@require_POST
def name(request: HttpRequest, member: Enrolment, item_id: int) -> HttpResponse:
    item, say = item_of(member, item_id), tidy(request.POST.get("say", ""))
    with reporting(request):
        shown = Shown.from_token(item, request.POST.get("slip", ""))
        try:
            name_slip(item, shown.part_id, shown.change, say, member)
        except RefusedError as refusal:
            context = {"assignment": item.question.assignment, "shown": shown, "say": say, "refusal": refusal}
            return render(
                request, "dashboard/insights/name_slip.html", context | {"most_feedback": MAX_FEEDBACK}
            )
        messages.success(
            request, "The mistake is being added. Students who made it will soon see your feedback."
        )
    return redirect(_back(item))


@for_instructors
@require_POST
def change_key(request: HttpRequest, member: Enrolment, item_id: int) -> HttpResponse:
    item = item_of(member, item_id)
    with reporting(request):
        shown = Shown.from_token(item, request.POST.get("slip", ""))
        regrade = preview_key_change(item, shown.change, member)
        return redirect("assignment-regrade-preview", member.course_id, regrade.pk)
    return redirect(_back(item))


urlpatterns = [
    path("items/<int:item_id>/slips/name/", name, name="assignment-slip-name"),
    path("items/<int:item_id>/slips/key/", change_key, name="assignment-slip-key"),
]
