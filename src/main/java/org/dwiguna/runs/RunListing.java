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
import org.dwiguna.catalog.Revisions;
import org.dwiguna.evidence.RunSummary;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.storage.Statements;

/** Finds runs. It pages by id and counts nothing, so that a page costs the same however many runs there are. */
@ApplicationScoped
class RunListing {
    /** As {@link Revisions} counts them. Only release 0.1.0 stored inputs so large that reading them would slow a page. */
    private static final String REVISIONS = """
            select run.id, v.product, v.version, case when v.effective_date is not null then v.revision end as approved,
                   case when v.effective_date is null then v.revision end as unapproved,
                   1 + (select count(*) from json_array_elements(used -> 'history') act where act ->> 'action' = 'edited') as revision
            from run
            cross join json_array_elements(case when pg_column_size(inputs) < 1048576 then inputs -> 'products' end) used
            join product_version v on v.product = used ->> 'code' and v.version = cast(used ->> 'version' as int)
            where run.id = any(cast(? as bigint[])) order by v.product, v.version
            """;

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
        return Paging.page(
                withRevisions(found), filter.limit, run -> run.summary().id(), RunPage::new);
    }

    private List<ListedRun> withRevisions(List<ListedRun> runs) {
        Map<Long, List<Revisions.Revision>> byRun = sql
                .list(
                        REVISIONS,
                        row -> Map.entry(
                                row.getLong("id"),
                                new Revisions.Revision(
                                        "product",
                                        row.getString("product"),
                                        row.getInt("version"),
                                        row.getInt("revision"),
                                        row.getObject("approved", Integer.class),
                                        row.getInt("unapproved") > row.getInt("revision")
                                                ? row.getInt("unapproved")
                                                : null,
                                        null,
                                        null)),
                        runs.stream()
                                .map(run -> Long.toString(run.summary().id()))
                                .collect(Collectors.joining(",", "{", "}")))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        return runs.stream()
                .map(run -> new ListedRun(
                        run.summary(),
                        run.products(),
                        byRun.getOrDefault(run.summary().id(), List.of())))
                .toList();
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
