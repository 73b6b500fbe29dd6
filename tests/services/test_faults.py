"""Each part of a site on PostgreSQL and Redis fails in turn, while students answer and workers have work."""

import os
import signal
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
from celery import Celery
from django.db import connection
from redis import Redis

from gradebank.bank.models import Pool, PooledVariant
from gradebank.coursework.models import Reworking, Stage, Submission
from gradebank.coursework.regrades.actions import waive_part
from gradebank.operations.models import Heartbeat
from tests.services.night import a_night_on
from tests.services.site import running_site
from tests.support.machine import PATIENCE, wait_for
from tests.support.world import WALL


@pytest.fixture(scope="module")
def site(tmp_path_factory, django_db_blocker):
    with running_site(tmp_path_factory.mktemp("site"), django_db_blocker, with_services=True) as running:
        yield running


@pytest.fixture
def night(site):
    with a_night_on(site) as started:
        yield started


@contextmanager
def frozen(process):
    os.killpg(process.process.pid, signal.SIGSTOP)
    try:
        yield
    finally:
        os.killpg(process.process.pid, signal.SIGCONT)


@contextmanager
def a_score_in_flight(lms):
    """The LMS takes the next score, and holds back its reply until the block ends."""
    arrived, released, usual = threading.Event(), threading.Event(), lms.interfere

    def hold(request, respond):
        answer = respond(request)
        if request.path.endswith("/scores"):
            arrived.set()
            released.wait(PATIENCE)
        return answer

    lms.interfere = hold
    try:
        yield arrived
    finally:
        lms.interfere = usual
        released.set()


def test_killing_the_web_server_in_mid_write_loses_nothing(site, night):
    night.preview_regrade()
    night.leave_work()
    with site.stalled(Submission) as wait_for_writes:
        wait_for_writes(2)
        site.web.kill()
    night.crowd.wait_until_each(lambda each: each.failures, "everyone to miss the server")
    site.web.start()
    night.check_the_morning_after()


def test_a_worker_killed_in_mid_task_leaves_its_work_to_the_next(site, night):
    hot = night.open.version.template.part("hot")
    with a_score_in_flight(site.campus.lms) as arrived, site.stalled(Reworking) as wait_for_writes:
        waive_part(night.open, hot, True, site.world.instructor)  # a new score for everyone
        assert arrived.wait(PATIENCE)
        night.preview_regrade()
        wait_for_writes(1)  # its transaction has locked the regrade, and is writing the new keys
        site.worker.kill()
    waive_part(night.open, hot, False, site.world.instructor)
    assert not Reworking.objects.filter(regrade=night.regrade).exists()
    night.publish_next_week()
    night.crowd.go_on_answering()
    with site.stalled(PooledVariant) as wait_for_writes:
        site.worker.start()
        wait_for_writes(1)
        # This time only the processes that run the tasks, as when memory runs out. The worker replaces them.
        pid = site.worker.process.pid
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                os.kill(int(child), signal.SIGKILL)
    night.apply_regrade()
    night.crowd.learn_T()
    night.check_the_morning_after()
    assert night.crowd.failures == []


def test_students_go_on_while_redis_is_down_and_work_resumes_when_it_comes_back_empty(site, night):
    night.preview_regrade()
    night.wait_for_regrade(Stage.READY)
    with frozen(site.redis):  # it takes connections and never answers, which is worse than refusing them
        night.crowd.go_on_answering()
    site.redis.kill()
    night.leave_work()
    night.crowd.wait_until_each(lambda each: each.has_sent_T, "answers without Redis")
    late = night.crowd.students[0].client.get(site.world.url("open-problem", night.next_week.pk))
    assert "/work/" in late.headers["Location"], "A problem opens even though no worker has filled its pool"
    assert night.pool.short_since is not None
    wait_for(lambda: "The broker refused" in site.web.output, "the web server to say so")
    site.redis.start()
    night.check_the_morning_after()
    assert night.crowd.failures == []


def test_a_worker_with_its_hands_full_when_redis_dies_takes_work_again(site):
    site.restore()
    logged = len(site.worker.output)
    with site.stalled(Heartbeat), Redis.from_url(site.redis.url) as broker:
        # The sweeps pile up only once the worker holds all the messages that it may.
        wait_for(lambda: broker.llen("celery") > 20, "a backlog")
        site.redis.kill()
    wait_for(lambda: "Redis cannot be reached" in site.worker.output[logged:], "the worker to notice")
    site.redis.start()
    site.world.assign(site.world.own_problem(WALL, "after-the-backlog"))
    wait_for(lambda: not Pool.objects.filter(short_since__isnull=False).exists(), "the pool to fill")
    assert PooledVariant.objects.filter(version__problem__slug="after-the-backlog").exists()
    assert all("Redis cannot be reached" in line for line in site.worker.output[logged:].splitlines())


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGQUIT], ids=["shutdown", "crash"])
def test_while_postgresql_restarts_no_answer_is_called_saved_and_none_is_lost(site, night, how):
    night.preview_regrade()
    night.leave_work()
    with site.stalled(Submission) as wait_for_writes:
        wait_for_writes(2)
        site.postgres.stop(how)
    night.crowd.wait_until_each(lambda each: 503 in each.failures, "everyone to be told")
    site.postgres.start()
    connection.close()
    night.check_the_morning_after()
    assert set(night.crowd.failures) == {503}


def test_a_task_delivered_twice_does_its_work_once(site, night):
    logged = len(site.worker.output)
    with Celery(broker=site.redis.url, set_as_current=False) as sender:

        def deliver_twice(task, pk):
            for _ in range(2):
                sender.send_task(f"gradebank.{task}", [pk])

        # Both of the worker's processes are held at the same write, so the two runs do overlap.
        with site.stalled(PooledVariant) as wait_for_writes:
            night.publish_next_week()
            deliver_twice("bank.tasks.fill_pool", night.pool.pk)
            wait_for_writes(2)
        with site.stalled(Reworking) as wait_for_writes:
            night.preview_regrade()
            deliver_twice("coursework.regrades.tasks.run_regrade", night.regrade.pk)
            wait_for_writes(2)  # one has the regrade's lock, and the other waits for that
        night.apply_regrade()
        deliver_twice("coursework.regrades.tasks.run_regrade", night.regrade.pk)
        night.crowd.learn_T()
        deliver_twice("lti.tasks.serve_lms", site.campus.registration.pk)
        night.check_the_morning_after()
    assert night.crowd.failures == []
    assert "Traceback" not in site.worker.output[logged:]
