"""How `rubrika enrich` scales with the size of a catalogue and with jobs. Needs Linux or macOS.

    python benchmarks/bulk.py [--sizes 20000 200000] [--repeats 3]

Each run writes the catalogue, a review sheet and the summary. Its time includes start-up, and its
memory is the peak of its largest process. The exit status is 1 if a limit is passed.
"""

import argparse
import filecmp
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

MEGABYTES = 600
MEMORY_GROWTH = 1.25  # from the small catalogue to the large one, while caches fill
TIME_GROWTH = 1.1  # of the time for a record
SPEED_UP = 1.6


class Run(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float


def measure(source: Path, jobs: int, sheet: str) -> Run:
    stem = f"{source}.{jobs}"
    command = [sys.executable, "-m", "rubrika", "enrich", str(source), "--jobs", str(jobs)]
    command += ["-o", f"{stem}.out", "--report", f"{stem}.{sheet}", "--summary", f"{stem}.html"]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit("rubrika enrich failed")
    peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sizes", type=int, nargs=2, default=[20_000, 200_000])
    parser.add_argument("--sheet", choices=["csv", "xlsx"], default="xlsx")
    parser.add_argument("--repeats", type=int, default=3, help="the fastest run of each counts")
    given = parser.parse_args()
    small, large = sorted(given.sizes)
    runs, same = {}, True
    print("records  jobs  seconds  CPU seconds  records/s  peak MB")
    with tempfile.TemporaryDirectory() as folder:
        for size in (small, large):
            source = Path(folder, f"{size}.iso")
            # In a process of its own, or its memory would count towards the peak of each run.
            corpus = Path(__file__).with_name("corpus.py")
            subprocess.run([sys.executable, corpus, str(size), source], check=True)
            for jobs in (1, 2) * given.repeats:
                run = measure(source, jobs, given.sheet)
                runs[size, jobs] = min(run, runs.get((size, jobs), run))
                print(
                    f"{size:7} {jobs:5} {run.seconds:8.1f} {run.processor_seconds:12.1f}"
                    f" {size / run.seconds:10.0f} {run.megabytes:8.0f}",
                    flush=True,
                )
            same &= filecmp.cmp(f"{source}.1.out", f"{source}.2.out", shallow=False)
    before, after = runs[small, 1], runs[large, 1]
    slowing = (after.seconds / large) / (before.seconds / small)
    growth = after.megabytes / before.megabytes
    peak = max(run.megabytes for run in runs.values())
    speed_up = after.seconds / runs[large, 2].seconds
    checks = {
        f"time for a record grows x{slowing:.2f}, limit {TIME_GROWTH}": slowing <= TIME_GROWTH,
        f"memory grows x{growth:.2f}, limit {MEMORY_GROWTH}": growth <= MEMORY_GROWTH,
        f"a process takes {peak:.0f} MB, limit {MEGABYTES}": peak < MEGABYTES,
        f"two jobs are x{speed_up:.2f} as fast, at least {SPEED_UP}": speed_up >= SPEED_UP,
        "one job and two write the same catalogue": same,
    }
    for claim, holds in checks.items():
        print("ok  " if holds else "FAIL", claim)
    sys.exit(not all(checks.values()))


if __name__ == "__main__":
    main()
