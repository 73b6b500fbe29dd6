import pytest
from django.db import OperationalError
from django.test import Client
from prometheus_client.parser import text_string_to_metric_families

from gradebank.operations.metrics import totals
from gradebank.web.serving import tallies

TOKEN = "only-for-tests-0123456789"


@pytest.fixture(autouse=True)
def turned_on(settings, db):
    settings.METRICS_TOKEN = TOKEN
    tallies.take()


def scrape():
    return Client().get("/metrics", headers={"Authorization": f"Bearer {TOKEN}"})


def figures():
    families = text_string_to_metric_families(scrape().text)
    return {
        " ".join([each.name.removeprefix("gradebank_"), *each.labels.values()]): each.value
        for family in families
        for each in family.samples
    }


def test_it_needs_the_token_and_is_off_without_one(settings, client):
    for header in ("", "Bearer wrong", f"Basic {TOKEN}", "Bearer é"):
        assert client.get("/metrics", headers={"Authorization": header}).status_code == 401
    settings.METRICS_TOKEN = ""
    tallies.take()
    assert client.get("/metrics", headers={"Authorization": "Bearer "}).status_code == 404
    assert tallies.take() == {}


def test_it_counts_requests_marking_queues_and_lms_failures_and_quotes_nothing(world):
    client = world.client(world.student)
    client.post(world.url("work", world.instance.pk), {"answer-q": "500 W"})
    client.generic("SAM", "/sam.student@example.edu")
    client.post("/lti/launch/")
    found = figures()
    assert found["requests_total POST work 302"] == found["requests_total OTHER unknown 404"] == 1
    assert found["marking_seconds_count"] == found["lms_failures_total launch"] == 1
    assert found["queue_waiting pools"] == 1
    assert found["queue_age_seconds pools"] > found["queue_age_seconds lms"] == 0
    assert "sam" not in scrape().text.lower()


def test_times_add_up_over_processes_and_outlast_an_outage(monkeypatch):
    tallies.observe(0.01, "marking_seconds")
    totals.store()
    tallies.observe(0.01, "marking_seconds")
    tallies.observe(30, "marking_seconds")

    def down():
        raise OperationalError

    with monkeypatch.context() as patch:
        patch.setattr(totals.connection, "cursor", down)
        patch.setattr(totals.transaction, "atomic", down)
        assert figures() == {"database_up": 0}
    found = figures()
    assert [found[f"marking_seconds_bucket {bound}"] for bound in ("0.005", "0.01", "10.0", "+Inf")] == [
        0,
        2,
        2,
        3,
    ]
    assert found["marking_seconds_sum"] == pytest.approx(30.02)
