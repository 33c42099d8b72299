package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.dwiguna.engine.calibration.LognormalFit;
import org.dwiguna.engine.calibration.MortalityFit;
import org.dwiguna.engine.calibration.Rsln2Fit;
import org.dwiguna.engine.calibration.ShortRateFit;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.mortality.Curve;
import org.dwiguna.engine.product.AgeRates;
import org.jspecify.annotations.Nullable;

/**
 * This request fits a law of mortality to a table, or a model of returns or interest to a history. It takes no product.
 *
 * @param model {@code gompertz} and {@code makeham} are fitted to a table or to rates by age. {@code lognormal} and
 *     {@code rsln2} are fitted to a history of prices or returns, and {@code vasicek} and {@code cir} to one of rates.
 * @param ages A law of mortality is fitted over these ages, such as {@code 31-110}, and requires them. An open span
 *     stops before the closing rate of 1.
 */
@Tagged(field = "type", value = "calibration")
public record CalibrationRequest(
        Model model,
        @Inline AgeRates source,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Inline Series series) implements Request, Checked {

    /** What can be fitted. */
    public enum Model {
        GOMPERTZ,
        MAKEHAM,
        LOGNORMAL,
        RSLN2,
        VASICEK,
        CIR
    }

    /** A fitted model of returns, with the tails that it implies. */
    @SchemaName("ReturnsFit")
    public record ReturnsFit(@Inline Record fit, List<Tails> accumulation) {}

    @Override
    public void check(Problems problems) {
        if (model == Model.GOMPERTZ || model == Model.MAKEHAM) {
            problems.addIf(
                    !source.isGiven(),
                    "table",
                    Message.of("fit.needs-table", "is required, or else `fromAge` with rates"));
            problems.require(ages, "ages", Message.of("fit.needs-age-span", "is required: a span such as 31-110"));
            problems.addIf(
                    series.isGiven(),
                    "values",
                    Message.of("fit.takes-table", "does not apply: a law of mortality is fitted to a table"));
        } else {
            series.requireWhole(problems);
            problems.addIf(
                    source.isGiven(),
                    "table",
                    Message.of("fit.takes-values", "does not apply: this model is fitted to values"));
            problems.forbid(
                    ages, "ages", Message.of("fit.takes-values", "does not apply: this model is fitted to values"));
        }
    }

    @Override
    public Object run(Context context) {
        return switch (model) {
            case GOMPERTZ -> MortalityFit.gompertz(requireNonNull(ages).first(), rates(context.library()));
            case MAKEHAM -> MortalityFit.makeham(requireNonNull(ages).first(), rates(context.library()));
            case VASICEK -> ShortRateFit.vasicek(series.history());
            case CIR -> ShortRateFit.cir(series.history());
            case LOGNORMAL -> {
                LognormalFit fit = LognormalFit.of(series.history());
                yield new ReturnsFit(fit, Tails.of(fit.toModel()));
            }
            case RSLN2 -> {
                Rsln2Fit fit = Rsln2Fit.of(series.history());
                yield new ReturnsFit(fit, Tails.of(fit.toModel()));
            }
        };
    }

    /** An open span stops before the closing q of 1, which no law fits. */
    private double[] rates(Library library) {
        Curve.Listed curve = Curve.of(source, Links.resolve(this, "", Pins.NONE, library));
        Years span = requireNonNull(ages);
        int last = span.last() == Years.OPEN ? curve.lastAge() - 1 : span.last();
        if (span.first() < curve.firstAge() || last > curve.lastListedAge() || last < span.first()) {
            throw Refusal.uncalculable(
                    "ages",
                    Message.of(
                            "fit.ages-outside",
                            "must lie within the table's ages, {first} to {last}",
                            curve.firstAge(),
                            curve.lastListedAge()));
        }
        return IntStream.rangeClosed(span.first(), last).mapToDouble(curve::at).toArray();
    }
}
