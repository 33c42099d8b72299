package org.dwiguna.cli;

import io.agroal.api.AgroalDataSource;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.jobs.Node;
import org.dwiguna.platform.CannotStart;
import org.dwiguna.portfolio.StoredParts;
import org.dwiguna.storage.DatabaseAddress;
import org.dwiguna.storage.Statements;
import org.dwiguna.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dwiguna worker}. It starts no web server and holds no keys. */
@Command(
        name = "worker",
        description = {
            "Calculate chunks of background jobs until stopped.",
            "It joins the database in DWIGUNA_JDBC_URL, or else that of the server running in --data."
        })
final class WorkerCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 256;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Mixin
    DataFolder data;

    @Override
    public Integer call() throws SQLException, InterruptedException {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new CannotStart("--threads must be from 1 to " + MOST_THREADS + ".");
        }
        DatabaseAddress address = Storage.addressFor(data.path());
        try (AgroalDataSource pool = address.pool(Math.min(threads, 8) + 3)) {
            if (!new Statements(pool)
                    .first("select to_regclass('job') is not null", row -> row.getBoolean(1))
                    .orElseThrow()) {
                throw new CannotStart("The database at " + address + " has no jobs table: start a server on it first.");
            }
            Calculator calculator = new Calculator(1).reading(new StoredParts(pool));
            // A cold node would hold its first chunk for seconds, while Drools loads.
            calculator.warmUp();
            Node node = new Node(pool, calculator, System.out::println);
            // A node that says it is leaving has its tasks taken up sooner.
            Runtime.getRuntime().addShutdownHook(new Thread(node::close));
            node.calculateChunks(threads);
            System.out.println("Dwiguna worker is ready: engine version " + Calculation.ENGINE_VERSION + ", threads "
                    + threads + ", database " + address);
            Thread.currentThread().join();
        }
        return ExitCodes.OK;
    }
}
