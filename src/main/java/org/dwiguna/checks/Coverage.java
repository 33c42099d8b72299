package org.dwiguna.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dwiguna.checks.space.Cell;
import org.dwiguna.checks.space.Choice;
import org.dwiguna.checks.space.Figures;
import org.dwiguna.checks.space.Lifetimes;
import org.dwiguna.checks.space.Space;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.InStates;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.rules.Need;
import org.dwiguna.rules.Probe;

/** Surveys every row of a product, and observes the gaps, the overlaps and how far each row reaches. */
final class Coverage {
    static final String ALLOCATION = "allocation";
    private static final int MOST_CLASHES_IN_A_TABLE = 20;

    /** A gap, which has no rows, or an overlap. */
    private record Clash(String slot, List<PlacedRow<?>> rows, Message policies) {}

    private final Space space;
    private final List<Space.Survey> surveys = new ArrayList<>();
    private final List<Object> facts = new ArrayList<>();
    private final Map<List<Object>, List<Need.Fault>> faults = new HashMap<>();
    private boolean clashes;

    Coverage(Space space) {
        this.space = space;
        Definition definition = space.probe().definition();
        Map<String, List<PlacedRow<?>>> exclusive = new LinkedHashMap<>();
        List<String> mortality = Lifetimes.tables(definition);
        mortality.forEach(table -> exclusive.put(table, new ArrayList<>()));
        if (definition.isUnitLinked()) {
            exclusive.put(ALLOCATION, new ArrayList<>());
        }
        // Rows that add up cannot clash, so each needs only the cells of its own attributes.
        Map<Set<String>, List<PlacedRow<?>>> additive = new LinkedHashMap<>();
        for (PlacedRow<?> placed : definition.rows()) {
            if (!EligibilityRow.isFor(placed.row(), EligibilityRow.TestedLife.FIRST)) {
                // The surveys vary only the first life. Payors has the payor's rows.
                continue;
            }
            boolean unread = placed.row() instanceof MortalityRow && !mortality.contains(placed.table());
            if (placed.row().slot() != null && !unread) {
                exclusive
                        .computeIfAbsent(placed.table(), table -> new ArrayList<>())
                        .add(placed);
            } else {
                additive.computeIfAbsent(Space.tested(placed.row()), tested -> new ArrayList<>())
                        .add(placed);
            }
        }
        exclusive.forEach((table, rows) -> observeClashes(
                table, keep(table.equals(ALLOCATION) ? space.survey(rows, "topUp") : space.survey(rows), table)));
        additive.values().forEach(rows -> keep(space.survey(rows), rows.get(0).table()));
        int eligible = surveys.stream()
                .filter(Space.Survey::complete)
                .mapToInt(survey -> survey.eligible().size())
                .min()
                .orElse(1);
        facts.add(new Facts.Market(eligible));
        if (eligible > 0) {
            surveys.stream().filter(Space.Survey::complete).forEach(this::observeReach);
        }
    }

    List<Space.Survey> surveys() {
        return surveys;
    }

    List<Object> facts() {
        return facts;
    }

    boolean hasClashes() {
        return clashes;
    }

    /** The survey's own rows that fired in a cell. The cell says nothing certain of any others. */
    static List<PlacedRow<?>> firedIn(Cell cell, Space.Survey survey) {
        // As fired, a row's ages are policy years.
        Map<String, PlacedRow<?>> fired = new HashMap<>();
        cell.fired().forEach(placed -> fired.put(placed.id(), placed));
        // An id is built on each call, which for every row of every cell costs more than firing the rules.
        BitSet places = new BitSet();
        cell.fired().forEach(placed -> places.set(placed.index()));
        return survey.rows().stream()
                .filter(placed -> places.get(placed.index()))
                .<PlacedRow<?>>flatMap(placed -> Stream.ofNullable(fired.get(placed.id())))
                .toList();
    }

    /** What tells fired rows apart, and is quicker to compare than they are. */
    static List<?> idsAndYears(List<PlacedRow<?>> fired) {
        return fired.stream()
                .map(placed -> List.of(placed.id(), placed.row().span()))
                .toList();
    }

    static Facts.Unchecked cutShort(String table) {
        return new Facts.Unchecked(
                table,
                Message.of(
                        "unchecked.some-policies", "Only some of the policies were tried against {table:field}", table),
                Message.of(
                        "unchecked.too-many-cells",
                        "its conditions cut more cells than the limit of {limit} allows",
                        Figures.number(Space.MOST_CELLS)),
                Message.of("unchecked.fewer-cells", "Test fewer attributes in these rows, or use fewer bands."));
    }

    private Space.Survey keep(Space.Survey survey, String table) {
        surveys.add(survey);
        if (!survey.complete()) {
            facts.add(cutShort(table));
        }
        return survey;
    }

    private void observeClashes(String table, Space.Survey survey) {
        Set<String> tested = survey.tested();
        Map<Clash, Set<Integer>> years = new LinkedHashMap<>();
        Map<List<Object>, Message> firstSeen = new HashMap<>();
        for (Cell cell : survey.eligible()) {
            Choice choice = table.equals(ALLOCATION) ? cell.longestPaying() : cell.longest();
            List<PlacedRow<?>> rows = firedIn(cell, survey);
            List<Need> needs = space.probe()
                    .needs(table, space.policy(cell.bands(), choice), choice.years(), choice.premiumYears());
            List<Need.Fault> found =
                    faults.computeIfAbsent(List.of(idsAndYears(rows), needs), key -> Probe.faults(rows, needs));
            if (found.isEmpty()) {
                continue;
            }
            Message policies = cell.inWords(tested);
            for (Need.Fault fault : found) {
                String slot = fault.need().slot();
                List<PlacedRow<?>> rivals = rows.stream()
                        .filter(placed -> slot.equals(placed.row().slot())
                                && placed.row().span().contains(fault.year())
                                && fault instanceof Need.Overlap overlap
                                && compete(placed, overlap.supply().placed().id(), rows))
                        .toList();
                // Each gap is told apart, but rows that overlap are named once, with the first policies found.
                Message shown =
                        rivals.isEmpty() ? policies : firstSeen.computeIfAbsent(List.of(rivals), key -> policies);
                years.computeIfAbsent(new Clash(slot, rivals, shown), clash -> new TreeSet<>())
                        .add(fault.year());
            }
        }
        clashes |= !years.isEmpty();
        years.entrySet().stream()
                .map(clash -> fact(table, clash.getKey(), clash.getValue()))
                .sorted(Comparator.comparing(Object::toString))
                .limit(MOST_CLASHES_IN_A_TABLE)
                .forEach(facts::add);
        if (years.size() > MOST_CLASHES_IN_A_TABLE) {
            facts.add(new Facts.Unchecked(
                    table,
                    Message.of(
                            "unchecked.some-clashes",
                            "Not all of the {count} gaps and overlaps in {table:field} are listed",
                            years.size(),
                            table),
                    Message.of("unchecked.list-stops", "the list stops at {limit}", MOST_CLASHES_IN_A_TABLE),
                    Message.of("unchecked.mend-first", "Mend these to see the rest.")));
        }
    }

    /** Whether a row shares a state with one that overlaps. A state's own mortality replaces the general one, and is no rival of it. */
    private static boolean compete(PlacedRow<?> placed, String overlapping, List<PlacedRow<?>> rows) {
        InStates own = placed.row().inStates();
        InStates other = rows.stream()
                .filter(row -> row.id().equals(overlapping))
                .findFirst()
                .orElseThrow()
                .row()
                .inStates();
        return (own == null || other == null)
                ? Objects.equals(own, other) || !(placed.row() instanceof MortalityRow)
                : !Collections.disjoint(own.names(), other.names());
    }

    private static Object fact(String table, Clash clash, Set<Integer> years) {
        boolean yearless = table.equals("premiumRates") || table.equals("rounding");
        // Facts give operators' packs the years as the words that follow a slot.
        String when = yearless ? "" : (years.size() == 1 ? " in year " : " in years ") + Years.describe(years);
        List<Integer> ascending = yearless ? List.of() : List.copyOf(years);
        List<PlacedRow<?>> rows = clash.rows();
        Facts.Clash words = new Facts.Clash(
                Need.inYears(Need.named(clash.slot()), ascending),
                clash.policies(),
                Need.inYears(clash.policies(), ascending),
                Argument.all(rows.stream().map(PlacedRow::named).toList(), ""));
        String policies = clash.policies().text();
        return rows.isEmpty()
                ? new Facts.Gap(table, clash.slot(), policies, when, words)
                : new Facts.Overlap(
                        rows.get(rows.size() - 1).id(),
                        rows.stream().map(PlacedRow::label).toList(),
                        clash.slot(),
                        policies,
                        when,
                        words);
    }

    private void observeReach(Space.Survey survey) {
        Map<String, Integer> lastYears = new HashMap<>();
        for (Cell cell : survey.cells()) {
            int term = cell.longest().years();
            int premiumTerm = cell.longestPaying().premiumYears();
            for (PlacedRow<?> placed : firedIn(cell, survey)) {
                if (cell.eligible() || Space.isDecline(placed)) {
                    boolean onPremium =
                            placed.row() instanceof AllocationRow row && row.premium() == AllocationRow.Premium.REGULAR;
                    lastYears.merge(placed.id(), onPremium ? premiumTerm : term, Math::max);
                }
            }
        }
        // Samples cannot show that an if never holds.
        survey.rows().stream()
                .filter(placed -> placed.row().onlyIf() == null)
                .forEach(placed -> facts.add(new Facts.Reach(
                        placed.id(),
                        placed.label(),
                        placed.row().span().first(),
                        lastYears.getOrDefault(placed.id(), 0))));
    }
}
