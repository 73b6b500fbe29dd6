"""Each file here is drawn by a process of its own, as a student's is."""

import io
import struct
import zlib
from pathlib import Path

import pytest
from PIL import Image

from gradebank.coursework.written import uploads
from gradebank.coursework.written.uploads import digest_of, pages_in
from gradebank.web.refusals import RefusedError
from tests.support.written import saved, upload

# 128 by 64 with a red top left corner, and a note to turn it clockwise, a maker and a place.
HEIC = Path(__file__).with_name("on-its-side.heic").read_bytes()

# An A4 page whose lower half is black, and which runs a script on opening.
PDF = b"""%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R/OpenAction<</S/JavaScript/JS(app.alert(1))>>>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R 5 0 R]/Count 2>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R>> endobj
4 0 obj <</Length 16>> stream
0 0 595 421 re f
endstream endobj
5 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Rotate 90/Contents 4 0 R>> endobj
trailer <</Root 1 0 R>>
"""


def on_its_side():
    image, exif = Image.new("RGB", (128, 64), "white"), Image.Exif()
    image.paste("red", (0, 0, 32, 32))
    exif.update({0x0112: 6, 0x010F: "SecretPhone"})
    exif.get_ifd(0x8825).update({1: "N", 2: (51.0, 30.0, 0.0)})
    return saved(image, exif=exif, comment="SecretPhone", xmp=b"<x>SecretPhone</x>") + b"<script>SecretPhone"


def drawn(content, name="work.jpg"):
    return [Image.open(io.BytesIO(each.picture)) for each in pages_in(upload(content, name), 20)]


def is_near(colour, wanted):
    return all(abs(one - other) < 40 for one, other in zip(colour, wanted, strict=True))


@pytest.mark.parametrize("content", [on_its_side(), HEIC], ids=["jpeg", "heic"])
def test_a_photograph_is_turned_upright_and_loses_all_but_its_pixels(content):
    assert b"SecretPhone" in content
    [page] = pages_in(upload(content, "misnamed.pdf"), 20)
    image = Image.open(io.BytesIO(page.picture))
    assert (image.format, image.size, page.width, page.height) == ("JPEG", (64, 128), 64, 128)
    assert is_near(image.getpixel((50, 10)), (255, 0, 0))
    assert not image.getexif()
    assert b"SecretPhone" not in page.picture + page.thumbnail


def test_a_pdf_becomes_a_picture_of_each_page():
    upright, turned = drawn(PDF)
    assert upright.width * upright.height == pytest.approx(4_000_000, rel=0.01)
    assert upright.height / upright.width == pytest.approx(842 / 595, rel=0.01)
    assert [upright.getpixel((800, y)) for y in (100, 2200)] == [(255, 255, 255), (0, 0, 0)]
    assert [turned.getpixel((x, 800)) for x in (100, 2200)] == [(0, 0, 0), (255, 255, 255)]


def test_ink_on_a_clear_ground_is_put_on_white():
    image = Image.new("RGBA", (64, 64), (0, 0, 0, 0))
    image.paste((0, 0, 0, 255), (0, 0, 32, 32))
    (upside_down := Image.Exif())[0x0112] = 3
    [page] = drawn(saved(image, "PNG", exif=upside_down))
    assert [page.getpixel(at) for at in ((56, 56), (8, 8))] == [(0, 0, 0), (255, 255, 255)]


def claiming_to_be(width, height):
    png = saved(Image.new("L", (1, 1)), "PNG")
    header = b"IHDR" + struct.pack(">II", width, height) + png[24:29]
    return png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:]


@pytest.mark.parametrize(
    ("content", "room", "message"),
    [
        (b"", 20, "is empty"),
        (b"<svg xmlns='http://www.w3.org/2000/svg'><script/></svg>", 20, "is not a photograph or a PDF"),
        (saved(Image.effect_noise((200, 200), 60))[:3000], 20, "is damaged or cut short"),
        (claiming_to_be(11_000, 10_001), 20, "has 11,000 × 10,001 pixels, and the limit is 110 million"),
        (PDF, 1, "has 2 pages, and there is room here for 1 more"),
        (PDF, 0, "was not added, as a part may have 20 pages at most"),
    ],
    ids=["empty", "svg", "cut", "pixels", "pages", "full"],
)
def test_a_refusal_names_the_file_and_the_cause(content, room, message):
    with pytest.raises(RefusedError, match=f"“work.jpg” {message}"):
        pages_in(upload(content), room)


def test_a_busy_server_does_not_blame_the_file(monkeypatch):
    monkeypatch.setattr("gradebank.coursework.written.uploads._LONGEST_WAIT", 0)
    with pytest.raises(RefusedError, match="as the server is busy"):
        pages_in(upload(PDF), 20)


def test_a_file_may_have_25_megabytes():
    file = upload(b"x")
    file.size = uploads.MAX_MEGABYTES * 1_000_000
    assert digest_of(file)
    file.size = 25_000_001
    with pytest.raises(RefusedError, match="larger than 25 MB"):
        digest_of(file)
