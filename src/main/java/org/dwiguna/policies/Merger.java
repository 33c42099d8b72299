package org.dwiguna.policies;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.portfolio.PooledFunds;
import org.dwiguna.engine.portfolio.TabarruPool;
import org.dwiguna.engine.portfolio.Totals;
import org.dwiguna.engine.portfolio.TreatyAccounts;

/** Adds up a run's chunks, which must come in order. */
public final class Merger {
    private final Settings settings;
    private final int scenarios;
    private final Map<List<String>, Sums.Group> groups = new HashMap<>();
    private final Map<String, Set<String>> fired = new TreeMap<>();
    private final Rejections rejections = new Rejections();
    private final Map<TabarruPool.Terms, TabarruPool> tabarru = new LinkedHashMap<>();
    private final TreatyAccounts treaties;
    private int referred;
    private int moved;
    private int longest;
    private int ended;
    private final Map<String, Integer> assumed = new TreeMap<>();

    /** {@code scenarios} is 0 without a simulation. */
    public Merger(Settings settings, int scenarios) {
        this.settings = settings;
        this.scenarios = scenarios;
        treaties = TreatyAccounts.empty(scenarios);
    }

    public void add(Sums chunk) {
        boolean firstOfItsRows = chunk.firstScenario() == 0;
        longest = Math.max(longest, chunk.periods());
        for (Sums.Group group : chunk.groups()) {
            Totals totals = groups.computeIfAbsent(
                            settings.grouping().identityOf(group.key()),
                            unseen -> new Sums.Group(group.key(), Totals.empty(scenarios)))
                    .totals();
            totals.addScenarios(chunk.firstScenario(), group.totals());
            if (firstOfItsRows) {
                totals.addExpected(group.totals());
            }
            GroupLimits.check(groups.size(), longest, scenarios);
        }
        for (TabarruPool part : chunk.tabarru()) {
            TabarruPool pool = tabarru.computeIfAbsent(part.terms(), terms -> TabarruPool.empty(terms, scenarios));
            pool.addScenarios(chunk.firstScenario(), part);
            if (firstOfItsRows) {
                pool.addExpected(part);
            }
        }
        chunk.treaties().forEach(part -> treaties.add(chunk.firstScenario(), part));
        if (firstOfItsRows) {
            rejections.add(chunk.rejections(), chunk.rejected());
            referred += chunk.referred();
            moved += chunk.moved();
            ended += chunk.ended();
            chunk.assumed().forEach((name, rows) -> assumed.merge(name, rows, Integer::sum));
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
            rejections.refuseIfAny(Refusal.Reason.UNCALCULABLE, field, rows - ended);
        }
        if (groups.isEmpty() && ended > 0) {
            throw noneInForce(field);
        }
    }

    @Internal
    public static Refusal noneInForce(String field) {
        return Refusal.uncalculable(
                field, Message.of("policies.none-in-force", "has no policy in force: every row has ended"));
    }

    public PortfolioResult result(String currency, List<String> runWarnings) {
        List<List<String>> keys =
                groups.keySet().stream().sorted(Grouping::compare).toList();
        Totals total = Totals.empty(scenarios);
        for (List<String> key : keys) {
            Totals group = requireNonNull(groups.get(key)).totals();
            total.addExpected(group);
            total.addScenarios(0, group);
        }
        int periods = total.periods();
        Messages warnings = Messages.copyOf(runWarnings);
        treaties.settle(total, tabarru);
        if (!treaties.accounts().isEmpty() && !settings.grouping().columns().isEmpty()) {
            warnings.add(
                    Message.of(
                            "treaty.commission-in-total",
                            "With random claims, profit commission is earned on the whole book. So it is in the total's distribution, and in no group's."));
        }
        PooledFunds funds = tabarru.isEmpty()
                ? null
                : new PooledFunds(List.copyOf(tabarru.values()), settings.periodsPerYear(), total);
        if (funds != null) {
            warnings.add(
                    Message.of(
                            "sharia.pooled",
                            "The tabarru' fund opens empty, and its rules apply once to all its policies. So qardh and surplus are in the total alone, and in no group or row."));
            if (tabarru.size() > 1) {
                warnings.add(Message.of(
                        "sharia.several-funds",
                        "The sharia products differ in their sharing of surplus, step, interest, risk discount rate or tax, so they have {count} separate tabarru' funds. Their figures are added up.",
                        tabarru.size()));
            }
            funds.account().warn(currency, warnings);
        }
        int rejected = rejections.count();
        if (rejected > 0) {
            warnings.add(Message.of("policies.left-out", "Rows left out as bad or declined: {rows}.", rejected));
        }
        if (ended > 0) {
            warnings.add(Message.of(
                    "policies.left-out-ended",
                    "Rows left out by their status or exit date, as no longer in force: {rows}.",
                    ended));
        }
        RowNotes.warnings(assumed).forEach(warnings::add);
        if (moved > 0) {
            warnings.add(Message.of(
                    "policies.moved",
                    "A product with an annual step is valued at the nearest policy anniversary. Rows moved to one: {rows}.",
                    moved));
        }
        PortfolioFigures figures = PortfolioFigures.of(total, periods, settings.withProfit(), funds);
        Distribution spread = figures.distribution();
        if (spread != null && scenarios > 1 && spread.min() == spread.max()) {
            warnings.add(
                    Message.of(
                            "portfolio.nothing-random",
                            "Every scenario gives the same value, since no basis has a random model that moves it. The distribution says nothing of risk."));
        }
        return new PortfolioResult(
                currency,
                settings.periodsPerYear() == 1 ? "year" : "month",
                figures,
                keys.stream()
                        .filter(key -> !key.isEmpty())
                        .map(key -> group(requireNonNull(groups.get(key)), periods))
                        .toList(),
                rejected,
                rejections.listed(),
                referred,
                warnings,
                ended == 0 ? null : ended,
                null);
    }

    private PortfolioResult.Group group(Sums.Group group, int periods) {
        List<String> key = group.key();
        Map<String, String> named = new LinkedHashMap<>();
        for (int place = 0; place < key.size(); place++) {
            named.put(settings.grouping().columns().get(place), key.get(place));
        }
        return new PortfolioResult.Group(
                named, PortfolioFigures.of(group.totals(), periods, settings.withProfit(), null));
    }
}
