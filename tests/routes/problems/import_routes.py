from tests.exchange.files import GIFT, read_on_site
from tests.routes.table import INSTRUCTOR, STAFF, Route


def batch(world):
    return [(world.course.imports.first() or read_on_site(world, GIFT)).pk]


ROUTES = {
    "bank-import": Route(INSTRUCTOR),
    "bank-import-report": Route(STAFF, batch),
    "bank-import-question": Route(STAFF, lambda world: [*batch(world), 0]),
    "bank-import-publish": Route(INSTRUCTOR, batch, "post"),
    "bank-import-discard": Route(INSTRUCTOR, batch, "post"),
}
