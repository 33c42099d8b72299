package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dwiguna.analysis.Impact;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.ExpectedSales;
import org.dwiguna.engine.product.References;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.PortfolioFigures;
import org.dwiguna.policies.PortfolioResult;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/** An impact run. Making one reads all that it needs from the library, and values nothing. */
final class ImpactPlan {
    /** Valuations of a policy in a mix, and of a row in a list, up to which every order of the changes is tried. */
    private static final long EVERY_ORDER_OF_A_MIX = 2_000;

    private static final long EVERY_ORDER_OF_A_LIST = SplitRun.MOST_WHILE_WAITING;

    /** Setting a list up for each mixture of the assumptions costs about as much as this many rows. */
    private static final int LEAST_ROWS = 1_000;

    private final ImpactRequest request;
    private final Context context;
    private final String set;
    private final int from;
    private final SetVersion to;
    private final Map<String, ProductVersion> onSale = new TreeMap<>();
    private final Map<String, SetChange> ofSales = new HashMap<>();
    private final Map<String, Message> refused = new HashMap<>();
    private final Map<String, ProductVersion> inList = new TreeMap<>();
    private final Map<String, SetChange> ofList = new TreeMap<>();
    private final Map<Set<String>, PortfolioResult> valued = new HashMap<>();
    private final Map<String, Book> sellers = new HashMap<>();
    private final Messages warnings = new Messages();
    private int rows;

    ImpactPlan(ImpactRequest request, Context context) {
        this.request = request;
        this.context = context;
        set = request.set();
        Library library = context.library();
        try {
            to = context.sets().chosen(set, request.to(), null, "to");
        } catch (Refusal refusal) {
            throw library.assumptionSetCodes().contains(set) ? refusal : refusal.reworded(problem -> problem.at("set"));
        }
        from = context.sets()
                .chosen(
                        set,
                        requireNonNullElse(request.from(), new SetChoice.Named(SetChoice.Name.IN_FORCE)),
                        null,
                        "from")
                .version();
        new TreeMap<>(library.usersOf(set)).forEach((code, version) -> {
            if (isWanted(code)) {
                ProductVersion product = library.product(code, version, null);
                onSale.put(code, product);
                try {
                    ofSales.put(code, change(product, Boolean.TRUE.equals(request.reprice())));
                } catch (Refusal refusal) {
                    refused.put(code, SalesImpact.reasonOf(refusal));
                }
            }
        });
        if (request.inForce() != null) {
            rows = list(Set.of()).rows();
        }
        List<String> wanted = requireNonNullElse(request.products(), List.of());
        for (int place = 0; place < wanted.size(); place++) {
            if (!onSale.containsKey(wanted.get(place)) && !inList.containsKey(wanted.get(place))) {
                throw Refusal.uncalculable(
                        "products[" + place + "]",
                        Message.of("impact.not-a-user", "{product} does not use {set}", wanted.get(place), set));
            }
        }
        if (onSale.isEmpty() && inList.isEmpty()) {
            throw Refusal.uncalculable(
                    "set", Message.of("impact.no-users", "no product uses {set}, so it has no impact", set));
        }
    }

    Impact impact() {
        Map<String, Impact.Split> inForce = inForce();
        Map<String, ProductVersion> all = new TreeMap<>(inList);
        all.putAll(onSale);
        List<Impact.OfProduct> products = all.values().stream()
                .map(product -> of(product, inForce.get(product.code())))
                .toList();
        if (ofSales.values().stream().anyMatch(SetChange::keepsPremiums)) {
            warnings.add(
                    Message.of(
                            "impact.premiums-kept",
                            "Premiums and guarantees stay as they were priced, since a product's version keeps its own version of the set. With `reprice`, new business is priced again."));
        }
        return new Impact(
                set,
                from,
                to.version(),
                to.revision(),
                Stream.concat(ofSales.values().stream(), ofList.values().stream())
                        .flatMap(change -> change.assumptions().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                products,
                Impact.Total.of(products),
                products.stream()
                        .filter(product -> Boolean.TRUE.equals(product.belowTarget()))
                        .map(Impact.OfProduct::product)
                        .toList(),
                inForce.isEmpty() ? null : valued(Set.of()).total().afterTax() == null ? "presentValues.net" : "value",
                warnings);
    }

    private Impact.OfProduct of(ProductVersion product, Impact.@Nullable Split inForce) {
        String code = product.code();
        boolean sells = onSale.containsKey(code);
        ExpectedSales sales = sells ? product.definition().sales() : null;
        SetChange change = ofSales.get(code);
        SalesImpact sold = SalesImpact.unvalued(sales, refused.get(code));
        if (sells && sales == null) {
            warnings.add(Message.of(
                    "impact.no-mix", "{product} has no expected `sales`, so its new business is left out.", code));
        } else if (sales != null && change != null) {
            List<String> assumptions = List.copyOf(change.assumptions());
            sold = SalesImpact.of(
                    sales,
                    assumptions,
                    everyOrder(code, assumptions.size(), sales.mix().size(), EVERY_ORDER_OF_A_MIX),
                    changed -> new Issuer(change.with(changed)).finishing(context::used));
            if (sold.refused() == null && sales.policies() == null) {
                warnings.add(SalesImpact.ofOnePolicy(code));
            }
        }
        return sold.line(product, sells, inForce, warnings);
    }

    private Map<String, Impact.Split> inForce() {
        if (inList.isEmpty()) {
            if (request.inForce() != null) {
                warnings.add(Message.of(
                        "impact.none-in-list", "No policy in the list is of a version that uses {set}.", set));
            }
            return Map.of();
        }
        List<String> assumptions = ofList.values().stream()
                .flatMap(change -> change.assumptions().stream())
                .distinct()
                .sorted()
                .toList();
        boolean everyOrder = everyOrder(null, assumptions.size(), Math.max(rows, LEAST_ROWS), EVERY_ORDER_OF_A_LIST);
        long passes = everyOrder ? 1L << assumptions.size() : 2L * assumptions.size();
        SplitRun.checkPasses(passes, rows, context);
        PortfolioResult last = valued(Set.copyOf(assumptions));
        warnings.addAll(Messages.copyOf(last.warnings()));
        Map<String, Impact.Split> splits = new TreeMap<>();
        for (PortfolioResult.Group group : last.groups()) {
            String code = requireNonNull(group.key().get("product"));
            if (inList.containsKey(code)) {
                splits.put(
                        code,
                        Impact.Split.of(
                                assumptions,
                                everyOrder,
                                changed -> valueOf(
                                        code, valued(changed), group.figures().rows())));
            } else if (isWanted(code)) {
                warnings.add(Message.of(
                        "impact.not-using",
                        "The policies of {product} are left out, as they do not use {set}.",
                        code,
                        set));
            }
        }
        return splits;
    }

    /** A row that is skipped on only one of the versions would pass for a change in value. */
    private static double valueOf(String code, PortfolioResult result, long rows) {
        PortfolioFigures figures = result.groups().stream()
                .filter(group -> code.equals(group.key().get("product"))
                        && group.figures().rows() == rows)
                .findFirst()
                .orElseThrow(() -> Refusal.uncalculable(
                        "badRows",
                        Message.of(
                                "impact.other-rows",
                                "some policies of {product} can be valued on only one of the versions. Stop at bad rows to see which.",
                                code)))
                .figures();
        return figures.afterTax() == null
                ? requireNonNull(figures.presentValues().get("net"))
                : figures.afterTax().value();
    }

    private PortfolioResult valued(Set<String> changed) {
        return valued.computeIfAbsent(changed, unseen -> {
            PortfolioPlan plan = list(changed);
            return plan.merge(plan.calculated());
        });
    }

    private PortfolioPlan list(Set<String> changed) {
        return new PortfolioPlan(
                requireNonNull(request.inForce()).byProduct(),
                context.substituting(product -> {
                            if (!isWanted(product.code()) || !SetsInUse.uses(product.definition(), set)) {
                                return context.resolver(product.definition(), product.pins());
                            }
                            inList.putIfAbsent(product.code(), product);
                            return ofList.computeIfAbsent(
                                            References.key(product.code(), product.version()),
                                            unseen -> change(product, false))
                                    .with(changed);
                        })
                        .keeping(sellers));
    }

    /** With up to two assumptions, one order and its reverse are all of them. {@code product} is null for the list. */
    private boolean everyOrder(@Nullable String product, int assumptions, int policies, long most) {
        boolean every = assumptions <= 2 || StrictMath.scalb((double) policies, assumptions) <= most;
        if (!every) {
            warnings.add(
                    product == null
                            ? Message.of(
                                    "impact.two-orders",
                                    "The change in force is split over one order of the assumptions and its reverse, and not over every order. It still adds up.")
                            : Message.of(
                                    "impact.two-orders-of",
                                    "The change in the new business of {product} is split over one order of the assumptions and its reverse, and not over every order. It still adds up.",
                                    product));
        }
        return every;
    }

    private SetChange change(ProductVersion product, boolean repriced) {
        return new SetChange(product, set, from, to.version(), repriced, context);
    }

    private boolean isWanted(String product) {
        return request.products() == null || request.products().contains(product);
    }
}
