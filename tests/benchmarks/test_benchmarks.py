"""Nothing else imports the benchmarks, so a renamed module would break them unseen."""

import os
import subprocess
import sys
from pathlib import Path

IMPORT_ALL = """
import django, importlib, pkgutil
django.setup()
for each in pkgutil.walk_packages(["benchmarks"], "benchmarks."):
    print(importlib.import_module(each.name).__name__)
"""


def test_every_benchmark_can_be_imported(tmp_path):
    environment = os.environ | {
        "DJANGO_SETTINGS_MODULE": "benchmarks.rush.settings",
        "GRADEBANK_DATA": str(tmp_path),
    }
    imported = subprocess.check_output(
        [sys.executable, "-c", IMPORT_ALL], cwd=Path(__file__).parents[2], env=environment, text=True
    )
    assert "benchmarks.rush.students.student" in imported.split()
