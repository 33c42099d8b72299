package org.dwiguna.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.product.ExpectedSales;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/**
 * What going from one version of an assumption set to another does to the products that use it. Values are after tax
 * and the cost of capital.
 *
 * @param revision that of {@code to}, which matters while it is a draft
 * @param assumptions those that differ for any of the products
 * @param totals one for each currency
 * @param belowTarget the products whose margin on {@code to} is below their target
 * @param inForceMeasure the portfolio's figure that is split: {@code value}, or else {@code presentValues.net}
 */
@Internal
public record Impact(
        String set,
        int from,
        int to,
        int revision,
        List<String> assumptions,
        List<OfProduct> products,
        List<Total> totals,
        List<String> belowTarget,
        @Nullable String inForceMeasure,
        @Coded List<String> warnings) {

    /** A value on each version, and each assumption's part of the change. The parts leave nothing over. */
    public record Split(double before, double after, double change, Map<String, Double> byAssumption) {
        /**
         * By Shapley values over every order in which the assumptions could change, or over one order and its reverse.
         *
         * @param value when the assumptions that it is given have changed; it is asked for the same ones more than once
         */
        @Internal
        public static Split of(List<String> assumptions, boolean everyOrder, ToDoubleFunction<Set<String>> value) {
            ToDoubleFunction<BitSet> ofPlayers = chosen -> value.applyAsDouble(
                    chosen.stream().mapToObj(assumptions::get).collect(Collectors.toSet()));
            double before = value.applyAsDouble(Set.of());
            double after = value.applyAsDouble(Set.copyOf(assumptions));
            List<Double> shares = (everyOrder
                            ? Shapley.exact(assumptions.size(), ofPlayers)
                            : Shapley.sampled(assumptions.size(), 1, ofPlayers))
                    .values();
            Map<String, Double> byAssumption = new TreeMap<>();
            IntStream.range(0, shares.size())
                    .forEach(place -> byAssumption.put(assumptions.get(place), shares.get(place)));
            return new Split(before, after, after - before, byAssumption);
        }

        private Split plus(Split other) {
            Map<String, Double> sums = new TreeMap<>(byAssumption);
            other.byAssumption.forEach((assumption, share) -> sums.merge(assumption, share, Double::sum));
            return new Split(before + other.before, after + other.after, change + other.change, sums);
        }
    }

    /**
     * One product. A figure is absent where it has no sales mix, no target or no policies in the list.
     *
     * @param version the one on sale, or about to be; absent, with its status, where only policies in force use the set
     * @param policiesSold in a year, which is what {@code newBusiness} is the value of
     * @param refused why its new business has no value on one of the versions
     */
    public record OfProduct(
            String product,
            @Nullable Integer version,
            @Nullable String status,
            String name,
            String currency,
            @Nullable Double policiesSold,
            @Nullable Double targetMargin,
            @Nullable Double marginBefore,
            @Nullable Double marginAfter,
            @Nullable Boolean belowTarget,
            @Nullable Split newBusiness,
            @Nullable Split inForce,
            @Nullable String refused,
            @Nullable Message codedRefused) {}

    public record Total(
            String currency,
            @Nullable Split newBusiness,
            @Nullable Split inForce) {
        @Internal
        public static List<Total> of(List<OfProduct> products) {
            return products.stream()
                    .map(OfProduct::currency)
                    .distinct()
                    .sorted()
                    .map(currency -> new Total(
                            currency,
                            sum(products, currency, OfProduct::newBusiness),
                            sum(products, currency, OfProduct::inForce)))
                    .toList();
        }

        private static @Nullable Split sum(
                List<OfProduct> products, String currency, Function<OfProduct, @Nullable Split> figure) {
            return products.stream()
                    .filter(product -> product.currency().equals(currency))
                    .flatMap(product -> Stream.ofNullable(figure.apply(product)))
                    .reduce(Split::plus)
                    .orElse(null);
        }
    }

    /** A year's expected sales on one set of terms. There is no margin without premiums. */
    @Internal
    public record Sold(double value, Optional<Double> margin) {
        public static Sold of(Issuer issuer, ExpectedSales sales) {
            SalesBook book = SalesBook.of(
                    issuer,
                    new Sales(
                            null,
                            sales.mix().stream()
                                    .map(sale -> new Sales.Share(sale.policy(), sale.weight()))
                                    .toList()));
            return new Sold(requireNonNullElse(sales.policies(), 1.0) * book.vnb(), book.margin());
        }
    }
}
