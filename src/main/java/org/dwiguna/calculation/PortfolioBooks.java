package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Grouping;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.policies.Settings;

/** The product versions of one portfolio run, and what follows from having them together. */
final class PortfolioBooks {
    private final PortfolioRequest request;
    private final Context context;
    private final Map<ProductKey, Book> byKey = new HashMap<>();
    private final Map<ProductKey, Refusal> missing = new HashMap<>();
    private final Map<String, Book> books = new TreeMap<>();

    PortfolioBooks(PortfolioRequest request, List<ProductKey> named, Context context) {
        this.request = request;
        this.context = context;
        boolean anyUnnamed = named.stream().anyMatch(key -> key.product() == null);
        if (!anyUnnamed && request.definition() != null) {
            throw Refusal.uncalculable("definition", "is for rows that name no product, and there are none");
        }
        if (request.product() != null
                && !anyUnnamed
                && named.stream().noneMatch(key -> key.equals(new ProductKey(request.product(), null)))) {
            throw Refusal.uncalculable(
                    "product", "plays no part: every row names another product, or a version of its own");
        }
        for (ProductKey key : named) {
            try {
                byKey.put(key, open(key));
            } catch (Refusal refusal) {
                // Only rows given in place can name a product that is not stored, and then they alone are bad.
                if (key.product() == null
                        || request.policies() == null
                        || refusal.reason() != Refusal.Reason.UNCALCULABLE
                        || named.size() == 1) {
                    throw refusal;
                }
                missing.put(key, refusal);
            }
        }
    }

    Collection<Book> all() {
        return books.values();
    }

    String currency() {
        Set<String> currencies =
                all().stream().map(book -> book.definition().currency()).collect(Collectors.toCollection(TreeSet::new));
        if (currencies.size() > 1) {
            throw Refusal.uncalculable(
                    "product",
                    "amounts in " + String.join(" and ", currencies)
                            + " cannot be added up: make a list for each currency");
        }
        return currencies.iterator().next();
    }

    Settings settings(Collection<String> listColumns) {
        boolean monthly = request.period() == PortfolioRequest.Period.MONTH;
        Problems problems = new Problems();
        Set<String> known = new LinkedHashSet<>(listColumns);
        Field.ALL.forEach(field -> known.add(field.column()));
        for (Book book : all()) {
            problems.addIf(
                    monthly && book.definition().stepsPerYear() == 1,
                    "period",
                    "must be year: " + book + " has an annual step");
            requireNonNullElse(book.definition().attributes(), List.<Attribute>of())
                    .forEach(attribute -> known.add(attribute.name()));
        }
        List<String> groupBy = requireNonNullElse(request.groupBy(), List.of());
        for (int place = 0; place < groupBy.size(); place++) {
            String column = groupBy.get(place);
            problems.addIf(
                    !known.contains(column),
                    "groupBy[" + place + "]",
                    "there is no column " + Wording.quoted(column) + ". " + Wording.suggestion(column, known));
        }
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        return new Settings(
                this::book,
                new Grouping(groupBy),
                request.valuationDate(),
                monthly ? 12 : 1,
                all().stream().allMatch(PortfolioBooks::measuresProfit),
                all().stream()
                        .mapToInt(book -> book.definition().stepsPerYear())
                        .max()
                        .orElseThrow());
    }

    List<String> warnings() {
        return all().stream()
                .filter(book -> !measuresProfit(book))
                .map(book -> book
                        + (book.definition().basis(Purpose.PROFIT) == null
                                ? " has no profit basis, so it is valued on the basis of its reserves, and there is no npv."
                                : " has no risk discount rate, so there is no npv."))
                .toList();
    }

    private Book book(ProductKey key) {
        Book book = byKey.get(key);
        if (book == null) {
            throw requireNonNull(missing.get(key));
        }
        return book;
    }

    private Book open(ProductKey key) {
        Definition inline = request.definition();
        if (key.product() == null && inline != null) {
            return books.computeIfAbsent("", unseen -> new Book(0, context.resolver(inline, Pins.NONE)));
        }
        String code = key.product() == null ? request.product() : key.product();
        if (code == null) {
            throw Refusal.uncalculable("product", "is required: some rows name no product");
        }
        Integer version = key.version() == null && code.equals(request.product()) ? request.version() : key.version();
        ProductVersion stored = context.library().product(code, version, null);
        return books.computeIfAbsent(stored.code() + " " + stored.version(), unseen -> context.book(stored));
    }

    private static boolean measuresProfit(Book book) {
        Basis basis = book.definition().basis(Purpose.PROFIT);
        return basis != null && basis.riskDiscount() != null;
    }
}
