package org.dwiguna.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.dwiguna.calculation.ImpactRequest;
import org.dwiguna.catalog.ProductSummary;
import org.dwiguna.catalog.Products;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Sha256;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.SampleList;
import org.dwiguna.policies.experience.SampleCensus;
import org.dwiguna.portfolio.PolicyLists;
import org.dwiguna.runs.RunFilter;
import org.dwiguna.runs.Runs;
import org.jboss.logging.Logger;

/** Stores the example runs while the server is already answering. After a stop, it goes on from where it was. */
@Singleton
class DemoRuns {
    private static final Logger LOG = Logger.getLogger(DemoRuns.class);

    private static final int POLICIES = 200;

    /** The review values each policy in force several times, and the demo should soon be whole. */
    private static final int IN_CENSUS = 600;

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
        // The demo's own review is of the whole made-up book, and an example of a few rows would stand in its place.
        List<JsonNode> requests = Examples.requests().stream()
                .filter(request -> !request.path("type").asText().equals("review"))
                .toList();
        List<String> examples = products.list().stream()
                .filter(product -> product.versions().get(0).createdBy().equals(Demo.WRITER))
                .map(ProductSummary::code)
                .toList();
        examples.forEach(code -> storeMissing(code, requests));
        if (!stopping && examples.containsAll(SampleList.PRODUCTS)) {
            storeMissingPortfolio();
        }
        List<Definition> sharing = Examples.companyProducts();
        if (!stopping
                && examples.containsAll(sharing.stream().map(Definition::code).toList())) {
            storeMissingReview(sharing);
        }
        if (!stopping) {
            System.out.println("The example runs are stored.");
        }
    }

    private void storeMissingPortfolio() {
        storeMissing(
                "Example: made-up policies",
                () -> SampleList.of(POLICIES),
                "{type: portfolio, groupBy: [product], simulation: {scenarios: 500, seed: 1}}");
    }

    private void storeMissingReview(List<Definition> sharing) {
        storeMissing(
                "Example: a made-up book, with its exits",
                () -> SampleCensus.of(IN_CENSUS, sharing),
                "{type: experience, decrement: lapse, groupBy: [policyYear, channel], to: " + SampleCensus.LAST_DAY
                        + "}",
                "{type: review, to: " + SampleCensus.LAST_DAY + "}",
                "{type: impact, set: " + Examples.companySet().get(0).code() + ", from: 1, to: 2, valuationDate: "
                        + SampleCensus.LAST_DAY + "}");
    }

    /** Runs of a list, each of a type of its own. The list is stored for the first of them. */
    private void storeMissing(String name, Supplier<String> csv, String... requests) {
        try {
            Long list = null;
            for (String written : requests) {
                ObjectNode request = (ObjectNode) Documents.parse(written);
                var stored = new RunFilter();
                stored.type = request.path("type").asText();
                stored.createdBy = Demo.WRITER;
                // Submitting the set has stored an impact already, on new business alone.
                int others = ImpactRequest.TYPE.equals(stored.type) ? 1 : 0;
                if (!stopping && runs.list(stored).items().size() <= others) {
                    list = list == null ? store(name, csv.get()) : list;
                    runs.run(request.put("policyList", list), Demo.WRITER);
                }
            }
        } catch (Refusal edited) {
            LOG.warnf(
                    "The example products no longer fit the example policies: %s",
                    edited.problems().get(0).message());
        }
    }

    private long store(String name, String csv) {
        byte[] file = csv.getBytes(StandardCharsets.UTF_8);
        return lists.add(TabularFile.of(file, Corrections.NONE), name, Sha256.of(file), BadRows.STOP, Demo.WRITER)
                .id();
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
