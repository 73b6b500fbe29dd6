import pytest
import time_machine
from django.utils import timezone

from gradebank.bank.authoring import reports, vetting_runs
from gradebank.bank.authoring.drafts import save_draft
from gradebank.bank.authoring.vetting_runs import LEASE, request_vetting, run_vetting, wake_next
from gradebank.bank.models import Vetting
from tests.support.authors import ROD, SLOW, draft_of, vetted

MANY = ROD.replace("to: 10,", "to: 1000,")


def kill_the_worker(run, monkeypatch):
    def killed(*_):
        raise SystemExit

    with monkeypatch.context() as patch:
        patch.setattr(vetting_runs, "report_on", killed)
        with pytest.raises(SystemExit):
            run_vetting(run.pk)


def test_the_report_counts_rejections_variants_and_answers(world):
    # Of x = 1 to 10, two are rejected. The rest give y = 6, 8 ... 20, which fall in bars 14/16 wide.
    report = vetted(draft_of(world, ROD + "require: ['x > 2 [m]']\n")).report
    assert (report["drawn"], report["issued"], report["distinct"]) == (10, 8, 8)
    assert report["rejected"] == [{"rule": "require", "reason": "x > 2 [m] does not hold", "share": 0.2}]
    counts = [1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1]
    assert report["numbers"] == [{"part": "y", "unit": "m", "low": "6", "high": "20", "counts": counts}]


def test_a_yes_no_part_that_always_goes_one_way_is_warned_of(world):
    source = MANY.replace("parts:", "  long: x > 0 [m]\nparts:") + "  - {id: long, kind: yes-no, ask: Long}\n"
    run = vetted(draft_of(world, source))
    assert run.passed
    assert "on 100% of variants" in run.report["warnings"][0]["message"]


def test_a_key_that_the_second_method_contradicts_fails(world):
    run = vetted(draft_of(world, ROD + "confirm: {answers: {y: 3 * x}}\n"))
    assert (run.passed, run.report["faults"][0]["line"]) == (False, 11)


def test_progress_is_stored_while_it_runs(world, monkeypatch):
    monkeypatch.setattr(vetting_runs, "_PROGRESS_SECONDS", 0)
    monkeypatch.setattr(reports, "VARIANTS", 30)
    run = vetted(draft_of(world, MANY))
    assert (run.done, run.wanted) == (30, 30)


def test_a_slow_template_is_vetted_on_fewer_variants(world, monkeypatch):
    monkeypatch.setattr(reports, "USUAL_SECONDS", 0)
    run = vetted(draft_of(world, MANY))
    assert (run.passed, run.report["issued"]) == (True, 20)


def test_a_template_that_overruns_its_time_is_stopped(world, monkeypatch):
    monkeypatch.setattr(reports, "MOST_SECONDS", 0.01)
    run = vetted(draft_of(world, SLOW))
    assert "stopped after 0.01 s" in run.report["faults"][0]["message"]


def test_the_sweep_hands_on_the_run_of_a_killed_worker_once_its_lease_lapses(world, monkeypatch):
    run = request_vetting(draft_of(world))
    kill_the_worker(run, monkeypatch)
    monkeypatch.setattr(vetting_runs, "wake", lambda task, run_id: task(run_id))
    wake_next()
    assert Vetting.objects.get().finished_at is None
    with time_machine.travel(timezone.now() + LEASE):
        wake_next()
    assert Vetting.objects.get().passed


def test_a_template_that_keeps_killing_workers_is_given_up(world, monkeypatch):
    run = request_vetting(draft_of(world))
    with time_machine.travel(timezone.now()) as clock:
        for _ in range(3):
            kill_the_worker(run, monkeypatch)
            clock.shift(LEASE)
        run_vetting(run.pk)
    assert "cut short 3 times" in Vetting.objects.get().report["faults"][0]["message"]


def test_a_run_that_is_delivered_twice_is_done_once(world):
    run = vetted(draft_of(world))
    run_vetting(run.pk)
    assert Vetting.objects.get().finished_at == run.finished_at


def test_a_run_vets_the_text_that_it_was_asked_for(world):
    draft = draft_of(world, "faulty")
    run = request_vetting(draft)
    save_draft(draft, ROD, draft.digest, world.instructor)
    run_vetting(run.pk)
    assert not Vetting.objects.get().passed
