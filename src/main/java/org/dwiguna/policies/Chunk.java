package org.dwiguna.policies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.portfolio.Coefficients;
import org.dwiguna.engine.portfolio.Outlook;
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

    private final List<Entry> entries;
    private final Settings settings;
    private final List<Block> blocks;
    private final @Nullable Uncertainty uncertainty;
    private final int scenarios;
    private final Outcome[] outcomes;
    private final Map<List<String>, Group> groups = new LinkedHashMap<>();
    private final RowNotes notes;
    private final Map<String, Set<String>> fired = new TreeMap<>();
    private final Map<Book, Outlook> outlooks = new HashMap<>();
    private final List<TabarruPool> tabarru = new ArrayList<>();
    private final List<TreatyAccounts> treaties = new ArrayList<>();
    private final BitSet rejected = new BitSet();
    private int referred;
    private int moved;
    private int longest;
    private int ended;

    /** Its key is spelt as its first row has it. */
    private static final class Group {
        private final Totals totals;
        private List<String> key = List.of();
        private int firstPlace = Integer.MAX_VALUE;

        Group(int scenarios) {
            totals = Totals.empty(scenarios);
        }
    }

    /** {@code blocks} follow each other; there are none without a simulation. */
    public Chunk(List<Entry> entries, Settings settings, List<Block> blocks) {
        this(entries, settings, blocks, null);
    }

    /** The same, with what is drawn beside the markets. */
    @Internal
    public Chunk(List<Entry> entries, Settings settings, List<Block> blocks, @Nullable Uncertainty uncertainty) {
        this.uncertainty = uncertainty;
        this.entries = entries;
        this.settings = settings;
        this.blocks = blocks;
        scenarios = blocks.stream().mapToInt(Block::size).sum();
        outcomes = new Outcome[entries.size()];
        notes = new RowNotes(settings);
        for (int place = 0; place < outcomes.length; place++) {
            Entry entry = entries.get(place);
            Holding row = entry.holding();
            if (row.hasEnded(settings.valuationDate())) {
                outcomes[place] = new Outcome(
                        entry, null, 0, null, "", new RejectedRow(entry.line(), row.id(), row.ending()), null, true);
                ended++;
            }
        }
        Map<Book, List<PolicyCell>> byBook =
                PolicyCell.of(entries, settings::bookOf, settings.valuationDate(), this::reject).stream()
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
        List<RejectedRow> rejections = rejected.stream()
                .mapToObj(place -> requireNonNull(outcomes[place].rejection()))
                .toList();
        return new Sums(
                blocks.isEmpty() ? 0 : (int) blocks.get(0).firstScenario(),
                groups.values().stream()
                        .filter(group -> group.totals.of(Totals.Sum.ROWS) > 0)
                        .map(group -> new Sums.Group(group.key, group.totals))
                        .toList(),
                rejections.size(),
                rejections.stream().limit(Rejections.MOST_LISTED).toList(),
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
        // A fault in the basis is the product's and no row's, so it stops the run.
        Outlook outlook = outlooks.computeIfAbsent(
                book,
                unseen -> new Outlook(cell.any(), settings.withProfit(), blocks, settings.drawsPerYear(), uncertainty));
        int stepsPerPeriod = cell.any().stepsPerYear() / settings.periodsPerYear();
        Valuer valuer = new Valuer(outlook, stepsPerPeriod);
        List<PlacedRow<?>> rows = Stream.of(cell.any().terms(), cell.any().secondLifeTerms())
                .filter(Objects::nonNull)
                .flatMap(terms -> terms.rows().stream())
                .toList();
        String referral = rows.stream()
                .map(placed -> placed.row() instanceof EligibilityRow row ? row.reason() : null)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
        Coefficients shared = null;
        boolean anyValued = false;
        for (PolicyCell.Member member : cell.members()) {
            Cancellation.check();
            Entry entry = entries.get(member.place());
            Contract contract = member.contract();
            Totals totals = totalsOf(settings.grouping().keyOf(entry, book, member), member.place());
            try {
                if (!anyValued && cell.members().size() >= FEWEST_SHARING) {
                    shared = book.coefficients(cell.key(), contract, outlook);
                }
                Worth worth = valuer.value(
                        contract, member.standing(), entry.holding().weight(), shared, totals, entry.line());
                outcomes[member.place()] =
                        new Outcome(entry, book, contract.premium(), worth, referral, null, contract.policy(), false);
                notes.add(entry, book, member);
                referred += referral.isEmpty() ? 0 : 1;
                moved += member.moved() ? 1 : 0;
                anyValued = true;
                int stepsLeft = contract.steps() - member.standing().stepsPast();
                longest = Math.max(longest, (stepsLeft + stepsPerPeriod - 1) / stepsPerPeriod);
            } catch (Refusal refusal) {
                reject(member.place(), refusal);
            }
            GroupLimits.check(groups.size(), longest, scenarios);
        }
        if (anyValued) {
            Set<String> ids = fired.computeIfAbsent(book.toString(), unseen -> new TreeSet<>());
            rows.forEach(placed -> ids.add(placed.id()));
        }
    }

    private Totals totalsOf(List<String> key, int place) {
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
        Entry entry = entries.get(place);
        outcomes[place] = new Outcome(entry, null, 0, null, "", entry.rejected(refusal));
        rejected.set(place);
    }
}
