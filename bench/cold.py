"""Times a whole `bin/dwiguna calculate`, in turn with release 0.1.0 if DWIGUNA_PEER_CHECKOUT names a checkout of it.

Usage: bin/bench cold
"""

import json
import os
import resource
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

REQUEST = "examples/requests/endowment-price.yaml"
ARCHIVE = Path("target/quarkus-app.jsa")
ROUNDS, SECONDS_TO_ARCHIVE = 5, 120


class Run(NamedTuple):
    seconds: float
    processor: float
    premium: float


def processor_seconds() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def calculate(checkout: str) -> Run:
    used, began = processor_seconds(), time.perf_counter()
    done = subprocess.run([f"{checkout}/bin/dwiguna", "calculate", REQUEST], stdout=subprocess.PIPE, check=True)
    seconds = time.perf_counter() - began
    return Run(seconds, processor_seconds() - used, json.loads(done.stdout)["result"]["grossPremium"])


def has_archive() -> bool:
    """Waits for the archive of classes, which the launcher writes a moment after a calculation that had none to suit it."""
    time.sleep(2)
    deadline = time.monotonic() + SECONDS_TO_ARCHIVE
    while not ARCHIVE.exists() and time.monotonic() < deadline:
        time.sleep(0.5)
    return ARCHIVE.exists()


def line(what: str, figure: str) -> None:
    print(f"  {what:<36} {figure}")


def report(what: str, runs: list[Run]) -> float:
    times = [1000 * run.seconds for run in runs]
    median, processor = statistics.median(times), 1000 * statistics.median(run.processor for run in runs)
    line(what, f"{median:,.0f} ms ({min(times):,.0f} to {max(times):,.0f}); {processor:,.0f} ms of processor time")
    return median


def main() -> None:
    peer = os.environ.get("DWIGUNA_PEER_CHECKOUT")
    checkouts = [".", peer] if peer else ["."]
    print(f"\nA cold calculation: bin/dwiguna calculate {REQUEST}, {ROUNDS} times after a first")
    print(f"{os.cpu_count()} processors, load average {os.getloadavg()[0]:.2f}", flush=True)
    premiums = {calculate(checkout).premium for checkout in checkouts}
    if not has_archive():
        line("The archive of classes", "NOT WRITTEN, so these starts are without it")
    rounds = [[calculate(checkout) for checkout in checkouts] for _ in range(ROUNDS)]
    ours = report("Dwiguna", [runs[0] for runs in rounds])
    if peer:
        ratio = ours / report("Release 0.1.0", [runs[1] for runs in rounds])
        line("Against its time", f"{ratio:.2f}x (at most 0.5x: {'met' if ratio <= 0.5 else 'MISSED'}; aim 0.33x)")
    else:
        line("Release 0.1.0", "not timed: set DWIGUNA_PEER_CHECKOUT to a built checkout of it")
    premiums |= {run.premium for runs in rounds for run in runs}
    if len(premiums) > 1:
        sys.exit(f"The premiums differ: {sorted(premiums)}")


if __name__ == "__main__":
    main()
