"""lookups: the largest stored lookups, from upload to evidence, in a 512 MB heap."""

import json
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from typing import Any

from support.server import Answer, Server, finish, multipart, require

AT_ONCE = 3
KEYS = ["sex", "plan", "region", "band", "age", "year"]
POLICY = {"age": 35, "sex": "male", "sumAssured": 1e8}
DEFINITION = {
    "code": "LOOKED-UP",
    "name": "On the largest lookup",
    "kind": "traditional",
    "currency": "IDR",
    "term": {"years": 1},
    "lookups": [{"name": "factor", "keys": KEYS, "table": "LARGE-0"}],
    "mortality": [{"fromAge": 35, "rates": [0.01, 0.01, 1]}],
    "bases": {"pricing": {"interest": 0}},
    "benefits": [{"event": "death", "formula": 'factor(sex, "gold", "region 3", 2, age, year) * sumAssured'}],
}


def rows() -> list[list[Any]]:
    """2 x 2 x 5 x 2 x 100 x 50 rows, no two with the same figure."""
    keys = product(
        ["male", "female"],
        ["gold", "silver"],
        [f"region {number}" for number in range(5)],
        ["0-4", "5+"],
        range(100),
        range(1, 51),
    )
    return [[*key, round(1 + place / 1e6, 6)] for place, key in enumerate(keys)]


def main() -> None:
    every = rows()
    factor = next(row[-1] for row in every if row[:-1] == ["male", "gold", "region 3", "0-4", 35, 1])
    listed = "\n".join(",".join(map(str, row)) for row in [[*KEYS, "factor"]] + every).encode()
    pricing = {"type": "pricing", "product": "LOOKED-UP", "policy": POLICY}
    with Server() as server, ThreadPoolExecutor(AT_ONCE) as clients:
        users = [server.add_user(f"designer{copy}", "designer") for copy in range(AT_ONCE)]

        def step(name: str, status: int, *request: object, together: bool = False) -> Answer:
            answers = list(clients.map(lambda user: server.call(*request, user=user), users if together else [None]))
            for answer in answers:
                require(answer.status == status or (together and answer.is_deliberate_503()), f"{name}: {answer}")
            print(f"{name:32}{[each.status for each in answers]} in {max(each.seconds for each in answers):5.2f} s")
            return answers[0]

        step("imported from a list", 201, "POST", "lookups/import", *multipart({"file": listed, "code": "LARGE-0"}))
        step("first named in a draft", 201, "POST", "products", DEFINITION)
        step("first preview", 200, "POST", "previews", pricing)
        premium = step("later preview", 200, "POST", "previews", pricing).json()["result"]["netPremium"]
        require(abs(premium - 1e6 * factor) < 1e-6, f"the net premium is {premium}")
        body = json.dumps({"code": "LARGE-1", "source": "Drill", "keys": KEYS, "rows": every}).encode()
        step("stored from JSON", 201, "POST", "lookups", body)
        step("the second read whole", 200, "GET", "lookups/LARGE-1/versions/1")
        run = step("run", 201, "POST", "runs", pricing).json()["id"]
        step("runs at once", 201, "POST", "runs", pricing, together=True)
        step("replays at once", 200, "POST", f"runs/{run}/replay", together=True)
        step("evidence at once", 200, "GET", f"runs/{run}/evidence", together=True)
        step("job sent", 202, "POST", "jobs", pricing)
        require(step("ledger verified", 200, "GET", "audit/verify").json()["intact"], "the ledger is broken")
    finish()


if __name__ == "__main__":
    main()
