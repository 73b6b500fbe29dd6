from tests.routes.table import MEMBERS, Route

ROUTES = {"property-tables": Route(MEMBERS)}
