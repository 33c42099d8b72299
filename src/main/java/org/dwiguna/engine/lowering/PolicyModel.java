package org.dwiguna.engine.lowering;

import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Reference;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.dwiguna.engine.product.StateSpace;

/**
 * A contract on one basis as a model, with the figures that results and reserves read. Amounts are for a policy that
 * begins the step, and are positive whoever pays them. With several states they are means over the policies in force.
 *
 * @param issueExpenses a line of the cash flow, so negative; it has its amount in the first step, and is not posted
 * @param interest what the insurer's money earns in the step; {@code growth} is 1 more
 * @param q the chance of a death claim in the step
 * @param lapseRate the share of the step's survivors who surrender
 * @param states empty when there is one
 */
public record PolicyModel(
        Model model,
        Expression issueExpenses,
        Expression interest,
        Expression growth,
        Expression q,
        Expression lapseRate,
        Premiums premiums,
        Expenses expenses,
        Benefits benefits,
        Riders riders,
        Units units,
        List<InState> states,
        Ceded ceded) {

    /** The path of the yearly premium, as a given number. */
    public static final String PREMIUM = "policy.premium";

    /** The key of the series of reserves that a surrender value may be a multiple of. */
    public static final String RESERVE = "reserve";

    /** The line of what a yearly premium of 1 would bring in. It is no part of the cash flow. */
    public static final String ANNUITY = "annuity";

    /** The variable after which a step concerns only its survivors. */
    public static final String SURVIVING = "shareSurviving";

    static final String STAYING = "shareStaying";

    /**
     * One of several states.
     *
     * @param share of the policies that begin the step; {@code shareAtEnd} is of those in force at its end
     * @param figures up to the moves, for a policy that begins the step here; from then on, for one that is here after them.
     *     Its model has only the events before the moves.
     * @param afterMoves the later postings
     * @param moves where one who begins the step here may be after them, this state included
     *
     */
    public record InState(
            StateSpace.State state,
            Expression share,
            Expression shareAtEnd,
            PolicyModel figures,
            List<Model.Posting> afterMoves,
            List<Move> moves) {}

    /** {@code chance} is for one who survives the step. */
    public record Move(int to, Expression chance) {}

    /**
     * All of the step's instalments together. The first three are what the insurer gets.
     *
     * @param share of the yearly premium
     * @param paid to date, those waived included
     */
    public record Premiums(
            Expression share,
            Expression regular,
            Expression topUp,
            Expression paid,
            Expression waivedRegular,
            Expression waivedTopUp) {

        public Expression waived() {
            return waivedRegular.plus(waivedTopUp);
        }

        /** What counts as paid, and buys units. */
        public Expression counted() {
            return total().plus(waived());
        }

        public Expression total() {
            return regular.plus(topUp);
        }
    }

    /** {@code onPremium} goes with the instalments, {@code onClaim} is for one claim, and {@code clawback} comes back on one lapse. */
    public record Expenses(
            Expression start, Expression onPremium, Expression end, Expression onClaim, Expression clawback) {}

    /** What one claim gets; {@code whole} is the other two together. */
    public record Payment(Expression whole, Expression beforeGuarantee, Expression guarantee) {}

    /** The surrender value is 0 in the last step, and the maturity benefit in all others. */
    public record Benefits(
            Payment death,
            Payment survival,
            Payment surrender,
            Payment maturity,
            Expression paidUp,
            Expression hasPaidUp) {
        /** What a survivor gets by leaving at the step's end. */
        public Expression onExit() {
            return surrender.whole().plus(maturity.whole());
        }
    }

    /**
     * The riders' expected claims.
     *
     * @param covers for each rider row that fired
     * @param staying the share of survivors whose policy no rider's claim ends
     */
    public record Riders(List<Cover> covers, Expression staying) {
        public List<Expression> costs() {
            return covers.stream().map(Cover::cost).toList();
        }
    }

    /** One rider row in the step: the chance of a claim, what one claim gets, their product, and what it takes from the fund. */
    public record Cover(Expression chance, Expression benefit, Expression cost, Expression charge) {
        static final Cover NONE = new Cover(ZERO, ZERO, ZERO, ZERO);
    }

    /**
     * The fund through the step. It has no meaning once the policy has ended.
     *
     * @param afterCharges what the charges at each edge leave, which is below 0 only in a fund that may be overdrawn
     * @param withdrawal what the policy and the basis ask for, which may be more than there is
     * @param solvent 1 until the fund first fails to meet the charges, outside any no-lapse years
     * @param going 1 until that has ended the policy; {@code begun} is the same a step ago
     */
    public record Units(
            Expression allocated,
            Expression grown,
            Expression charged,
            List<Expression> afterCharges,
            Expression loyaltyBonus,
            Expression withdrawal,
            Expression withdrawn,
            Expression withdrawalFee,
            Expression closing,
            Expression solvent,
            Expression going,
            Expression begun) {}

    /** How many of several states have a fund that fails to meet the step's charges. */
    public Expression statesShort() {
        return sum(states.stream()
                .map(state -> ONE.minus(state.figures().units().solvent()))
                .toList());
    }

    /**
     * What the treaties would pay on a death, and by how much they cede more of any claim than is at risk.
     *
     * @param pooled the treaties whose profit commission is not posted, since it is the whole book's
     */
    public record Ceded(Expression onDeath, Expression excess, List<Pooled> pooled) {}

    /** The reinsurer's {@code profit} on a treaty in the step, for each policy at the valuation date or at a later issue. */
    public record Pooled(PlacedRow<ReinsuranceRow> treaty, Expression profit) {}

    /** For a contract whose premium is known. */
    public static PolicyModel of(Contract contract, Setting setting) {
        Lowering terms = new Lowering(contract, setting);
        StateSpace space = StateSpace.of(contract);
        if (space.size() > 1 && !setting.oneCustomer()) {
            return new States(terms, space).model();
        }
        PolicyStep step = new PolicyStep(terms);
        return step.finish(step.going(), () -> terms.model.build(contract.steps(), contract.stepsPerYear()));
    }

    /** The formula of a tariff's row, which reads only the policy as at issue. */
    public static Expression tariffFormula(Contract contract, PlacedRow<PremiumRateRow> tariff) {
        return new Scope(new Lowering(contract, null), ZERO).rate(tariff, Quantity.AMOUNT);
    }

    /**
     * A basis's formula for required capital, on figures that come from outside the model.
     *
     * @param needed 1 in the steps for which it is asked
     */
    public static Expression capital(
            Contract contract,
            PlacedRow<?> formula,
            Expression reserve,
            Expression sumAtRisk,
            Expression fund,
            Expression needed) {
        return new Scope(new Lowering(contract, null), ZERO)
                .knowing(Map.of(Formulas.RESERVE, reserve, Formulas.SUM_AT_RISK, sumAtRisk))
                .at(new Scope.Holding("", fund, ZERO, ZERO), needed)
                .amount(formula);
    }

    /** The yearly premium that it gives. */
    public static double tariff(Contract contract, PlacedRow<PremiumRateRow> tariff) {
        return Reference.atIssue(new Model.Builder().build(1, 1), tariffFormula(contract, tariff));
    }

    /**
     * What 1, paid in equal instalments in advance while the life is alive, is worth at the step's end. Deaths are
     * uniform over the step, in which 1 becomes {@code growth}.
     */
    public static Expression instalments(int count, Expression q, Expression growth) {
        return sum(IntStream.range(0, count)
                        .mapToObj(paid -> ONE.minus(q.times(Expression.of(paid)).over(count))
                                .times(growth.toThe(
                                        paid == 0
                                                ? ONE
                                                : Expression.of(count - paid).over(count))))
                        .toList())
                .over(count);
    }
}
