from gradebank.dashboard.slips import Shown
from gradebank.slips.change import Change
from tests.routes.table import INSTRUCTOR, Route

HALVED = Change("q", "q", "q/2", "halved `q`")


def opened(world):
    return [world.instance.item_id]


def slip(world):
    return {"slip": Shown(world.item, "q", HALVED).token, "say": "You halved it."}


POSTED = Route(INSTRUCTOR, opened, "post", slip)
ROUTES = {"assignment-slip-name": POSTED, "assignment-slip-key": POSTED}
