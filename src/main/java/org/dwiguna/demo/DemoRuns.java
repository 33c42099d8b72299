package org.dwiguna.demo;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.catalog.ProductSummary;
import org.dwiguna.catalog.Products;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Sha256;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.SampleList;
import org.dwiguna.portfolio.PolicyLists;
import org.dwiguna.runs.RunFilter;
import org.dwiguna.runs.Runs;
import org.jboss.logging.Logger;

/** Stores the example runs while the server is already answering. After a stop, it goes on from where it was. */
@Singleton
class DemoRuns {
    private static final Logger LOG = Logger.getLogger(DemoRuns.class);

    private static final int POLICIES = 200;

    private final Products products;
    private final Runs runs;
    private final PolicyLists lists;
    private final Thread thread = new Thread(this::storeMissing, "demo-runs");
    private volatile boolean stopping;

    DemoRuns(Products products, Runs runs, PolicyLists lists) {
        this.products = products;
        this.runs = runs;
        this.lists = lists;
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
        List<String> examples = products.list().stream()
                .filter(product -> product.versions().get(0).createdBy().equals(Demo.WRITER))
                .map(ProductSummary::code)
                .toList();
        examples.forEach(code -> storeMissing(code, requests));
        if (!stopping && examples.containsAll(SampleList.PRODUCTS)) {
            storeMissingPortfolio();
        }
        if (!stopping) {
            System.out.println("The example runs are stored.");
        }
    }

    private void storeMissingPortfolio() {
        var stored = new RunFilter();
        stored.type = PortfolioRequest.TYPE;
        stored.createdBy = Demo.WRITER;
        if (!runs.list(stored).items().isEmpty()) {
            return;
        }
        byte[] file = SampleList.of(POLICIES).getBytes(StandardCharsets.UTF_8);
        try {
            long list = lists.add(
                            TabularFile.of(file, Corrections.NONE),
                            "Example: made-up policies",
                            Sha256.of(file),
                            BadRows.STOP,
                            Demo.WRITER)
                    .id();
            runs.run(
                    Documents.parse("{type: portfolio, policyList: " + list
                            + ", groupBy: [product], simulation: {scenarios: 500, seed: 1}}"),
                    Demo.WRITER);
        } catch (Refusal edited) {
            LOG.warnf(
                    "The example products no longer fit the example policies: %s",
                    edited.problems().get(0).message());
        }
    }

    private void storeMissing(String code, List<JsonNode> requests) {
        var stored = new RunFilter();
        stored.product = code;
        stored.createdBy = Demo.WRITER;
        try {
            requests.stream()
                    .filter(request -> request.path("product").asText().equals(code))
                    .skip(runs.list(stored).items().stream()
                            .filter(run -> code.equals(run.summary().product()))
                            .count())
                    .takeWhile(request -> !stopping)
                    .forEach(request -> runs.run(request, Demo.WRITER));
        } catch (Refusal edited) {
            LOG.warnf("%s no longer fits its example runs: %s", code, edited.getMessage());
        }
    }
}
