"""restore PROGRAMS: backs up an external database with pg_dump while it is being written to, and restores it.

PROGRAMS is the folder that holds a full PostgreSQL's initdb, pg_ctl, createdb, pg_dump and pg_restore. PostgreSQL
refuses to run as root.
"""
import shutil
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

from support.server import Server, finish, require, wait_until
from support.traffic import Traffic, require_all_kept


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def drill(run, folder, port):
    connection = ["-h", "127.0.0.1", "-p", str(port), "-U", "dwiguna"]

    def server_on(database):
        run("createdb", *connection, database)
        return Server(DWIGUNA_JDBC_URL=f"jdbc:postgresql://127.0.0.1:{port}/{database}", DWIGUNA_JDBC_USER="dwiguna")

    restored = server_on("restored")
    with server_on("original") as original:
        original.store_examples()
        with Traffic(original, 4, {"store a price": 4, "store a profit test": 1}) as traffic:
            wait_until(lambda: len(traffic.acknowledged) >= 30)
            acknowledged = dict(traffic.acknowledged)
            checkpoint = original.must("GET", "audit/verify")["checkpoint"]
            run("pg_dump", *connection, "--format=custom", "--file", folder / "dwiguna.dump", "original")
        shutil.copytree(original.data / "keys", restored.data / "keys")

    run("pg_restore", *connection, "--no-owner", "--exit-on-error", "--dbname", "restored", folder / "dwiguna.dump")
    restored.password = original.password
    with restored:
        require(restored.must("GET", f"audit/verify?checkpoint={checkpoint}")["intact"], "the checkpoint is missing")
        for number in acknowledged:
            require(restored.must("POST", f"runs/{number}/replay")["identical"], f"run {number} replays otherwise")
        restored.must("POST", "runs", restored.must("GET", "runs/1")["request"])
        require_all_kept(restored, acknowledged)


def main(programs):
    def run(program, *arguments):
        subprocess.run([Path(programs) / program, *arguments], check=True, stdout=subprocess.DEVNULL)

    with tempfile.TemporaryDirectory() as name:
        folder, port = Path(name), free_port()
        cluster = ["-D", folder / "cluster"]
        run("initdb", *cluster, "-U", "dwiguna", "-E", "UTF8", "-A", "trust")
        run("pg_ctl", "start", *cluster, "-l", folder / "log", "-o", f"-h 127.0.0.1 -p {port} -k ''")
        try:
            drill(run, folder, port)
        finally:
            run("pg_ctl", "stop", *cluster)
    finish()


if len(sys.argv) != 2:
    sys.exit(__doc__)
main(sys.argv[1])
