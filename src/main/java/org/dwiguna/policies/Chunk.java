package org.dwiguna.policies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.portfolio.Coefficients;
import org.dwiguna.engine.portfolio.Outlook;
import org.dwiguna.engine.portfolio.Standing;
import org.dwiguna.engine.portfolio.TabarruPool;
import org.dwiguna.engine.portfolio.Totals;
import org.dwiguna.engine.portfolio.TreatyAccounts;
import org.dwiguna.engine.portfolio.Valuer;
import org.dwiguna.engine.portfolio.Worth;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** Some rows valued under some scenarios. Its sums follow from those alone, in a fixed order. */
public final class Chunk {
    /** Coefficients take three projections, so smaller cells are projected policy by policy. */
    private static final int FEWEST_SHARING = 3;

    private final Rows rows;
    private final Settings settings;
    private final List<Block> blocks;
    private final @Nullable Uncertainty uncertainty;
    private final int scenarios;

    /** Empty when only the sums are wanted. */
    private final Outcome[] outcomes;

    private final Map<List<String>, Group> groups = new LinkedHashMap<>();
    private final RowNotes notes;
    private final Map<String, Set<String>> fired = new TreeMap<>();
    private final Map<Book, Outlook> outlooks = new HashMap<>();
    private final List<TabarruPool> tabarru = new ArrayList<>();
    private final List<TreatyAccounts> treaties = new ArrayList<>();
    private final SortedMap<Integer, RejectedRow> rejected = new TreeMap<>();
    private int referred;
    private int moved;
    private int longest;
    private final int ended;

    /** Its key is spelt as its first row has it. */
    private static final class Group {
        private final Totals totals;
        private List<String> key = List.of();
        private int firstPlace = Integer.MAX_VALUE;

        Group(int scenarios) {
            totals = Totals.empty(scenarios);
        }
    }

    /** What has been found for the first of some like rows, at its place, and serves the rest. */
    private record Valued(int place, Valuer.Sharing sharing, Totals totals, RowNotes.Assumed assumed) {}

    /** {@code blocks} follow each other; there are none without a simulation. */
    public Chunk(List<Entry> entries, Settings settings, List<Block> blocks) {
        this(Rows.of(entries), settings, blocks, null, true);
    }

    /** The sums alone. {@code uncertainty} is what is drawn beside the markets. */
    @Internal
    public static Sums sumsOf(Rows rows, Settings settings, List<Block> blocks, @Nullable Uncertainty uncertainty) {
        return new Chunk(rows, settings, blocks, uncertainty, false).sums();
    }

    private Chunk(Rows rows, Settings settings, List<Block> blocks, @Nullable Uncertainty uncertainty, boolean byRow) {
        this.uncertainty = uncertainty;
        this.rows = rows;
        this.settings = settings;
        this.blocks = blocks;
        scenarios = blocks.stream().mapToInt(Block::size).sum();
        outcomes = new Outcome[byRow ? rows.size() : 0];

        notes = new RowNotes(settings);
        Collection<PolicyCell> sorted = PolicyCell.of(rows, settings::bookOf, settings.valuationDate(), this::reject);
        ended = rows.size()
                - rejected.size()
                - sorted.stream().mapToInt(cell -> cell.members().size()).sum();
        for (int place = 0; ended > 0 && place < outcomes.length; place++) {
            Entry entry = rows.entry(place);
            Holding row = entry.holding();
            if (row.hasEnded(settings.valuationDate())) {
                outcomes[place] = new Outcome(
                        entry, null, 0, null, "", new RejectedRow(entry.line(), row.id(), row.ending()), null, true);
            }
        }
        Map<Book, List<PolicyCell>> byBook = sorted.stream()
                .collect(Collectors.groupingBy(PolicyCell::book, LinkedHashMap::new, Collectors.toList()));
        for (List<PolicyCell> cells : byBook.values()) {
            if (scenarios == 0) {
                valueProduct(cells);
            } else {
                ScenarioRoom.OF_PROCESS.within(ScenarioRoom.bytesFor(cells, scenarios), () -> valueProduct(cells));
            }
        }
    }

    /** In the order of the rows. */
    public List<Outcome> outcomes() {
        return Arrays.asList(outcomes);
    }

    public Sums sums() {
        return new Sums(
                blocks.isEmpty() ? 0 : (int) blocks.get(0).firstScenario(),
                groups.values().stream()
                        .filter(group -> group.totals.of(Totals.Sum.ROWS) > 0)
                        .map(group -> new Sums.Group(group.key, group.totals))
                        .toList(),
                rejected.size(),
                rejected.values().stream().limit(Rejections.MOST_LISTED).toList(),
                referred,
                moved,
                fired,
                ended,
                notes.counts(),
                List.copyOf(tabarru),
                List.copyOf(treaties));
    }

    private void valueProduct(List<PolicyCell> cells) {
        cells.forEach(cell -> cell.priced(this::reject).forEach(this::value));
        outlooks.values().stream()
                .map(Outlook::tabarru)
                .filter(pool -> pool != null && !pool.holdsNothing())
                .forEach(tabarru::add);
        outlooks.values().stream()
                .map(Outlook::treaties)
                .filter(kept -> !kept.accounts().isEmpty())
                .forEach(treaties::add);
        // Drawn scenarios are large, so only one product's are held at a time.
        outlooks.clear();
    }

    private void value(PolicyCell cell) {
        Book book = cell.book();
        Contract any = cell.any();
        // A fault in the basis is the product's and no row's, so it stops the run.
        Outlook outlook = outlooks.computeIfAbsent(
                book, unseen -> new Outlook(any, settings.withProfit(), blocks, settings.drawsPerYear(), uncertainty));
        Coefficients shared;
        try {
            shared = cell.members().size() < FEWEST_SHARING ? null : book.coefficients(cell.key(), any, outlook);
        } catch (Refusal refusal) {
            for (PolicyCell.Member member : cell.members()) {
                // A row that is refused this late still counts towards its group's spelling, and the limits.
                totalsOf(book, member);
                reject(member.place(), refusal);
                GroupLimits.check(groups.size(), longest, scenarios);
            }
            return;
        }
        Valuer valuer = new Valuer(outlook, any.stepsPerYear() / settings.periodsPerYear());
        List<PlacedRow<?>> terms = any.rowsOfBothLives().toList();
        String referral = terms.stream()
                .map(placed -> placed.row() instanceof EligibilityRow row ? row.reason() : null)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
        int before = rejected.size();
        valueMembers(cell, valuer, shared, referral);
        int count = cell.members().size() - (rejected.size() - before);
        if (count > 0) {
            referred += referral.isEmpty() ? 0 : count;
            Set<String> ids = fired.computeIfAbsent(book.toString(), unseen -> new TreeSet<>());
            terms.forEach(placed -> ids.add(placed.id()));
        }
    }

    private void valueMembers(PolicyCell cell, Valuer valuer, @Nullable Coefficients shared, String referral) {
        Book book = cell.book();
        IdentityHashMap<PolicyCell.Alike, Valued> valued = new IdentityHashMap<>();
        Valued like = null;
        for (PolicyCell.Member member : cell.members()) {
            int place = member.place();
            like = like != null && like.place() == member.alike().place() ? like : valued.get(member.alike());
            try {
                Worth worth;
                if (like == null) {
                    worth = valueAnew(book, member, valuer, shared, valued);
                } else {
                    worth = like.sharing().value(member.sumAssured(), member.premium(), member.count(), like.totals());
                    notes.add(like.assumed());
                }
                moved += member.alike().moved() ? 1 : 0;
                if (outcomes.length > 0) {
                    Contract contract = member.contract();
                    outcomes[place] = new Outcome(
                            rows.entry(place),
                            book,
                            contract.premium(),
                            worth,
                            referral,
                            null,
                            contract.policy(),
                            false);
                }
            } catch (Refusal refusal) {
                reject(place, refusal);
            }
            if (like == null) {
                GroupLimits.check(groups.size(), longest, scenarios);
            }
        }
    }

    /** Values a row from its whole entry, and keeps what like rows can use. */
    private Worth valueAnew(
            Book book,
            PolicyCell.Member member,
            Valuer valuer,
            @Nullable Coefficients shared,
            IdentityHashMap<PolicyCell.Alike, Valued> valued) {
        Cancellation.check();
        Entry entry = rows.entry(member.place());
        Contract contract = member.contract();
        Standing standing = member.alike().standing();
        double count = entry.holding().weight();
        Totals totals = totalsOf(book, member);
        Valuer.Sharing sharing = valuer.sharing(contract, standing, shared);
        Worth worth = sharing == null
                ? valuer.alone(contract, standing, count, totals, entry.line())
                : sharing.value(member.sumAssured(), contract.premium(), count, totals);
        RowNotes.Assumed assumed = notes.of(entry, book, member);
        notes.add(assumed);
        // A row's outcome keeps its own present values.
        if (sharing != null
                && outcomes.length == 0
                && !settings.grouping().splitsKinds()
                && !RowNotes.dependOnAmounts(book)) {
            valued.put(member.alike(), new Valued(member.alike().place(), sharing, totals, assumed));
        }
        longest = Math.max(longest, valuer.periods(contract, standing));
        return worth;
    }

    private Totals totalsOf(Book book, PolicyCell.Member member) {
        int place = member.place();
        List<String> key = settings.grouping().keyOf(rows.entry(place), book, member);
        List<String> identity = settings.grouping().identityOf(key);
        Group group = groups.get(identity);
        if (group == null) {
            group = new Group(scenarios);
            groups.put(identity, group);
        }
        if (place < group.firstPlace) {
            group.firstPlace = place;
            group.key = key;
        }
        return group.totals;
    }

    private void reject(int place, Refusal refusal) {
        Entry entry = rows.entry(place);
        RejectedRow row = entry.rejected(refusal);
        if (outcomes.length > 0) {
            outcomes[place] = new Outcome(entry, null, 0, null, "", row);
        }
        rejected.put(place, row);
    }
}
