"""The command talks to the site in this process. Its pauses are when the workers run."""

import io
import zipfile

import httpx
import pytest
from typer.testing import CliRunner

from gradebank.bank.authoring.archives import write_zip
from gradebank.bank.authoring.images import add_image
from gradebank.bank.models import Draft, Image
from gradebank.cli import app
from gradebank.cli.pushing import publishing, site
from tests.api.calling import Caller
from tests.support.authors import ROD, picture, published, run_workers, showing

BAR = ROD.replace("id: rod", "id: bar")


@pytest.fixture
def push(world, application, tmp_path, monkeypatch):
    client, secret = httpx.Client, Caller(world, world.instructor).secret

    def run(*options, token=secret, address="http://localhost", reply=None):
        run.sent = []
        transport = httpx.MockTransport(reply) if reply else httpx.WSGITransport(application)
        hooks = {"request": [lambda request: run.sent.append(request.method)]}
        monkeypatch.setattr(
            httpx, "Client", lambda **rest: client(transport=transport, event_hooks=hooks, **rest)
        )
        words = ["push", str(tmp_path), "--site", address, "--course", str(world.course.pk), *options]
        result = CliRunner().invoke(app, words, env={"GRADEBANK_TOKEN": token}, catch_exceptions=False)
        return result.exit_code, result.output

    monkeypatch.setattr(site.time, "sleep", lambda _: run_workers())
    (tmp_path / "bar.yaml").write_text(BAR)
    return run


def versions(world):
    return dict(world.course.problems.values_list("slug", "latest__number"))


def test_only_what_changed_is_uploaded_and_published(world, push, tmp_path):
    for folder in ("week 1/Images", ".github"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / ".github/ci.yml").write_text("on: push")
    (rod := tmp_path / "week 1/rod.yml").write_text(showing("images/two%20rods.png"))
    (image := tmp_path / "week 1/Images/Two Rods.PNG").write_bytes(picture())
    assert push()[1].endswith("Heat Transfer: 2 published, 0 unchanged, 0 faulty.\n")
    rod.write_bytes(rod.read_text().replace("\n", "\r\n").encode("utf-16"))
    assert (push()[0], "POST" in push.sent) == (0, False)
    world.assign(world.course.problems.get(slug="rod").latest, published=False)
    image.write_bytes(picture("blue"))
    assert "rod, version 2. 1 assignment keeps the older" in push()[1]
    (tmp_path / "bar.yaml").write_text(BAR.replace("Two rods", "Two bars"))
    assert push()[0] == 0
    assert (versions(world), Image.objects.count(), Draft.objects.count()) == ({"bar": 2, "rod": 2}, 2, 4)


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (ROD.replace("2 * x", "2 * z"), "rod.yaml:8: "),
        (ROD.replace("2 * x", "x / (x - x) * x"), "rod.yaml:8: "),
        (BAR, "the same id as"),
    ],
)
def test_a_fault_in_the_folder_stops_everything(push, tmp_path, source, said):
    (tmp_path / "rod.yaml").write_text(source)
    code, output = push()
    assert (code, said in output, "POST" in push.sent) == (1, True, False), output


def test_a_fault_that_only_the_site_finds_leaves_the_rest_published(world, push, tmp_path):
    (tmp_path / "rod.yaml").write_text(showing("lost.png"))
    code, output = push()
    assert (code, "rod.yaml:4: This course has no image lost.png" in output) == (1, True)
    assert versions(world) == {"bar": 1}


def test_a_correction_made_on_the_site_is_not_undone_unasked(world, push):
    published(world, BAR.replace("2 * x", "x + x"))
    code, output = push()
    assert (code, "edited on the site" in output, versions(world)) == (1, True, {"bar": 1})
    assert (push("--replace")[0], versions(world)) == (0, {"bar": 2})


def test_a_download_from_the_site_is_unchanged_until_its_image_is_redrawn(world, push, tmp_path):
    name = add_image(world.course.pk, "photo.jpg", picture(kind="JPEG")).name
    version = published(world, showing(name, BAR))
    zipfile.ZipFile(io.BytesIO(write_zip(world.course.pk, [("bar", version.source)]))).extractall(tmp_path)
    assert push()[1].endswith("0 published, 1 unchanged, 0 faulty.\n")
    (tmp_path / name).write_bytes(picture("blue", kind="JPEG"))
    assert (push()[0], versions(world)) == (0, {"bar": 2})


def test_a_site_with_no_worker_is_given_up(push, monkeypatch):
    monkeypatch.setattr(publishing, "STALLED_SECONDS", -1)
    code, output = push()
    assert (code, "whether a worker is running" in output) == (1, True)


def test_a_bad_token_or_site_is_named(world, push):
    def refuse(request):
        raise httpx.ConnectError("Connection refused")

    def replying(status, **reply):
        return {"reply": lambda request: httpx.Response(status, **reply)}

    for options, said in [
        ({"token": ""}, "Put your token in"),
        ({"token": "“pasted”"}, "does not hold a token"),
        ({"token": "gradebank_00"}, "refused the token"),
        ({"token": Caller(world, world.ta).secret}, "Only an instructor"),
        ({"token": Caller(world, world.outsider).secret}, "no such course"),
        ({"token": Caller(world, world.instructor, is_read_only=True).secret}, "read-only"),
        ({"address": "localhost:8000"}, "such as https://"),
        ({"reply": refuse}, "cannot be reached: Connection refused"),
        (replying(200, text="<html>"), "did not answer as Gradebank"),
        (replying(200, json={}), "did not answer as Gradebank"),
        (replying(502, text="Bad gateway"), "not working just now"),
        (replying(301, headers={"Location": "https://localhost/x"}), "redirects to https://localhost/"),
    ]:
        code, output = push(**options)
        assert (code, said in output) == (1, True), output
