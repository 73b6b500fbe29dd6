"""Two instructors each keep the starter's id."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from gradebank.bank.authoring.drafts import open_drafts
from gradebank.bank.authoring.uploads import upload
from gradebank.courses.models import Role
from gradebank.loading.load import load_template
from tests.support.authors import ROD, published, run_workers, words

STARTER = ROD.replace("id: rod", "id: new-problem")


def titled(title, source=STARTER):
    return source.replace("Two rods", title).replace("2 * x", "3 * x")


def post(world, route, *ids, **data):
    return world.client(world.instructor).post(world.url(route, *ids), data, follow=True)


def upload_and_publish_all(world, source):
    page = post(world, "bank-upload", files=SimpleUploadedFile("problem.yaml", source.encode()))
    run_workers()
    passing = page.client.get(world.url("bank-drafts")).context["passing"]
    post(world, "bank-publish-all", **{f"seen-{draft.pk}": draft.digest for draft in passing})
    return words(page)


def bank(world):
    return dict(world.course.problems.values_list("slug", "latest__number"))


@pytest.mark.parametrize(
    ("title", "slug"),
    [("Łoś’s 2 rods", "loss-2-rods"), ("Стена", "stena"), ("'1984'", "1984"), ("Two rods", "two-rods-2")],
)
def test_a_new_problem_gets_a_free_id_from_its_title_when_it_is_vetted(world, title, slug):
    world.own_problem(ROD, "two-rods")
    post(world, "bank-new", source=titled(title), do="vet")
    assert load_template(world.course.drafts.get().source).id == slug


def test_a_problem_that_was_published_with_the_starters_id_keeps_it(world):
    version = published(world, STARTER)
    post(world, "bank-edit", version.problem_id, source=titled("Rods"), base=version.pk, do="vet")
    assert open_drafts(world.course.pk).get().slug == "new-problem"
    assert upload([("a.yaml", STARTER.encode())], world.instructor).unchanged == ["a.yaml"]


def test_a_colleagues_file_with_the_starters_id_is_a_problem_of_its_own(world):
    published(world, STARTER)
    assert "A new problem." in upload_and_publish_all(world, titled("Three rods"))
    assert bank(world) == {"new-problem": 1, "three-rods": 1}


@pytest.mark.parametrize(
    ("slug", "theirs", "own"),
    [("rod", titled("Bars", ROD), "bars"), ("two-rods", titled("Two rods"), "two-rods-2")],
    ids=["the same id", "the same title"],
)
def test_an_upload_that_may_be_another_problem_says_so_and_both_can_be_kept(world, slug, theirs, own):
    published(world, ROD.replace("id: rod", f"id: {slug}"))
    assert "Would replace “Two rods”, version 1, by Ida" in upload_and_publish_all(world, theirs)
    assert bank(world) == {slug: 1}
    draft = open_drafts(world.course.pk).get()
    post(world, "bank-vet", draft.pk, apart=draft.digest)
    run_workers()
    shown = post(world, "bank-publish", draft.pk, seen=open_drafts(world.course.pk).get().digest)
    assert bank(world) == {slug: 1, own: 1}
    assert "Students see it once you add it to an assignment" in words(shown)


def test_an_upload_does_not_replace_a_colleagues_draft_of_the_same_name(world):
    upload([("a.yaml", ROD.encode())], world.enrol("Col League", Role.INSTRUCTOR))
    upload([("a.yaml", titled("Bars", ROD).encode())], world.instructor)
    assert open_drafts(world.course.pk).count() == 2
