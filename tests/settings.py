"""The product's settings, kept away from any real data. TEST_DATABASE_URL runs the suite on PostgreSQL."""

import atexit
import os
import shutil
import tempfile

for name in [
    name for name in os.environ if name.startswith("GRADEBANK_") or name in ("REDIS_URL", "EMAIL_URL")
]:
    del os.environ[name]
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")
os.environ["GRADEBANK_DATA"] = tempfile.mkdtemp(prefix="gradebank-test-")
os.environ.setdefault("TEST_RUN_FOLDER", os.environ["GRADEBANK_DATA"])  # pytest's workers inherit it
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each of many processes would compile all the code again
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
atexit.register(shutil.rmtree, os.environ["GRADEBANK_DATA"], ignore_errors=True)

from gradebank.settings import *  # noqa: E402, F403
from gradebank.settings import DATA_FOLDER, DATABASES  # noqa: E402

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, so that threads meet the same locks as in a real install.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_FOLDER / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
else:
    DATABASES["default"]["TEST"] = {"NAME": f"gradebank_test_{os.getpid()}"}
DATABASES["default"]["CONN_MAX_AGE"] = 0

EMBEDDED_WORKER = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # no scan of the static files for each test client
