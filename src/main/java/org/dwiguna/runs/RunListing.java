package org.dwiguna.runs;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.dwiguna.api.Paging;
import org.dwiguna.evidence.RunSummary;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.storage.Statements;

/** Finds runs. It pages by id and counts nothing, so that a page costs the same however many runs there are. */
@ApplicationScoped
class RunListing {
    private static final String PAGE = """
            select distinct on (%1$s) id, type, run.product, run.version, seed, engine_version, release, created_by,
                created_at,
                array(select cast(product as text) from run_version where run = id order by product, version) as codes,
                array(select cast(version as int) from run_version where run = id order by product, version) as numbers
            from run %2$s where %1$s < ? %3$s order by %1$s desc limit ?
            """;

    private final Statements sql;

    RunListing(DataSource source) {
        sql = new Statements(source);
    }

    RunPage page(RunFilter filter) {
        Map<String, Object> tests = filter.tests();
        List<Object> values = new ArrayList<>(List.of(requireNonNullElse(filter.before, Long.MAX_VALUE)));
        values.addAll(tests.values());
        values.add(filter.limit + 1);
        // The order is then that of the index of a product's runs.
        boolean byProduct = filter.product != null || filter.version != null;
        String query = PAGE.formatted(
                byProduct ? "used.run" : "id",
                byProduct ? "join run_version used on used.run = id" : "",
                tests.keySet().stream().map(test -> "and " + test + " ?").collect(Collectors.joining(" ")));
        List<ListedRun> found = sql.list(query, RunListing::read, values.toArray());
        return Paging.page(found, filter.limit, run -> run.summary().id(), RunPage::new);
    }

    private static ListedRun read(ResultSet row) throws SQLException {
        String[] codes = (String[]) row.getArray("codes").getArray();
        Integer[] numbers = (Integer[]) row.getArray("numbers").getArray();
        return new ListedRun(
                new RunSummary(
                        row.getLong("id"),
                        row.getString("type"),
                        row.getString("product"),
                        row.getObject("version", Integer.class),
                        row.getObject("seed", Long.class),
                        row.getString("engine_version"),
                        row.getString("release"),
                        row.getString("created_by"),
                        row.getObject("created_at", OffsetDateTime.class).toInstant()),
                IntStream.range(0, codes.length)
                        .mapToObj(place -> new ProductKey(codes[place], numbers[place]))
                        .toList());
    }
}
