"""growth: time and memory at the usual size and at ten times it, for rows, versions and stored runs. Needs psql."""
import random
import re
import statistics

from limits import LIFE, many_rows
from support.server import Server, finish, require
from support.traffic import pricing

# Copies of run 1 and of its ledger entry, which fill the tables and their indexes but would not verify.
PADDING = """
create temporary table ids as select nextval('run_id') as id from generate_series(1, {count});
create temporary table one as select * from run where id = 1;
insert into run (id, type, product, version, seed, engine_version, release, created_by, created_at,
                 request, inputs, rules, rules_fired, result)
select ids.id, type, product, version, seed, engine_version, release, 'user-' || ids.id % 50,
       now() - interval '1 minute' * (200000 - ids.id), request, inputs, rules, rules_fired, result from one, ids;
insert into run_version select id, product, version from run_version, ids where run = 1;
insert into ledger_entry
select (select max(sequence) from ledger_entry) + row_number() over (), recorded_at, kind, id::text, actor, note,
       content_hash, 'before ' || id, signer, 'hash ' || id, signature
from ledger_entry, ids where kind = 'run' and subject = '1';
analyze;
"""

# What the young generation has been emptied of, and what it holds now.
ALLOCATED = re.compile(rb'^jvm_(?:gc_memory_allocated_bytes_total|memory_used_bytes{.*Eden.*}) (\S+)$', re.MULTILINE)
# Below these, a figure is mostly noise: milliseconds, and megabytes.
LEAST = (50, 5)
# How far past its due a figure may grow. Time swings with whatever else the machine is doing.
SLACK = (2, 1.1)
usual = {}


def allocated_megabytes(server):
    return sum(map(float, ALLOCATED.findall(server.call("GET", "/q/metrics").body))) / 1e6


def report(server, what, request, rounds=15, most_growth=10):
    """Prints the least time and the median of memory allocated. `request` is a function of the round's number."""
    answers, allocated = [], [allocated_megabytes(server)]
    for number in range(rounds):
        answers.append(server.call(*request(number)))
        allocated.append(allocated_megabytes(server))
        require(answers[-1].status in (200, 201), f"{what}: {answers[-1]}")
    require(allocated[-1] > allocated[0], "the metrics give no allocation")
    figures = (1000 * min(answer.seconds for answer in answers),
               statistics.median(after - before for before, after in zip(allocated, allocated[1:])))
    print(f"  {what:44}{figures[0]:9,.0f} ms{figures[1]:9,.0f} MB")
    for now, then, least, slack in zip(figures, usual.setdefault(what, figures), LEAST, SLACK):
        require(now <= slack * most_growth * max(then, least), f"{what} grew from {then:.0f} to {now:.0f}")


def warm_up(server, whole_life):
    """A cold JVM would make the usual size look slow, and so hide the growth."""
    for copy in range(5):
        code = f"ROWS-300-{copy}"
        server.must("POST", "products", many_rows(whole_life, 300, copy))
        for _ in range(10):
            server.must("POST", "previews", {"type": "pricing", "policy": LIFE, "product": code})


def rows(server, whole_life):
    for count in (200, 2000):
        print(f"{count:,} rows")
        price = {"type": "pricing", "policy": LIFE}
        report(server, "store", lambda copy: ("POST", "products", many_rows(whole_life, count, copy)), 3)
        report(server, "first price, compiling the rules",
               lambda copy: ("POST", "previews", {**price, "product": f"ROWS-{count}-{copy}"}), 3)
        report(server, "later price", lambda _: ("POST", "previews", {**price, "product": f"ROWS-{count}-2"}), 7)


def versions(server, whole_life):
    stored = 1
    for count in (20, 200):
        for _ in range(count - stored):
            server.must("POST", "products/WHOLE-LIFE/versions", whole_life)
        stored = count
        print(f"{count:,} versions")
        report(server, "list products", lambda _: ("GET", "products"))
        report(server, "price the latest", lambda number: ("POST", "previews", pricing(random.Random(number))))


def runs(server):
    server.must("POST", "runs", pricing(random.Random(0)))
    for count, added in ((10_000, 10_000), (100_000, 90_000)):
        server.sql(PADDING.format(count=added))
        print(f"{count:,} stored runs")
        for query in ("", "?product=WHOLE-LIFE&version=200", "?createdBy=user-7", "?type=grid", "?before=5000",
                      "?to=2000-01-01"):
            report(server, "list" + query, lambda _: ("GET", "runs" + query), most_growth=1)
        report(server, "open a run", lambda _: ("GET", "runs/1"), most_growth=1)
        report(server, "store a run", lambda number: ("POST", "runs", pricing(random.Random(number))), most_growth=1)


def main():
    with Server() as server:
        whole_life = server.store_examples()["WHOLE-LIFE"]
        warm_up(server, whole_life)
        versions(server, whole_life)
        rows(server, whole_life)
        runs(server)
    finish()


main()
