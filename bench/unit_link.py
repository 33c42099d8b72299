"""The NumPy baseline for a stochastic profit test of YUNITA-LINK at age 25. Prints its timings and figures as JSON.

Usage: python3 bench/unit_link.py SCENARIOS

It is written for this one plan, works in place on blocks that fit the cache, and draws with NumPy's fastest generator.
"""

import csv
import json
import sys
import time
from pathlib import Path

import numpy as np

AGE, YEARS, PREMIUM_YEARS = 25, 74, 15
SUM_ASSURED, PREMIUM, TOP_UP = 560e6, 4e6, 2e6
GROWTH = 1.065  # Interest earned, the risk discount rate and the interest on charges are all 6.5%.
MU, SIGMA = 0.0348, 0.1688
FUND_FEE = 0.02
POLICY_FEES = (27_500 + 100_800) * sum(GROWTH ** (month / 12) for month in range(1, 13))
BLOCK, IN_DETAIL, ROUNDS = 10_000, 10_000, 7
BANDS = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1]


def by_year(first_years, later):
    return np.array(first_years + [later] * (YEARS - len(first_years)), dtype=float)


def death_rates():
    with (Path(__file__).parent.parent / "src/main/resources/tables/indonesia.csv").open(encoding="utf-8") as file:
        rates = {int(row["age"]): row["TMT-2012"] for row in csv.DictReader(file)}
    return np.array([float(rates[age]) for age in range(AGE, AGE + YEARS)])


Q = death_rates()
PAYING = by_year([1] * PREMIUM_YEARS, 0)
ALLOCATED = PAYING * (PREMIUM * by_year([0, 0.4, 0.85, 0.85, 0.85], 1) + 0.95 * TOP_UP)
# The first year's charges are taken in the third, with interest.
FIXED_CHARGES = POLICY_FEES * by_year([0, 1, 1 + GROWTH**2], 1)
# What a policy in force brings in each year, whatever its fund does.
LEVEL_LINES = {
    "allocation": (PAYING * (PREMIUM + TOP_UP) - ALLOCATED) * GROWTH,
    "policyFees": FIXED_CHARGES,
    "mortality": -Q * SUM_ASSURED,
    "expenses": -PREMIUM * by_year([0, 0.6, 0.15, 0.15, 0.15], 0),
}
LEVEL = sum(LEVEL_LINES.values())
# Survival to the year's start, discounted from its end.
WEIGHTS = np.cumprod(np.append(1, 1 - Q[:-1])) / GROWTH ** np.arange(1, YEARS + 1)


def project(generator, npvs, sums, detail=None):
    """Adds one block's profits to npvs, and to sums its solvent policies, fund fees and uncollected charges by year."""
    size = len(npvs)
    fund, growth, profit, lacking = (np.zeros(size) for _ in range(4))
    solvent, enough = np.ones(size), np.empty(size, dtype=bool)
    for year in range(YEARS):
        generator.standard_normal(out=growth)
        growth *= SIGMA
        growth += MU
        np.exp(growth, out=growth)
        if ALLOCATED[year]:
            fund += ALLOCATED[year]
        fund *= growth
        np.multiply(fund, FUND_FEE, out=profit)
        if year == 0:
            deferred = profit * GROWTH**2
            profit[:] = 0
        elif year == 2:
            profit += deferred
        fund -= profit
        fund -= FIXED_CHARGES[year]
        np.minimum(fund, 0, out=lacking)
        fund -= lacking
        sums[1, year] += solvent @ profit
        sums[2, year] += solvent @ lacking
        profit += lacking
        profit += LEVEL[year]
        profit *= solvent
        solvent *= np.equal(lacking, 0, out=enough)
        sums[0, year] += solvent @ solvent
        if detail is not None:
            detail[0, year] = profit
            np.multiply(fund, solvent, out=detail[1, year])
        profit *= WEIGHTS[year]
        npvs += profit


def profit_test(scenarios):
    generator = np.random.Generator(np.random.SFC64(1))
    npvs = np.full(scenarios, -PREMIUM)
    sums = np.zeros((3, YEARS))
    detail = np.empty((2, YEARS, min(scenarios, IN_DETAIL)))
    project(generator, npvs[:IN_DETAIL], sums, detail)
    for first in range(IN_DETAIL, scenarios, BLOCK):
        project(generator, npvs[first : first + BLOCK], sums)
    solvent, fund_fees, uncollected = sums / scenarios
    in_force = WEIGHTS * np.append(1, solvent[:-1])
    sources = {name: in_force @ line for name, line in LEVEL_LINES.items()}
    sources["expenses"] -= PREMIUM
    ranked = np.sort(npvs)
    percentiles = np.interp(np.array([1, 5, 25, 50, 75, 95, 99]) / 100 * (scenarios - 1), np.arange(scenarios), ranked)
    inner_edges = np.linspace(percentiles[0], percentiles[-1], 41)[1:-1]
    return {
        "mean": npvs.mean(),
        "standardError": npvs.std(ddof=1) / scenarios**0.5,
        "lossProbability": np.searchsorted(ranked, 0) / scenarios,
        "percentiles": percentiles.tolist(),
        "cte95": ranked[: -(-scenarios // 20)].mean(),
        "histogram": np.diff(np.searchsorted(ranked, inner_edges), prepend=0, append=scenarios).tolist(),
        "worstScenario": int(npvs.argmin()),
        "sources": sources | {"fundFees": WEIGHTS @ fund_fees, "uncollectedCharges": WEIGHTS @ uncollected},
        "runOut": 1 - solvent[-1],
        "runOutByYear": (1 - solvent).tolist(),
        "bands": np.quantile(detail, BANDS, axis=2).tolist(),
    }


def main():
    seconds = []
    for _ in range(1 + ROUNDS):
        start = time.perf_counter()
        figures = profit_test(int(sys.argv[1]))
        seconds.append(time.perf_counter() - start)
    json.dump({"name": f"NumPy {np.__version__}", "seconds": seconds[1:]} | figures, sys.stdout)


if __name__ == "__main__":
    main()
