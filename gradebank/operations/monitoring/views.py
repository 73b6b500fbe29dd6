from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from gradebank.courses.access import for_administrators
from gradebank.lti.grades.status import failures_by_course, passback_status
from gradebank.lti.models import Registration
from gradebank.operations.models import Heartbeat
from gradebank.operations.monitoring import heartbeats, status
from gradebank.operations.monitoring.health import broker_state
from gradebank.version import version

_SHOWN = 50


@for_administrators
def site_status(request: HttpRequest) -> HttpResponse:
    now, processes, sweep = timezone.now(), list(heartbeats.alive()), heartbeats.last_sweep()
    passbacks = passback_status()
    context = {
        "now": now,
        "processes": [(each, now - each.seen_at) for each in processes],
        "workers": sum(each.kind == Heartbeat.Kind.WORKER for each in processes),
        "broker": broker_state(),
        "sweep_age": sweep and now - sweep.seen_at,
        "sweep_is_overdue": heartbeats.is_overdue(sweep),
        "queues": status.queues(passbacks),
        "passbacks": passbacks,
        "failures": failures_by_course()[:_SHOWN],
        "troubled": Registration.objects.filter(is_active=True).exclude(trouble=""),
        "holds": status.held_problems()[:_SHOWN],
        "has_mail": settings.MAIL_IS_SET_UP,
        "mail_troubles": status.mail_troubles(),
        "version": version(),
    }
    return render(request, "operations/status.html", context)
