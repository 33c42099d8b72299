"""The baselines for W3: ten-year monthly term policies, from arrays in memory. Prints timings and totals as JSON.

Usage: python3 bench/term_list.py POLICIES numpy|fastcashflow

The plan and the policies are those of TermListBench.java. The NumPy loop gives the total alone. fastcashflow gives each
policy's liability, risk adjustment and margin.
"""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

MONTHS, ROUNDS, BLOCK = 120, 5, 8192
LAPSE, INTEREST = 0.1, 0.03

Column = NDArray[np.floating]


def mortality(age: Column) -> Column:
    return 0.0005 * (1 + 0.04 * (age - 30))


def by_numpy(age: Column, cover: Column, premium: Column) -> tuple[str, Callable[[], float]]:
    def total() -> float:
        value, discount, kept = 0.0, (1 + INTEREST) ** (-1 / 12), (1 - LAPSE) ** (1 / 12)
        for first in range(0, len(age), BLOCK):
            rows = slice(first, first + BLOCK)
            weight = np.ones(len(age[rows]))
            for year in range(MONTHS // 12):
                living = (1 - mortality(age[rows] + year)) ** (1 / 12)
                flow, staying = premium[rows] - discount * (1 - living) * cover[rows], living * kept * discount
                for _ in range(12):
                    value += weight @ flow
                    weight *= staying
        return float(value)

    return f"NumPy {np.__version__}", total


def by_fastcashflow(age: Column, cover: Column, premium: Column) -> tuple[str, Callable[[], float]]:
    import fastcashflow as peer

    def deaths(_sex: Column, issue_age: Column, duration: Column) -> Column:
        return mortality(issue_age + duration)

    def lapses(_sex: Column, _issue_age: Column, duration: Column) -> Column:
        return np.full(duration.shape, LAPSE)

    basis = peer.Basis(
        mortality_annual=deaths,
        lapse_annual=lapses,
        discount_annual=INTEREST,
        ra_confidence=0.75,
        mortality_cv=0.1,
        coverages=(peer.CoverageRate("DEATH", deaths),),
    )
    policies = peer.ModelPoints(
        issue_age=age,
        benefits={"DEATH": cover},
        premium=premium,
        term_months=np.full(len(age), MONTHS),
        calculation_methods={"DEATH": peer.CalculationMethod.DEATH},
    )
    return "fastcashflow", lambda: -float(peer.gmm.measure(policies, basis, full=False).bel.sum())


def main() -> None:
    row = np.arange(int(sys.argv[1]))
    prepare = {"numpy": by_numpy, "fastcashflow": by_fastcashflow}[sys.argv[2]]
    name, total = prepare(25.0 + row % 35, 1e6 * (10 + row % 89), 1e4 * (3 + row % 11))
    value, seconds = total(), []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        total()
        seconds.append(time.perf_counter() - start)
    print(json.dumps({"name": name, "seconds": seconds, "total": value}))


if __name__ == "__main__":
    main()
