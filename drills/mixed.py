"""mixed [USERS]: each way to hang a server, alone and then all together, beside another user's steady small prices.

USERS is how many users share the faults that need a turn. It prints its figures as the manual's table.
"""

import json
import random
import re
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from itertools import count, product
from typing import Any

from support.server import Answer, Server, finish, require, wait_until
from support.traffic import digest, pricing, require_all_kept

PRICES_A_SECOND = 5
PAUSE_SECONDS = 15
MOST_SECONDS = 30
OCCUPATION = {"name": "occupation", "type": "text", "byDefault": "c7"}
LIFE = {"age": 40, "sex": "female", "sumAssured": 1e9}


@dataclass
class Price:
    sent: float
    answer: Answer

    def overlaps(self, start: float, end: float) -> bool:
        return self.sent <= end and self.sent + self.answer.seconds >= start


class Seller(threading.Thread):
    """Prices the version in force, one request after another, and stores every fifth price."""

    def __init__(self, server: Server):
        super().__init__()
        self.server = server
        self.login = server.add_user("seller", "designer")
        self.prices: list[Price] = []
        self.acknowledged: dict[int, bytes] = {}
        self.stopping = threading.Event()

    def run(self) -> None:
        chance = random.Random(1)
        while not self.stopping.wait(1 / PRICES_A_SECOND):
            sent = time.monotonic()
            answer = self.server.call(
                "POST",
                "previews" if len(self.prices) % 5 else "runs",
                {**pricing(chance), "date": "2026-01-01"},
                user=self.login,
            )
            if answer.status == 201:
                self.acknowledged[answer.json()["id"]] = digest(answer.json())
            self.prices.append(Price(sent, answer))


class Faults:
    """Each public method sends one fault, and requires the answers that a healthy server gives."""

    def __init__(self, server: Server, definitions: dict[str, Any], users: int):
        self.server = server
        self.whole_life, self.link = definitions["WHOLE-LIFE"], definitions["SAVER-LINK"]
        self.logins = [server.add_user(f"designer{number}", "designer") for number in range(users)]
        self.serial = count(1)
        self.large_run = 0
        self.crowded = False

    def long_lists(self) -> None:
        for _ in range(4 if self.crowded else 13):
            self._send("POST", "previews", {"type": "pricing", "definition": self._with_lists(200), "policy": LIFE})

    def longest_lists(self) -> None:
        self._send("POST", "previews", {"type": "pricing", "definition": self._with_lists(1997), "policy": LIFE})

    def large_set(self) -> None:
        chance = random.Random(1)
        returns = [[round(chance.gauss(0.005, 0.03), 4) for _ in range(1000)] for _ in range(1990)]
        self._send(
            "POST", "scenario-sets", {"code": "LARGE", "source": "Drill", "periodsPerYear": 12, "returns": returns}
        )
        profit = {**self.link["bases"]["profit"], "fundReturn": {"model": "scenarios", "set": "LARGE"}}
        self._send(
            "POST", "products", {**self.link, "code": "ON-LARGE", "bases": {**self.link["bases"], "profit": profit}}
        )
        self.large_run = self._run_on_large_set().json()["id"]

    def second_run(self) -> None:
        before = self._database_bytes()
        self._run_on_large_set()
        grown = self._database_bytes() - before
        require(self.crowded or grown < 1e6, f"a second run on the same set took {grown:,} bytes")

    def opens(self) -> None:
        with ThreadPoolExecutor(12) as readers:
            list(readers.map(lambda _: self._send("GET", f"runs/{self.large_run}"), range(12)))

    def submission(self) -> None:
        """The draft is the next version of the product that the seller prices."""
        expenses = [
            {"when": {"age": row % 100, "sumAssured": {"min": row}}, "perPolicy": 1 + row} for row in range(1997)
        ]
        draft = self._send("POST", "products/WHOLE-LIFE/versions", {**self.whole_life, "expenses": expenses})
        if draft.status == 201:
            self._send("POST", f"products/WHOLE-LIFE/versions/{draft.json()['version']}/submit", {"reason": "Drill"})

    def checks(self) -> None:
        """Forty rows of age, occupation and cover, changed before each check as they are in the designer."""
        bands = [(18, 29), (30, 39), (40, 49), (50, 57), (58, 65)]
        for _ in range(2 if self.crowded else 5):
            change = next(self.serial)
            tariff = [
                {
                    "when": {
                        "age": {"min": youngest, "max": oldest},
                        "sumAssured": {side: 5e8},
                        "occupation": [f"c{code}" for code in range(50 * group, 50 * group + 50)],
                    },
                    "per": 1000,
                    "rate": youngest / 2 + group + change / 1000,
                }
                for (youngest, oldest), group, side in product(bands, range(4), ["max", "above"])
            ]
            answer = self._send(
                "POST",
                "definitions/findings",
                {
                    **self.whole_life,
                    "term": {"years": 20, "offered": ["5-30"]},
                    "premiumRates": tariff,
                    "attributes": [{**OCCUPATION, "values": [f"c{code}" for code in range(200)]}],
                    "eligibility": [{"unless": {"age": {"min": 18, "max": 65}}, "outcome": "decline", "reason": "Age"}],
                },
            )
            require(b"not-checked" not in answer.body and b'"gap"' not in answer.body, f"the checks: {answer}")

    def stalled_uploads(self) -> None:
        """They stay open while the same user checks a definition, which needs a turn."""
        with self._unfinished("scenario-sets", b'{"returns":[', 8_000_000):
            self._send("POST", "definitions/findings", self.whole_life, user=self.logins[0])
            time.sleep(3)

    def abandoned_rate_cards(self) -> None:
        card = json.dumps(
            {
                "type": "rate-card",
                "ages": "11-60",
                "terms": "1-39",
                "policy": {"sumAssured": 2.5e8},
                "definition": {**self.link, "term": {"offered": "1-50"}, "eligibility": []},
            }
        ).encode()
        with self._unfinished("previews", card, len(card)):
            time.sleep(2)
            require(self.crowded or self._gauge("working") >= 1, "no rate card was at work when its client left")
        if not self.crowded:
            left = time.monotonic()
            wait_until(lambda: self._gauge("working") + self._gauge("waiting") == 0, 120)
            require(time.monotonic() - left < 5, f"rate cards went on for {time.monotonic() - left:.0f} s unwanted")

    def _send(self, method: str, path: str, body: object = None, user: str = "") -> Answer:
        """In the crowd a request may be told to try again, and does, so that the pause spares the server no fault."""
        login = user or self.logins[next(self.serial) % len(self.logins)]
        deadline = time.monotonic() + 4 * MOST_SECONDS
        answer = self.server.call(method, path, body, user=login)
        while self.crowded and answer.is_deliberate_503() and time.monotonic() < deadline:
            time.sleep(1)
            answer = self.server.call(method, path, body, user=login)
        require(answer.status in (200, 201), f"{path}: {answer}")
        return answer

    def _with_lists(self, rows: int) -> dict[str, Any]:
        """Each has other amounts, so none finds its rules compiled."""
        change = next(self.serial)
        return {
            **self.whole_life,
            "attributes": [OCCUPATION],
            "expenses": [
                {
                    "when": {"occupation": [f"c{200 * row + code:07}" for code in range(200)]},
                    "perPolicy": row + change / 100,
                }
                for row in range(rows)
            ],
        }

    def _run_on_large_set(self) -> Answer:
        return self._send(
            "POST",
            "runs",
            {
                "type": "profit-test",
                "product": "ON-LARGE",
                "simulation": {"scenarios": 1000},
                "policy": {**LIFE, "sumAssured": 2.5e8, "premium": 9e6},
            },
        )

    @contextmanager
    def _unfinished(self, path: str, body: bytes, length: int) -> Iterator[None]:
        """Two requests whose answers are never read. Their connections close when the block ends."""
        head = (
            f"POST /api/v1/{path} HTTP/1.1\r\nHost: 127.0.0.1:{self.server.port}\r\n"
            f"Authorization: {self.server.authorization(self.logins[0])}\r\n"
            f"Content-Type: application/json\r\nContent-Length: {length}\r\n\r\n"
        )
        with ExitStack() as connections:
            for _ in range(2):
                connection = connections.enter_context(socket.create_connection(("127.0.0.1", self.server.port)))
                connection.sendall(head.encode() + body)
            yield

    def _gauge(self, name: str) -> float:
        found = re.search(
            rf"^dwiguna_calculations_{name} (\S+)", self.server.call("GET", "/q/metrics").body.decode(), re.M
        )
        require(found, f"the metrics have no count of calculations {name}")
        return float(found[1]) if found else 0

    def _database_bytes(self) -> int:
        total = 0
        for file in (self.server.data / "postgres" / "base").glob("*/*"):
            with suppress(FileNotFoundError):
                total += file.stat().st_size
        return total


def ready(server: Server) -> bool:
    return server.call("GET", "/q/health/ready").status == 200


def together(server: Server, faults: Faults) -> tuple[float, float]:
    """Gives the times at which the database went away and the server was ready again."""
    faults.crowded = True
    done = threading.Event()

    def repeat(fault: Callable[[], None]) -> None:
        while not done.wait(1):
            fault()

    repeated = [faults.opens, faults.stalled_uploads, faults.abandoned_rate_cards]
    once = [faults.long_lists, faults.longest_lists, faults.second_run, faults.submission, faults.checks]
    with ThreadPoolExecutor(len(repeated) + len(once)) as lanes:
        background = [lanes.submit(repeat, fault) for fault in repeated]
        try:
            sent = [lanes.submit(fault) for fault in once]
            time.sleep(10)
            away = time.monotonic()
            with server.database_paused():
                readiness = server.call("GET", "/q/health/ready")
                require(readiness.status == 503 and readiness.seconds < MOST_SECONDS, f"readiness: {readiness}")
                time.sleep(max(0, PAUSE_SECONDS - readiness.seconds))
            returned = time.monotonic()
            wait_until(lambda: ready(server), MOST_SECONDS)
            back = time.monotonic()
            for lane in sent:
                lane.result()
        finally:
            done.set()
        for lane in background:
            lane.result()
    print(
        f"The database was paused for {returned - away:.0f} seconds. Readiness failed in {readiness.seconds:.0f},"
        f" and passed {back - returned:.1f} after it returned."
    )
    return away, back


def row(name: str, seconds: float, prices: list[Price]) -> str:
    times = sorted(1000 * price.answer.seconds for price in prices)
    return f"| {name} | {seconds:.1f} | {len(times):,} | {times[len(times) // 2]:,.0f} | {times[-1]:,.0f} |"


def main(users: int = 1) -> None:
    with Server() as server:
        definitions = server.store_examples()
        server.must("POST", "products/WHOLE-LIFE/versions/1/submit", {"reason": "Drill"})
        approval = server.call(
            "POST",
            "products/WHOLE-LIFE/versions/1/approve",
            {"reason": "Drill", "effectiveDate": "2020-01-01"},
            user=server.add_user("approver", "approver"),
        )
        require(approval.status == 200, f"the approval: {approval}")
        faults, seller = Faults(server, definitions, users), Seller(server)
        spans = []
        seller.start()
        try:
            for name, fault in {
                "Nothing": lambda: time.sleep(5),
                "13 previews, each with 200 rows of 200 codes": faults.long_lists,
                "A preview of 4.4 MB, with 2,000 such rows": faults.longest_lists,
                "A 15 MB scenario set stored, and a run on it": faults.large_set,
                "A second run on it": faults.second_run,
                "That run opened by 12 at once": faults.opens,
                "A 2,000-row draft of the priced product stored and submitted": faults.submission,
                "Two stalled uploads": faults.stalled_uploads,
                "Two abandoned rate cards": faults.abandoned_rate_cards,
                "Five checks of 40 rows by age, occupation and cover": faults.checks,
            }.items():
                start = time.monotonic()
                fault()
                # A span of at least a second has prices in it.
                seconds = time.monotonic() - start
                time.sleep(max(0, 1 - seconds))
                spans.append((name, seconds, start, time.monotonic()))
                require(ready(server), f"not ready after: {name}")
            start = time.monotonic()
            away, back = together(server, faults)
            spans.append(
                ("All together, but for the pause of the database", time.monotonic() - start, start, time.monotonic())
            )
        finally:
            seller.stopping.set()
            seller.join()

        in_outage = [price for price in seller.prices if price.overlaps(away, back)]
        others = [price for price in seller.prices if not price.overlaps(away, back)]
        for price in others:
            require(price.answer.status in (200, 201), f"a price: {price.answer}")
        for answer in (price.answer for price in in_outage):
            require(
                (answer.status in (200, 201) or answer.is_deliberate_503()) and answer.seconds < MOST_SECONDS,
                f"a price in the pause: {answer}",
            )
        require(any(price.sent > back for price in others), "no price was sent after the pause")
        require_all_kept(server, seller.acknowledged)

        pid_file = server.data / "postgres" / "postmaster.pid"
        start = time.monotonic()
        server.process.terminate()
        wait_until(lambda: server.process.poll() is not None, 2 * MOST_SECONDS)
        stopping = time.monotonic() - start
        require(
            server.process.returncode in (0, 143) and not pid_file.exists(),
            f"the server ended with {server.process.returncode}, or left its database running",
        )
        require(
            not re.search("OutOfMemory|Out of memory", (server.folder / "server.log").read_text()), "memory ran out"
        )

        print(
            "\n| `mixed`, while one user sends | Seconds | Another's prices | Median, ms | Slowest, ms |\n|---|--:|--:|--:|--:|"
        )
        for name, seconds, start, end in spans:
            print(row(name, seconds, [price for price in others if price.overlaps(start, end)]))
        refused = sum(price.answer.status == 503 for price in in_outage)
        print(
            f"\nOf {len(seller.prices):,} prices, {refused} got 503 while the database was paused, the slowest in"
            f" {max(price.answer.seconds for price in in_outage):.0f} seconds, and"
            f" {sum(price.answer.status not in (200, 201) for price in others)} failed at any other time."
            f" The server then stopped in {stopping:.1f} seconds.\n"
        )
    finish()


main(*map(int, sys.argv[1:]))
