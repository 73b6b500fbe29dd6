"""python -m benchmarks.rush [--seconds N] [--json] [--against PATH]. It exits 1 if a target is missed."""

import argparse
import json
import os
import signal
import sys
from pathlib import Path

from benchmarks.rush.apart import compare_apart, measure_apart, stop
from benchmarks.rush.results.plan import FULL_RUN_SECONDS, MIX, findings, findings_against, submissions_needed
from benchmarks.rush.site import DATABASES, ROOT

MOST_SECONDS = 120  # beyond which the class would run out of problems to answer


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks.rush", description="Deadline night, on loopback.")
    parser.add_argument(
        "--seconds", type=int, default=FULL_RUN_SECONDS, help="the length of each timed measurement"
    )
    parser.add_argument("--json", action="store_true", help="end with one line of JSON")
    parser.add_argument("--database", choices=DATABASES, help="only this one")
    parser.add_argument(
        "--against",
        type=lambda text: Path(text).expanduser().resolve(),
        metavar="PATH",
        help="run only the realistic mix, by turns with an earlier checkout",
    )
    arguments = parser.parse_args()
    if not 1 <= arguments.seconds <= MOST_SECONDS:
        parser.error(f"--seconds must be from 1 to {MOST_SECONDS}.")
    if arguments.against and not (arguments.against / "gradebank" / "settings.py").is_file():
        parser.error(f"{arguments.against} is not a checkout of Gradebank.")
    return arguments


def main() -> int:
    arguments = _arguments()
    seconds, other = arguments.seconds, arguments.against
    signal.signal(signal.SIGTERM, stop)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from benchmarks.rush.students.scripts import write_scripts

    print(
        f"Writing the students’ answers. Cores: {os.cpu_count()}; load: {os.getloadavg()[0]:.1f}.", flush=True
    )
    # The earlier checkout's problems are the ones that both can load.
    scripts = write_scripts(other or ROOT, submissions_needed(seconds, mix_only=bool(other)))
    results, missed = {}, []
    for database in [arguments.database] if arguments.database else DATABASES:
        print(DATABASES[database], flush=True)
        result = results[database] = (
            compare_apart(other, database, scripts, seconds)
            if other
            else measure_apart(database, scripts, seconds)
        )
        for line, is_met in findings_against(result) if other else findings(result):
            print(f"  {line}{'' if is_met else '. MISSED'}", flush=True)
            missed += [] if is_met else [f"{DATABASES[database]}: {line}"]
    if arguments.json:
        worst = {
            key: min(each[key] for each in results.values()) for key in (MIX, "speed" if other else "ratio")
        }
        lost = sum(each["lost"] for each in results.values())
        print(
            json.dumps(
                worst | {"with_lms": True, "lost": lost, "seconds": seconds, "missed": missed} | results
            )
        )
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
