package org.dwiguna.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.profit.CustomerOutcomes;
import org.dwiguna.engine.profit.Measures;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.profit.ValueMeasures;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.version.Correction;
import org.jspecify.annotations.Nullable;

/** The measures and yearly series of several versions, for the same sales and the same scenarios. */
@SchemaName("SideBySideResult")
public record SideBySide(
        String currency, List<Column> versions, @Coded List<String> warnings) {
    public SideBySide(String currency, List<Column> versions) {
        this(currency, versions, List.of());
    }

    /**
     * One version. Amounts are means over the policies of the mix that every version accepts, so that they compare like
     * with like. Series run over t = 0..n. A figure that the version cannot give is left out, and {@code notes} says why.
     *
     * @param declinedShare the weight of the policies that it declines
     * @param premium the yearly premium charged
     * @param reserves on the reserving basis, for each policy in force
     * @param apart the policies that it accepts and another version declines; absent when there are none
     */
    public record Column(
            @Inline Label label,
            double declinedShare,
            @Nullable Double premium,
            @Nullable List<Double> reserves,
            @Inline @Nullable Profit profit,
            @Nullable Distribution distribution,
            List<Outcome> policies,
            @Coded List<String> notes,
            @Nullable Apart apart,
            @Inline @Nullable ValueMeasures value,
            @Nullable Distribution vnbDistribution) {

        public Column(
                Label label,
                double declinedShare,
                @Nullable Double premium,
                @Nullable List<Double> reserves,
                @Nullable Profit profit,
                @Nullable Distribution distribution,
                List<Outcome> policies,
                List<String> notes) {
            this(label, declinedShare, premium, reserves, profit, distribution, policies, notes, null, null, null);
        }
    }

    /**
     * Sales that another version loses.
     *
     * @param share their weight in the whole mix
     * @param premium the mean over them, and {@code npv} likewise
     */
    @Internal
    public record Apart(
            double share, double premium, @Nullable Double npv) {}

    /** The expected scenario on the profit basis. */
    public record Profit(
            double npv,
            Optional<Double> margin,
            List<Double> irrs,
            List<Double> profitSignature,
            List<Double> inForce,
            @Nullable List<Double> fund,
            List<Double> surrenderValues,
            List<Double> deathBenefits) {}

    /** What one policy of the sales gives the insurer and the customer. */
    public record Outcome(
            double weight,
            @Nullable String declined,
            @Nullable Double premium,
            @Nullable Double npv,
            @Nullable Double margin,
            @Nullable Integer paybackYear,
            @Nullable CustomerOutcomes customer,
            @Nullable Message codedReason,
            @Inline @Nullable ValueMeasures value) {
        public Outcome(
                double weight,
                @Nullable String declined,
                @Nullable Double premium,
                @Nullable Double npv,
                @Nullable Double margin,
                @Nullable Integer paybackYear,
                @Nullable CustomerOutcomes customer) {
            this(weight, declined, premium, npv, margin, paybackYear, customer, null, null);
        }
    }

    /** The reserves, series and customer's outcomes of a policy cost about this many plain measures. */
    private static final int MEASURES_IN_A_COLUMN = 4;

    public static SideBySide of(List<Plan> plans, Sales sales, @Nullable Simulation simulation) {
        String currency = Plan.currencyOf(plans, "versions");
        List<SalesBook> books = plans.stream()
                .map(plan -> SalesBook.of(plan.issuer(), sales.suitedTo(plan, plans)))
                .toList();
        Gauge simulated = new Gauge(new Yardstick(Measure.MEAN, null, null), simulation);
        Gauge expected = new Gauge(new Yardstick(Measure.NPV, null, null), null);
        long work = books.stream()
                .mapToLong(book -> Work.of(book, simulated) + MEASURES_IN_A_COLUMN * Work.of(book, expected))
                .sum();
        Work.check(work, simulated, "mix");
        List<Offer> offers = IntStream.range(0, plans.size())
                .mapToObj(index -> plans.get(index).blaming(() -> Offer.of(books.get(index))))
                .toList();
        return new SideBySide(
                currency,
                IntStream.range(0, plans.size())
                        .mapToObj(index -> column(
                                plans.get(index),
                                offers.get(index),
                                compared(plans.get(index), offers.get(index), offers),
                                simulation))
                        .toList(),
                Plan.warnings(plans, Purpose.PROFIT));
    }

    /** A book, less the lines that are declined. */
    private record Offer(SalesBook all, SalesBook accepted, Map<SalesBook.Line, Message> declined) {
        boolean accepts(int place) {
            return !declined.containsKey(all.lines().get(place));
        }

        static Offer of(SalesBook all) {
            List<SalesBook.Line> accepted = new ArrayList<>();
            Map<SalesBook.Line, Message> declined = new LinkedHashMap<>();
            for (SalesBook.Line line : all.lines()) {
                try {
                    line.get(one -> one.charged().premium());
                    accepted.add(line);
                } catch (Refusal refusal) {
                    if (refusal.reason() != Refusal.Reason.DECLINED) {
                        throw refusal;
                    }
                    declined.put(line, refusal.said());
                }
            }
            return new Offer(all, new SalesBook(accepted), declined);
        }
    }

    /** The policies behind a version's means. A version that declines them all has no means, and spoils no other's. */
    private static SalesBook compared(Plan plan, Offer offer, List<Offer> offers) {
        List<SalesBook.Line> all = offer.all().lines();
        List<SalesBook.Line> common = IntStream.range(0, all.size())
                .filter(place -> offer.accepts(place)
                        && offers.stream()
                                .allMatch(other -> other.accepts(place)
                                        || other.accepted().lines().isEmpty()))
                .mapToObj(all::get)
                .toList();
        return common.size() < all.size() && plan.references().engine().has(Correction.LIKE_FOR_LIKE)
                ? SalesBook.reweighted(common)
                : offer.accepted();
    }

    private static @Nullable Apart apart(Offer offer, SalesBook compared, boolean tested) {
        List<SalesBook.Line> lines = offer.accepted().lines().stream()
                .filter(line -> compared.lines().stream().noneMatch(kept -> Objects.equals(kept.place(), line.place())))
                .toList();
        if (lines.isEmpty()) {
            return null;
        }
        SalesBook book = SalesBook.reweighted(lines);
        return new Apart(
                SalesBook.weightOf(lines),
                book.mean(one -> one.charged().premium()),
                tested ? (Double) book.npv() : null);
    }

    private static Column column(Plan plan, Offer offer, SalesBook book, @Nullable Simulation simulation) {
        Messages notes = new Messages();
        int mixed = offer.all().lines().size();
        if (book.lines().size() < mixed && !offer.accepted().lines().isEmpty()) {
            notes.add(
                    book.lines().isEmpty()
                            ? Message.of(
                                    "compare.nothing-in-common",
                                    "No policy of the mix is accepted by every version, so there are no means to compare.")
                            : Message.of(
                                    "compare.like-for-like",
                                    "The means leave out the policies that a version declines, and cover {compared} of the mix's {all}.",
                                    book.lines().size(),
                                    mixed));
        }
        boolean tested = !offer.accepted().lines().isEmpty()
                && attempt(Message.of("compare.profit-test", "profit test"), notes, offer.accepted()::vnb) != null;

        boolean sells = !book.lines().isEmpty();
        Profit profit = sells && tested
                ? attempt(
                        Message.of("compare.profit-test", "profit test"),
                        notes,
                        () -> profit(book, plan.definition().isUnitLinked()))
                : null;
        boolean reserved = plan.definition().basis(Purpose.RESERVING) != null
                || plan.definition().basis(Purpose.PRICING) != null;
        if (sells && !reserved) {
            notes.add(Message.of(
                    "compare.no-reserving-basis", "Reserves are not shown for a version that has no reserving basis."));
        }
        return new Column(
                plan.label(),
                offer.declined().keySet().stream()
                        .mapToDouble(SalesBook.Line::weight)
                        .sum(),
                sells ? (Double) book.mean(one -> one.charged().premium()) : null,
                sells && reserved
                        ? attempt(
                                Message.of("compare.reserves", "reserves"),
                                notes,
                                () -> book.meanSeries(Appraisal::reserves))
                        : null,
                profit,
                profit == null || simulation == null
                        ? null
                        : plan.blaming(
                                () -> Distribution.of(book.simulated(simulation).npvs())),
                offer.all().lines().stream()
                        .map(line -> outcome(line, offer.declined().get(line), tested))
                        .toList(),
                notes,
                apart(offer, book, tested),
                profit == null ? null : book.value(),
                profit == null || simulation == null ? null : book.vnbDistribution(simulation));
    }

    private static Profit profit(SalesBook book, boolean unitLinked) {
        return new Profit(
                book.npv(),
                book.margin(),
                book.irrs(),
                book.signature(),
                book.inForce(),
                unitLinked ? book.meanSeries(one -> one.yearly(StepResult::fund)) : null,
                book.meanSeries(one -> one.yearly(StepResult::exitValue)),
                book.meanSeries(one -> one.yearly(StepResult::deathBenefit)));
    }

    private static Outcome outcome(SalesBook.Line line, @Nullable Message declined, boolean tested) {
        if (declined != null) {
            return new Outcome(line.weight(), declined.text(), null, null, null, null, null, declined, null);
        }
        Contract contract = line.appraisal().charged();
        if (!tested) {
            return new Outcome(line.weight(), null, contract.premium(), null, null, null, null);
        }
        ProfitTest test = line.appraisal().test();
        Measures measures = test.measures();
        return new Outcome(
                line.weight(),
                null,
                contract.premium(),
                measures.npv(),
                measures.margin().orElse(null),
                measures.paybackYear().orElse(null),
                contract.definition().isUnitLinked() ? CustomerOutcomes.of(test.projection(), List.of()) : null,
                null,
                ValueMeasures.of(test.earnings().measures()));
    }

    private static <T> @Nullable T attempt(Message what, Messages notes, Supplier<T> figure) {
        try {
            return figure.get();
        } catch (Refusal refusal) {
            notes.add(Message.of("compare.figure-missing", "No {figure}: {problems}", what, refusal.said()));
            return null;
        }
    }
}
