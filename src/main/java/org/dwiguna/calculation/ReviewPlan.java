package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.analysis.Impact;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.product.ExpectedSales;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.Labels;
import org.dwiguna.policies.PartText;
import org.dwiguna.policies.PortfolioResult;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.policies.Sums;
import org.dwiguna.policies.experience.Decrement;
import org.dwiguna.policies.experience.Study;
import org.dwiguna.policies.experience.Tally;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/** A review. Making one reads all that it needs from the library, and studies and values nothing. */
final class ReviewPlan {
    private static final String CHANNEL = "channel";
    private static final int MOST_SAMPLED = 100;
    private static final int MOST_LISTED = 200;

    /** Valuing a part takes about this many times as long as studying it. */
    private static final int COST_OF_VALUING = 20;

    private final ReviewRequest request;
    private final Context context;
    private final PolicyRows list;
    private final @Nullable String channels;
    private final List<OfProduct> products = new ArrayList<>();
    private final SortedMap<Integer, RejectedRow> rejections = new TreeMap<>();
    private final Messages warnings = new Messages();

    ReviewPlan(ReviewRequest request, Context context) {
        this.request = request;
        this.context = context;
        list = new PolicyRows(request.policyList(), request.policies(), context);
        channels = Labels.among(CHANNEL, list.columns()).orElse(null);
        if (request.channel() != null && channels == null) {
            throw Refusal.uncalculable(
                    CHANNEL, Message.of("portfolio.no-column", "there is no column {column:quoted}.", CHANNEL));
        }
        if (request.product() == null && list.products().stream().anyMatch(key -> key.product() == null)) {
            throw Refusal.uncalculable(
                    "product", Message.of("portfolio.product-required", "is required: some rows name no product"));
        }
        List<String> codes = list.products().stream()
                .map(this::codeOf)
                .filter(code -> request.product() == null || code.equals(request.product()))
                .distinct()
                .sorted()
                .toList();
        Problems problems = new Problems();
        Message absent = Message.of("review.not-reviewed", "is not among the products of the rows under review");
        problems.addIf(codes.isEmpty(), "product", absent);
        requireNonNullElse(request.expenses(), Map.<String, Double>of())
                .keySet()
                .forEach(code -> problems.addIf(!codes.contains(code), "expenses." + code, absent));
        requireNonNullElse(request.versions(), Map.<String, Integer>of())
                .keySet()
                .forEach(code -> problems.addIf(!codes.contains(code), "versions." + code, absent));
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        for (String code : codes) {
            PolicyRows rows = list.only(key -> codeOf(key).equals(code), this::isUnderReview);
            if (rows.inParts().anyMatch(part -> !part.isEmpty())) {
                products.add(new OfProduct(code, rows));
            }
        }
        if (products.isEmpty()) {
            throw Refusal.uncalculable(
                    request.channel() == null ? "to" : CHANNEL,
                    Message.of("review.no-rows", "leaves no policy to review"));
        }
    }

    private String codeOf(ProductKey key) {
        return requireNonNullElse(key.product(), requireNonNullElse(request.product(), ""));
    }

    private boolean isUnderReview(Entry row) {
        LocalDate issued = row.holding().policy().issueDate();
        String channel = request.channel();
        return (issued == null || !issued.isAfter(request.to()))
                && (channel == null || channel.equalsIgnoreCase(row.text(requireNonNull(channels))));
    }

    ReviewResult result() {
        int passes = products.stream().mapToInt(OfProduct::mostPasses).max().orElseThrow();
        SplitRun.checkPasses(passes, list.count(), context);
        context.progress()
                .expect(COST_OF_VALUING
                        * list.pieces(PartText.ROWS)
                        * products.stream().mapToInt(OfProduct::mostPasses).sum());
        warnings.addAll(list.warnings());
        List<ReviewResult.Reviewed> reviewed =
                products.stream().map(OfProduct::reviewed).toList();
        return new ReviewResult(
                request.from(),
                request.to(),
                reviewed,
                Impact.Total.of(
                        reviewed.stream().map(ReviewResult.Reviewed::effect).toList()),
                rejections.values().stream().limit(MOST_LISTED).toList(),
                warnings.distinct());
    }

    /** One product's rows, its studies and its values. */
    private final class OfProduct {
        private final String code;
        private final PolicyRows rows;
        private final @Nullable Double expenses;
        private final PortfolioRequest asPriced;
        private final ProductVersion onSale;
        private final List<StudyPlan> studies;

        /** A version that was priced since must not be charged with what an earlier one expected. */
        private final List<StudyPlan> againstOnSale;

        OfProduct(String code, PolicyRows rows) {
            this.code = code;
            this.rows = rows;
            expenses = request.expenses() == null ? null : request.expenses().get(code);
            Integer chosen =
                    request.versions() == null ? null : request.versions().get(code);
            boolean anyOpen = rows.products().stream().anyMatch(key -> key.version() == null);
            asPriced = new PortfolioRequest(
                    request.policyList(),
                    request.policies(),
                    anyOpen ? code : null,
                    anyOpen ? chosen : null,
                    null,
                    request.to(),
                    null,
                    null,
                    request.badRows(),
                    null,
                    !Boolean.FALSE.equals(request.versionAtIssue()),
                    null);
            ProductVersion latest = context.library().product(code, chosen, null);
            Integer inForce = chosen != null || latest.inForce() == null
                    ? null
                    : latest.inForce().version();
            onSale = inForce == null ? latest : context.library().product(code, inForce, null);
            Book selling = context.book(onSale);
            PortfolioBooks priced = StudyPlan.booksOf(asPriced, rows, context);
            studies = studiesOn(priced.all(), StudyPlan.bookOf(priced), request.badRows());
            againstOnSale = priced.all().stream().allMatch(book -> book.version() == onSale.version())
                    ? studies
                    : studiesOn(List.of(selling), row -> selling, BadRows.SKIP);
        }

        private List<StudyPlan> studiesOn(
                Collection<Book> books, Function<Holding, Book> bookOf, @Nullable BadRows badRows) {
            List<String> groupBy = channels == null ? List.of(Study.POLICY_YEAR) : List.of(channels, Study.POLICY_YEAR);
            BiFunction<Decrement, @Nullable String, StudyPlan> plan = (decrement, rider) -> new StudyPlan(
                    new ExperienceRequest(
                            request.policyList(),
                            request.policies(),
                            decrement,
                            rider,
                            request.from(),
                            request.to(),
                            null,
                            groupBy,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            badRows),
                    rows,
                    books,
                    bookOf,
                    context);
            List<StudyPlan> plans =
                    new ArrayList<>(List.of(plan.apply(Decrement.DEATH, null), plan.apply(Decrement.LAPSE, null)));
            for (String rider : StudyPlan.ridersOf(books)) {
                if (Labels.among(Labels.CLAIMED + rider, rows.columns()).isPresent()) {
                    plans.add(plan.apply(Decrement.RIDER, rider));
                } else {
                    warn(Message.of(
                            "review.rider-not-studied",
                            "The rider {rider:quoted} is not studied: the list has no column {column:quoted}.",
                            rider,
                            Labels.CLAIMED + rider));
                }
            }
            return plans;
        }

        /** One for each mixture of priced and actual assumptions. */
        int mostPasses() {
            return 4 * (studies.size() > 2 ? 2 : 1) * (expenses == null ? 1 : 2);
        }

        ReviewResult.Reviewed reviewed() {
            List<ReviewResult.Studied> experience =
                    studies.stream().map(study -> studied(study, true)).toList();
            Impact.Split inForce = inForce(experience);
            OnExperience selling = new OnExperience(
                    onSale,
                    againstOnSale.equals(studies)
                            ? experience
                            : againstOnSale.stream()
                                    .map(study -> studied(study, false))
                                    .toList(),
                    expenses,
                    context);
            ExpectedSales sales = selling.hasValue() ? sales() : null;
            SalesImpact sold = sales == null
                    ? SalesImpact.unvalued(null, null)
                    : SalesImpact.of(sales, selling.assumptions(), true, changed -> new Issuer(selling.with(changed)));
            return new ReviewResult.Reviewed(sold.line(onSale, true, inForce, warnings), experience, expenses);
        }

        private ReviewResult.Studied studied(StudyPlan plan, boolean shown) {
            Tally tally = plan.tally();
            if (shown) {
                note(tally.rejections().listed(), plan.warnings(tally));
            }
            return new ReviewResult.Studied(
                    plan.request().decrement(),
                    plan.request().rider(),
                    tally.total(false, true),
                    tally.by(Study.POLICY_YEAR).groups(false, true),
                    channels == null ? List.of() : tally.by(channels).groups(false, true));
        }

        private Impact.@Nullable Split inForce(List<ReviewResult.Studied> experience) {
            Map<Integer, OnExperience> versions = new TreeMap<>();
            Map<String, Book> sellers = new HashMap<>();
            Function<Set<String>, PortfolioPlan> plan = changed -> new PortfolioPlan(
                    asPriced,
                    rows,
                    context.substituting(version -> versions.computeIfAbsent(
                                            version.version(),
                                            unseen -> new OnExperience(version, experience, expenses, context))
                                    .with(changed))
                            .keeping(sellers));
            boolean any = rows.inParts()
                    .flatMap(List::stream)
                    .anyMatch(row -> !row.holding().hasEnded(request.to()));
            PortfolioPlan priced = any ? plan.apply(Set.of()) : null;
            if (priced == null || !priced.measuresProfit()) {
                warn(
                        priced == null
                                ? Message.of("review.none-in-force", "No policy is in force at the period's end.")
                                : Message.of(
                                        "review.no-value",
                                        "Values need a profit basis with a risk discount rate, so the policies in force have none."));
                return null;
            }
            PortfolioResult first = valued(priced);
            note(first.rejections(), Messages.copyOf(first.warnings()));
            Map<Set<String>, Double> known = new HashMap<>(Map.of(Set.of(), valueOf(first, first)));
            return Impact.Split.of(
                    versions.values().stream()
                            .flatMap(one -> one.assumptions().stream())
                            .distinct()
                            .sorted()
                            .toList(),
                    true,
                    changed -> known.computeIfAbsent(changed, unseen -> valueOf(valued(plan.apply(changed)), first)));
        }

        private PortfolioResult valued(PortfolioPlan plan) {
            IntFunction<Sums> chunks = plan.calculated();
            return plan.merge(index -> {
                context.progress().completed(COST_OF_VALUING);
                return chunks.apply(index);
            });
        }

        /** A row that is valued on only one of the two would pass for a change in value. */
        private double valueOf(PortfolioResult result, PortfolioResult priced) {
            if (result.total().rows() != priced.total().rows()) {
                throw Refusal.uncalculable(
                        "badRows",
                        Message.of(
                                "review.other-rows",
                                "some policies of {product} can be valued as priced, but not on their experience. Stop at bad rows to see which.",
                                code));
            }
            return requireNonNull(result.total().afterTax()).value();
        }

        /** The version's own expected sales, which are of every channel, or else the last year's. */
        private @Nullable ExpectedSales sales() {
            ExpectedSales expected = onSale.definition().sales();
            if (expected != null && request.channel() == null) {
                if (expected.policies() == null) {
                    warnings.add(SalesImpact.ofOnePolicy(code));
                }
                return expected;
            }
            Book book = context.book(onSale);
            List<ExpectedSales.Sale> sample = new ArrayList<>();
            double policies = 0;
            int seen = 0;
            int every = 1;
            for (List<Entry> part : (Iterable<List<Entry>>) rows.inParts()::iterator) {
                for (Entry row : part) {
                    Policy policy = soldAgain(row, book);
                    if (policy == null) {
                        continue;
                    }
                    policies += row.holding().weight();
                    if (seen++ % every == 0) {
                        sample.add(new ExpectedSales.Sale(policy, row.holding().weight()));
                    }
                    if (sample.size() > MOST_SAMPLED) {
                        sample = IntStream.range(0, sample.size())
                                .filter(place -> place % 2 == 0)
                                .mapToObj(sample::get)
                                .collect(Collectors.toList());
                        every *= 2;
                    }
                }
            }
            warn(
                    sample.isEmpty()
                            ? Message.of(
                                    "review.no-sales",
                                    "It has no expected `sales` to use and sold nothing in the period's last year, so its new business is left out.")
                            : Message.of(
                                    "review.last-years-sales",
                                    "New business is the last year's sales, made again: {policies} policies, valued on a sample of {sample}.",
                                    policies,
                                    sample.size()));
            return sample.isEmpty()
                    ? null
                    : new ExpectedSales(sample, policies, expected == null ? null : expected.targetMargin());
        }

        /** Null unless the row was sold in the last year, and the version on sale would take it. */
        private @Nullable Policy soldAgain(Entry row, Book book) {
            LocalDate issued = row.holding().policy().issueDate();
            if (issued == null
                    || !issued.isAfter(request.to().minusYears(1))
                    || row.holding().weight() == 0) {
                return null;
            }
            try {
                Policy policy = book.policyOf(row, null);
                return book.contract(book.cellOf(policy), policy)
                        .withPolicy(policy)
                        .policy();
            } catch (Refusal declined) {
                return null;
            }
        }

        private void note(List<RejectedRow> rejected, Messages said) {
            rejected.forEach(row -> rejections.putIfAbsent(row.line(), row));
            List<Message> ofTheList = list.warnings().coded();
            said.coded().stream()
                    .filter(warning ->
                            !ofTheList.contains(warning) && !warning.code().equals("policies.left-out-ended"))
                    .forEach(this::warn);
        }

        private void warn(Message warning) {
            warnings.add(Message.of("review.of-product", "{product}: {warning}", code, warning));
        }
    }
}
