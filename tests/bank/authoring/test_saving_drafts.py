import pytest

from gradebank.bank.authoring.drafts import discard_draft, new_problem, open_drafts, save_draft
from gradebank.bank.models import Draft
from gradebank.loading.load import load_template
from gradebank.web.refusals import RefusedError
from tests.support.authors import ROD, draft_of, published, vetted


def sources(world):
    return sorted(open_drafts(world.course.pk).values_list("source", flat=True))


def test_a_save_of_the_revision_that_was_seen_replaces_it(world):
    draft = draft_of(world, "first")
    assert save_draft(draft, "second", draft.digest, world.instructor).clashed_with is None
    assert sources(world) == ["second"]


def test_two_editors_both_keep_their_text(world):
    draft = draft_of(world, "first")
    save_draft(draft, "hers", draft.digest, world.instructor, "tab-1")
    saved = save_draft(draft, "his", draft.digest, world.instructor, "tab-2")
    assert (saved.clashed_with.source, sources(world)) == ("hers", ["hers", "his"])


@pytest.mark.parametrize("is_new", [True, False])
def test_a_tab_that_missed_a_reply_does_not_clash_with_itself(is_new, world):
    draft = Draft(course=world.course) if is_new else draft_of(world, "first")
    for text in ("second", "third"):
        save_draft(draft, text, draft.digest, world.instructor, "tab-1")
    assert sources(world) == ["third"]


def test_typing_on_in_a_discarded_draft_is_kept(world):
    draft = draft_of(world, "first")
    discard_draft(draft, draft.digest, world.instructor)
    save_draft(draft, "second", draft.digest, world.instructor)
    assert sources(world) == ["second"]


def test_typing_on_in_a_published_draft_starts_the_next_version(world):
    version = published(world)
    draft = version.drafts.get()
    assert save_draft(draft, ROD + "# more", draft.digest, world.instructor).draft.base == version
    assert version.drafts.get().source == ROD


def test_a_draft_is_not_discarded_over_a_change_that_was_not_seen(world):
    draft = draft_of(world, "first")
    save_draft(draft, "second", draft.digest, world.instructor)
    with pytest.raises(RefusedError, match="has changed"):
        discard_draft(draft, draft.digest, world.instructor)


def test_a_faulty_draft_is_still_listed_by_its_title(world):
    assert str(draft_of(world, "title: 'Rods: two'  # a comment\nsteps: [")) == "Rods: two"


def test_a_copy_takes_an_id_that_is_free(world):
    version = published(world)
    draft_of(world, new_problem(world.course, version).source)
    assert load_template(new_problem(world.course, version).source).id == "rod-3"


def test_the_skeleton_passes_vetting_with_its_second_method_uncommented(world):
    head, mark, tail = new_problem(world.course).source.partition("# confirm:")
    run = vetted(draft_of(world, head + (mark + tail).replace("# ", "")))
    assert (run.passed, run.report["confirmed"]) == (True, True)
