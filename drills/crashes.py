"""crashes [ROUNDS]: kill -9 of the server during writes, then a crash and restart of PostgreSQL under it."""
import random
import subprocess
import sys
import time
from collections import Counter

from support.server import NO_ANSWER, Server, finish, require, wait_until
from support.traffic import Traffic, require_all_kept

WRITES = {"store a price": 4, "store a profit test": 1}
CLIENTS = 8


def kill_server(server, chance):
    with Traffic(server, CLIENTS, WRITES) as traffic:
        wait_until(lambda: len(traffic.acknowledged) >= 20)
        time.sleep(chance.random())
        server.kill()
    for answer in traffic.every_answer():
        require(answer.status in (201, NO_ANSWER), str(answer))
    server.start()
    return traffic.acknowledged


def restart_database(server):
    """An immediate stop writes no checkpoint, so PostgreSQL comes back through crash recovery."""
    cluster = server.data / "postgres"
    pg_ctl = next((server.data / "postgres-programs").glob("**/bin/pg_ctl"))
    # Under root, the embedded database runs in a user namespace of its own.
    as_its_user = ["unshare", "-U"] if cluster.stat().st_uid == 0 else []
    with Traffic(server, CLIENTS, WRITES) as traffic:
        wait_until(lambda: len(traffic.acknowledged) >= 20)
        subprocess.run([*as_its_user, pg_ctl, "restart", "-D", cluster, "-m", "immediate", "-l", cluster / "restart.log"],
                       check=True, stdout=subprocess.DEVNULL)
        before = len(traffic.acknowledged)
        wait_until(lambda: len(traffic.acknowledged) >= before + 20)
    print("Statuses while PostgreSQL restarted:", dict(Counter(answer.status for answer in traffic.every_answer())))
    for answer in traffic.every_answer():
        require(answer.status == 201 or answer.is_deliberate_503(), str(answer))
    return traffic.acknowledged


def main(rounds=10):
    chance = random.Random(1)
    acknowledged = {}
    with Server() as server:
        server.store_examples()
        for number in range(1, rounds + 2):
            added = kill_server(server, chance) if number <= rounds else restart_database(server)
            require(not added.keys() & acknowledged.keys(), "an acknowledged run's id was given out again")
            acknowledged.update(added)
            print(f"Round {number}: {len(added)} runs acknowledged")
        require_all_kept(server, acknowledged)
    finish()


main(*map(int, sys.argv[1:]))
