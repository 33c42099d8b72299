package org.dwiguna.engine.projection;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.mortality.LifeMortality;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.BonusRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.PolicyState;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.engine.warnings.TermWarnings;

/**
 * Every result for one policy says this beside its figures.
 *
 * @param currency Every amount is in this currency.
 * @param term The policy's cover lasts this many years, as resolved.
 * @param premiumTerm Its premiums are paid for this many years, as resolved.
 * @param mortalityClosing These sentences say how each life's death rates end.
 * @param referrals These are the reasons why an underwriter must see the policy.
 * @param warnings Read these sentences before using the figures.
 */
public record Notes(
        String currency,
        int term,
        int premiumTerm,
        @Coded List<String> mortalityClosing,
        List<String> referrals,
        @Coded List<String> warnings) {

    public static Notes of(Contract contract, String mortalityTable, List<String> runWarnings) {
        return of(contract, Purpose.PRICING, mortalityTable, runWarnings);
    }

    private static Notes of(Contract contract, Purpose purpose, String mortalityTable, List<String> runWarnings) {
        Messages closing = new Messages();
        Messages warnings = new Messages();
        for (LifeMortality life : Mortality.of(contract, mortalityTable).lives()) {
            closing.add(life.ending(contract.years()));
            if (life.outruns(contract.years())) {
                warnings.add(Message.of(
                        "mortality.outrun",
                        "The term runs past the listed ages. {closing}",
                        life.ending(contract.years())));
            }
        }
        warnOfBenefits(contract, warnings);
        warnings.addAll(TermWarnings.of(contract, purpose));
        warnings.addAll(runWarnings);
        List<String> referrals = Stream.of(contract.terms(), contract.secondLifeTerms())
                .filter(Objects::nonNull)
                .flatMap(terms -> terms.of("eligibility", EligibilityRow.class).stream())
                .map(placed -> placed.row().reason())
                .distinct()
                .toList();
        return new Notes(
                contract.definition().currency(),
                contract.years(),
                contract.premiumYears(),
                closing,
                referrals,
                warnings.distinct());
    }

    public static Notes of(Schedule schedule, List<String> runWarnings) {
        Assumptions assumptions = schedule.assumptions();
        return of(schedule.contract(), assumptions.written(), assumptions.mortalityTable(), runWarnings);
    }

    /** With what only the projected fund can show. */
    public static Notes of(Projection projection, List<String> runWarnings) {
        Messages warnings = Messages.copyOf(runWarnings);
        for (StepResult result : projection.steps()) {
            // What a basis assumes is a share of the fund, so only the policy's own withdrawal can be cut.
            double asked = Policy.Movement.total(
                    projection.schedule().contract().policy().withdrawals(),
                    result.step().moment().year());
            if (result.withdrawn() < Math.min(asked, result.step().units().withdrawal())) {
                warnings.add(Message.of(
                        "withdrawal.cut",
                        "The withdrawal of {asked:money} in year {year} is more than the fund, so it was cut to {paid:money}.",
                        asked,
                        result.step().moment().year(),
                        Math.max(0, result.withdrawn())));
            }
        }
        if (projection.schedule().hasStates()) {
            int before = warnings.size();
            warnOfEmptyStates(projection, warnings);
            if (warnings.size() == before) {
                warnOfDrainedFunds(projection, warnings);
            }
        }
        projection
                .firstCededTooMuch()
                .ifPresent(step -> warnings.add(Message.of(
                        "treaty.cedes-too-much",
                        "The treaties cede more than is at risk, first in year {year}, so a claim would make a profit. Each row is worked out by itself, on the whole sum at risk.",
                        step.step().moment().year())));
        return of(projection.schedule(), warnings);
    }

    /** A fund is mixed once policies with different funds have met in its state, or have come from one that is. */
    private static void warnOfEmptyStates(Projection projection, Messages warnings) {
        List<StateSpace.State> states =
                StateSpace.of(projection.schedule().contract()).states();
        if (projection.steps().stream().allMatch(step -> step.figure(PolicyModel::statesShort) == 0)) {
            return;
        }
        boolean[] mixed = new boolean[states.size()];
        Set<Integer> warned = new HashSet<>();
        for (StepResult step : projection.steps()) {
            boolean[] next = new boolean[mixed.length];
            double[] funds = new double[mixed.length];
            Arrays.fill(funds, Double.NaN);
            for (int from = 0; from < mixed.length; from++) {
                StepResult.InState own = step.byState().get(from);
                double fund = own.result().chargedFund();
                if (mixed[from]
                        && own.share() > 0
                        && own.result().begun()
                        && !own.result().solvent()
                        && warned.add(from)) {
                    warnings.add(Message.of(
                            "state.mixed-fund-runs-out",
                            "In year {year} the fund runs out in the state {state:quoted}. That fund is the mean of policies that came to the state at different times, some of which would run out sooner and some later, so the figures are rough.",
                            step.step().moment().year(),
                            states.get(from).words()));
                }
                for (int to = 0; to < mixed.length; to++) {
                    if (own.share() * own.onward()[to] > 0) {
                        next[to] |= mixed[from] || Math.abs(funds[to] - fund) > 1e-9 * fund;
                        funds[to] = fund;
                    }
                }
            }
            mixed = next;
        }
    }

    /**
     * Where premiums stop, a state's mean fund may last while its lowest does not. The lowest is followed by how far it is
     * below the mean, a gap that earns the fund's return. That is near enough for a warning, and moves no figure.
     */
    private static void warnOfDrainedFunds(Projection projection, Messages warnings) {
        Contract contract = projection.schedule().contract();
        List<PolicyState> named = contract.definition().states();
        if (!contract.definition().isUnitLinked()
                || named == null
                || named.stream().noneMatch(state -> state.premiums() == PolicyState.Premiums.STOPPED)) {
            return;
        }
        List<StateSpace.State> states = StateSpace.of(contract).states();
        double[] gaps = new double[states.size()];
        for (StepResult step : projection.steps()) {
            double growth = Arrays.stream(step.fundGrowth()).min().orElse(1);
            double[] shares = new double[gaps.length];
            double[] funds = new double[gaps.length];
            double[] lowest = new double[gaps.length];
            Arrays.fill(lowest, Double.POSITIVE_INFINITY);
            for (int from = 0; from < gaps.length; from++) {
                StepResult.InState own = step.byState().get(from);
                double fund = own.result().chargedFund();
                double low = fund - gaps[from] * growth;
                if (own.share() > 0 && own.result().begun() && own.result().solvent() && low < -1e-9 * fund) {
                    warnings.add(Message.of(
                            "state.lowest-fund-runs-out",
                            "From about year {year} some policies in the state {state:quoted} would run out of fund. The projection follows the state's mean fund, which lasts, so it keeps them in force and the figures are rough.",
                            step.step().moment().year(),
                            states.get(from).words()));
                    return;
                }
                for (int to = 0; to < gaps.length; to++) {
                    double moving = own.share() * own.onward()[to];
                    if (moving > 0) {
                        shares[to] += moving;
                        funds[to] += moving * fund;
                        lowest[to] = Math.min(lowest[to], low);
                    }
                }
            }
            Arrays.setAll(gaps, to -> shares[to] > 0 ? funds[to] / shares[to] - lowest[to] : 0);
        }
    }

    private static void warnOfBenefits(Contract contract, Messages warnings) {
        List<PlacedRow<BenefitRow>> benefits = contract.rows("benefits", BenefitRow.class);
        if (contract.terms().rows().stream().anyMatch(placed -> placed.row() instanceof BonusRow)
                && benefits.stream().noneMatch(placed -> placed.row().uses(Multiples::bonus))) {
            warnings.add(Message.of(
                    "benefit.bonus-unpaid",
                    "No benefit pays the reversionary bonus: add bonus: 1 to what each of them pays."));
        }
        if (contract.definition().isUnitLinked()) {
            Formulas formulas = new Formulas(contract.definition());
            IntStream.rangeClosed(1, contract.years())
                    .forEach(year -> warnIfFundLeftOut(formulas, benefits, BenefitRow.Event.DEATH, year, warnings));
            warnIfFundLeftOut(formulas, benefits, BenefitRow.Event.MATURITY, contract.years(), warnings);
        }
    }

    private static void warnIfFundLeftOut(
            Formulas formulas,
            List<PlacedRow<BenefitRow>> benefits,
            BenefitRow.Event event,
            int year,
            Messages warnings) {
        List<PlacedRow<BenefitRow>> matching = benefits.stream()
                .filter(placed ->
                        placed.row().event() == event && placed.row().span().contains(year))
                .toList();
        if (!matching.isEmpty()
                && matching.stream()
                        .noneMatch(placed -> formulas.reads(
                                        placed.row(), Formulas.FUND, Formulas.BASIC_FUND, Formulas.TOP_UP_FUND)
                                || placed.row().uses(sum -> Objects.equals(sum.fund(), 0.0) ? null : sum.fund()))) {
            warnings.add(Message.of(
                    "benefit.fund-left-out",
                    "The {event} benefit ({rows}) leaves the fund out, so the insurer keeps it. Add fund: 1"
                            + " if the customer should have it.",
                    event,
                    matching.stream().map(PlacedRow::named).toList()));
        }
    }
}
