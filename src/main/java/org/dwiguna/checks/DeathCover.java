package org.dwiguna.checks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.checks.space.Band;
import org.dwiguna.checks.space.Cell;
import org.dwiguna.checks.space.Choice;
import org.dwiguna.checks.space.Space;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.StateSpace;
import org.jspecify.annotations.Nullable;

/** Observes the least cover that each eligible policy has, in itself and beside its premium. */
final class DeathCover {
    /** Policies whose death benefits are scheduled. A count, so that the findings do not depend on the machine. */
    private static final int MOST_SCHEDULES = 2000;

    /** Where cover is least. The largest premium is infinite where nothing limits it. */
    private record Corner(Choice choice, double sumAssured, double leastPremium, double largestPremium) {}

    private final Space space;
    private final Map<List<Object>, Double> leastPaid = new HashMap<>();

    private DeathCover(Space space) {
        this.space = space;
    }

    /** With {@code paid}, a unit link's cover is what its death benefit rows pay; without, the sum assured. */
    static Set<Object> observe(Space space, Space.Survey amounts, boolean paid) {
        DeathCover cover = new DeathCover(space);
        Set<Object> facts = new LinkedHashSet<>();
        for (Cell cell : amounts.eligible()) {
            if (cover.leastPaid.size() > MOST_SCHEDULES) {
                facts.add(Coverage.cutShort("benefits"));
                break;
            }
            try {
                for (Corner corner : cover.corners(cell, amounts)) {
                    Facts.Paid atDeath = paid ? cover.paid(cell, amounts, corner) : null;
                    Optional.ofNullable(atDeath).ifPresent(facts::add);
                    facts.add(new Facts.Cover(
                            corner.sumAssured(),
                            corner.largestPremium(),
                            corner.choice().isSinglePremium(),
                            atDeath));
                }
            } catch (Refusal refusal) {
                space.noteUnanswered(refusal);
                facts.add(new Facts.Unchecked(
                        "benefits",
                        Message.of("unchecked.death-benefit", "The death benefit of some policies was not tested"),
                        Message.of("unchecked.refused", "they were refused ({problems})", refusal.said()),
                        Message.of(
                                "unchecked.preview-such", "Preview such a policy, and mend what it is refused for.")));
            }
        }
        return facts;
    }

    static List<PlacedRow<?>> rowsOf(Definition definition) {
        return definition.rows().stream()
                .filter(placed -> placed.row() instanceof BenefitRow row && row.event() == BenefitRow.Event.DEATH)
                .toList();
    }

    /** Cover rises with both amounts, so it is least at the least of each, and thinnest at the largest premium. */
    private List<Corner> corners(Cell cell, Space.Survey survey) {
        Band.Span premiums = cell.amount("premium");
        if (premiums.highest() == 0) {
            return List.of();
        }
        boolean sampled = space.limitsAmountsByFormula()
                || survey.rows().stream().anyMatch(placed -> placed.row().formula() != null);
        List<Corner> corners = new ArrayList<>();
        for (Choice choice : sampled ? cell.extremes() : List.of(cell.longest())) {
            if (space.limitsAmountsByFormula()) {
                // The thinnest by amount and by multiple speak for the rest.
                List<Corner> edge = space.thinnest(cell, choice).stream()
                        .map(policy -> corner(
                                choice,
                                requireNonNull(policy.sumAssured()),
                                requireNonNull(policy.premium()),
                                requireNonNull(policy.premium()),
                                Quantity.AMOUNT.max()))
                        .toList();
                edge.stream()
                        .min(Comparator.comparingDouble(Corner::sumAssured))
                        .ifPresent(corners::add);
                edge.stream()
                        .min(Comparator.comparingDouble(corner -> corner.sumAssured() / corner.leastPremium()))
                        .ifPresent(corners::add);
            } else {
                corners.add(corner(
                        choice,
                        cell.amount("sumAssured").lowest(),
                        premiums.lowest(),
                        premiums.highest(),
                        Double.MAX_VALUE));
            }
        }
        return corners;
    }

    private static Corner corner(Choice choice, double sumAssured, double least, double largest, double unlimited) {
        return new Corner(choice, sumAssured, least, largest == unlimited ? Double.POSITIVE_INFINITY : largest);
    }

    private Facts.@Nullable Paid paid(Cell cell, Space.Survey survey, Corner corner) {
        double largest = Math.min(corner.largestPremium(), Quantity.AMOUNT.max());
        double least = leastPaid(cell, survey, corner, corner.leastPremium());
        double atLargest = leastPaid(cell, survey, corner, largest);
        if (least == corner.sumAssured() && atLargest == corner.sumAssured()) {
            return null;
        }
        Set<String> tested = survey.tested();
        return new Facts.Paid(least, atLargest / largest, corner.choice().isSinglePremium(), cell.inWords(tested));
    }

    private double leastPaid(Cell cell, Space.Survey survey, Corner corner, double premium) {
        Choice choice = corner.choice();
        List<PlacedRow<?>> deaths = Coverage.firedIn(cell, survey);
        Policy policy = space.policy(cell.bands(), choice).withAmounts(corner.sumAssured(), premium);
        List<Object> key = List.of(
                Coverage.idsAndYears(deaths),
                choice.years(),
                choice.premiumYears(),
                deaths.stream().anyMatch(placed -> placed.row().formula() != null)
                        ? policy
                        : List.of(corner.sumAssured(), premium));
        return leastPaid.computeIfAbsent(
                key,
                unseen -> byState(deaths)
                        .mapToDouble(rows -> new RowsAlone(space, cell, rows, policy, choice).leastOnDeath())
                        .min()
                        .orElseThrow());
    }

    /** A move that pays a benefit may bring the cover forward, so the state that it leads to can have less. */
    private Stream<List<PlacedRow<?>>> byState(List<PlacedRow<?>> deaths) {
        Definition definition = space.probe().definition();
        List<String> states = definition.stateNames();
        if (deaths.stream().allMatch(placed -> placed.row().inStates() == null)) {
            return Stream.of(deaths);
        }
        return states.stream()
                .filter(state -> state.equals(states.get(0))
                        || requireNonNull(definition.benefits()).stream()
                                .noneMatch(row -> row.event() == BenefitRow.Event.TRANSITION
                                        && state.equals(requireNonNullElse(row.toState(), state))))
                .map(state -> StateSpace.rowsIn(state, deaths));
    }
}
