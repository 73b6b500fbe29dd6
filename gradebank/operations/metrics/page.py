"""/metrics. Any web process gives the figures of the whole site."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import accumulate

from django.conf import settings
from django.db import Error
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client import CollectorRegistry, Metric
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily
from prometheus_client.exposition import choose_encoder
from prometheus_client.registry import Collector

from gradebank.lti.grades.status import passback_status
from gradebank.lti.models import Registration
from gradebank.operations.metrics import totals
from gradebank.operations.models import Heartbeat
from gradebank.operations.monitoring import heartbeats, status
from gradebank.web.serving.tallies import BUCKETS, SUM, Key


@never_cache
@require_safe
def metrics(request: HttpRequest) -> HttpResponse:
    if not settings.METRICS_TOKEN:
        raise Http404
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() != "bearer" or not constant_time_compare(token.strip(), settings.METRICS_TOKEN):
        refusal = "Send GRADEBANK_METRICS_TOKEN in the header “Authorization: Bearer TOKEN”.\n"
        return HttpResponse(refusal, "text/plain; charset=utf-8", 401, headers={"WWW-Authenticate": "Bearer"})
    registry = CollectorRegistry()
    registry.register(_Site())
    encode, content_type = choose_encoder(request.headers.get("Accept", ""))
    return HttpResponse(encode(registry), content_type)


class _Site(Collector):
    def collect(self) -> list[Metric]:
        totals.store()
        try:
            figures = [*_counts(totals.read()), *_states()]
        except Error:
            figures = []
        return [_gauge("database_up", "1 if the database can be read.", bool(figures)), *figures]


def _counts(counted: Mapping[Key, float]) -> Iterator[Metric]:
    yield _counter(counted, "requests", "Requests answered.", "route", "method", "status")
    yield _histogram(counted, "request_seconds", "Time to answer a request.", "route")
    yield _histogram(counted, "marking_seconds", "Time to mark the answers of one submission.")
    yield _counter(counted, "lms_failures", "Launches refused, and requests to an LMS that failed.", "kind")


def _states() -> Iterator[Metric]:
    queues = status.queues(passback_status())
    for name, about, values in (
        ("queue_waiting", "Work that waits.", [each.waiting for each in queues]),
        ("queue_failing", "Work whose last try failed.", [each.failing for each in queues]),
        (
            "queue_age_seconds",
            "How long the oldest has waited.",
            [each.age.total_seconds() if each.age else 0 for each in queues],
        ),
    ):
        family = GaugeMetricFamily(f"gradebank_{name}", about, labels=["queue"])
        for queue, value in zip(queues, values, strict=True):
            family.add_metric([queue.label], value)
        yield family
    troubled = Registration.objects.filter(is_active=True).exclude(trouble="")
    yield _gauge("lms_connections_failing", "LMS connections that are in trouble.", troubled.count())
    workers = heartbeats.alive().filter(kind=Heartbeat.Kind.WORKER)
    yield _gauge("workers", "Workers that are alive.", workers.count())


def _gauge(name: str, about: str, value: float) -> Metric:
    return GaugeMetricFamily(f"gradebank_{name}", about, float(value))


def _counter(counted: Mapping[Key, float], name: str, about: str, *labels: str) -> Metric:
    family = CounterMetricFamily(f"gradebank_{name}", about, labels=labels)
    for key, value in sorted(counted.items()):
        if key[0] == name:
            family.add_metric(key[1:], value)
    return family


def _histogram(counted: Mapping[Key, float], name: str, about: str, *labels: str) -> Metric:
    series: defaultdict[Key, dict[str, float]] = defaultdict(dict)
    for key, value in counted.items():
        if key[0] == name:
            series[key[1:-1]][key[-1]] = value
    family = HistogramMetricFamily(f"gradebank_{name}", about, labels=labels)
    for values, amounts in sorted(series.items()):
        up_to = accumulate(amounts.get(each, 0) for each in BUCKETS)
        family.add_metric(values, list(zip(BUCKETS, up_to, strict=True)), amounts.get(SUM, 0))
    return family
