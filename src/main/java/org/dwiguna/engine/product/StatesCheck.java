package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/** The rules that hold among a definition's states, its riders and the rows that name them. */
final class StatesCheck {

    private static final int LONGEST_NAME = 40;

    private final Definition definition;
    private final Problems problems;
    private final List<String> names;

    StatesCheck(Definition definition, Problems problems) {
        this.definition = definition;
        this.problems = problems;
        names = definition.stateNames();
    }

    void run(List<PlacedRow<?>> rows) {
        if (names.size() > StateSpace.MOST_STATES) {
            problems.limit(names, StateSpace.MOST_STATES, "states");
            return;
        }
        checkStates();
        checkRiders();
        rows.forEach(this::checkRow);
        Basis profit = definition.basis(Purpose.PROFIT);
        if (profit != null && profit.reserves() instanceof ReservesHeld.ByState held) {
            held.states()
                    .keySet()
                    .forEach(name -> checkName(
                            name,
                            problems.at(Purpose.PROFIT.path()).at("reserves").at(name)));
        }
    }

    private void checkStates() {
        List<PolicyState> states = requireNonNullElse(definition.states(), List.of());
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < states.size(); index++) {
            PolicyState state = states.get(index);
            Problems place = problems.at("states").at(index);
            place.notBlank(state.name(), "name");
            place.addIf(
                    state.name().length() > LONGEST_NAME,
                    "name",
                    Message.of("text.too-long", "is longer than {limit} characters", LONGEST_NAME));
            place.addIf(
                    !seen.add(Attribute.folded(state.name())),
                    "name",
                    Message.of("state.twice", "{name:quoted} is already a state", state.name()));
            if (state.premiums() == PolicyState.Premiums.STOPPED && !definition.isUnitLinked()) {
                place.add(
                        "premiums",
                        Message.of(
                                "state.stopped-traditional",
                                "stopped applies only to unit-linked products, whose fund goes on paying for the cover"));
            } else if (index == 0
                    && requireNonNullElse(state.premiums(), PolicyState.Premiums.PAID) != PolicyState.Premiums.PAID) {
                place.add(
                        "premiums",
                        Message.of(
                                "state.first-pays", "must be paid in the first state, since a policy is sold in it"));
            }
        }
    }

    /** Rows of one name are one rider. Released definitions may mix the other outcomes. */
    private void checkRiders() {
        List<RiderRow> riders = requireNonNullElse(definition.riders(), List.of());
        Map<String, RiderRow> first = new HashMap<>();
        for (int index = 0; index < riders.size(); index++) {
            RiderRow row = riders.get(index);
            RiderRow earlier = first.computeIfAbsent(row.name(), name -> row);
            problems.at("riders")
                    .at(index)
                    .addIf(
                            (row.onClaim() == RiderRow.OnClaim.WAIVE_PREMIUMS)
                                    != (earlier.onClaim() == RiderRow.OnClaim.WAIVE_PREMIUMS),
                            "onClaim",
                            Message.of(
                                    "rider.mixed-waiver",
                                    "rows of one name are one rider, so all or none of {name:quoted} must waive premiums",
                                    row.name()));
        }
    }

    private void checkRow(PlacedRow<?> placed) {
        Problems place = problems.at(placed.id());
        InStates limited = placed.row().inStates();
        if (limited != null) {
            place.addIf(
                    limited.names().isEmpty(),
                    "in",
                    Message.of("state.none-listed", "needs at least one state; leave it out for all of them"));
            limited.names().stream()
                    .distinct()
                    .limit(StateSpace.MOST_STATES + 1)
                    .forEach(name -> checkName(name, place.at("in")));
        }
        if (placed.row() instanceof TransitionRow move) {
            checkName(move.fromState(), place.at("from"));
            checkName(move.toState(), place.at("to"));
        } else if (placed.row() instanceof BenefitRow benefit) {
            checkName(benefit.fromState(), place.at("from"));
            checkName(benefit.toState(), place.at("to"));
        } else if (placed.row() instanceof EligibilityRow test) {
            place.addIf(
                    test.life() == EligibilityRow.TestedLife.PAYOR && !definition.coversPayor(),
                    "life",
                    Message.of("eligibility.no-payor", "payor needs a rider on the payor's life"));
        } else if (placed.row() instanceof MortalityRow) {
            place.addIf(
                    limited != null && definition.isJointLife(),
                    "in",
                    Message.of(
                            "state.two-lives",
                            "does not apply to a product on two lives, since a state does not say which of them is in it"));
        }
    }

    private void checkName(@Nullable String name, Problems place) {
        if (name != null && !names.contains(name)) {
            place.add(
                    names.isEmpty()
                            ? Message.of("state.none", "the product has no `states`")
                            : Message.of(
                                    "state.unknown",
                                    "the product has no state {name:quoted}. {suggestion}",
                                    name,
                                    Wording.suggest(name, names)));
        }
    }
}
