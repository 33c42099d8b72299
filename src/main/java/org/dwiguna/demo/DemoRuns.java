package org.dwiguna.demo;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.dwiguna.catalog.Products;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.runs.RunFilter;
import org.dwiguna.runs.Runs;
import org.jboss.logging.Logger;

/** Stores the example runs while the server is already answering. After a stop, it goes on from where it was. */
@Singleton
class DemoRuns {
    private static final Logger LOG = Logger.getLogger(DemoRuns.class);

    private final Products products;
    private final Runs runs;
    private final Thread thread = new Thread(this::storeMissing, "demo-runs");
    private volatile boolean stopping;

    DemoRuns(Products products, Runs runs) {
        this.products = products;
        this.runs = runs;
    }

    void start() {
        thread.start();
    }

    void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
        stopping = true;
        thread.join();
    }

    void storeMissing() {
        List<JsonNode> requests = Examples.requests();
        products.list().stream()
                .filter(product -> product.versions().get(0).createdBy().equals(Demo.WRITER))
                .forEach(product -> storeMissing(product.code(), requests));
        if (!stopping) {
            System.out.println("The example runs are stored.");
        }
    }

    private void storeMissing(String code, List<JsonNode> requests) {
        var stored = new RunFilter();
        stored.product = code;
        stored.createdBy = Demo.WRITER;
        try {
            requests.stream()
                    .filter(request -> request.path("product").asText().equals(code))
                    .skip(runs.list(stored).items().size())
                    .takeWhile(request -> !stopping)
                    .forEach(request -> runs.run(request, Demo.WRITER));
        } catch (Refusal edited) {
            LOG.warnf("%s no longer fits its example runs: %s", code, edited.getMessage());
        }
    }
}
