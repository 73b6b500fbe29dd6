from tests.routes.table import OWNER, Route

ROUTES = {
    "work-pad": Route(OWNER, lambda world: [world.instance.pk], "post", lambda world: {"working": "2*k"}),
}
