"""What this process has counted for the metrics, until it is added to the site's totals."""

import threading
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping

from django.conf import settings

Key = tuple[
    str, ...
]  # a metric's name, and then its labels, which come from the code and never from a request

BOUNDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)  # seconds
BUCKETS = (*map(str, map(float, BOUNDS)), "+Inf")
SUM = "sum"

_lock = threading.Lock()
_tallies: defaultdict[Key, float] = defaultdict(float)


def count(*key: str) -> None:
    add({key: 1})


def observe(seconds: float, *key: str) -> None:
    add({(*key, BUCKETS[bisect_left(BOUNDS, seconds)]): 1, (*key, SUM): seconds})


def add(amounts: Mapping[Key, float]) -> None:
    if settings.METRICS_TOKEN:
        with _lock:
            for key, amount in amounts.items():
                _tallies[key] += amount


def take() -> dict[Key, float]:
    with _lock:
        taken = dict(_tallies)
        _tallies.clear()
    return taken
