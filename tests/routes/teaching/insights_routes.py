from tests.routes.table import STAFF, Route


def answered(world):
    world.submit(q="1000 W", T="33 °C")
    return [world.assignment.pk]


ROUTES = {"assignment-insights": Route(STAFF, answered)}
