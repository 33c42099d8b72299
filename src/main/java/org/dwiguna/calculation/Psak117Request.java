package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.analysis.NewBusiness;
import org.dwiguna.analysis.Plan;
import org.dwiguna.analysis.Sales;
import org.dwiguna.engine.explain.CompanyLines;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.reporting.MarginOptions;
import org.dwiguna.engine.reporting.Margins;
import org.dwiguna.engine.reporting.Measurement;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.MeasuredRows;
import org.dwiguna.policies.PartText;
import org.jspecify.annotations.Nullable;

/**
 * This request measures new business under PSAK 117 (IFRS 17) at its issue. It takes exactly one of {@code policy},
 * {@code mix}, {@code policyList} and {@code policies}.
 *
 * @param product The policy or the mix is of the stored product with this code, and so are the rows of a list that name
 *     none.
 * @param version {@link Subject#version}
 * @param date The version that is in force on this day is used. Give this or a version, not both. A list refuses it.
 * @param definition {@link Subject#definition}
 * @param policy {@link org.dwiguna.analysis.Sales#policy}
 * @param mix {@link org.dwiguna.analysis.Sales#mix}
 * @param policyList {@link PortfolioRequest#policyList}
 * @param policies {@link PortfolioRequest#policies}
 * @param valuationDate A row of a list that has only a duration was issued that long before this day, which gives its
 *     year of issue. It applies only to a list.
 * @param versionAtIssue {@link PortfolioRequest#versionAtIssue}
 * @param versions {@link PortfolioRequest#versions}
 * @param badRows {@link PortfolioRequest#badRows}
 * @param simulation With this, risk-neutral returns are drawn to find the time value of guarantees. By default there is
 *     no time value.
 */
@Tagged(field = "type", value = "psak117")
@Internal
public record Psak117Request(
        @Nullable String product,
        @Is(Quantity.VERSION) @Nullable Integer version,
        @Nullable LocalDate date,
        @Nullable Definition definition,
        @Nullable Policy policy,
        @Nullable List<Sales.Share> mix,
        @Nullable Long policyList,
        @Nullable List<Holding> policies,
        @Nullable LocalDate valuationDate,
        @Nullable Boolean versionAtIssue,
        @Is(Quantity.VERSION) @Nullable Map<String, Integer> versions,
        @Nullable BadRows badRows,
        @Inline MarginOptions options,
        @Nullable SimulationRequest simulation)
        implements Request, Explainable, Checked {

    /** The rows of a list that a caller may wait for. */
    private static final long MOST_WHILE_WAITING = 200_000;

    /** A list's terms are not known before its rows are read, so its simulation is sized as if each were this long. */
    private static final int USUAL_TERM = 40;

    @Override
    public void check(Problems problems) {
        if (Stream.of(policy, mix, policyList, policies)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            problems.add(
                    "policy",
                    Message.of(
                            "psak117.what-is-sold",
                            "give exactly one of `policy`, `mix`, `policyList` and `policies`"));
        } else if (isOfList()) {
            portfolio().check(problems);
            problems.forbid(
                    date,
                    "date",
                    Message.of(
                            "psak117.date-of-list", "does not apply to a list: give a `version`, or `versionAtIssue`"));
        } else {
            subject().check(problems);
            new Sales(policy, mix).check(problems);
            Message ofLists = Message.of("psak117.only-lists", "applies only to a list");
            problems.forbid(valuationDate, "valuationDate", ofLists);
            problems.forbid(versionAtIssue, "versionAtIssue", ofLists);
            problems.forbid(versions, "versions", ofLists);
            problems.forbid(badRows, "badRows", ofLists);
        }
    }

    @Override
    public Margins run(Context context) {
        if (isOfList()) {
            return ofList(context);
        }
        NewBusiness sold = sold(context);
        int steps = sold.contracts().stream().mapToInt(Contract::simulatedSteps).sum();
        return sold.margins(measurement(context, simulation == null ? null : context.simulation(simulation, steps)));
    }

    @Override
    public Explanation explain(Context context, int year) {
        Contract contract = policy == null ? null : sold(context).contracts().get(0);
        return CompanyLines.of(run(context), measurement(context, null), contract, year);
    }

    /** Reads the products and the list that it names. */
    void pin(Context context) {
        if (isOfList()) {
            var unused = books(new PolicyRows(policyList, policies, context), context);
        } else {
            context.resolver(subject());
        }
    }

    private boolean isOfList() {
        return policyList != null || policies != null;
    }

    private Subject subject() {
        return new Subject(product, version, date, definition);
    }

    private PortfolioRequest portfolio() {
        return new PortfolioRequest(
                policyList,
                policies,
                product,
                version,
                definition,
                valuationDate,
                null,
                null,
                badRows,
                null,
                versionAtIssue,
                versions);
    }

    private NewBusiness sold(Context context) {
        Plan plan = Plans.of(subject(), context);
        checkFits(List.of(context.resolver(subject()).definition()));
        return new NewBusiness(plan, new Sales(policy, mix));
    }

    private Measurement measurement(Context context, @Nullable Simulation drawn) {
        return new Measurement(options, Links.resolve(options, "", Pins.NONE, context.library()), drawn);
    }

    private void checkFits(List<Definition> products) {
        products.forEach(Measurement::check);
        if (products.stream().noneMatch(Definition::isUnitLinked)) {
            Problems problems = new Problems();
            Kind.TRADITIONAL.checkOptions(options, problems);
            problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        }
    }

    private PortfolioBooks books(PolicyRows rows, Context context) {
        PortfolioBooks books =
                new PortfolioBooks(portfolio(), rows.products(), rows.inParts().map(Psak117Request::asSold), context);
        if (books.all().isEmpty()) {
            throw Refusal.uncalculable(
                    "policies", Message.of("portfolio.no-product-stored", "no row names a product that is stored"));
        }
        // Refuses products of several currencies.
        books.currency();
        return books;
    }

    private Margins ofList(Context context) {
        PolicyRows rows = new PolicyRows(policyList, policies, context);
        PortfolioBooks books = books(rows, context);
        List<Definition> products = books.all().stream().map(Book::definition).toList();
        checkFits(products);
        if (rows.count() > MOST_WHILE_WAITING * context.allowance()) {
            throw SplitRun.tooLong("policyList");
        }
        long stepsOfARow = (long) USUAL_TERM
                * products.stream()
                        .filter(Definition::isUnitLinked)
                        .mapToInt(Definition::stepsPerYear)
                        .max()
                        .orElse(0);
        Simulation drawn = simulation == null
                ? null
                : context.simulation(simulation, (int) Math.min(Integer.MAX_VALUE, 1 + stepsOfARow * rows.count()));
        MeasuredRows measured = new MeasuredRows(books.settings(List.of(), Set.of()), measurement(context, drawn));

        // A simulation has the threads to itself, and tells of its own progress.
        int threads = drawn == null ? context.threads() : 1;
        int parts = rows.pieces(PartText.ROWS);
        Progress progress = context.progress();
        progress.expect(parts);
        for (int first = 0; first < parts; first += threads) {
            int from = first;
            List<MeasuredRows.Part> batch = new Simulation(1, 0, threads)
                    .inParallel(
                            Math.min(threads, parts - first),
                            next -> measured.measure(asSold(rows.entries(from + next, PartText.ROWS))));
            batch.forEach(measured::add);
            progress.completed(batch.size());
        }
        books.all().forEach(book -> context.used(book.definition(), measured.fired(book)));
        return measured.result(
                products, requireNonNullElse(badRows, BadRows.STOP), rows.field(), rows.count(), rows.warnings());
    }

    private static List<Entry> asSold(List<Entry> entries) {
        return entries.stream().map(MeasuredRows::asSold).toList();
    }
}
