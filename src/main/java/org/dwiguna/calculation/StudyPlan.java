package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.MortalityTable;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.Labels;
import org.dwiguna.policies.PartText;
import org.dwiguna.policies.PolicyList;
import org.dwiguna.policies.Settings;
import org.dwiguna.policies.experience.BasisRates;
import org.dwiguna.policies.experience.Decrement;
import org.dwiguna.policies.experience.Expectation;
import org.dwiguna.policies.experience.ExperienceFigures;
import org.dwiguna.policies.experience.ExperienceResult;
import org.dwiguna.policies.experience.Study;
import org.dwiguna.policies.experience.Tally;
import org.jspecify.annotations.Nullable;

/**
 * An experience study, ready to be run. Making one reads all that it needs from the library. Its rows are read a part at a
 * time and the parts are added in order, so its memory does not grow with the list, and threads change no bit.
 */
final class StudyPlan {
    /** The rows that a caller may wait for. */
    private static final long MOST_WHILE_WAITING = 1_000_000;

    private final ExperienceRequest request;
    private final Context context;
    private final PolicyRows rows;
    private final Collection<Book> books;
    private final Study study;
    private final Messages remarks = new Messages();
    private @Nullable String currency;

    static StudyPlan of(ExperienceRequest request, Context context) {
        PolicyRows rows = new PolicyRows(request.policyList(), request.policies(), context);
        ExperienceRequest.Expected expected = requireNonNullElse(request.expected(), ExperienceRequest.Expected.OWN);
        boolean anyNamed = rows.products().stream().anyMatch(key -> key.product() != null);
        boolean allNamed = request.product() != null
                || request.definition() != null
                || rows.products().stream().allMatch(key -> key.product() != null);
        if (!allNamed && !(expected.readsProducts() && (request.expected() != null || anyNamed))) {
            return new StudyPlan(request, rows, List.of(), null, context);
        }
        PortfolioBooks books = expected.set() == null
                ? booksOf(request.onProducts(), rows, context)
                : booksOnSet(request, expected, allNamed, rows, context);
        StudyPlan plan = new StudyPlan(request, rows, books.all(), bookOf(books), context);
        if (plan.study.amount() != null && allNamed) {
            plan.currency = books.currency();
        }
        if (!allNamed) {
            plan.remarks.add(
                    Message.of(
                            "experience.set-alone",
                            "Rows that name no product are taken to be of a traditional plan that no condition of the set names."));
        }
        return plan;
    }

    /** Each product takes the set for its basis, and keeps what it overrides if it used that set already. */
    private static PortfolioBooks booksOnSet(
            ExperienceRequest request,
            ExperienceRequest.Expected expected,
            boolean allNamed,
            PolicyRows rows,
            Context context) {
        SetVersion set =
                Links.set(requireNonNull(expected.set()), expected.setVersion(), context.library(), "expected.set");
        Purpose purpose = requireNonNullElse(expected.basis(), Purpose.PROFIT);
        // A set need not have an interest rate, and a study reads none.
        Basis ofSet =
                (Basis) Fields.with(Binder.bind(Documents.parse("{interest: 0}"), Basis.class, ""), "use", set.code());
        UnaryOperator<Definition> onSet = written -> {
            Basis basis = SetsInUse.uses(written, purpose, set.code()) ? requireNonNull(written.basis(purpose)) : ofSet;
            return Assembly.withBasis(written, purpose, (Basis) Fields.with(basis, "useVersion", set.version()));
        };
        Period anyTerm =
                new Period.Stated((int) Quantity.YEARS.max(), null, List.of(new Years(1, (int) Quantity.YEARS.max())));
        Definition inline = allNamed
                ? request.definition()
                : (Definition) Fields.with(
                        Fields.with(set.content().standIn(Kind.TRADITIONAL), "term", anyTerm), "premiumTerm", anyTerm);
        Definition given = inline == null ? null : onSet.apply(inline);
        if (given != null) {
            // So that the result cites the set.
            Basis basis = context.resolver(given, Pins.NONE).definition().basis(purpose);
            if (!allNamed && request.decrement() == Decrement.DEATH && (basis == null || basis.mortality() == null)) {
                throw Refusal.uncalculable(
                        "expected.set",
                        Message.of(
                                "experience.set-without-mortality",
                                "{set} has no mortality table of its own, and some rows name no product that has one. Give their `product`, or study them against a `table`.",
                                set.code()));
            }
        }
        return booksOf(
                (PortfolioRequest) Fields.with(request.onProducts(), "definition", given),
                rows,
                context.substituting(stored -> context.resolver(
                        onSet.apply(stored.definition()), stored.pins(), Map.of(set.code(), set.version()))));
    }

    static PortfolioBooks booksOf(PortfolioRequest request, PolicyRows rows, Context context) {
        PortfolioBooks books =
                new PortfolioBooks(request, rows.products(), rows.inParts().map(StudyPlan::exposed), context);
        if (books.all().isEmpty()) {
            throw Refusal.uncalculable(
                    "policies", Message.of("portfolio.no-product-stored", "no row names a product that is stored"));
        }
        return books;
    }

    /** {@code bookOf} is null, and there are no {@code books}, when some rows have no product. */
    StudyPlan(
            ExperienceRequest request,
            PolicyRows rows,
            Collection<Book> books,
            @Nullable Function<Holding, Book> bookOf,
            Context context) {
        this.request = request;
        this.context = context;
        this.rows = rows;
        this.books = books;
        ExperienceRequest.Expected expected = requireNonNullElse(request.expected(), ExperienceRequest.Expected.OWN);
        List<String> columns = rows.columns();
        Problems problems = new Problems();
        List<String> groupable = Stream.of(
                        Study.TIMES, columns, books.isEmpty() ? List.of("age") : List.of("age", "product", "version"))
                .flatMap(List::stream)
                .toList();
        List<String> asked = requireNonNullElse(request.groupBy(), List.of());
        List<String> groupBy = IntStream.range(0, asked.size())
                .mapToObj(place -> column(
                        asked.get(place), groupable, problems.at("groupBy").at(place)))
                .toList();
        problems.addIf(
                Set.copyOf(groupBy).size() < groupBy.size(),
                "groupBy",
                Message.of("portfolio.column-twice", "names a column twice"));
        String by = "amount".equals(request.by()) && !columns.contains("amount") ? "sumAssured" : request.by();
        String amount = by == null || by.equalsIgnoreCase(ExperienceRequest.COUNT)
                ? null
                : column(by, columns, problems.at("by"));
        String rider = rider(columns, problems);
        PolicyList list = rows.list();
        problems.addIf(
                list != null && rider == null && !list.text().fields().contains(Field.STATUS),
                "policyList",
                Message.of(
                        "experience.no-status",
                        "has no column that was read as `status`, so it shows no exits. Upload it with a status and an exit date."));
        Expectation expectation = expectation(expected, rider, problems.at("expected"));
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        study = new Study(
                request.decrement(), rider, request.from(), request.to(), amount, groupBy, bookOf, expectation);
    }

    ExperienceRequest request() {
        return request;
    }

    static Function<Holding, Book> bookOf(PortfolioBooks books) {
        Settings settings = books.settings(List.of(), Set.of());
        return row -> settings.books().apply(settings.versions().keyOf(row));
    }

    /** As if in force, since a policy that has ended needs its version too. */
    private static List<Entry> exposed(List<Entry> part) {
        return part.stream()
                .map(entry -> new Entry(
                        entry.line(),
                        new Holding(
                                null,
                                entry.holding().product(),
                                entry.holding().version(),
                                null,
                                null,
                                null,
                                null,
                                entry.holding().policy())))
                .toList();
    }

    /** As the list spells it. */
    private static String column(String name, List<String> known, Problems problems) {
        Optional<String> found = Labels.among(name, known);
        problems.addIf(
                found.isEmpty(),
                "",
                Message.of("portfolio.no-column", "there is no column {column:quoted}.", name)
                        .then(Wording.suggest(name, known)));
        return found.orElse(name);
    }

    private @Nullable String rider(List<String> columns, Problems problems) {
        String rider = request.rider();
        return rider == null
                ? null
                : column(Labels.CLAIMED + rider, columns, problems.at("rider")).substring(Labels.CLAIMED.length());
    }

    private @Nullable Expectation expectation(
            ExperienceRequest.Expected expected, @Nullable String rider, Problems problems) {
        double multiplier = requireNonNullElse(expected.multiplier(), 1.0);
        List<Double> rates = expected.rates();
        Integer fromAge = expected.fromAge();
        if (rates != null) {
            return fromAge == null
                    ? Expectation.byYear(rates, multiplier)
                    : Expectation.byAge(new MortalityTable("", 1, fromAge, rates, null), null, multiplier);
        }
        if (expected.table() != null) {
            MortalityTable table = table(expected.table(), expected.tableVersion(), "table", problems);
            MortalityTable ofWomen =
                    table(expected.femaleTable(), expected.femaleTableVersion(), "femaleTable", problems);
            return table == null ? null : Expectation.byAge(table, ofWomen, multiplier);
        }
        if (books.isEmpty()) {
            return null;
        }
        List<String> riders = ridersOf(books);
        problems.addIf(
                rider != null && Labels.among(rider, riders).isEmpty(),
                "",
                Message.of(
                        "experience.no-rider",
                        "is required: none of the rows' products has a rider called {rider:quoted}",
                        String.valueOf(rider)));
        return new BasisRates(request.decrement(), rider, expected.basis(), multiplier);
    }

    static List<String> ridersOf(Collection<Book> books) {
        return books.stream()
                .flatMap(book -> Stream.ofNullable(book.definition().riders()).flatMap(List::stream))
                .map(RiderRow::name)
                .distinct()
                .toList();
    }

    private @Nullable MortalityTable table(
            @Nullable String code, @Nullable Integer version, String field, Problems problems) {
        MortalityTable table =
                code == null ? null : context.library().table(code, version).orElse(null);
        if (code != null && table == null) {
            List<String> known = context.library().tableCodes();
            problems.add(
                    field,
                    version != null && known.contains(code)
                            ? Message.of("version.unknown", "{code} has no version {version}", code, version)
                            : Message.of(
                                    "table.unknown",
                                    "there is no table {code}. {suggestion}",
                                    code,
                                    Wording.suggest(code, known)));
        }
        return table;
    }

    ExperienceRequest.LeftOut leftOut() {
        return new ExperienceRequest.LeftOut(rows.columns(), rows.inParts().map(study::leftOut));
    }

    ExperienceResult result() {
        boolean byAmount = study.amount() != null;
        boolean expected = study.expected() != null;

        Tally tally = tally();
        Messages warnings = warnings(tally);
        if (!expected) {
            warnings.add(
                    Message.of(
                            "experience.nothing-expected",
                            "The rows name no product and the request gives no `expected`, so there is nothing to compare with."));
        }
        ExperienceFigures total = tally.total(byAmount, expected);
        if (total.exposure() == 0) {
            warnings.add(Message.of("experience.no-exposure", "No policy is exposed in the period."));
        }
        return new ExperienceResult(
                currency,
                tally.rows(),
                total,
                tally.groups(byAmount, expected),
                tally.rejections().count(),
                tally.rejections().listed(),
                warnings);
    }

    Messages warnings(Tally tally) {
        Messages warnings = rows.warnings();
        warnings.addAll(tally.warnings());
        warnings.addAll(remarks);
        if (study.expected() instanceof BasisRates rates) {
            rates.notes().forEach(warnings::add);
        }
        return warnings;
    }

    /** Reads every row. */
    Tally tally() {
        if (rows.count() > MOST_WHILE_WAITING * context.allowance()) {
            throw SplitRun.tooLong("policyList");
        }
        int parts = rows.pieces(PartText.ROWS);
        int batch = 4 * context.threads();
        Simulation threads = context.simulation(new SimulationRequest(1, 0L));
        threads.progress().expect(parts);
        Tally tally = new Tally(study.groupBy());
        for (int done = 0; done < parts; done += batch) {
            int first = done;
            List<Tally> next = threads.inParallel(
                    Math.min(batch, parts - first), part -> study.of(rows.entries(first + part, PartText.ROWS)));
            next.forEach(tally::add);
            threads.progress().completed(next.size());
        }
        if (request.badRows() != BadRows.SKIP || tally.rejections().count() == rows.count()) {
            tally.rejections().refuseIfAny(Refusal.Reason.UNCALCULABLE, rows.field(), rows.count());
        }
        if (study.expected() instanceof BasisRates rates) {
            books.forEach(book -> context.used(book.definition(), rates.fired(book)));
        }
        return tally;
    }
}
