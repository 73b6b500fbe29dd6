from urllib.parse import urlencode

from gradebank.accounts.models import User
from tests.browser.fixtures import DESKTOP, PHONE, assert_accessible, sign_in
from tests.routes.table import known_routes
from tests.support.world import PASSWORD

PAGES = {name: route for name, route in known_routes().items() if route.method == "get" and route.is_page}


def visitor_of(route):
    return next(
        who for who in ("anonymous", "student", "instructor", "ta", "administrator") if who in route.allowed
    )


def test_no_page_breaks_wcag_aa_or_the_csp_or_scrolls_sideways(new_page, shared_world, live_server, subtests):
    administrator = User.objects.create_superuser("admin@example.edu", "Ada Admin", PASSWORD)
    pages, looks = {}, [(DESKTOP, "light"), (PHONE, "dark")]
    for name, route in PAGES.items():
        who = visitor_of(route)
        if who not in pages:
            pages[who] = new_page(viewport=PHONE, color_scheme="dark")
            if who != "anonymous":
                sign_in(pages[who], live_server.url, getattr(shared_world, who, administrator).email)
        with subtests.test(name):
            page, address = pages[who], route.url(name, shared_world)
            if query := urlencode(route.data(shared_world), doseq=True):
                address += f"?{query}"
            assert page.goto(live_server.url + address).status in (200, *route.status)
            # Each is loaded once, and then looked at both ways.
            for viewport, scheme in looks:
                page.set_viewport_size(viewport)
                page.emulate_media(color_scheme=scheme)
                assert_accessible(page)
