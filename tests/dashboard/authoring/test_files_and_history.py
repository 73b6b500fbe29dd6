import io
import zipfile

from django.core.files.uploadedfile import SimpleUploadedFile

from gradebank.bank.authoring.images import add_image
from tests.support.authors import ROD, picture, published, run_workers, showing, words, zip_of


def test_all_that_pass_in_an_upload_are_published_at_once(world):
    published(world)
    files = {
        "rod.yaml": ROD.replace("2 * x", "3 * x"),
        "bar.yaml": ROD.replace("id: rod", "id: bar"),
        "bad.yaml": ROD.replace("id: rod", "id: bad").replace("2 * x", "x * x"),
    }
    client = world.client(world.instructor)
    page = client.post(
        world.url("bank-upload"), {"files": SimpleUploadedFile("a.zip", zip_of(files))}, follow=True
    )
    assert "3 to go" in words(page)
    run_workers()
    passing = client.get(world.url("bank-drafts")).context["passing"]
    client.post(world.url("bank-publish-all"), {f"seen-{draft.pk}": draft.digest for draft in passing})
    assert dict(world.course.problems.values_list("slug", "latest__number")) == {"rod": 2, "bar": 1}
    assert "Line 10: y is an area" in words(client.get(world.url("bank-drafts")))


def test_any_version_downloads_as_it_was_written_and_the_bank_as_a_zip(world):
    first, image = published(world), add_image(world.course.pk, "rod.png", picture())
    published(world, showing(image.name), first)
    client = world.client(world.ta)
    assert client.get(world.url("bank-download", first.problem_id), {"version": 1}).text == ROD
    for url in (world.url("bank-download", first.problem_id), world.url("bank-download-all")):
        assert zipfile.ZipFile(io.BytesIO(client.get(url).content)).namelist() == ["rod.yaml", image.name]


def test_the_history_offers_a_regrade_only_where_students_have_opened_the_problem(world):
    first = published(world)
    [opened], [tried] = world.assign(first), world.assign(first)
    world.open(opened)
    world.open(tried, world.ta)
    published(world, ROD.replace("2 * x", "3 * x"), first)
    page = world.client(world.instructor).get(world.url("bank-history", first.problem_id))
    assert world.url("assignment-regrade", opened.pk) in page.text
    assert world.url("assignment-regrade", tried.pk) not in page.text
    assert f'"{world.url("assignment-problems", tried.question.assignment_id)}"' in page.text
    assert "removed y: 2 * x 8 + added y: 3 * x" in words(page)
