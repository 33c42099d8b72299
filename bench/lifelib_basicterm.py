"""Times an installed copy of lifelib's BasicTerm_ME, for bin/bench basicterm.

Usage: lifelib_basicterm.py MODEL_FOLDER. It needs modelx, pandas and openpyxl. Loading the model is left out.
"""

import json
import sys
import time

import modelx
import numpy

ROUNDS = 5


def main():
    model = modelx.read_model(sys.argv[1])
    seconds = []
    for _ in range(1 + ROUNDS):
        model.Projection.clear_all()
        start = time.perf_counter()
        values = model.Projection.result_pv()
        seconds.append(time.perf_counter() - start)
    total = float(values["PV Net Cashflow"].sum())
    print(json.dumps({"name": f"lifelib with NumPy {numpy.__version__}", "seconds": seconds[1:], "total": total}))


if __name__ == "__main__":
    main()
