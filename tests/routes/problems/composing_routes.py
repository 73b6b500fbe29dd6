from gradebank.bank.models import Offer, Problem
from gradebank.bank.versions import add_version
from tests.routes.table import INSTRUCTOR, Route
from tests.support.authors import ROD


def offer(world):
    problem, _ = Problem.objects.get_or_create(course=world.outsider.course, slug="rod")
    add_version(problem, ROD, world.outsider)
    return [Offer.objects.get_or_create(problem=problem, author=world.outsider.name)[0].pk]


ROUTES = {
    "bank-paste": Route(INSTRUCTOR),
    "bank-short": Route(INSTRUCTOR, lambda world: ["choice"]),
    "bank-share": Route(INSTRUCTOR),
    "bank-offer": Route(INSTRUCTOR, offer),
    "bank-offer-take": Route(INSTRUCTOR, offer, "post"),
}
