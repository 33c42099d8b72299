"""The NumPy baseline for W2: monthly unit links under shared scenarios. Prints its timings and figures as JSON.

Usage: python3 bench/shared_scenarios.py POLICIES SCENARIOS

The plan and the policies are those of MonthlyLinks.java. It works in place, on blocks of policies that fit the cache.
"""

import json
import sys
import time

import numpy as np

MONTHS, BLOCK, ROUNDS = 480, 16, 3
MU, SIGMA = 0.05, 0.18
GOMPERTZ_B, GOMPERTZ_C = 0.00005, 1.09
MONTH = np.arange(MONTHS)
ALLOCATION = np.where(MONTH < 24, 0.6, 0.95)


def add_block(rows, growth, npvs):
    """Adds the NPV of some policies to each scenario's total. Their amounts are by month, policy and one column."""
    cover = (100e6 + 5e6 * (rows % 41))[:, None]
    premium = ((6e6 + 240e3 * (rows % 53)) / 12)[None, :, None]
    age = (20 + rows % 31)[None, :, None] + (MONTH // 12)[:, None, None]
    yearly_q = -np.expm1(-GOMPERTZ_B * GOMPERTZ_C**age * (GOMPERTZ_C - 1) / np.log(GOMPERTZ_C))
    q = yearly_q / (12 - (MONTH % 12)[:, None, None] * yearly_q)
    staying = (1 - q) * 0.95 ** (1 / 12)
    weight = np.cumprod(staying, axis=0) / staying / 1.1 ** ((MONTH + 1) / 12)[:, None, None]
    allocated = ALLOCATION[:, None, None] * premium
    level = (premium - allocated - 20_000) * 1.06 ** (1 / 12)

    fund, due, at_risk, value = (np.zeros((len(rows), len(npvs))) for _ in range(4))
    going, enough = np.ones(fund.shape), np.empty(fund.shape, dtype=bool)
    for month in range(MONTHS):
        fund += allocated[month]
        fund *= growth[month]
        np.maximum(np.subtract(cover, fund, out=at_risk), 0, out=at_risk)
        at_risk *= 1.2 * q[month]
        np.multiply(fund, 0.015 / 12, out=due)
        due += at_risk
        due += 30_000
        np.less_equal(due, fund, out=enough)
        np.minimum(due, fund, out=due)
        fund -= due
        np.maximum(np.subtract(cover, fund, out=at_risk), 0, out=at_risk)
        at_risk *= q[month]
        due -= at_risk
        due += level[month]
        due *= going
        due *= weight[month]
        value += due
        going *= enough
    npvs += value.sum(axis=0)


def portfolio(policies, growth):
    npvs = np.zeros(growth.shape[1])
    for first in range(0, policies, BLOCK):
        add_block(np.arange(first, min(policies, first + BLOCK)), growth, npvs)
    return npvs


def main():
    policies, scenarios = int(sys.argv[1]), int(sys.argv[2])
    seconds = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        shocks = np.random.Generator(np.random.SFC64(1)).standard_normal((MONTHS, scenarios))
        npvs = portfolio(policies, np.exp(MU / 12 + SIGMA / np.sqrt(12) * shocks))
        seconds.append(time.perf_counter() - start)
    expected = portfolio(policies, np.full((MONTHS, 1), np.exp((MU + SIGMA**2 / 2) / 12)))[0]
    figures = {"expected": expected, "mean": npvs.mean(), "standardError": npvs.std(ddof=1) / np.sqrt(scenarios)}
    print(json.dumps({"numpy": np.__version__, "seconds": seconds, **figures}))


if __name__ == "__main__":
    main()
