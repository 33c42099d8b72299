package org.dwiguna.policies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.portfolio.Totals;

/** Adds up a run's chunks, which must come in order. */
public final class Merger {
    private final Settings settings;
    private final int scenarios;
    private final Map<List<String>, Totals> groups = new HashMap<>();
    private final Map<String, Set<String>> fired = new TreeMap<>();
    private final Rejections rejections = new Rejections();
    private int referred;
    private int moved;
    private int longest;

    /** {@code scenarios} is 0 without a simulation. */
    public Merger(Settings settings, int scenarios) {
        this.settings = settings;
        this.scenarios = scenarios;
    }

    public void add(Sums chunk) {
        boolean firstOfItsRows = chunk.firstScenario() == 0;
        longest = Math.max(longest, chunk.periods());
        for (Sums.Group group : chunk.groups()) {
            Totals totals = groups.computeIfAbsent(group.key(), unseen -> Totals.empty(scenarios));
            totals.addScenarios(chunk.firstScenario(), group.totals().byScenario());
            if (firstOfItsRows) {
                totals.addExpected(group.totals());
            }
            GroupLimits.check(groups.size(), longest, scenarios);
        }
        if (firstOfItsRows) {
            rejections.add(chunk.rejections(), chunk.rejected());
            referred += chunk.referred();
            moved += chunk.moved();
            chunk.fired()
                    .forEach((book, ids) -> fired.computeIfAbsent(book, unseen -> new TreeSet<>())
                            .addAll(ids));
        }
    }

    /** The ids of a product's rows that fired for any policy. */
    public Set<String> fired(Book book) {
        return fired.getOrDefault(book.toString(), Set.of());
    }

    /** Refuses the run if it may not go on without its rejected rows, or has no others. */
    public void check(BadRows choice, String field, int rows) {
        if (choice == BadRows.STOP || groups.isEmpty()) {
            rejections.refuseIfAny(Refusal.Reason.UNCALCULABLE, field, rows);
        }
    }

    public PortfolioResult result(String currency, List<String> runWarnings) {
        List<List<String>> keys =
                groups.keySet().stream().sorted(Grouping::compare).toList();
        Totals total = Totals.empty(scenarios);
        for (List<String> key : keys) {
            Totals group = requireNonNull(groups.get(key));
            total.addExpected(group);
            total.addScenarios(0, group.byScenario());
        }
        int periods = total.periods();
        List<String> warnings = new ArrayList<>(runWarnings);
        int rejected = rejections.count();
        if (rejected > 0) {
            warnings.add("Rows left out as bad or declined: " + rejected + ".");
        }
        if (moved > 0) {
            warnings.add(
                    "A product with an annual step is valued at the nearest policy anniversary. Rows moved to one: "
                            + moved + ".");
        }
        return new PortfolioResult(
                currency,
                settings.periodsPerYear() == 1 ? "year" : "month",
                PortfolioFigures.of(total, periods, settings.withProfit()),
                keys.stream()
                        .filter(key -> !key.isEmpty())
                        .map(key -> group(key, periods))
                        .toList(),
                rejected,
                rejections.listed(),
                referred,
                warnings);
    }

    private PortfolioResult.Group group(List<String> key, int periods) {
        Map<String, String> named = new LinkedHashMap<>();
        for (int place = 0; place < key.size(); place++) {
            named.put(settings.grouping().columns().get(place), key.get(place));
        }
        return new PortfolioResult.Group(
                named, PortfolioFigures.of(requireNonNull(groups.get(key)), periods, settings.withProfit()));
    }
}
