"""The Numba baseline for W4: a monthly unit link with three riders and four states. Prints timings and figures as JSON.

Usage: python3 bench/states_numba.py SCENARIOS

It is written for that one plan, "A unit link as sold" in src/test/resources/cases/states.yaml, without fast-math. Like
the engine, it gives the distribution of NPV, yearly bands of profit and fund, the chance of running out, and the gain
from ending cover, which takes a second projection. A state's number has 1 for a claimed illness, and 2 for a waiver.
"""

import csv
import json
import sys
import time
from pathlib import Path

import numba
import numpy as np
from numpy.typing import NDArray

AGE, YEARS, BLOCK, ROUNDS = 35, 45, 125, 5
MU, SIGMA = 0.06, 0.18
COVER, ILLNESS_SUM, PREMIUM, TOP_UP = 400e6, 100e6, 18e6, 6e6
SHARE, FUND, TOP_UP_FUND, ARREARS, TOTAL_OF_FUNDS = range(5)
PERCENTILES = (5, 25, 50, 75, 95)

Array = NDArray[np.float64]


def mortality() -> Array:
    with (Path(__file__).parent.parent / "src/main/resources/tables/indonesia.csv").open(encoding="utf-8") as file:
        rates = {int(row["age"]): row["TMI-2019-F"] for row in csv.DictReader(file)}
    return np.array([float(rates[AGE + year]) for year in range(YEARS)])


@numba.njit(inline="always")
def in_month(yearly: float, month: int) -> float:
    return yearly / (12 - month % 12 * yearly)


@numba.njit(error_model="numpy")
def charge(
    month: int, state: int, rates: tuple[float, float], held: Array, growth: Array, flow: Array, ends_cover: bool
) -> None:
    """One state's month up to its deaths. Adds its profit to flow, and leaves its survivors in its share."""
    year, (q, illness) = month // 12 + 1, rates
    allocation = 0.6 if year <= 3 else 0.8 if year <= 6 else 0.95 if year <= 10 else 1.0
    due, paid, accidents = (year <= 20) / 12, state < 2, AGE + year <= 70
    topped = 0.95 * TOP_UP * due
    bought = allocation * PREMIUM * due + topped
    received = paid * due * (PREMIUM + TOP_UP - (year <= 2) * 0.35 * PREMIUM)
    at_risk = COVER - state % 2 * ILLNESS_SUM
    fixed = 1.3 * q * at_risk + accidents * 0.001 * COVER / 12 + (paid and year <= 19) * 0.025 * PREMIUM / 12
    fixed += (state % 2 == 0 and accidents) * ILLNESS_SUM * 0.0005 * 1.06 ** (AGE + year - 1) / 12
    level = (received - bought - 15_000 * 1.04 ** (year - 1)) * 1.06 ** (1 / 12) - q * at_risk
    level -= accidents * in_month(0.0004, month) * COVER + (state % 2 == 0) * illness * ILLNESS_SUM
    of_basic, guaranteed, averaged = (year <= 7) * 0.03 / 12, 1.0 * (year <= 5), 1.0 * (5 < year <= 10)
    ending = ends_cover * (1 - guaranteed)
    share, fund, top_up, arrears, total = (
        held[SHARE],
        held[FUND],
        held[TOP_UP_FUND],
        held[ARREARS],
        held[TOTAL_OF_FUNDS],
    )
    for i in range(len(flow)):
        grown, grown_top_up = (fund[i] + bought) * growth[i], (top_up[i] + topped) * growth[i]
        charges = fixed + grown * (0.02 / 12) + (grown < 100e6) * 35_000.0 + of_basic * (grown - grown_top_up)
        balance = grown - charges - arrears[i]
        left = max(balance, 0.0)
        flow[i] += share[i] * (level + grown * (1 - 0.004 / 12) - left)
        share[i] *= (1 - q) * (1 - ending * (balance < 0))
        arrears[i] = min(left - balance, arrears[i] + guaranteed * charges)
        fund[i], top_up[i] = left, min(left, grown_top_up * (1 - 0.02 / 12))
        total[i] += averaged * left


@numba.njit(error_model="numpy")
def move(chance: float, origin: Array, to: Array) -> None:
    """Those who claim join another state, which then holds the mean of all who are in it."""
    for i in range(origin.shape[1]):
        moving = origin[SHARE, i] * chance
        origin[SHARE, i] -= moving
        to[SHARE, i] += moving
        weight = moving / max(to[SHARE, i], 1e-300)
        for amount in range(FUND, TOTAL_OF_FUNDS + 1):
            to[amount, i] += weight * (origin[amount, i] - to[amount, i])


@numba.njit(error_model="numpy")
def leave(month: int, held: Array, flow: Array) -> None:
    year = month // 12 + 1
    lapse = 1 - (0.85 if year <= 2 else 0.94) ** (1 / 12)
    penalty = lapse * (0.8 if year == 1 else 0.6 if year == 2 else 0.4 if year == 3 else 0.2 if year <= 5 else 0.0)
    of_total = (month == 119) * 0.03 / 60
    share, fund, top_up, total = held[SHARE], held[FUND], held[TOP_UP_FUND], held[TOTAL_OF_FUNDS]
    for i in range(len(flow)):
        bonus = of_total * total[i]
        fund[i] += bonus
        flow[i] += share[i] * (penalty * (fund[i] - top_up[i]) - bonus)
        share[i] *= 1 - lapse


@numba.njit(error_model="numpy")
def project(deaths: Array, growth: Array, ends_cover: bool) -> tuple[Array, Array, Array, Array]:
    """A block's NPVs, its profits and funds by year, and where the first state's fund has run out."""
    size = growth.shape[1]
    held, flow, npvs = np.zeros((4, 5, size)), np.zeros(size), np.full(size, -700_000.0)
    profits, funds, opening = np.zeros((YEARS, size)), np.zeros((YEARS, size)), np.ones(size)
    held[0, SHARE] = 1
    for month in range(12 * YEARS):
        year = month // 12
        incidence = round(0.0004 * 1.06 ** (AGE + year), 6)
        illness = (AGE + year <= 69) * in_month(incidence, month)
        waiver = (year < 19) * in_month(0.5 * incidence, month)
        flow[:] = 0
        for state in range(4):
            charge(month, state, (in_month(deaths[year], month), illness), held[state], growth[month], flow, ends_cover)
        for chance, origin, to in ((illness, 0, 1), (illness, 2, 3), (waiver, 0, 2), (waiver, 1, 3)):
            if chance > 0:
                move(chance, held[origin], held[to])
        for state in range(4):
            leave(month, held[state], flow)
        discount, to_year_end = 1.11 ** (-(month + 1) / 12), 1.11 ** ((11 - month % 12) / 12)
        for i in range(size):
            npvs[i] += discount * flow[i]
            profits[year, i] += to_year_end * flow[i]
        for i in range(size if month % 12 == 11 else 0):
            profits[year, i] /= opening[i]
            opening[i] = max(held[0, SHARE, i] + held[1, SHARE, i] + held[2, SHARE, i] + held[3, SHARE, i], 1e-300)
            for state in range(4):
                funds[year, i] += held[state, SHARE, i] * held[state, FUND, i] / opening[i]
    return npvs, profits, funds, held[0, SHARE] == 0


def simulate(deaths: Array, scenarios: int) -> dict[str, object]:
    random = np.random.Generator(np.random.SFC64(1))
    blocks, covered = [], []
    for first in range(0, scenarios, BLOCK):
        shocks = random.standard_normal((12 * YEARS, min(BLOCK, scenarios - first)))
        growth = np.exp(MU / 12 + SIGMA / np.sqrt(12) * shocks)
        blocks.append(project(deaths, growth, True))
        covered.append(project(deaths, growth, False)[0])
    npvs, profits, funds, ran_out = (np.concatenate(part, axis=-1) for part in zip(*blocks, strict=True))
    return {
        "mean": npvs.mean(),
        "standardError": npvs.std(ddof=1) / np.sqrt(scenarios),
        "percentiles": [np.percentile(figures, PERCENTILES, axis=-1).tolist() for figures in (npvs, profits, funds)],
        "runOut": ran_out.mean(),
        "gainFromEndingCover": npvs.mean() - np.concatenate(covered).mean(),
    }


def main() -> None:
    deaths, seconds = mortality(), []
    expected = project(deaths, np.full((12 * YEARS, 1), np.exp((MU + SIGMA**2 / 2) / 12)), True)[0][0]
    for _ in range(ROUNDS):
        start = time.perf_counter()
        figures = simulate(deaths, int(sys.argv[1]))
        seconds.append(time.perf_counter() - start)
    print(json.dumps({"name": f"Numba {numba.__version__}", "seconds": seconds, "expected": expected, **figures}))


if __name__ == "__main__":
    main()
