package org.dwiguna.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/**
 * A measure over two of a policy's numbers, for one version or as the difference between two.
 *
 * @param versions one, or the two whose difference is shown
 * @param cells row by row
 */
@SchemaName("GridResult")
public record Grid(
        List<Label> versions,
        String currency,
        @Inline Yardstick yardstick,
        Axis rows,
        Axis columns,
        List<Cell> cells,
        @Coded List<String> warnings) {
    public static final int MOST_CELLS = 2500;

    public Grid(List<Label> versions, String currency, Yardstick yardstick, Axis rows, Axis columns, List<Cell> cells) {
        this(versions, currency, yardstick, rows, columns, cells, List.of());
    }

    /**
     * One policy. It has a {@code value}, or is {@code declined}, or {@code refused} as incalculable.
     *
     * @param value the measure, or {@code to} less {@code from}
     */
    public record Cell(
            double row,
            double column,
            @Nullable Double value,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable String declined,
            @Nullable String refused,
            @Nullable Message codedReason) {
        public Cell(
                double row,
                double column,
                @Nullable Double value,
                @Nullable Double from,
                @Nullable Double to,
                @Nullable String declined,
                @Nullable String refused) {
            this(row, column, value, from, to, declined, refused, null);
        }
    }

    /** A figure, or why there is none. */
    private record Attempt<T>(@Nullable T figure, @Nullable Refusal refusal) {
        static <T> Attempt<T> of(Supplier<T> work) {
            try {
                return new Attempt<>(work.get(), null);
            } catch (Refusal refusal) {
                return new Attempt<>(null, refusal);
            }
        }
    }

    public static Grid of(List<Plan> plans, Policy policy, Axis rows, Axis columns, Gauge gauge) {
        String currency = Plan.currencyOf(plans, "to");
        List<Policy> policies = rows.values().stream()
                .flatMap(row -> columns.values().stream().map(column -> columns.apply(rows.apply(policy, row), column)))
                .toList();
        List<Issuer> issuers = plans.stream().map(Plan::issuer).toList();
        BiFunction<Integer, Policy, SalesBook> book =
                (side, one) -> SalesBook.of(issuers.get(side), Sales.of(one).suitedTo(plans.get(side), plans));
        List<SalesBook> books = policies.stream()
                .flatMap(one -> IntStream.range(0, plans.size()).mapToObj(side -> book.apply(side, one)))
                .toList();
        Work.checkEach(books, gauge, "rows");
        List<Contract> contracts = books.stream()
                .flatMap(one -> one.lines().get(0).appraisal().outline(gauge.measure()).stream())
                .toList();
        if (!contracts.isEmpty()) {
            gauge.checkFits(contracts);
        }

        // Each cell gets a new book, since a measured one holds its projections and scenarios.
        List<Cell> cells = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        int width = columns.values().size();
        for (Policy one : policies) {
            List<Attempt<Double>> sides = IntStream.range(0, plans.size())
                    .mapToObj(side -> Attempt.of(() -> plans.get(side).blaming(() -> gauge.of(book.apply(side, one)))))
                    .toList();
            cells.add(cell(
                    rows.values().get(cells.size() / width),
                    columns.values().get(cells.size() % width),
                    sides,
                    refusals));
        }
        if (refusals.size() == cells.size()) {
            throw refusals.get(0);
        }
        return new Grid(
                plans.stream().map(Plan::label).toList(),
                currency,
                gauge.yardstick(),
                rows,
                columns,
                cells,
                gauge.warnings(plans, gauge.measure().purpose()));
    }

    private static Cell cell(double row, double column, List<Attempt<Double>> sides, List<Refusal> refusals) {
        boolean paired = sides.size() == 2;
        Double from = paired ? sides.get(0).figure() : null;
        Double to = paired ? sides.get(1).figure() : null;
        Refusal refusal = sides.stream()
                .map(Attempt::refusal)
                .filter(Objects::nonNull)
                .min(Comparator.comparing(one -> one.reason() != Refusal.Reason.DECLINED))
                .orElse(null);
        if (refusal == null) {
            return new Cell(
                    row,
                    column,
                    from != null && to != null
                            ? (Double) (to - from)
                            : sides.get(0).figure(),
                    from,
                    to,
                    null,
                    null);
        } else if (refusal.reason() == Refusal.Reason.DECLINED) {
            return new Cell(row, column, null, from, to, refusal.getMessage(), null, refusal.said());
        }
        refusals.add(refusal);
        return new Cell(row, column, null, from, to, null, refusal.getMessage(), refusal.said());
    }
}
