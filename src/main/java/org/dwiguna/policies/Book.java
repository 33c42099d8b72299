package org.dwiguna.policies;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.portfolio.Coefficients;
import org.dwiguna.engine.portfolio.Outlook;
import org.dwiguna.engine.pricing.Equivalence;
import org.dwiguna.engine.pricing.PremiumFormula;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.FundReturn;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.Terms;
import org.dwiguna.engine.reserving.Schedules;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * One version of a product for the length of a run. It remembers what the policies of a cell share, which changes how
 * long a chunk takes and nothing in its result. It is safe for many threads.
 */
public final class Book {
    private static final String FUND_PREFIX = "funds.";
    private static final Set<String> PREMIUM = Set.of("premium");
    private static final int MOST_CELLS = 20_000;
    private static final int MOST_PREMIUMS = 50_000;

    /** About 50 MB of coefficients. They are held softly, since a run may have 200 products. */
    private static final int MOST_STEPS = 400_000;

    private final String code;
    private final int version;
    private final Resolver resolver;
    private final @Nullable Book seller;
    private final boolean testsPremium;
    private final boolean readsAmounts;
    private final boolean readsPast;
    private final boolean coversPayor;
    private final boolean testsSmoker;
    private final boolean testsFrequency;
    private final Map<String, Optional<Attribute>> attributeOfLabel = new ConcurrentHashMap<>();
    private final Cache<Object, Contract> contracts =
            cache().maximumSize(MOST_CELLS).build();
    private final Cache<Object, Optional<Refusal>> flaws =
            cache().maximumSize(MOST_CELLS).build();
    private final Cache<Object, Boolean> linear =
            cache().maximumSize(MOST_CELLS).build();
    private final Cache<Object, ToDoubleFunction<Contract>> pricings =
            cache().maximumSize(MOST_CELLS).build();
    private final Cache<Policy, Double> premiums =
            cache().maximumSize(MOST_PREMIUMS).build();
    private final Cache<Object, Coefficients> coefficients = cache().softValues()
            .maximumWeight(MOST_STEPS)
            .<Object, Coefficients>weigher((cell, shared) -> shared.steps())
            .build();

    private final Cache<Terms, Set<RowNotes.Note>> termNotes =
            cache().weakKeys().build();

    /** {@code version} is 0 for a definition that is not stored. */
    public Book(int version, Resolver resolver) {
        this(version, resolver, null);
    }

    /**
     * For a run that values policies on several sets of assumptions. A policy in force has only one premium, so a row that
     * gives none is charged the {@code seller}'s.
     */
    @Internal
    public Book(int version, Resolver resolver, @Nullable Book seller) {
        this.seller = seller;
        this.code = resolver.definition().code();
        this.version = version;
        this.resolver = resolver.byClass();
        testsPremium = resolver.tests("premium");
        readsAmounts = this.resolver.readsAmounts();
        Formulas formulas = new Formulas(definition());
        readsPast = definition().rows().stream().anyMatch(placed -> formulas.readsPast(placed.row()));
        coversPayor = definition().coversPayor();
        testsSmoker = resolver.tests("smoker");
        testsFrequency = resolver.tests("frequency");
    }

    public String code() {
        return code;
    }

    public int version() {
        return version;
    }

    public Definition definition() {
        return resolver.definition();
    }

    @Internal
    public AgeBasis ageBasis() {
        return requireNonNullElse(definition().ageBasis(), AgeBasis.LAST_BIRTHDAY);
    }

    /** How often the product's rules have been fired. */
    public int firings() {
        return resolver.firings();
    }

    /** The random numbers that a year of one scenario takes. RSLN-2 draws a regime in each of its own periods. */
    public int drawsInAYear(int stepsPerYear) {
        Basis basis = definition().basis(Outlook.purposeOf(definition()));
        if (basis == null) {
            return 0;
        }
        Map<String, FundReturn> byFund = basis.fundReturns();
        int ofFunds = (byFund == null ? Stream.ofNullable(basis.fundReturn()) : byFund.values().stream())
                .mapToInt(model -> resolver.references().resolved(model) instanceof FundReturn.Rsln2 regimes
                        ? Math.max(stepsPerYear, requireNonNullElse(regimes.periodsPerYear(), 1))
                        : stepsPerYear)
                .sum();
        return Math.max(stepsPerYear, ofFunds);
    }

    /** As a message names it. */
    @Internal
    public Message named() {
        return version == 0
                ? Message.plain(code)
                : Message.of("policies.product-version", "{product} version {version}", code, version);
    }

    @Override
    public String toString() {
        return code + (version == 0 ? "" : " version " + version);
    }

    /** The row's policy, with its ages, and the attributes and fund shares that its labels give. */
    @Internal
    public Policy policyOf(Entry row, @Nullable LocalDate valuationDate) {
        Policy aged = row.policy(ageBasis(), valuationDate);
        // An export names the payor of every policy, whether or not a rider covers that life.
        Policy policy = aged.payor() == null || coversPayor ? aged : aged.withPayor(null);
        Map<String, String> labels = row.holding().labels();
        if (labels == null || (definition().attributes() == null && definition().funds() == null)) {
            return policy;
        }
        Map<String, Object> attributes = new TreeMap<>(requireNonNullElse(policy.attributes(), Map.of()));
        Map<String, Double> funds = new TreeMap<>(requireNonNullElse(policy.funds(), Map.of()));
        labels.forEach((label, text) -> {
            if (label.startsWith(FUND_PREFIX) && definition().funds() != null) {
                funds.put(label.substring(FUND_PREFIX.length()), Labels.share(label, text));
            }
            attributeOfLabel
                    .computeIfAbsent(label, unseen -> Labels.attribute(label, definition()))
                    .ifPresent(attribute -> attributes.putIfAbsent(attribute.name(), Labels.value(attribute, text)));
        });
        Policy labelled = policy.withChoices(attributes.isEmpty() ? null : attributes, funds.isEmpty() ? null : funds);
        if (!funds.isEmpty()) {
            Problems problems = new Problems();
            labelled.check(problems);
            problems.refuseIfAny(Refusal.Reason.MALFORMED);
        }
        return labelled;
    }

    /** Equal only for policies with the same terms, ages and term. */
    @Internal
    public Object cellOf(Policy policy) {
        return resolver.cellOf(policy);
    }

    /** Equal for rows of one kind that are in one cell, unless the product {@link #readsAmounts}. */
    long bandsOf(double sumAssured, double premium) {
        return resolver.bandsOf(sumAssured, premium);
    }

    boolean readsAmounts() {
        return readsAmounts;
    }

    /** The terms of a cell, for any of its policies. A traditional policy may still lack its premium. */
    @Internal
    public Contract contract(Object cell, Policy any) {
        return contracts.get(
                cell, unseen -> needsPricing(any) ? resolver.resolve(any, PREMIUM) : resolver.resolve(any));
    }

    /** One policy's own contract, at the premium that it gives or would be charged. */
    @Internal
    public Contract charged(Policy policy) {
        return new Issuer(resolver).charged(policy);
    }

    /** What a cell's policies lack, such as a sex or a sum assured that a row needs. A fault of the product's is none. */
    Optional<Refusal> flaw(Object cell, Contract any) {
        return flaws.get(cell, unseen -> {
            try {
                // A model works out its steps only when one is read.
                Schedules.of(needsPricing(any.policy()) ? any.withPremium(1) : any, Outlook.purposeOf(definition()))
                        .steps()
                        .forEach(step -> {});
                return Optional.empty();
            } catch (Refusal refusal) {
                return Optional.of(refusal)
                        .filter(found -> found.problems().stream()
                                .allMatch(problem -> problem.field().startsWith("policy.")));
            }
        });
    }

    /** The policies of a cell share one {@link Terms}, and are told by it. */
    Set<RowNotes.Note> notesOn(Contract contract) {
        return termNotes.get(contract.terms(), unseen -> RowNotes.ofTerms(contract));
    }

    boolean needsPricing(Policy policy) {
        return policy.premium() == null && !definition().isUnitLinked();
    }

    /** Whether a formula reads what a policy in force has done so far, beyond its fund and its premiums. */
    boolean readsPast() {
        return readsPast;
    }

    /** Whether a policy's cell can change once its premium is known. */
    boolean testsPremium() {
        return testsPremium;
    }

    boolean testsSmoker() {
        return testsSmoker;
    }

    boolean testsFrequency() {
        return testsFrequency;
    }

    boolean offersTerms() {
        return definition().term() instanceof Period.Stated stated && stated.offered() != null;
    }

    boolean offersPremiumTerms() {
        return definition().premiumTerm() instanceof Period.Stated stated && stated.offered() != null;
    }

    /** The premium that each of a cell's policies is charged. */
    ToDoubleFunction<Contract> pricing(Object cell, Contract any) {
        Book sold = seller;
        return sold == null
                ? pricings.get(cell, unseen -> newPricing(cell, any))
                : contract -> sold.premiumOf(contract.policy());
    }

    /** Remembered, since finding it takes about as long as valuing the policy. */
    private double premiumOf(Policy policy) {
        return premiums.get(policy, unseen -> {
            Object cell = cellOf(policy);
            Contract contract = contract(cell, policy).withPolicy(policy);
            return pricing(cell, contract).applyAsDouble(contract);
        });
    }

    private ToDoubleFunction<Contract> newPricing(Object cell, Contract any) {
        PremiumFormula formula = new PremiumFormula(any);
        if (formula.hasTariff()) {
            return contract -> formula.payable(contract, 0);
        }
        if (definition().basis(Purpose.PRICING) == null) {
            throw Refusal.uncalculable(
                    "premium",
                    Message.of(
                            "policies.premium-unpriced",
                            "is required, since {product} has no pricing basis or tariff",
                            named()));
        }
        if (!isLinear(cell, any)) {
            return contract -> formula.payable(contract, Equivalence.grossPremium(contract));
        }
        DoubleUnaryOperator gross = Coefficients.grossPremium(any);
        return contract -> formula.payable(
                contract,
                gross.applyAsDouble(requireNonNullElse(contract.policy().sumAssured(), 0.0)));
    }

    /** Null when the cell's policies cannot share any. */
    @Nullable
    Coefficients coefficients(Object cell, Contract any, Outlook outlook) {
        return Coefficients.holdFor(any, outlook, () -> isLinear(cell, any))
                ? coefficients.get(cell, unseen -> new Coefficients(any, outlook))
                : null;
    }

    private boolean isLinear(Object cell, Contract any) {
        return linear.get(cell, unseen -> Coefficients.isLinear(any));
    }

    /** Upkeep stays on the caller's thread, so that a run takes no more cores than it was given. */
    private static Caffeine<Object, Object> cache() {
        return Caffeine.newBuilder().executor(Runnable::run);
    }
}
