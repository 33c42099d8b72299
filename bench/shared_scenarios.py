"""The NumPy baseline for W2: monthly unit links under shared scenarios. Prints its timings and figures as JSON.

Usage: python3 bench/shared_scenarios.py POLICIES SCENARIOS

The plan and the policies are those of MonthlyLinks.java. It works in place, on blocks of policies that fit the cache.
"""

import json
import sys
import time

import numpy as np

MONTHS, BLOCK, BUFFER, ROUNDS = 480, 40, 992, 5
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

    fund, balance, part, value, zeros = (np.zeros((len(rows), len(npvs))) for _ in range(5))
    cover, going, enough = cover + zeros, 1 + zeros, np.empty(fund.shape, dtype=bool)
    # max(0, cover - fund) is cover - min(cover, fund), so the terms in cover leave the loop.
    fees = 30_000 + 1.2 * q * cover[:, :1]
    level = level - q * cover[:, :1]
    weight = weight[:, :, 0]
    for month in range(MONTHS):
        fund += allocated[month]
        fund *= growth[month]
        np.minimum(cover, fund, out=part)
        part *= 1.2 * q[month]
        np.multiply(fund, 1 - 0.015 / 12, out=balance)
        balance += part
        balance -= fees[month]
        np.less_equal(zeros, balance, out=enough)
        np.subtract(fund, np.maximum(balance, zeros, out=balance), out=value)
        fund, balance = balance, fund
        np.minimum(cover, fund, out=part)
        part *= q[month]
        value += part
        value += level[month]
        value *= going
        npvs += weight[month] @ value
        going *= enough


def portfolio(policies, growth):
    npvs = np.zeros(growth.shape[1])
    for first in range(0, policies, BLOCK):
        add_block(np.arange(first, min(policies, first + BLOCK)), growth, npvs)
    return npvs


def report(name, valued):
    """Times a way of valuing the portfolio, after a first call for its expected value."""
    policies, scenarios = int(sys.argv[1]), int(sys.argv[2])
    # With its usual buffer, NumPy copies a broadcast column in place of looping over it.
    np.setbufsize(BUFFER)
    expected = valued(policies, np.full((MONTHS, 1), np.exp((MU + SIGMA**2 / 2) / 12)))[0]
    seconds = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        shocks = np.random.Generator(np.random.SFC64(1)).standard_normal((MONTHS, scenarios))
        npvs = valued(policies, np.exp(MU / 12 + SIGMA / np.sqrt(12) * shocks))
        seconds.append(time.perf_counter() - start)
    figures = {"expected": expected, "mean": npvs.mean(), "standardError": npvs.std(ddof=1) / np.sqrt(scenarios)}
    print(json.dumps({"name": name, "seconds": seconds, **figures}))


if __name__ == "__main__":
    report(f"NumPy {np.__version__}", portfolio)
