"""The NumPy baseline for an experience study: lapses by policy year and channel. Prints its timings and figures as JSON.

Usage: python3 bench/experience.py FOLDER LAST_DAY RATE...

The folder holds the parts of a stored list of SampleCensus.java. Each part is read and studied by itself, which keeps its
arrays in the cache, and each policy year is one pass over the policies that reach it.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np

ROUNDS, MOST_YEARS = 5, 131
CHANNELS = ["agency", "bank"]
COLUMNS = np.dtype([("issued", "M8[D]"), ("status", "S9"), ("exit", "M8[D]"), ("channel", "S6")])


def read(part: Path) -> np.ndarray:
    return np.loadtxt(part, dtype=COLUMNS, delimiter="\t", usecols=(7, 8, 9, 11), ndmin=1)


def add_part(rows: np.ndarray, last_day: np.datetime64, claims: np.ndarray, exposure: np.ndarray) -> None:
    """Adds some policies to the sums by policy year and channel."""
    rows = rows[rows["issued"] < last_day]
    left = rows["exit"] <= last_day
    end = np.where(left, rows["exit"], last_day).astype(np.int64)
    lapsed = left & ((rows["status"] == b"lapse") | (rows["status"] == b"surrender"))
    channel = (rows["channel"] == b"bank").astype(np.int64)
    start = rows["issued"].astype(np.int64)
    month = rows["issued"].astype("M8[M]").astype(np.int64)
    # A table of the months' first days is several times faster than NumPy's calendar.
    earliest = month.min()
    firsts = np.arange(earliest, month.max() + 12 * MOST_YEARS + 2).astype("M8[M]").astype("M8[D]").astype(np.int64)
    month -= earliest
    day = start - firsts[month]
    year = 0
    while len(start):
        month += 12
        following = np.minimum(firsts[month] + day, firsts[month + 1] - 1)
        goes_on = following <= end
        claim = lapsed & ~goes_on
        years = np.where(goes_on | claim, 1.0, (end + 1 - start) / (following - start))
        claims[year] += np.bincount(channel, claim, len(CHANNELS))
        exposure[year] += np.bincount(channel, years, len(CHANNELS))
        start, month, day, end, lapsed, channel = (
            each[goes_on] for each in (following, month, day, end, lapsed, channel)
        )
        year += 1


def main() -> None:
    parts = sorted(Path(sys.argv[1]).iterdir())
    last_day = np.datetime64(sys.argv[2])
    rates = [float(rate) for rate in sys.argv[3:]]
    seconds, reading = [], []
    for _ in range(ROUNDS):
        claims, exposure = (np.zeros((MOST_YEARS, len(CHANNELS))) for _ in range(2))
        began, spent = time.perf_counter(), 0.0
        for part in parts:
            opened = time.perf_counter()
            rows = read(part)
            spent += time.perf_counter() - opened
            add_part(rows, last_day, claims, exposure)
        seconds.append(time.perf_counter() - began)
        reading.append(spent)
    groups = [
        {
            "key": {"policyYear": str(year + 1), "channel": CHANNELS[channel]},
            "claims": claims[year, channel],
            "exposure": exposure[year, channel],
            "expectedClaims": exposure[year, channel] * rates[min(year, len(rates) - 1)],
        }
        for year, channel in zip(*np.nonzero(exposure))
    ]
    print(
        json.dumps(
            {"name": f"NumPy {np.__version__}", "seconds": seconds, "reading": np.median(reading), "groups": groups}
        )
    )


if __name__ == "__main__":
    main()
