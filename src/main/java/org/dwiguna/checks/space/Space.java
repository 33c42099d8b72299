package org.dwiguna.checks.space;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Row;
import org.dwiguna.engine.product.Terms;
import org.dwiguna.engine.version.Correction;
import org.dwiguna.rules.Probe;
import org.jspecify.annotations.Nullable;

/** All the policies of one product. Not safe for several threads. */
public final class Space {
    /** Cells in one survey. */
    public static final int MOST_CELLS = 20_000;

    /** Cells in all of a product's surveys. */
    private static final int MOST_IN_ALL = 5 * MOST_CELLS;

    /** Up to this many cells, every band is crossed with every other, so that findings name each value by itself. */
    private static final int MOST_IN_A_GRID = 500;

    private static final int USUAL_PAYOR_AGE = 35;
    private static final int YOUNGEST_PAYOR = 17;
    private static final int OLDEST_PAYOR = 90;

    /** The cells that some rows cut; {@code complete} is false when a limit left some out. */
    public record Survey(List<PlacedRow<?>> rows, List<Cell> cells, boolean complete) {
        public List<Cell> eligible() {
            return cells.stream().filter(Cell::eligible).toList();
        }

        /** The attributes by which its rows tell policies apart. */
        @Internal
        public Set<String> tested() {
            Set<String> tested = new HashSet<>();
            rows.forEach(placed -> tested.addAll(Space.tested(placed.row())));
            return tested;
        }
    }

    private record Firing(
            Policy policy,
            @Nullable Integer years,
            @Nullable Integer premiumYears) {}

    private final Probe probe;
    private final LocalDate issueDate;
    private final Axes axes;
    private final Lifetimes lifetimes;
    private final List<PlacedRow<?>> declines;
    private final List<PlacedRow<?>> gates;
    private final Map<Firing, List<PlacedRow<?>>> firings = new HashMap<>();
    private final Set<String> tested = new HashSet<>();

    /** By the mortality rows that fired, whether they have each age. */
    private final Map<List<String>, Map<Integer, Boolean>> agesCovered = new HashMap<>();

    private final List<PlacedRow<?>> ifs;
    private final Set<String> readByIfs = new TreeSet<>();
    private final Map<List<Object>, Boolean> passed = new HashMap<>();
    private final Map<String, Problem> unanswered = new TreeMap<>();
    private int cellsLeft = MOST_IN_ALL;

    /** The payor of every sample; null in a product that covers none. */
    private @Nullable Life payor;

    public Space(Probe probe, LocalDate issueDate) {
        this.probe = probe;
        this.issueDate = issueDate;
        axes = new Axes(probe.definition());
        lifetimes = new Lifetimes(probe);
        List<PlacedRow<?>> rows = probe.definition().rows();
        rows.forEach(placed -> tested.addAll(probe.testedBy(placed.row())));
        declines = rows.stream().filter(Space::isDecline).toList();
        ifs = declines.stream().filter(placed -> placed.row().onlyIf() != null).toList();
        ifs.forEach(placed -> readByIfs.addAll(probe.testedBy(placed.row())));
        gates = rows.stream().filter(lifetimes::decides).toList();
        if (probe.definition().coversPayor()) {
            choosePayor();
        }
        Set<PlacedRow<?>> settled = new HashSet<>();
        for (PlacedRow<?> decline : declines) {
            if (!settled.contains(decline)) {
                settled.addAll(withDeclines(List.of(decline), new HashSet<>()));
                survey(List.of(decline)).eligible().stream().findFirst().ifPresent(axes::settle);
            }
        }
    }

    /** The first payor with whom any policy is eligible, trying every fifth age outwards from the usual one. */
    private void choosePayor() {
        List<PlacedRow<?>> tests = declines.stream()
                .filter(placed ->
                        isOfPayor(placed) || probe.testedBy(placed.row()).contains(Formulas.PAYOR_AGE))
                .toList();
        List<Life> candidates = payors().stream()
                .filter(life -> life.age() % 5 == 0 && Boolean.FALSE.equals(life.smoker()))
                .toList();
        for (Life candidate : candidates) {
            payor = candidate;
            passed.clear();
            if (tests.isEmpty() || !survey(tests).eligible().isEmpty()) {
                return;
            }
            cellsLeft = MOST_IN_ALL;
        }
    }

    /** The payors that are tried, the most usual first. They smoke only where some row asks. */
    @Internal
    public List<Life> payors() {
        List<Boolean> habits = tested.contains("smoker") ? List.of(false, true) : List.of(false);
        return IntStream.rangeClosed(YOUNGEST_PAYOR, OLDEST_PAYOR)
                .boxed()
                .sorted(Comparator.comparingInt(age -> Math.abs(age - USUAL_PAYOR_AGE)))
                .flatMap(age -> Stream.of(Life.Sex.values())
                        .flatMap(sex -> habits.stream().map(smoker -> new Life(age, sex, smoker))))
                .toList();
    }

    /** Whether a row's conditions test the payor. */
    @Internal
    public static boolean isOfPayor(PlacedRow<?> placed) {
        return EligibilityRow.isFor(placed.row(), EligibilityRow.TestedLife.PAYOR);
    }

    public static boolean isDecline(PlacedRow<?> placed) {
        return placed.row() instanceof EligibilityRow row && row.outcome() == EligibilityRow.Outcome.DECLINE;
    }

    /** The attributes that any of the product's rows tests. */
    public Set<String> tested() {
        return tested;
    }

    /** The attributes by which a row tells policies apart, as far as its limits can be read. */
    public static Set<String> tested(Row row) {
        Set<String> attributes = Probe.tested(row);
        if (row.ages() != null) {
            attributes.add("age");
        }
        return attributes;
    }

    /** For each formula that had no answer for a sample, the first such problem. */
    @Internal
    public Collection<Problem> unanswered() {
        return unanswered.values();
    }

    /** Keeps the problems of a refusal that concern formulas, or the chances of leaving a state. */
    @Internal
    public void noteUnanswered(Refusal refusal) {
        refusal.problems().stream()
                .filter(problem -> problem.field().matches(".*\\.(formula|if|charge|from)"))
                .forEach(problem -> unanswered.putIfAbsent(problem.field(), problem));
    }

    /** A cell's sample policy, and the same at each whole end of the given attributes' bands. */
    @Internal
    public List<Policy> policiesAtEnds(Cell cell, Choice choice, Collection<String> attributes) {
        List<Policy> policies = new ArrayList<>(List.of(policy(cell.bands(), choice)));
        for (String attribute : attributes) {
            if (cell.bands().get(attribute) instanceof Band.Span band) {
                DoubleStream.of(Math.ceil(band.lowest()), Math.floor(band.highest()))
                        .filter(end -> band.near(end) == end && Math.abs(end) <= Quantity.AMOUNT.max())
                        .mapToObj(end -> policy(EligibleAmounts.at(cell.bands(), attribute, end), choice))
                        .filter(policy -> passes(policy, choice))
                        .forEach(policies::add);
            }
        }
        return policies;
    }

    /** Whether an {@code if} reads the sum assured or the premium, so that a cell's bands do not bound them. */
    @Internal
    public boolean limitsAmountsByFormula() {
        return !Collections.disjoint(readByIfs, Set.of("sumAssured", "premium"));
    }

    /** A cell's eligible policies with the least cover for their premium. */
    @Internal
    public List<Policy> thinnest(Cell cell, Choice choice) {
        return new EligibleAmounts(bands -> passes(policy(bands, choice), choice))
                .thinnest(cell.bands()).stream()
                        .map(bands -> policy(bands, choice))
                        .toList();
    }

    public Probe probe() {
        return probe;
    }

    /**
     * Cuts the policies by the conditions of the rows, of the mortality sources, and of the declining rows that share an
     * attribute with any of those. Other attributes cannot matter to the rows, and stay at an eligible value.
     */
    public Survey survey(List<PlacedRow<?>> rows, String... alsoCut) {
        Set<String> cut = new TreeSet<>(List.of(alsoCut));
        Set<PlacedRow<?>> cutters = withDeclines(rows, cut);
        List<Map.Entry<String, List<Band>>> varied = cut.stream()
                .filter(name -> !Choice.ATTRIBUTES.contains(name) && axes.has(name))
                .map(name -> Map.entry(name, axes.bands(name, cutters)))
                .toList();
        Collection<List<Choice>> groups = Choice.groups(probe.definition(), cutters);
        double combinations = varied.stream()
                .mapToDouble(axis -> axis.getValue().size())
                .reduce(1, (product, size) -> product * size);
        Set<String> ids = cutters.stream().map(PlacedRow::id).collect(Collectors.toSet());
        if (combinations * groups.size() > MOST_IN_A_GRID && checksLargeTables()) {
            return byBranch(rows, varied, groups, cutters, ids);
        }
        int room = Math.min(MOST_CELLS, cellsLeft) / Math.max(1, groups.size());
        int taken = (int) Math.min(combinations, room);
        cellsLeft -= taken * groups.size();
        List<Cell> cells = new ArrayList<>();
        for (int combination = 0; combination < taken; combination++) {
            Map<String, Band> bands = axes.usual();
            int digits = combination;
            for (Map.Entry<String, List<Band>> axis : varied) {
                bands.put(
                        axis.getKey(),
                        axis.getValue().get(digits % axis.getValue().size()));
                digits /= axis.getValue().size();
            }
            groups.forEach(group -> cells.addAll(cells(bands, group, ids)));
        }
        return new Survey(rows, cells, taken == combinations);
    }

    /** Whether large tables are cut by branch and sampled at their edges, as they are by every engine but the first. */
    @Internal
    public boolean checksLargeTables() {
        return probe.references().engine().has(Correction.LARGE_TABLES_CHECKED);
    }

    private Survey byBranch(
            List<PlacedRow<?>> rows,
            List<Map.Entry<String, List<Band>>> varied,
            Collection<List<Choice>> groups,
            Set<PlacedRow<?>> cutters,
            Set<String> ids) {
        boolean wholeLife = probe.definition().term() instanceof Period.WholeLife;
        int floor = Math.max(0, cellsLeft - MOST_CELLS);
        List<Cell> cells = new ArrayList<>();
        Branches branches = new Branches(axes, varied, (bands, reaching) -> {
            Collection<List<Choice>> merged = Choice.merged(groups, reaching, wholeLife);
            if (cellsLeft - merged.size() < floor) {
                return false;
            }
            cellsLeft -= merged.size();
            merged.forEach(group -> cells.addAll(cells(bands, group, ids)));
            return true;
        });
        boolean complete = branches.cutBy(cutters);
        return new Survey(rows, cells, complete);
    }

    /** The policy that stands for some bands and a choice. A second life is like the first. */
    public Policy policy(Map<String, Band> bands, Choice choice) {
        Map<String, Object> values = new TreeMap<>();
        bands.forEach((name, band) -> values.put(name, band.sample()));
        Life life =
                new Life(choice.age(), "male".equals(values.remove("sex")) ? Life.Sex.MALE : Life.Sex.FEMALE, (Boolean)
                        values.remove("smoker"));
        Policy policy = new Policy(
                life,
                (Double) values.remove("sumAssured"),
                (Double) values.remove("premium"),
                (Double) values.remove("topUp"),
                (Integer) values.remove("frequency"),
                choice.term(),
                choice.premiumTerm(),
                issueDate,
                values,
                probe.definition().isJointLife() ? life : null,
                null,
                null,
                null,
                null);
        return payor == null ? policy : policy.withPayor(payor);
    }

    /** The contract of a sample policy, unless the product declines it. */
    public Optional<Contract> contract(Policy policy, Choice choice) {
        Terms terms = new Terms(fire(policy, choice.years(), choice.premiumYears()), List.of());
        return !passes(policy, choice) || terms.rows().stream().anyMatch(Space::isDecline)
                ? Optional.empty()
                : Optional.of(new Contract(
                        probe.definition(),
                        policy,
                        choice.years(),
                        choice.premiumYears(),
                        terms,
                        policy.secondLife() == null ? null : terms,
                        probe.references()));
    }

    /** One cell, unless an {@code if} lets different choices through at different amounts. Each has a sample that passes. */
    private List<Cell> cells(Map<String, Band> bands, List<Choice> group, Set<String> cutters) {
        if (ifs.isEmpty()) {
            return cell(bands, group, cutters).stream().toList();
        }
        // The other rows decide first, so that an if is asked only about policies that could be sold.
        Optional<Cell> whole = cell(bands, group, cutters);
        if (whole.isEmpty() || !whole.get().eligible()) {
            return whole.stream().toList();
        }
        List<String> numbers = readByIfs.stream()
                .filter(attribute -> bands.get(attribute) instanceof Band.Span)
                .toList();
        Map<Map<String, Band>, List<Choice>> bySample = new LinkedHashMap<>();
        Map<List<Integer>, Optional<Map<String, Band>>> found = new HashMap<>();
        for (Choice choice : whole.get().choices()) {
            found.computeIfAbsent(
                            Choice.ATTRIBUTES.stream()
                                    .filter(readByIfs::contains)
                                    .map(choice::valueOf)
                                    .toList(),
                            unseen -> sample(bands, choice, numbers))
                    .ifPresent(sample -> bySample.computeIfAbsent(sample, unseen -> new ArrayList<>())
                            .add(choice));
        }
        return bySample.entrySet().stream()
                .map(entry ->
                        new Cell(entry.getKey(), entry.getValue(), whole.get().fired(), true))
                .toList();
    }

    /** Only the numbers that the declining rows read are moved, and no more than two, as each multiplies the trials. */
    private Optional<Map<String, Band>> sample(Map<String, Band> bands, Choice choice, List<String> numbers) {
        Set<String> blamed = new HashSet<>();
        declining(policy(bands, choice), choice).forEach(placed -> blamed.addAll(probe.testedBy(placed.row())));
        return new EligibleAmounts(moved -> passes(policy(moved, choice), choice))
                .sample(
                        bands,
                        numbers.stream().filter(blamed::contains).limit(2).toList());
    }

    private boolean passes(Policy policy, Choice choice) {
        if (ifs.isEmpty()) {
            return true;
        }
        Map<String, Object> values =
                Attribute.valuesOf(probe.definition(), policy, policy.life(), choice.years(), choice.premiumYears());
        if (!Objects.equals(policy.payor(), payor)) {
            return declining(policy, choice).isEmpty();
        }
        return passed.computeIfAbsent(
                readByIfs.stream()
                        .map(attribute -> values.getOrDefault(attribute, ""))
                        .toList(),
                unseen -> declining(policy, choice).isEmpty());
    }

    /** The rows with an {@code if} that decline a policy; all of them when one has no answer. */
    private List<PlacedRow<?>> declining(Policy policy, Choice choice) {
        try {
            return probe.fire(policy, choice.years(), choice.premiumYears()).stream()
                    .filter(ifs::contains)
                    .toList();
        } catch (Refusal refusal) {
            noteUnanswered(refusal);
            return ifs;
        }
    }

    private Optional<Cell> cell(Map<String, Band> bands, List<Choice> group, Set<String> cutters) {
        Policy first = policy(bands, group.get(0));
        List<Choice> choices = group;
        if (probe.definition().term() instanceof Period.WholeLife) {
            List<PlacedRow<?>> termless = fire(first, null, null);
            choices = group.stream()
                    .map(choice -> choice.lasting(probe.wholeLifeYears(policy(bands, choice), termless)))
                    .toList();
        }
        List<PlacedRow<?>> fired =
                fire(first, choices.get(0).years(), choices.get(0).premiumYears());
        if (fired.stream().anyMatch(placed -> isDecline(placed) && cutters.contains(placed.id()))) {
            return Optional.of(new Cell(bands, choices, fired, false));
        }
        Map<Integer, Boolean> covered = agesCovered.computeIfAbsent(
                fired.stream()
                        .filter(placed -> placed.row() instanceof MortalityRow)
                        .map(PlacedRow::id)
                        .toList(),
                unseen -> new HashMap<>());
        List<Choice> sold = choices.stream()
                .filter(choice ->
                        covered.computeIfAbsent(choice.age(), age -> lifetimes.covers(policy(bands, choice), fired)))
                .toList();
        return sold.isEmpty() ? Optional.empty() : Optional.of(new Cell(bands, sold, fired, true));
    }

    /** The rows, the mortality sources and the declining rows linked to them; adds the attributes that they test. */
    private Set<PlacedRow<?>> withDeclines(List<PlacedRow<?>> rows, Set<String> attributes) {
        Set<PlacedRow<?>> linked = new LinkedHashSet<>(rows);
        linked.addAll(gates);
        attributes.addAll(Choice.ATTRIBUTES);
        linked.forEach(placed -> attributes.addAll(probe.testedBy(placed.row())));
        for (int before = -1; before < linked.size(); ) {
            before = linked.size();
            for (PlacedRow<?> decline : declines) {
                Set<String> its = probe.testedBy(decline.row());
                if (its.isEmpty() || !Collections.disjoint(its, attributes)) {
                    linked.add(decline);
                    attributes.addAll(its);
                }
            }
        }
        return linked;
    }

    private List<PlacedRow<?>> fire(Policy policy, @Nullable Integer years, @Nullable Integer premiumYears) {
        return firings.computeIfAbsent(
                new Firing(policy, years, premiumYears), firing -> probe.fireWithoutIfs(policy, years, premiumYears));
    }
}
