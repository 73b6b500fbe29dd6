"""The sample course's variants. A second process vets them ahead, while the first builds the course."""

import multiprocessing
import random
import signal
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from multiprocessing.pool import AsyncResult
from typing import Any

from gradebank.bank.models import Version
from gradebank.bank.templates import digest_of
from gradebank.loading.builtin import builtin_paths
from gradebank.loading.load import load_template, read_template_file
from gradebank.problem.template import Template
from gradebank.vetting.issuing import vetted_variants

Columns = dict[str, Any]  # of a PooledVariant

_ahead: dict[str, AsyncResult[list[Columns]]] = {}  # by the digest of the template


def seeded_variants(version: Version, count: int) -> list[Columns]:
    """Vetted like any others, but seeded, so that the course tells the same story on every machine."""
    ready = _ahead[version.digest].get() if version.digest in _ahead else []
    return ready[:count] if len(ready) >= count else _vet(version.template, count)


@contextmanager
def vetting_ahead(counts: Mapping[str, int]) -> Iterator[None]:
    """So many of each built-in problem, in this order. It forks, so enter it before any thread starts."""
    leave_ctrl_c_to_the_parent = (signal.signal, (signal.SIGINT, signal.SIG_IGN))
    with multiprocessing.get_context("fork").Pool(1, *leave_ctrl_c_to_the_parent) as pool:
        for slug, count in counts.items():
            source = read_template_file(builtin_paths()[slug])
            _ahead[digest_of(source)] = pool.apply_async(_vet_source, (source, count))
        try:
            yield
        finally:
            _ahead.clear()


def _vet_source(source: str, count: int) -> list[Columns]:
    return _vet(load_template(source), count)


def _vet(template: Template, count: int) -> list[Columns]:
    variants = (each.variant for each in islice(vetted_variants(template, random.Random(template.id)), count))
    return [
        {
            "fingerprint": each.draw.fingerprint(template),
            "givens": each.draw.to_json(template),
            "key": dict(each.key),
        }
        for each in variants
    ]
