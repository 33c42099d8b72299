"""The Numba baseline for W2: one fused loop over the scenarios, without fast-math. Prints timings and figures as JSON.

Usage: python3 bench/shared_scenarios_numba.py POLICIES SCENARIOS

The plan, the policies and the way of timing are those of shared_scenarios.py.
"""

import numba
import numpy as np
from numpy.typing import NDArray

from shared_scenarios import ALLOCATION, GOMPERTZ_B, GOMPERTZ_C, MONTHS, report


@numba.njit(error_model="numpy")
def portfolio(policies: int, growth: NDArray[np.float64]) -> NDArray[np.float64]:
    scenarios = growth.shape[1]
    npvs = np.zeros(scenarios)
    earned, discount, kept = 1.06 ** (1 / 12), 1.1 ** (-1 / 12), 0.95 ** (1 / 12)
    for row in range(policies):
        cover, premium = 100e6 + 5e6 * (row % 41), (6e6 + 240e3 * (row % 53)) / 12
        fund, going = np.zeros(scenarios), np.ones(scenarios)
        weight, yearly_q = discount, 0.0
        for month in range(MONTHS):
            if month % 12 == 0:
                age = 20 + row % 31 + month // 12
                yearly_q = -np.expm1(-GOMPERTZ_B * GOMPERTZ_C**age * (GOMPERTZ_C - 1) / np.log(GOMPERTZ_C))
            q = yearly_q / (12 - month % 12 * yearly_q)
            allocated = ALLOCATION[month] * premium
            level = (premium - allocated - 20_000) * earned
            returns = growth[month]
            for scenario in range(scenarios):
                grown = (fund[scenario] + allocated) * returns[scenario]
                balance = grown * (1 - 0.015 / 12) - 30_000 - 1.2 * q * max(cover - grown, 0.0)
                left = max(balance, 0.0)
                npvs[scenario] += weight * going[scenario] * (level + grown - left - q * max(cover - left, 0.0))
                going[scenario] *= balance >= 0
                fund[scenario] = left
            weight *= (1 - q) * kept * discount
    return npvs


if __name__ == "__main__":
    report(f"Numba {numba.__version__}", portfolio)
