import pytest

from gradebank.bank import versions
from gradebank.bank.authoring.diffs import differences
from gradebank.bank.authoring.drafts import save_draft
from gradebank.bank.authoring.publishing import publish_draft
from gradebank.bank.models import Version
from gradebank.bank.search import problems_for
from gradebank.web.refusals import RefusedError
from tests.support.authors import ROD, draft_of, published, vetted, words

TRIPLED = ROD.replace("2 * x", "3 * x")


def test_a_draft_that_is_faulty_or_not_vetted_cannot_be_published(world):
    faulty = draft_of(world, ROD + "confirm: {answers: {y: 3 * x}}\n")
    vetted(faulty)
    for draft in (faulty, draft_of(world)):
        with pytest.raises(RefusedError, match="passed vetting"):
            publish_draft(draft, draft.digest, world.instructor)


def test_a_report_does_not_cover_a_later_edit(world):
    draft = draft_of(world)
    vetted(draft)
    edited = save_draft(draft, TRIPLED, draft.digest, world.instructor).draft
    for seen in (draft.digest, edited.digest):
        with pytest.raises(RefusedError):
            publish_draft(draft, seen, world.instructor)
    assert not Version.objects.exists()


def test_publishing_twice_makes_one_version_and_one_audit_entry(world):
    version = published(world)
    assert publish_draft(version.drafts.get(), version.digest, world.instructor) == version
    assert (Version.objects.count(), world.course.audit_trail.count()) == (1, 1)


def test_a_version_published_meanwhile_is_not_undone_unasked(world):
    first = published(world)
    slow = draft_of(world, ROD.replace("Two rods", "Rods"), first)
    vetted(slow)
    second = published(world, TRIPLED, first)
    with pytest.raises(RefusedError, match="did not start from version 2"):
        publish_draft(slow, slow.digest, world.instructor)
    assert publish_draft(slow, slow.digest, world.instructor, follows=second.pk).number == 3


def test_a_new_version_changes_no_assignment_and_nobodys_numbers(world):
    first = published(world)
    [item] = world.assign(first)
    instance = world.open(item)
    published(world, TRIPLED, first)
    for each in (item, instance):
        each.refresh_from_db()
        assert each.version == first


def test_an_upgrade_of_the_built_in_bank_is_announced_and_not_applied(world, tmp_path, monkeypatch):
    path = tmp_path / "rod.yaml"
    monkeypatch.setattr(versions, "builtin_paths", lambda: {"rod": path})
    path.write_text(ROD)
    [item] = world.assign(versions.load_builtin("rod"))
    path.write_text(TRIPLED)
    versions.load_builtin_bank()
    assert world.open(item).version.source == ROD
    page = world.client(world.instructor).get(world.url("assignment-problems", item.question.assignment_id))
    assert "Version 2 is available" in words(page)


def test_a_courses_own_problem_is_not_offered_to_another(world):
    assert published(world).problem not in problems_for(world.outsider.course)


def test_a_diff_has_the_changed_lines_and_three_either_side():
    [lines] = differences(ROD, TRIPLED)
    changed = [(line.change, line.number, line.text) for line in lines if line.change != "same"]
    assert changed == [("removed", 8, "  y: 2 * x"), ("added", 8, "  y: 3 * x")]
    assert (lines[0].number, lines[-1].number) == (5, 10)
