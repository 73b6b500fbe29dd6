import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "gradebank.settings")

# Commands import these only where they are used. A server does it before it has threads: two threads that import
# one package at once can each get it half made.
_HEAVY = (
    "gradebank.figures.plots.axes gradebank.problem.schema.text.markup ht openpyxl scipy.integrate scipy.linalg "
    "scipy.optimize scipy.special matplotlib.backends.backend_svg matplotlib.figure"
)

application = get_wsgi_application()


def _start() -> None:
    """These can be imported only once Django is set up."""
    from gradebank.operations.metrics.totals import keep_storing
    from gradebank.operations.startup.secret import adopt_shared_secret
    from gradebank.problem.schema.formula import functions
    from gradebank.web.serving.logs import adopt_server_log

    for module in (*_HEAVY.split(), settings.ROOT_URLCONF):
        import_module(module)
    functions()  # imports the whole solver
    adopt_server_log()
    adopt_shared_secret()
    keep_storing()
    if settings.EMBEDDED_WORKER:
        from gradebank.workers import start_embedded_worker

        start_embedded_worker()


_start()
