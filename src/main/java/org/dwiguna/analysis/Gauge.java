package org.dwiguna.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.math.Moments;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.profit.AssetShare;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.reporting.MarginOptions;
import org.dwiguna.engine.reporting.Measurement;
import org.jspecify.annotations.Nullable;

/** Takes a measure of any book, always in the same scenarios. */
public record Gauge(Yardstick yardstick, @Nullable Simulation simulation) {
    Measure measure() {
        return yardstick.measure();
    }

    double of(SalesBook book) {
        double value = switch (measure()) {
            case NPV -> book.npv();
            case MARGIN -> book.margin().orElseThrow(Gauge::noPremiums);
            case VNB -> book.vnb();
            case VNB_MARGIN -> book.marginOf(book.vnb()).orElseThrow(Gauge::noPremiums);
            case STRAIN -> book.value().strain();
            case RETURN_ON_CAPITAL -> onlyReturn(book.distributable().irrs());
            case CSM -> book.mean(one -> -fulfilmentCashFlows(one));
            case LOSS_COMPONENT -> book.mean(one -> Math.max(0, fulfilmentCashFlows(one)));
            case IRR -> onlyRate(book.irrs());
            case GROSS_PREMIUM, NET_PREMIUM, CHARGED_PREMIUM ->
                book.mean(one -> one.premium(measure(), requireNonNullElse(yardstick.targetMargin(), 0.0)));
            case RESERVE -> book.mean(one -> atYearEnd(one.reserves()));
            case FUND -> book.mean(one -> atYearEnd(fundOf(one)));
            case SUPPORTED_BONUS -> book.mean(one -> new AssetShare(one.charged()).supportedRate());
            case SURRENDER_VALUE -> book.mean(one -> atYearEnd(one.yearly(StepResult::exitValue)));
            case MEAN -> Moments.of(npvs(book)).mean();
            case SD -> Moments.of(npvs(book)).sd();
            case LOSS_PROBABILITY -> Distribution.of(npvs(book)).lossProbability();
            case P05 -> Distribution.of(npvs(book)).p05();
            case P50 -> Distribution.of(npvs(book)).p50();
            case P95 -> Distribution.of(npvs(book)).p95();
            case CTE95 -> Distribution.of(npvs(book)).cte95();
        };
        if (!Double.isFinite(value)) {
            throw Refusal.uncalculable(
                    "request",
                    Message.of(
                            "figures.overflow",
                            "the figures grow too large to calculate: check the rates and amounts"));
        }
        return value;
    }

    /** The contract at the premium that the measure finds, or else at the one charged. */
    Contract sold(Appraisal one) {
        return measure().purpose() == Purpose.PRICING
                ? one.at(one.premium(Measure.CHARGED_PREMIUM, requireNonNullElse(yardstick.targetMargin(), 0.0)))
                : one.charged();
    }

    /** What is doubtful in the terms of the policies that the plans have issued so far, and in the measure itself. */
    Messages warnings(List<Plan> plans, Purpose basis) {
        Messages warnings = Plan.warnings(plans, basis);
        warnings.addAll(doubts(plans));
        return warnings;
    }

    /** What the measure leaves out for some of the plans. */
    Messages doubts(List<Plan> plans) {
        Messages doubts = new Messages();
        for (Plan plan : plans) {
            Basis basis = plan.definition().basis(Purpose.PROFIT);
            if (measure().isOfPsak117()
                    && yardstick.riskAdjustment() == null
                    && basis != null
                    && basis.riskAdjustment() == null) {
                doubts.add(Measurement.noRiskAdjustment(plan.definition()));
            }
        }
        return doubts.distinct();
    }

    /** Refuses an option that means nothing for any of the contracts. */
    void checkFits(List<Contract> contracts) {
        int longest = contracts.stream().mapToInt(Contract::years).max().orElse(0);
        Integer at = yardstick.at();
        Problems problems = new Problems();
        problems.addIf(
                at != null && at > longest,
                "at",
                Message.of("measure.after-term", "is after the term of {term} years", longest));
        problems.addIf(
                yardstick.targetMargin() != null
                        && contracts.stream().noneMatch(one -> one.definition().isUnitLinked()),
                "targetMargin",
                Message.of("policy.only-unit-linked", "applies only to unit-linked products"));
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
    }

    /** Of the measure's change from one book to another; null for a percentile, or when nothing is simulated. */
    @Nullable
    Double standardError(SalesBook from, SalesBook to) {
        if (!Set.of(Measure.MEAN, Measure.SD, Measure.LOSS_PROBABILITY, Measure.CTE95)
                .contains(measure())) {
            return null;
        }
        double[] before = influences(npvs(from));
        double[] differences = influences(npvs(to));
        Arrays.setAll(differences, scenario -> differences[scenario] - before[scenario]);
        return Moments.of(differences).standardError();
    }

    /** The measure's influence function at each scenario, up to a constant: the measure varies as their mean does. */
    private double[] influences(double[] npvs) {
        Distribution all = Distribution.of(npvs);
        DoubleUnaryOperator influence = switch (measure()) {
            case SD -> npv -> all.sd() == 0 ? 0 : (npv - all.mean()) * (npv - all.mean()) / (2 * all.sd());
            case LOSS_PROBABILITY -> npv -> npv < 0 ? 1 : 0;
            case CTE95 -> npv -> Math.min(0, npv - all.p05()) / 0.05;
            default -> npv -> npv;
        };
        return Arrays.stream(npvs).map(influence).toArray();
    }

    private double[] npvs(SalesBook book) {
        SalesBook.Simulated scenarios = book.simulated(requireNonNull(simulation));
        return yardstick.of() == Yardstick.Simulated.VNB ? scenarios.vnbs() : scenarios.npvs();
    }

    private double fulfilmentCashFlows(Appraisal one) {
        MarginOptions options = new MarginOptions(yardstick.discount(), null, yardstick.riskAdjustment(), null, null);
        return new Measurement(options, null, simulation).of(one.charged()).fulfilmentCashFlows();
    }

    /** Nothing is held after the term, which may differ between versions or within a mix. */
    private double atYearEnd(List<Double> series) {
        int t = requireNonNull(yardstick.at());
        return t < series.size() ? series.get(t) : 0;
    }

    private static List<Double> fundOf(Appraisal one) {
        if (!one.charged().definition().isUnitLinked()) {
            throw Refusal.uncalculable("measure", Message.of("measure.no-fund", "a traditional policy has no fund"));
        }
        return one.yearly(StepResult::fund);
    }

    private static Refusal noPremiums() {
        return Refusal.uncalculable(
                "measure", Message.of("measure.no-premiums", "there is no margin without premiums"));
    }

    private static double onlyReturn(List<Double> irrs) {
        if (irrs.size() != 1) {
            throw Refusal.uncalculable(
                    "measure",
                    Message.of(
                            "measure.several-returns",
                            "the distributable earnings have {count} rates of return, not one: use vnb",
                            irrs.size()));
        }
        return irrs.get(0);
    }

    private static double onlyRate(List<Double> irrs) {
        if (irrs.size() != 1) {
            throw Refusal.uncalculable(
                    "measure",
                    Message.of(
                            "measure.several-irrs",
                            "the profits have {count} rates of return, not one: use npv",
                            irrs.size()));
        }
        return irrs.get(0);
    }
}
