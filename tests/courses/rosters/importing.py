from html import unescape
from re import findall

from tests.support.pages import confirmed


def preview(world, **data):
    return world.client(world.instructor).post(world.url("people-import"), data).text


def confirm(world, page, **more):
    fields = {
        name: unescape(value) for name, value in findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page)
    }
    return world.client(world.instructor).post(world.url("people-import-confirm"), fields | more)


def import_text(world, text, **more):
    """Gives the preview."""
    page = preview(world, text=text)
    response = confirmed(confirm(world, page, **more))
    landed = response.url if response.status_code == 302 else response.wsgi_request.path
    assert landed == world.url("people")
    return page
