package org.dwiguna.engine.profit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.math.Roots;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.BonusRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Notes;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.ProjectionTable;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.projection.Weights;
import org.dwiguna.engine.reserving.GuaranteedValues;
import org.dwiguna.engine.reserving.Schedules;

/**
 * A participating policy's own cash flows on the profit basis, accumulated at the interest earned and shared among those
 * still in force. Whatever a benefit pays beyond its guaranteed amount is bonus, and the shareholders are paid beside it.
 */
@Internal
public final class AssetShare {
    /** Below this chance of being in force, dividing by it would magnify rounding past a millionth. */
    private static final double FEWEST_IN_FORCE = 1e-9;

    /** A bonus rate of 100% a year is the most that a row can state. */
    private static final double HIGHEST_RATE = 1;

    /**
     * Series run over t = 0..n.
     *
     * @param assetShares for each policy in force, and at n before the maturity is paid; null where too few are left
     * @param payouts what one who leaves at t gets, with bonuses; {@code guaranteedPayouts} is the same without
     * @param surplus what is left when all is paid, for each policy sold, valued at issue at the interest earned
     * @param shareholdersValue their transfers for each policy sold, valued likewise
     * @param supportedBonusRate the level reversionary bonus that leaves no surplus; {@code compound} and {@code vests}
     *     give its form
     */
    @SchemaName("AssetShareResult")
    public record Result(
            double premium,
            double shareholdersShare,
            List<Optional<Double>> assetShares,
            List<Double> payouts,
            List<Double> guaranteedPayouts,
            double surplus,
            double shareholdersValue,
            Optional<Double> supportedBonusRate,
            boolean compound,
            Edge vests,
            List<Map<String, Double>> table,
            @Inline Notes notes) {}

    private final Contract contract;
    private final Projection projection;
    private final Projection guaranteed;

    /** For a traditional contract whose premium is known. */
    public AssetShare(Contract contract) {
        this(contract, Projection.of(Schedules.of(GuaranteedValues.only(contract), Purpose.PROFIT)));
    }

    private AssetShare(Contract contract, Projection guaranteed) {
        this.contract = contract;
        this.guaranteed = guaranteed;
        projection = Projection.of(Schedules.of(contract, Purpose.PROFIT));
    }

    public Projection projection() {
        return projection;
    }

    public double shareholdersShare() {
        return requireNonNullElse(basis().shareholdersShare(), 0.0);
    }

    /** What a step's benefits cost beyond their guaranteed amounts, at its end, for a policy that begins it. */
    public double bonusesPaid(StepResult step) {
        Weights benefits = Weights.only(Item.Group.BENEFIT);
        return guaranteed.steps().get(step.step().moment().index()).value(benefits) - step.value(benefits);
    }

    /** With a share of 10%, one ninth of the bonuses. */
    public double toShareholders(StepResult step) {
        return besideBonus(bonusesPaid(step));
    }

    /** What goes to each policy that matures, and to the shareholders with it. */
    public double paidAtMaturity() {
        double payout = projection.last().exitValue();
        return payout + besideBonus(payout - guaranteed.last().exitValue());
    }

    /** At each step's start and at the end; NaN where too few are left. */
    public double[] byStep() {
        double[] inForce = projection.inForce();
        double[] shares = new double[inForce.length];
        shares[0] = projection.atIssue(Weights.PROFIT);
        for (int index = 1; index < shares.length; index++) {
            StepResult step = projection.steps().get(index - 1);
            shares[index] = inForce[index] < FEWEST_IN_FORCE
                    ? Double.NaN
                    : (shares[index - 1] * step.growth() + kept(step)) / step.staying();
        }
        shares[shares.length - 1] += paidAtMaturity();
        return shares;
    }

    public double surplus() {
        return projection.atIssue(Weights.PROFIT) + projection.prospective(this::kept)[0];
    }

    /**
     * The level rate, in place of the bonus rows that the profit basis reads, at which the surplus is 0.
     *
     * @throws Refusal saying why there is none
     */
    public double supportedRate() {
        DoubleUnaryOperator surplusAt = rate -> new AssetShare(withLevelBonus(rate), guaranteed).surplus();
        double withNone = surplusAt.applyAsDouble(0);
        if (contract.rows("benefits", BenefitRow.class).stream()
                .noneMatch(placed -> placed.row().uses(Multiples::bonus))) {
            throw noRate(
                    Message.of(
                            "asset-share.bonus-unpaid",
                            "No benefit pays a reversionary bonus, so no rate can be found: add bonus: 1 to what each of them pays."));
        } else if (withNone < 0) {
            throw noRate(Message.of(
                    "asset-share.no-bonus",
                    "The premium supports no reversionary bonus. Even with none, it falls short by {shortfall:money} at issue.",
                    -withNone));
        } else if (surplusAt.applyAsDouble(HIGHEST_RATE) > 0) {
            throw noRate(Message.of("asset-share.any-bonus", "The premium supports a bonus of more than 100% a year."));
        }
        return Roots.solve(surplusAt, 0, HIGHEST_RATE);
    }

    public Result result() {
        Messages warnings = new Messages();
        if (basis().shareholdersShare() == null) {
            warnings.add(Message.of(
                    "asset-share.no-shareholders",
                    "The profit basis has no `shareholdersShare`, so all of the surplus goes to bonuses."));
        }
        Optional<Double> supported = Optional.empty();
        try {
            supported = Optional.of(supportedRate());
        } catch (Refusal none) {
            warnings.add(none.problems().get(0).said());
        }
        double[] shares = byStep();
        List<Map<String, Double>> table = new ProjectionTable(projection)
                .withTotal("cashFlow")
                .with("bonusesPaid", projection.series(0, this::bonusesPaid))
                .with("toShareholders", projection.series(0, step -> 0 - toShareholders(step)))
                .with("assetShare", shares)
                .rows();
        table.forEach(row -> row.remove("assetShare", Double.NaN));
        BonusRow form = levelBonus(0);
        return new Result(
                contract.premium(),
                shareholdersShare(),
                projection.yearly(shares).stream()
                        .map(share -> Optional.of(share).filter(known -> !known.isNaN()))
                        .toList(),
                projection.yearly(projection.series(0, StepResult::exitValue)),
                guaranteed.yearly(guaranteed.series(0, StepResult::exitValue)),
                surplus(),
                projection.prospective(this::toShareholders)[0],
                supported,
                Boolean.TRUE.equals(form.compound()),
                requireNonNullElse(form.vests(), Edge.END),
                table,
                Notes.of(projection, warnings));
    }

    private Basis basis() {
        return projection.schedule().assumptions().basis();
    }

    private double kept(StepResult step) {
        return step.value(Weights.PROFIT) - toShareholders(step);
    }

    private double besideBonus(double bonus) {
        return bonus * shareholdersShare() / (1 - shareholdersShare());
    }

    private String bonusTable() {
        return basis().bonuses() == null ? "bonuses" : Purpose.PROFIT.path() + ".bonuses";
    }

    /** For every year, in the form of the row that starts first and, among those, has the highest rate. */
    private BonusRow levelBonus(double rate) {
        return contract.rows(bonusTable(), BonusRow.class).stream()
                .map(PlacedRow::row)
                .min(Comparator.<BonusRow>comparingInt(row -> row.span().first())
                        .thenComparingDouble(row -> -row.rate()))
                .map(row -> new BonusRow(null, null, null, rate, row.compound(), row.vests()))
                .orElse(new BonusRow(null, null, null, rate, null, null));
    }

    private Contract withLevelBonus(double rate) {
        List<PlacedRow<?>> rows = new ArrayList<>(contract.terms().rows());
        rows.removeIf(placed -> placed.table().equals(bonusTable()));
        rows.add(new PlacedRow<>(bonusTable(), 0, levelBonus(rate)));
        return contract.withRows(rows);
    }

    private static Refusal noRate(Message why) {
        return Refusal.uncalculable("measure", why);
    }
}
