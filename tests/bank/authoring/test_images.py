import io

import pytest
from PIL import Image

from gradebank.bank.authoring.images import add_image, delete_image
from gradebank.bank.copying import version_for
from gradebank.loading.load import load_template
from gradebank.problem.schema.faults import TemplateError
from gradebank.web.refusals import RefusedError
from tests.support.authors import ROD, draft_of, picture, published, showing, vetted


def stored(world, content, name="rod.png"):
    return Image.open(io.BytesIO(add_image(world.course.pk, name, content).content))


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "GIF", "WEBP"])
def test_only_the_pixels_of_a_file_are_kept(kind, world):
    content = picture(kind=kind, comment=b"<script>", icc_profile=b"<script>") + b"<script>alert(1)</script>"
    image = add_image(world.course.pk, "rod.png", content)
    assert b"script" not in image.content
    assert Image.open(io.BytesIO(image.content)).getpixel((5, 5)) == pytest.approx((255, 0, 0), abs=4)


def test_a_photograph_is_turned_upright_and_scaled_down(world):
    exif = Image.Exif()
    exif[0x0112] = 6  # the camera was on its side
    shown = stored(world, picture(size=(3200, 1600), kind="JPEG", exif=exif))
    assert (shown.size, dict(shown.getexif())) == ((800, 1600), {})


def test_a_clear_ground_becomes_white_and_deep_grey_stays_grey(world):
    assert stored(world, picture((0, 0, 0, 0), mode="RGBA")).getpixel((0, 0)) == (255, 255, 255)
    assert stored(world, picture(100 * 257, mode="I;16")).getpixel((0, 0)) == (100, 100, 100)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b'<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>', "cannot be read"),
        (lambda: picture()[:50], "cannot be read"),
        (lambda: picture(kind="BMP"), "cannot be read"),
        (lambda: picture(0, (5001, 5000), mode="1"), "million pixels"),
        (lambda: picture(0, (1, 20_001), mode="1"), "20,000 along one side"),
        (lambda: picture(0, (20_001, 1), "GIF", mode="P"), "20,000 along one side"),
        (lambda: picture() + bytes(10_000_000), "10 MB"),
    ],
)
def test_anything_else_is_refused_with_the_cause(make, cause, world):
    with pytest.raises(RefusedError, match=cause):
        add_image(world.course.pk, "rod.png", make())


def test_a_published_version_keeps_its_picture(world):
    red = add_image(world.course.pk, "rod.png", picture("red"))
    published(world, showing(red.name))
    blue = add_image(world.course.pk, "rod.png", picture("blue"))
    delete_image(blue.name, world.instructor)
    with pytest.raises(RefusedError, match="Two rods, version 1"):
        delete_image(red.name, world.instructor)
    assert bytes(world.course.images.get().content) == red.content


def test_a_student_is_shown_it_with_its_description(world):
    image = add_image(world.course.pk, "My Rod (1).PNG", picture())
    instance = world.open(world.assign(published(world, showing(image.name)))[0])
    client = world.client(world.student)
    assert (
        f'src="/images/{image.name}" alt="Two rods, end to end"'
        in client.get(world.url("work", instance.pk)).text
    )
    assert client.get(f"/images/{image.name}").content == image.content


def test_another_courses_image_fails_vetting_at_its_line(world):
    theirs = add_image(world.outsider.course_id, "rod.png", picture())
    [fault] = vetted(draft_of(world, showing(theirs.name))).report["faults"]
    assert (fault["line"], "has no image" in fault["message"]) == (4, True)


def test_images_go_along_to_another_course(world):
    image = add_image(world.course.pk, "rod.png", picture())
    version_for(world.outsider.course, published(world, showing(image.name)))
    assert world.client(world.outsider).get(f"/images/{image.name}").content == image.content


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("![](rod.png)", "Describe the image"),
        ("![A rod](https://example.edu/rod.png)", "not an address"),
        ("![A rod](//example.edu/rod.png)", "not an address"),
        ("![A rod](rod.svg)", "PNG, JPEG"),
    ],
)
def test_an_image_needs_a_description_and_a_file(text, cause):
    with pytest.raises(TemplateError, match=f"template:4: .*{cause}"):
        load_template(ROD.replace(" long.", f" long. {text}"))


def test_a_description_stays_text():
    template = load_template(ROD.replace(" long.", ' long. ![a" onerror="<b>](rod.png)'))
    assert 'alt="a&quot; onerror=&quot;&lt;b&gt;"' in template.statement.markup
