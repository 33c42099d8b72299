"""outages [NAME...]: a silent database, a paused server, a worker through its server's crash, and a restored backup.

`outages disk FOLDER` fills the small file system that holds FOLDER, and is run only when it is named.
"""

import errno
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from support.server import COMMAND, Server, finish, multipart, require, wait_until
from support.traffic import Traffic, require_all_kept

MOST_SECONDS = 30
WRITES = {"store a price": 1}
PRICE = {"type": "pricing", "product": "WHOLE-LIFE", "policy": {"age": 40, "sex": "male", "sumAssured": 1e9}}
LARGEST_DISK = 1 << 30


def ready(server: Server) -> bool:
    return server.call("GET", "/q/health/ready").status == 200


def seconds_until(condition: Callable[[], object]) -> float:
    started = time.monotonic()
    wait_until(condition, 120)
    return time.monotonic() - started


def require_prompt(traffic: Traffic) -> float:
    for answer in traffic.every_answer():
        require((answer.status == 201 or answer.is_deliberate_503()) and answer.seconds < MOST_SECONDS, str(answer))
    return max(answer.seconds for answer in traffic.every_answer())


def silence(server: Server) -> None:
    with Traffic(server, 16, WRITES) as traffic:
        wait_until(lambda: len(traffic.acknowledged) >= 30)
        with server.database_paused():
            readiness = server.call("GET", "/q/health/ready")
            require(readiness.status == 503 and readiness.seconds < MOST_SECONDS, f"readiness: {readiness}")
            time.sleep(MOST_SECONDS + 5 - readiness.seconds)
        before = len(traffic.acknowledged)
        back = seconds_until(lambda: ready(server) and len(traffic.acknowledged) > before)
    print(
        f"Silent database: readiness failed in {readiness.seconds:.0f} s, the slowest answer took "
        f"{require_prompt(traffic):.0f} s, and runs were stored {back:.0f} s after it returned"
    )
    require_all_kept(server, traffic.acknowledged)


def paused(server: Server) -> None:
    """The first server is paused again and again, until that catches it with the ledger's lock."""
    other = Server(
        DWIGUNA_JDBC_URL=f"jdbc:postgresql://127.0.0.1:{server.postmaster()[1]}/postgres",
        DWIGUNA_JDBC_USER="postgres",
        DWIGUNA_KEYS=str(server.data / "keys"),
        DWIGUNA_JDBC_PASSWORD=(server.data / "postgres-password").read_text().strip(),
    )
    other.password = server.password
    with other, Traffic(server, 4, WRITES) as traffic:
        other.must("POST", "runs", PRICE)
        held_up = None
        for _ in range(200):
            server.process.send_signal(signal.SIGSTOP)
            try:
                answer = other.call("POST", "runs", PRICE)
                if answer.seconds > 10:
                    held_up = answer
                    wait_until(lambda: other.call("POST", "runs", PRICE).status == 201, MOST_SECONDS)
                    break
            finally:
                server.process.send_signal(signal.SIGCONT)
            time.sleep(0.1)
        require(held_up and held_up.status in (201, 503) and held_up.seconds < MOST_SECONDS, f"held up: {held_up}")
        before = len(traffic.acknowledged)
        wait_until(lambda: len(traffic.acknowledged) > before, 120)
    for answer in traffic.every_answer():
        require(answer.status == 201 or answer.is_deliberate_503(), str(answer))
    print("Paused server: the other's write got", held_up and f"{held_up.status} in {held_up.seconds:.0f} s")
    require_all_kept(server, traffic.acknowledged)


def worker(server: Server) -> None:
    """The server calculates no chunks, so a portfolio job ends only if the worker has followed it."""
    rows = b"id,product,age,sex,sumAssured\n1,WHOLE-LIFE,40,male,1000000000\n"
    policy_list = server.call("POST", "policy-lists", *multipart({"file": rows})).json()["id"]
    log = server.folder / "worker.log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [COMMAND, "worker", "--threads", "1", "--data", server.data], stdout=output, stderr=output
        )
    try:
        wait_until(lambda: "worker is ready" in log.read_text(), 120)
        for end in (server.kill, server.stop):
            end()
            server.start()
            job = server.call("POST", "jobs", {"type": "portfolio", "policyList": policy_list}).json()["id"]
            waited = seconds_until(lambda: "endedAt" in server.must("GET", f"jobs/{job}"))
            require("run" in server.must("GET", f"jobs/{job}"), f"job {job} stored no run")
            print(f"Worker: {waited:.0f} s for a job after the server's {end.__name__}")
    finally:
        process.terminate()
        process.wait()


def backup(server: Server) -> None:
    """The database goes back to before a user was disabled and the key was rotated. The key folder does not."""
    leaver = {"name": "leaver", "password": server.password, "roles": ["designer"]}
    server.must("POST", "users", leaver)
    server.stop()
    shutil.copytree(server.data / "postgres", server.folder / "backup")
    server.start()
    server.must("PATCH", "users/leaver", {"disabled": True})
    server.must("POST", "audit/keys")
    lost = server.must("POST", "runs", PRICE)["id"]
    server.stop()
    shutil.rmtree(server.data / "postgres")
    shutil.move(server.folder / "backup", server.data / "postgres")

    subprocess.run(
        [COMMAND, "after-restore", "--data", server.data, "--reason", "A drill"],
        check=True,
        env={**os.environ, "DWIGUNA_ADMIN_PASSWORD": server.password},
    )
    server.start()
    require(server.call("GET", "session", user=f"leaver:{server.password}").status == 401, "the leaver can sign in")
    require(server.must("POST", "runs", PRICE)["id"] > lost, "a run's id was given out again")
    verdict = server.must("GET", "audit/verify")
    require(verdict["intact"] and "A drill" in verdict["notes"][-1]["message"], f"after the restore: {verdict}")


def fill(file: Path) -> None:
    with file.open("ab", buffering=0) as ballast:
        try:
            while True:
                ballast.write(bytes(1 << 16))
        except OSError as full:
            if full.errno != errno.ENOSPC:
                raise


def disk(folder: str) -> None:
    if shutil.disk_usage(folder).total > LARGEST_DISK:
        sys.exit(
            f"{folder} is on a file system of more than 1 GB. Name one that is there to be filled, such as a tmpfs."
        )
    server = Server()
    with tempfile.TemporaryDirectory(dir=folder) as small:
        server.data = Path(small) / "data"
        with server:
            server.store_examples()
            with Traffic(server, 4, WRITES) as traffic:
                wait_until(lambda: len(traffic.acknowledged) >= 10)
                fill(Path(small) / "ballast")
                wait_until(lambda: any(answer.status == 503 for answer in traffic.every_answer()), 120)
                readiness = server.call("GET", "/q/health/ready")
                require(readiness.status == 503 and b"is full" in readiness.body, f"readiness: {readiness}")
                upload = server.call("POST", "policy-lists", *multipart({"file": b"age\n" + b"40\n" * 100_000}))
                require(upload.status == 503 and b"is full" in upload.body, f"an upload: {upload}")
                # PostgreSQL stops like this when its write-ahead log needs a new file.
                os.kill(server.postmaster()[0], signal.SIGQUIT)
                time.sleep(5)
                (Path(small) / "ballast").unlink()
                refused = [answer for answer in traffic.every_answer() if answer.status != 201]
                before = len(traffic.acknowledged)
                back = seconds_until(lambda: ready(server) and len(traffic.acknowledged) > before)
            for answer in refused:
                require(answer.status == 503 and b"is full" in answer.body, str(answer))
            print(f"Full disk: {len(refused)} refusals, and runs were stored {back:.0f} s after there was room")
            require_all_kept(server, traffic.acknowledged)


def main(names: list[str]) -> None:
    drills = {drill.__name__: drill for drill in (silence, paused, worker, backup)}
    if len(names) == 2 and names[0] == "disk":
        disk(names[1])
    elif not set(names) <= drills.keys():
        sys.exit(__doc__ + "\nThe names are " + ", ".join(drills) + ".")
    else:
        with Server(DWIGUNA_JOBS_THREADS="0") as server:
            server.store_examples()
            for name in names or drills:
                drills[name](server)
    finish()


main(sys.argv[1:])
