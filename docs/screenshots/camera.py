"""Save part of a page as a small picture."""

from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Locator, Page

# The manual shows a picture about 750 px wide, so each page is taken in the narrowest window that suits it.
ONE_COLUMN = {"width": 800, "height": 900}
TWO_COLUMNS = {"width": 1040, "height": 900}
WIDE = {"width": 1200, "height": 900}
SCALE = 1.5
_MARGIN, _COLOURS = 12, 64
_EDGES = (
    "each => { const box = each.getBoundingClientRect(); return [box.top + scrollY, box.bottom + scrollY] }"
)


def save(page: Page, name: str, top: Locator, bottom: Locator, margin_below: int = _MARGIN) -> None:
    """The window's whole width, from the top of one element to the bottom of another."""
    page.mouse.move(0, 0)
    page.wait_for_load_state("networkidle")
    page.evaluate("document.activeElement.blur(); scrollTo(0, 0); document.fonts.ready")
    for crumbs in page.locator(".crumbs").all():  # the margin above a title would cut through them
        crumbs.evaluate("each => each.style.visibility = 'hidden'")
    start, end = max(0, top.evaluate(_EDGES)[0] - _MARGIN), bottom.evaluate(_EDGES)[1] + margin_below
    clip = {"x": 0, "y": start, "width": page.evaluate("innerWidth"), "height": end - start}
    picture = Image.open(BytesIO(page.screenshot(clip=clip, full_page=True, animations="disabled")))
    _with_a_palette(picture.convert("RGB")).save(Path(__file__).with_name(f"{name}.png"), optimize=True)


def _with_a_palette(picture: Image.Image) -> Image.Image:
    """Pillow's other methods lose either the pale backgrounds or the few coloured words."""
    return picture.quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE)
