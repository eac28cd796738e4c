"""One measurement in a process of its own: `python -m benchmarks.systems.worker MODULE FOLDER`.

It reads job.json in the folder and writes result.json there.
"""

import gc
import json
import os
import sys
import time
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from rubrika.process import tune_process


def main(module: str, folder: Path) -> None:
    job = json.loads((folder / "job.json").read_text(encoding="utf-8"))
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    tune_process()  # the collector runs for every system as it does in rubrika's commands
    began = time.process_time()
    system = import_module(module).System(folder)
    gc.freeze()
    loaded = time.process_time()
    system.process(job["warm_up"])
    warm, wall = time.process_time(), time.perf_counter()
    results = system.process(job["titles"])
    result = {
        "cpu": time.process_time() - warm,
        "wall": time.perf_counter() - wall,
        "start_up": loaded - began,
        "warm_up": warm - loaded,
        "version": version(system.package),
        "places": [system.places(result) for result in results],
    }
    (folder / "result.json").write_text(json.dumps(result), encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
