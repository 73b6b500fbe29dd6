from tests.routes.table import STAFF, Route

ROUTES = {
    "bank-export": Route(STAFF),
    "assignment-export": Route(STAFF, lambda world: [world.assignment.pk]),
}
