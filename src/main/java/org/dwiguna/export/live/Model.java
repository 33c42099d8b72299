package org.dwiguna.export.live;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.export.live.FormulaText.ZERO;
import static org.dwiguna.export.live.FormulaText.minus;
import static org.dwiguna.export.live.FormulaText.over;
import static org.dwiguna.export.live.FormulaText.sum;
import static org.dwiguna.export.live.FormulaText.times;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.dwiguna.calculation.AssetShareRequest;
import org.dwiguna.calculation.Context;
import org.dwiguna.calculation.Contracts;
import org.dwiguna.calculation.PricingRequest;
import org.dwiguna.calculation.ProfitTestRequest;
import org.dwiguna.calculation.Request;
import org.dwiguna.calculation.ReserveRequest;
import org.dwiguna.engine.pricing.Equivalence;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.profit.Earnings;
import org.dwiguna.rules.Resolver;

/** A pricing, reserve, profit-test or asset-share run as formulas, with the answers to set beside its stored result. */
public final class Model {
    /**
     * One figure of the result.
     *
     * @param field its dotted path in the result
     */
    public record Answer(String label, String field, Format format, String formula) {}

    /** A series of the result, over t = 0..n: the formula of its largest difference from the stored one. */
    public record Series(String label, Format format, String largestStored, String largestDifference) {}

    private final Book book;
    private final JsonNode result;
    private final List<Answer> answers = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Model(Contract contract, JsonNode result) {
        this.book = new Book(contract);
        this.result = result;
    }

    /**
     * The model of a run, if its type has one.
     *
     * @param solve false takes a premium that the run solved for as a value
     */
    public static Optional<Model> of(Request request, JsonNode result, Context context, boolean solve) {
        if (request instanceof PricingRequest pricing) {
            Resolver resolver = context.resolver(pricing.subject());
            Policy policy = pricing.policy()
                    .withAmounts(
                            result.hasNonNull("sumAssured")
                                    ? (Double) result.get("sumAssured").doubleValue()
                                    : null,
                            result.path("chargedPremium").doubleValue());
            return build(resolver, policy, result, model -> model.price(pricing, solve));
        }
        if (request instanceof ReserveRequest reserve) {
            return build(
                    context.resolver(reserve.subject()),
                    reserve.policy(),
                    result,
                    model -> model.reserve(model.charged(reserve.policy(), solve)));
        }
        if (request instanceof AssetShareRequest share) {
            return build(
                    context.resolver(share.subject()),
                    share.policy(),
                    result,
                    model -> model.assetShare(model.charged(share.policy(), solve)));
        }
        if (request instanceof ProfitTestRequest test && test.policy() != null) {
            Policy policy = test.policy();
            return build(
                    context.resolver(test.subject()),
                    policy,
                    result,
                    model -> model.test(model.charged(policy, solve)));
        }
        return Optional.empty();
    }

    public Book book() {
        return book;
    }

    public List<Answer> answers() {
        return answers;
    }

    public List<Series> series() {
        return series;
    }

    public List<String> notes() {
        return notes;
    }

    /** An amount of the policy's own size, against which a figure that should be 0 is judged. */
    public double scale() {
        return book.contract().premium();
    }

    private static Optional<Model> build(Resolver resolver, Policy policy, JsonNode result, Consumer<Model> steps) {
        Model model = new Model(Contracts.charged(resolver, policy), result);
        steps.accept(model);
        model.book.checkRoom(0);
        return Optional.of(model);
    }

    private void price(PricingRequest request, boolean solve) {
        if (request.solveFor() == PricingRequest.Unknown.SUM_ASSURED) {
            notes.add("The sum assured is a value: the one that the run solved for. The premium follows from it.");
        }
        double stored = result.path("grossPremium").doubleValue();
        if (book.contract().definition().isUnitLinked()) {
            String premium = solve
                    ? TrialPremiums.unitLinked(book, stored, requireNonNullElse(request.targetMargin(), 0.0))
                    : solvedValue(stored);
            answer("Gross premium", "grossPremium", Format.MONEY, premium);
            measure(Profit.of(new Sheets(book, premium, "", false), ProjectionSheet.Mode.AS_WRITTEN));
            return;
        }
        String gross = ZERO;
        if (result.hasNonNull("grossPremium")) {
            gross = solve ? TrialPremiums.traditional(book, stored) : solvedValue(stored);
            values(gross);
        }
        String base = ChargedPremium.hasTariff(book) ? ChargedPremium.tariff(book) : gross;
        answer("Premium charged", "chargedPremium", Format.MONEY, ChargedPremium.of(book, base));
    }

    private void values(String gross) {
        ProjectionSheet flows = new Sheets(book, gross, "", false).on(Purpose.PRICING);
        Grid grid = flows.grid;
        String benefits =
                grid.at(flows.prospective("pvBenefits", "Value of future benefits", Format.MONEY, flows.benefits), 0);
        String expenses = flows.prospective("pvExpenses", "Value of future expenses", Format.MONEY, flows.expenses);
        String annuity = grid.at(
                flows.prospective("pvAnnuity", "Value of future premiums of 1", Format.FACTOR, flows.annuity), 0);
        answer("Gross premium", "grossPremium", Format.MONEY, gross);
        answer("Net premium", "netPremium", Format.MONEY, over(benefits, annuity));
        answer("Present value of benefits", "presentValues.benefits", Format.MONEY, benefits);
        answer(
                "Present value of expenses",
                "presentValues.expenses",
                Format.MONEY,
                grid.at(sum(expenses, flows.issueExpenses), 0));
        answer("Present value of premiums of 1", "presentValues.annuity", Format.FACTOR, annuity);
    }

    private void reserve(Sheets sheets) {
        ProjectionSheet flows = sheets.on(Purpose.RESERVING);
        String reserves =
                Reserves.of(book, flows).reported(flows, book.contract().steps());
        int middle = (book.contract().years() + 1) / 2;
        for (int t : new TreeSet<>(List.of(0, 1, middle))) {
            answer(
                    "Reserve at t = " + t,
                    "reserves." + t,
                    Format.MONEY,
                    flows.grid.at(reserves, t * book.contract().stepsPerYear()));
        }
        compare("Reserves", "reserve", Format.MONEY, flows, reserves);
    }

    private void test(Sheets sheets) {
        Profit profit = Profit.of(sheets, ProjectionSheet.Mode.AS_WRITTEN);
        measure(profit);
        if (Earnings.differFromProfits(profit.flows().assumptions.basis())) {
            EarningsColumns value = EarningsColumns.of(sheets, profit);
            answer("Value of new business", "newBusinessValue.value", Format.MONEY, value.value());
            answer("New business margin", "vnbMargin", Format.PERCENT, marginOf(value.value(), profit));
            answer("Strain", "strain", Format.MONEY, value.strain());
        }
        compare("Profit vector", "profit", Format.MONEY, profit.flows(), profit.vector());
        compare("Profit signature", "signature", Format.MONEY, profit.flows(), profit.signature());
        compare("Fund", "fund", Format.MONEY, profit.flows(), profit.flows().fund);
        if (result.has("tabarru")) {
            int years = book.contract().years();
            Grid grid = profit.flows().grid;
            answer(
                    "Tabarru' fund at the end",
                    "tabarru.balance." + years,
                    Format.MONEY,
                    grid.at(TabarruColumns.BALANCE, book.contract().steps()));
            answer("Largest qardh", "tabarru.largestQardh", Format.MONEY, grid.at("MAX({qardhOwed:})", 0));
        }
    }

    private void assetShare(Sheets sheets) {
        ProjectionSheet promised = sheets.guaranteedOnly().on(Purpose.PROFIT);
        ProjectionSheet flows = sheets.on(Purpose.PROFIT);
        Grid grid = flows.grid;
        int steps = book.contract().steps();
        String share = flows.option(
                "shareholdersShare", result.path("shareholdersShare").doubleValue());
        String ratio = over(share, minus(FormulaText.ONE, share));
        String bonuses = grid.bySteps(
                "bonusesPaid",
                "Bonuses paid",
                Format.MONEY,
                t -> minus(flows.benefits, promised.grid.at(promised.benefits, t)));
        String theirs =
                grid.bySteps("toShareholders", "Paid to shareholders", Format.MONEY, t -> times(bonuses, ratio));
        String kept = minus(flows.cashFlow, theirs);
        String maturing =
                sum(flows.exitValue, times(minus(flows.exitValue, promised.grid.at(promised.exitValue, steps)), ratio));
        String rolled = over(sum(times("{assetShare<}", FormulaText.grown(flows.interest, 1)), kept), flows.staying);
        // The result has no asset share where too few are left to divide by.
        IntPredicate known = t -> result.path("table").path(t).has("assetShare");
        String shares = grid.fromIssue(
                "assetShare",
                "Asset share",
                Format.MONEY,
                t -> t == 0
                        ? minus(ZERO, flows.issueExpenses)
                        : !known.test(t) ? ZERO : sum(rolled, t == steps ? maturing : ZERO));
        String surplus = flows.prospective("pvKept", "Value of what is left", Format.MONEY, kept);
        answer("Surplus", "surplus", Format.MONEY, grid.at(minus(surplus, flows.issueExpenses), 0));
        answer(
                "Value of transfers to shareholders",
                "shareholdersValue",
                Format.MONEY,
                grid.at(flows.prospective("pvTheirs", "Value of transfers to shareholders", Format.MONEY, theirs), 0));
        compare("Asset share", "assetShare", Format.MONEY, flows, shares);
        notes.add("The supported bonus rate is not a formula. It is the level bonus rate at which the surplus is 0.");
    }

    private void measure(Profit profit) {
        answer("NPV", "npv", Format.MONEY, profit.npv());
        answer("Margin", "margin", Format.PERCENT, marginOf(profit.npv(), profit));
    }

    private static String marginOf(String value, Profit profit) {
        String premiums = profit.premiumsValue();
        return "IF(" + premiums + "=0,0," + over(value, premiums) + ")";
    }

    /** At the policy's own premium, or at the one that the product would charge it. */
    private Sheets charged(Policy asked, boolean solve) {
        Contract contract = book.contract();
        String premium;
        if (asked.premium() != null) {
            premium = book.input(Book.POLICY, "Yearly premium", "premium", Format.MONEY, contract.premium());
        } else if (!solve) {
            premium = solvedValue(contract.premium());
        } else if (ChargedPremium.hasTariff(book)) {
            premium = ChargedPremium.of(book, ChargedPremium.tariff(book));
        } else {
            premium = ChargedPremium.of(book, TrialPremiums.traditional(book, Equivalence.grossPremium(contract)));
        }
        answer("Premium", "premium", Format.MONEY, premium);
        return new Sheets(book, premium, "", false);
    }

    private String solvedValue(double premium) {
        notes.add("The premium is a value: the one that the run solved for. It does not follow the other inputs.");
        return book.input(Book.POLICY, "Yearly premium (a value from the run)", "premium", Format.MONEY, premium);
    }

    private void answer(String label, String field, Format format, String formula) {
        if (result.at("/" + field.replace('.', '/')).isNumber()) {
            answers.add(new Answer(label, field, format, formula));
        }
    }

    /** Sets a column of the stored table beside the live one. */
    private void compare(String label, String field, Format format, ProjectionSheet flows, String column) {
        JsonNode stored = result.path("table");
        if (stored.path(0).has(field)) {
            Grid grid = flows.grid;
            String key = field + "Stored";
            String words = label.toLowerCase(Locale.ROOT);
            String values = grid.values(
                    key,
                    "Stored " + words + " (values)",
                    format,
                    t -> stored.path(t).path(field).doubleValue());
            grid.fromIssue(key + "Gap", "Difference", format, t -> "ABS(" + minus(column, values) + ")");
            series.add(new Series(
                    label + ", the largest in any " + book.step(),
                    format,
                    grid.at("MAX(MAX({%1$s:}),-MIN({%1$s:}))".formatted(key), 0),
                    grid.at("MAX({" + key + "Gap:})", 0)));
        }
    }
}
