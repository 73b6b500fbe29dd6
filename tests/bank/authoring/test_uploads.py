import zipfile

import pytest

from gradebank.bank.authoring.archives import write_zip
from gradebank.bank.authoring.drafts import open_drafts, save_draft
from gradebank.bank.authoring.images import add_image
from gradebank.bank.authoring.uploads import upload
from gradebank.web.refusals import RefusedError
from tests.support.authors import ROD, picture, published, showing, vetted, zip_of

MICRO = ROD.replace("Two rods", "Two rods, 5 µm wide")


def send(world, content, name="bank.zip"):
    return upload([(name, content)], world.instructor)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_template_saved_on_windows_reads_the_same(encoding, world):
    content = MICRO.replace("\n", "\r\n").encode(encoding)
    assert [draft.source for draft in send(world, content, "rod.yaml.txt").drafts] == [MICRO]


def test_a_bad_file_is_named_and_does_not_stop_the_rest(world):
    outcome = send(
        world,
        zip_of({"old.yaml": MICRO.replace("µm", "Å").encode("cp1252"), "rod.yaml": ROD, "again.yml": ROD}),
    )
    assert [draft.file_name for draft in outcome.drafts] == ["rod.yaml"]
    assert outcome.refused[0].startswith("old.yaml, line 3: This line is not in UTF-8")
    assert outcome.refused[1].startswith("again.yml: It has the same id as rod.yaml")


def test_litter_and_other_files_in_a_zip_are_ignored(world):
    litter = ("__MACOSX/bank/._rod.yaml", "bank/._rod.yaml", "bank/.DS_Store", ".github/ci.yml", "README.md")
    outcome = send(world, zip_of(dict.fromkeys(litter, "\0\5") | {"./bank\\ROD.YAML": ROD}))
    assert ([draft.file_name for draft in outcome.drafts], outcome.refused) == (["bank/ROD.YAML"], [])


def link():
    entry = zipfile.ZipInfo("rod.yaml")
    entry.external_attr = 0o120777 << 16
    return zip_of({entry: "other.yaml"})


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: zip_of({"../rod.yaml": ROD}), "leads outside"),
        (lambda: zip_of({"a\\..\\..\\rod.yaml": ROD}), "leads outside"),
        (lambda: zip_of({"/rod.yaml": ROD}), "leads outside"),
        (lambda: zip_of({"C:/rod.yaml": ROD}), "leads outside"),
        (link, "is a link"),
        (lambda: zip_of({"rod.yaml": " " * 2_000_000}), "200 times"),
        (lambda: zip_of({f"{n}.yaml": " " * 10**6 for n in range(61)}), "60 MB"),
        (lambda: zip_of({f"{n}.md": "" for n in range(5001)}), "5,000 files"),
        (lambda: zip_of({f"{n}.yaml": "" for n in range(301)}), "300 templates"),
        (lambda: zip_of({"rod.yaml": ROD}, zipfile.ZIP_BZIP2), "unusual method"),
        (lambda: zip_of({"rod.yaml": ROD})[:-30], "damaged"),
        (lambda: zip_of({"rod.yaml": ROD}, zipfile.ZIP_STORED).replace(b"2 * x", b"3 * x"), "damaged"),
        (lambda: zip_of({"README.md": ""}), "No template was found"),
    ],
)
def test_a_zip_that_will_not_do_is_refused_whole(make, cause, world):
    with pytest.raises(RefusedError, match=cause):
        send(world, make())
    assert not world.course.drafts.exists()


def test_each_template_gets_the_image_beside_it(world):
    files = {
        "a/rod.yaml": showing("images/My%20Rod.png"),
        "a/images/my rod.PNG": picture("red"),
        "b/bar.yaml": showing("../b/my-rod.png", ROD.replace("id: rod", "id: bar")),
        "b/my-rod.png": picture("blue"),
    }
    drafts = send(world, zip_of(files)).drafts
    red, blue = world.course.images.order_by("pk")
    assert (red.name in drafts[0].source, blue.name in drafts[1].source) == (True, True)
    assert all(vetted(draft).passed for draft in drafts)


def test_a_download_is_unchanged_here_and_brings_its_images_elsewhere(world):
    image = add_image(world.course.pk, "rod.jpg", picture(kind="JPEG"))
    content = write_zip(world.course.pk, [("rod", published(world, showing(image.name)).source)])
    assert send(world, content).unchanged == ["rod.yaml"]
    assert vetted(upload([("rod.zip", content)], world.outsider).drafts[0]).passed


def test_uploading_again_replaces_an_earlier_upload_but_never_an_edit(world):
    send(world, b"id: rod\n", "rod.yaml")
    [draft] = send(world, ROD.encode(), "rod.yaml").drafts
    save_draft(draft, MICRO, draft.digest, world.instructor)
    send(world, ROD.encode(), "rod.yaml")
    assert sorted(each.source for each in open_drafts(world.course.pk)) == [ROD, MICRO]
