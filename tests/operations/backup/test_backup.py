import gzip
import json
import signal
import stat
import threading
from fractions import Fraction

import pytest
from django.apps import apps
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder

from gradebank.accounts.administration import first_account_link
from gradebank.accounts.models import User
from gradebank.bank.models import Image, Problem, Reservation
from gradebank.bank.versions import load_builtin
from gradebank.cli.site import backup as commands
from gradebank.courses.models import AuditEntry, Course, Enrolment
from gradebank.coursework.models import Assignment, Pad, Regrade, Submission
from gradebank.coursework.regrades.actions import undo_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.coursework.scores.totals import read_scores
from gradebank.lti.connections.tool_keys import published_keys
from gradebank.operations.backup import archive, saving
from gradebank.operations.backup.errors import BackupError
from gradebank.operations.backup.restoring import restore
from gradebank.operations.backup.saving import back_up
from tests.operations.backup.sample_site import AWKWARD, FIXTURE, FLOATS, MOMENT, populate
from tests.support.world import PASSWORD
from tests.support.written import add_page, give_mark, set_essay

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "site.gradebank"


def everything():
    ours = [model for model in apps.get_models() if model.__module__.startswith("gradebank.")]
    return {
        model: list(model.objects.order_by("pk").values()) for model in ours if model.__name__ != "Secret"
    }


def lines_of(file):
    return [json.loads(line) for line in gzip.decompress(file.read_bytes()).splitlines()]


def packed(lines):
    return gzip.compress("".join(json.dumps(line) + "\n" for line in lines).encode())


def test_every_value_comes_back_exactly_and_no_id_is_used_twice(file):
    world = populate()
    set_essay(world)
    add_page(world, written := world.open())
    give_mark(world, 1, 3, instance=written, comment=AWKWARD, released=True)
    Pad.objects.create(instance=written, text=AWKWARD, saved_at=MOMENT)
    spent = world.course.sections.create(name="Spent").pk
    world.course.sections.all().delete()
    before = everything()
    back_up(file)
    call_command("flush", interactive=False)
    restore(file)
    assert everything() == before
    assert Reservation.objects.get(key__isnull=True).letter == "A"  # B has JSON's null
    assert world.course.sections.create(name="New").pk == spent + 1
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


def test_the_format_1_fixture_opens_with_its_scores_password_upload_and_key(settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.PBKDF2PasswordHasher"]
    restore(FIXTURE)
    homework = Assignment.objects.get()
    sam, cleo = (Enrolment.objects.get(name=name) for name in ("Sam Student", "Cleo Classmate"))
    scores = read_scores([homework], [sam, cleo])
    assert scores.of(sam.pk, homework.pk).earned == Fraction(29, 6)  # 2/3 of 7.25
    assert scores.of(cleo.pk, homework.pk).earned == Fraction("3.33")
    assert sam.user.check_password(PASSWORD)
    assert homework.created_at == MOMENT
    regrade = Regrade.objects.get()  # the awkward numbers are in the marks that it replaced
    undo_regrade(regrade, regrade.by)
    run_regrade(regrade.pk)
    assert [each.value for each in Submission.objects.all()] == FLOATS
    assert cleo.overrides.get().reason == AWKWARD
    assert bytes(Image.objects.get().content).startswith(b"\x89PNG")
    assert published_keys()[0].kid in gzip.decompress(FIXTURE.read_bytes()).decode()


def test_a_backup_of_an_earlier_schema_is_loaded_as_it_was_and_migrated_on(file, shared_world):
    before = everything()
    call_command("migrate", "lti", "zero", verbosity=0)
    try:
        back_up(file)
    finally:
        call_command("migrate", verbosity=0)
    assert "lti" not in dict(lines_of(file)[0]["migrations"])
    call_command("flush", interactive=False)
    restore(file)
    executor = MigrationExecutor(connection)
    assert not executor.migration_plan(executor.loader.graph.leaf_nodes())
    assert everything() == before


def test_a_submission_during_a_backup_is_not_blocked_and_is_wholly_left_out(file, shared_world, monkeypatch):
    instance, rows = shared_world.instance, saving._rows

    def answer():
        shared_world.submit(instance, q="500 W")
        connection.close()

    def interrupted(model):
        if model.__name__ == "Instance":
            (student := threading.Thread(target=answer)).start()
            student.join()
        return rows(model)

    monkeypatch.setattr(saving, "_rows", interrupted)
    counts = back_up(file)
    assert Submission.objects.count() == 1
    assert (counts["coursework.instance"], counts["coursework.submission"]) == (1, 0)


def test_a_failed_backup_leaves_the_last_one_and_nothing_else(file, shared_world, monkeypatch):
    back_up(file)
    last = file.read_bytes()

    def full_disk(model):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(saving, "_rows", full_disk)
    with pytest.raises(OSError, match="No space"):
        back_up(file)
    assert {each: each.read_bytes() for each in file.parent.iterdir()} == {file: last}


def test_a_backup_removes_what_killed_ones_left_and_nothing_else(file, shared_world):
    folder, half = file.parent, FIXTURE.read_bytes()[:3000]
    (folder / ".monday.gradebank.k1ll3d_a.partial").write_bytes(half)
    (folder / ".tuesday.gradebank.k1ll3d_b.partial").touch()
    (another_programs := folder / ".thesis.pdf.12345678.partial").write_text("A thesis")
    with archive.writing(running := folder / "running.gradebank"):
        back_up(file)
    assert set(folder.iterdir()) == {file, running, another_programs}


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGHUP])
def test_a_backup_that_is_stopped_leaves_nothing(how, file, shared_world, monkeypatch):
    monkeypatch.setattr(commands, "open_site", lambda: None)
    monkeypatch.setattr(saving, "_rows", lambda model: signal.raise_signal(how))
    handlers = {each: signal.signal(each, signal.SIG_DFL) for each in (signal.SIGTERM, signal.SIGHUP)}
    try:
        with pytest.raises(SystemExit) as stopped:
            commands.backup(file)
    finally:
        for each, handler in handlers.items():
            signal.signal(each, handler)
    assert (stopped.value.code, list(file.parent.iterdir())) == (128 + how, [])


def test_a_table_of_many_batches_is_backed_up_whole(file, shared_world, monkeypatch):
    monkeypatch.setattr(saving, "_ROWS_AT_ONCE", 2)
    assert back_up(file)["courses.enrolment"] == 5


def test_a_backup_never_replaces_another_kind_of_file(file):
    file.write_text("A thesis")
    with pytest.raises(BackupError, match="is not a backup"):
        back_up(file)
    assert file.read_text() == "A thesis"


def test_an_older_release_does_not_back_up_part_of_a_newer_database(file):
    recorder = MigrationRecorder(connection)
    recorder.record_applied("bank", "9999_future")
    try:
        with pytest.raises(BackupError, match=r"bank\.9999_future"):
            back_up(file)
    finally:
        recorder.record_unapplied("bank", "9999_future")


@pytest.mark.parametrize(
    "make",
    [lambda: User.objects.create_user("ada@example.edu", "Ada"), lambda: Course.objects.create(name="A")],
)
def test_a_database_with_any_data_is_refused(make):
    make()
    before = everything()
    with pytest.raises(BackupError, match="already has data"):
        restore(FIXTURE)
    assert everything() == before


def test_what_a_fresh_start_makes_is_not_data():
    load_builtin("reactor-vessel")
    first_account_link("")
    published_keys()
    restore(FIXTURE)
    assert Problem.objects.get().slug == "wall"
    assert len(published_keys()) == 1


def with_header(**changes):
    return lambda _, lines: packed([lines[0] | changes, *lines[1:]])


def without_first_account(_, lines):
    at = next(
        n for n, line in enumerate(lines) if isinstance(line, dict) and line.get("table") == "accounts.user"
    )
    return packed([*lines[: at + 1], *lines[at + 2 : -1], {"rows": lines[-1]["rows"] - 1}])


DAMAGE = {
    "empty": (lambda *_: b"", "not a Gradebank backup"),
    "another kind": (lambda *_: b"SQLite format 3\0", "not a Gradebank backup"),
    "cut short": (lambda whole, _: whole[:-5], "damaged"),
    "one bit": (lambda whole, _: whole[:-900] + bytes([whole[-900] ^ 1]) + whole[-899:], "damaged"),
    "no last line": (lambda _, lines: packed(lines[:-1]), "damaged"),
    "later format": (with_header(gradebank_backup=2), "later release"),
    "later release": (with_header(migrations=[["bank", "9999_future"]]), "Upgrade Gradebank"),
    "other tables": (with_header(migrations=[["accounts", "0001_initial"]]), "do not match"),
    "dangling key": (without_first_account, "refused the backup’s rows"),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_a_damaged_file_changes_nothing(kind, file):
    damage, message = DAMAGE[kind]
    file.write_bytes(damage(FIXTURE.read_bytes(), lines_of(FIXTURE)))
    first_account_link("")
    before, applied = everything(), set(MigrationRecorder(connection).applied_migrations())
    with pytest.raises(BackupError, match=message):
        restore(file)
    assert everything() == before
    assert set(MigrationRecorder(connection).applied_migrations()) == applied
    assert not AuditEntry.objects.exists()
