from datetime import timedelta
from decimal import Decimal

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from gradebank.bank.importing import leases
from gradebank.bank.importing.actions import publish_import, run_import, start_import
from gradebank.bank.models import Import
from tests.exchange.files import GIFT, equal, item, material, options, qti, read_on_site, scores
from tests.support.authors import picture, words, zip_of


def publish(world, batch, with_units=()):
    publish_import(batch, with_units, True, world.instructor)
    run_import(batch.pk)
    return [each.version for each in batch.questions.all()]


def test_an_upload_is_read_reported_on_and_published_with_the_units_agreed_to(world):
    client = world.client(world.instructor)
    upload = SimpleUploadedFile("beams.txt", GIFT.encode())
    assert "Opening the file" in words(client.post(world.url("bank-import"), {"file": upload}, follow=True))
    batch = Import.objects.get()
    run_import(batch.pk)
    report = words(client.get(world.url("bank-import-report", batch.pk)))
    assert "Imported (1) Changed (0) Skipped (1)" in report
    assert "Span : the answer in m" in report
    assert "It is only text, with nothing to answer." in report
    assert not world.course.problems.filter(slug="span").exists()

    client.post(world.url("bank-import-publish", batch.pk), {"units": "0"})
    run_import(batch.pk)
    version = world.course.problems.get(slug="span").latest
    assert version.topics == ["Statics", "Beams"]
    assert version.template.parts[0].unit.text == "m"
    report = words(client.get(world.url("bank-import-report", batch.pk)))
    assert "Published: 1 problem." in report
    assert "Add them to an assignment" in report
    assert bytes(Import.objects.get().content) == b""


def test_an_import_replaces_nothing_and_adds_nothing_twice(world):
    first, _ = publish(world, read_on_site(world, GIFT))
    assert first.template.parts[0].unit.text == ""
    assert publish(world, read_on_site(world, GIFT))[0] == first
    other, _ = publish(world, read_on_site(world, GIFT.replace("#6", "#7")))
    assert (first.problem.slug, other.problem.slug) == ("span", "span-2")


def test_a_random_group_becomes_a_draw_and_pictures_join_the_course(world):
    a, b, c = (
        item(
            "true_false_question",
            material(f'{n} <img src="beam.png">') + options(y="Y", n="N"),
            scores(equal("y")),
            ident=n,
        )
        for n in "abc"
    )
    group = """<section><selection_ordering><selection><sourcebank_ref>bank</sourcebank_ref>
      <selection_number>1</selection_number><selection_extension><points_per_item>2.5</points_per_item>
      </selection_extension></selection></selection_ordering></section>"""
    files = {
        "bank.xml": qti(f'<objectbank ident="bank">{a}{b}</objectbank>'),
        "quiz.xml": qti(f'<assessment title="Week 1"><section>{group}{c}</section></assessment>'),
        "beam.png": picture(),
    }
    versions = publish(world, read_on_site(world, zip_of(files)))
    assignment = world.course.assignments.get(title="Week 1", published_at=None)
    draws = [(q.take, q.points, [each.version for each in q.items.all()]) for q in assignment.questions.all()]
    assert draws == [(1, Decimal("2.5"), versions[:2]), (1, 1, versions[2:])]
    assert world.course.images.get().name in versions[0].source


def test_work_carries_on_from_where_a_worker_stopped(world, monkeypatch):
    monkeypatch.setattr(leases, "TURN_SECONDS", 0)
    batch = start_import("beams.txt", GIFT.encode(), world.instructor)
    run_import(batch.pk)
    page = world.client(world.instructor).get(world.url("bank-import-report", batch.pk))
    assert 'value="1" max="2"' in page.text
    assert leases.claim(batch.pk)  # by a worker that then dies
    run_import(batch.pk)
    assert batch.questions.count() == 1
    Import.objects.update(leased_until=timezone.now() - timedelta(seconds=1))
    run_import(batch.pk)
    assert [each.title for each in batch.questions.all()] == ["Span", "Aside"]
    assert Import.objects.get().stage == "ready"


def test_a_file_that_cannot_be_read_says_why(world):
    batch = read_on_site(world, "<quiz><question>")
    page = world.client(world.instructor).get(world.url("bank-import-report", batch.pk))
    assert "The XML is damaged or cut short" in words(page)
