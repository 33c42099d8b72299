package org.dwiguna.export.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.calculation.BusinessPlanRequest;
import org.dwiguna.calculation.ExperienceRequest;
import org.dwiguna.calculation.ImpactRequest;
import org.dwiguna.calculation.Psak117Request;
import org.dwiguna.calculation.Request;
import org.dwiguna.calculation.ReviewRequest;
import org.dwiguna.engine.input.Internal;

/**
 * A run-off under PSAK 117, a business plan, a study or a change in value, as formulas. They start from figures of the stored
 * result, since those of a mix or a list come from more projections than a workbook could hold.
 */
@Internal
public final class CompanyModel {
    /** Over all the groups. Each year takes about 60 cells, with its stored values, and each cell a kilobyte. */
    private static final int MOST_YEARS = 2500;

    /** Each is a term of one formula. */
    private static final int MOST_GROUPS = 100;

    private static final List<String> INCOME = List.of("premiums", "investmentIncome");
    private static final List<String> OUTGO =
            List.of("claims", "benefits", "commissions", "expenses", "other", "increaseInReserves");
    private static final List<String> BALANCES = List.of("inForce", "reserves", "units", "capital");

    private final JsonNode result;
    private final List<Grid> sheets = new ArrayList<>();
    private final List<Model.Answer> answers = new ArrayList<>();
    private final List<Model.Series> series = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private double scale;

    private CompanyModel(JsonNode result) {
        this.result = result;
    }

    /** Empty for a run of another type, and for a list with too many groups. */
    public static Optional<CompanyModel> of(Request request, JsonNode result) {
        CompanyModel model = new CompanyModel(result);
        if (request instanceof Psak117Request measured) {
            model.margins(Boolean.TRUE.equals(measured.options().discountUnits()));
        } else if (request instanceof BusinessPlanRequest) {
            model.plan();
        } else if (request instanceof ExperienceRequest) {
            StudySheets.study(result, model);
        } else if (request instanceof ImpactRequest || request instanceof ReviewRequest) {
            StudySheets.splits(result, model);
        }
        return Optional.of(model).filter(built -> !built.sheets.isEmpty());
    }

    public List<Grid> sheets() {
        return sheets;
    }

    public List<Model.Answer> answers() {
        return answers;
    }

    public List<Model.Series> series() {
        return series;
    }

    public List<String> notes() {
        return notes;
    }

    /** An amount of the run's own size, against which a figure that should be 0 is judged. */
    public double scale() {
        return scale;
    }

    /** Makes the {@link #scale} at least that of this amount. */
    void reach(double amount) {
        scale = Math.max(scale, Math.abs(amount));
    }

    private void margins(boolean discountUnits) {
        if (result.get("groups").size() > MOST_GROUPS
                || result.get("groups")
                                .valueStream()
                                .mapToInt(group -> group.at("/runOff/csm").size())
                                .sum()
                        > MOST_YEARS) {
            return;
        }
        scale = Math.max(
                result.at("/presentValues/inflows").doubleValue(),
                result.at("/presentValues/outflows").doubleValue());
        result.get("groups").forEach(group -> runOff(group, discountUnits));
        answers.add(new Model.Answer(
                "Fulfilment cash flows",
                "fulfilmentCashFlows",
                Format.MONEY,
                total(sheets, "({future}+{riskAdjustment})", 0)));
        answers.add(new Model.Answer("Contractual service margin", "csm", Format.MONEY, total(sheets, "{csm}", 0)));
        answers.add(
                new Model.Answer("Loss component", "lossComponent", Format.MONEY, total(sheets, "{lossComponent}", 0)));
        compare("Margin", "csm", sheets);
        compare("Insurance revenue", "insuranceRevenue", sheets);
        compare("Profit", "profit", sheets);
        notes.add("This is for pricing, and is not a ledger.");
        notes.add("Each group has a sheet. Type over a blue cell there, and the answers above follow.");
        notes.add(
                "Cash flows and the risk adjustment are values from the run: another discount rate does not move them, or regroup the policies.");
    }

    private void runOff(JsonNode group, boolean discountUnits) {
        JsonNode stored = group.get("runOff");
        int n = stored.get("csm").size() - 1;
        Grid grid = new Grid(
                "Group " + (sheets.size() + 1),
                group.get("product").asText()
                        + (group.hasNonNull("yearOfIssue") ? ", issued in " + group.get("yearOfIssue") : "")
                        + (group.get("onerous").booleanValue() ? ", onerous" : ", not onerous")
                        + ". Outgo is positive, and balances are at the year's end.",
                n + 1);
        sheets.add(grid);
        grid.values("year", "Year", Format.WHOLE, t -> (double) t);
        inputs(grid, "discountRate", Format.PERCENT, stored, 1);
        inputs(grid, "inForce", Format.FACTOR, stored, 1);
        Stream.of("coverageUnits", "premiums", "claims", "investmentComponent", "expenses", "acquisition")
                .forEach(name -> inputs(grid, name, Format.MONEY, stored, 1));
        for (int t = 1; t <= n; t++) {
            // What the finance expense has beyond a year's interest on the opening balances comes from the year's own
            // cash.
            double rate = stored.get("discountRate").get(t).doubleValue();
            double onCash = stored.get("financeExpense").get(t).doubleValue()
                    - stored.get("interest").get(t).doubleValue()
                    - rate * stored.get("futureCashFlows").get(t - 1).doubleValue();
            grid.input(
                    "earning",
                    "Net cash flow that earns the year's interest",
                    Format.MONEY,
                    t,
                    rate == 0 ? 0 : onCash / rate);
        }
        inputs(grid, "riskAdjustment", Format.MONEY, stored, 0);

        yearly(
                grid,
                "cash",
                "Net cash flow",
                "0",
                "{premiums}-{claims}-{investmentComponent}-{expenses}-{acquisition}");
        backwards(
                grid,
                n,
                "future",
                "Value of future cash flows",
                "({future>}-{cash>}-{earning>}*{discountRate>})/(1+{discountRate>})");
        backwards(
                grid,
                n,
                "laterUnits",
                "Later years' coverage units",
                "({coverageUnits>}+{laterUnits>})" + (discountUnits ? "/(1+{discountRate>})" : ""));
        yearly(grid, "interest", "Interest on the margin", "0", "{csm<}*{discountRate}");
        yearly(
                grid,
                "release",
                "Margin released",
                "0",
                "({csm<}+{interest})*IF({coverageUnits}+{laterUnits}=0,1,{coverageUnits}/({coverageUnits}+{laterUnits}))");
        yearly(grid, "csm", "Margin", "MAX(0,-({future}+{riskAdjustment}))", "{csm<}+{interest}-{release}");

        yearly(grid, "amortisation", "Acquisition amortised", "0", "SUM({acquisition:})*{inForce}/SUM({inForce:})");
        yearly(
                grid,
                "service",
                "Service given",
                "0",
                "{claims}+{expenses}+{amortisation}+{riskAdjustment<}-{riskAdjustment}");
        backwards(
                grid,
                n,
                "outgo",
                "Value of claims and expenses to come",
                "({outgo>}+{claims>}+{expenses>})/(1+{discountRate>})");
        backwards(grid, n, "unamortised", "Acquisition to amortise", "{unamortised>}+{amortisation>}");
        String toCome = "(" + grid.at("{outgo}+{unamortised}+{riskAdjustment}", 0) + ")";
        String loss = grid.fromIssue(
                "lossComponent", "Loss at issue", Format.MONEY, t -> t == 0 ? "MAX(0,{future}+{riskAdjustment})" : "0");
        yearly(
                grid,
                "allocated",
                "Borne by the loss component",
                "0",
                grid.at(loss, 0) + "*IF(" + toCome + ">0,{service}/" + toCome + ",{inForce}/SUM({inForce:}))");

        yearly(grid, "insuranceRevenue", "Insurance revenue", "0", "{service}+{release}-{allocated}");
        yearly(grid, "expense", "Insurance service expense", loss, "{claims}+{expenses}+{amortisation}-{allocated}");
        grid.fromIssue("result", "Insurance service result", Format.MONEY, t -> "{insuranceRevenue}-{expense}");
        yearly(grid, "finance", "Finance expense", "0", "({future<}+{earning})*{discountRate}+{interest}");
        yearly(grid, "income", "Investment income", "0", "{finance}+{riskAdjustment<}*{discountRate}");
        grid.fromIssue("profit", "Profit", Format.MONEY, t -> "{result}+{income}-{finance}");
        Stream.of("csm", "insuranceRevenue", "profit")
                .forEach(name -> stored(
                        grid, name, Format.MONEY, t -> stored.get(name).get(t).doubleValue()));
    }

    private void plan() {
        JsonNode years = result.get("years");
        int n = years.size();
        scale = result.at("/total/premiums").doubleValue()
                + result.at("/total/launchCosts").doubleValue();
        List<Grid> cells = new ArrayList<>();
        result.get("cells").forEach(cell -> cells.add(sales(cell, cells.size() + 1, n)));
        Grid grid = new Grid(
                "Plan", "The sums of the Sales sheets. Outgo is positive, and balances are at the year's end.", n + 1);
        sheets.add(grid);
        sheets.addAll(cells);
        grid.values("year", "Year", Format.WHOLE, t -> (double) t);
        grid.bySteps("sales", "Policies sold", Format.MONEY, t -> total(cells, "{sales}", t));
        String tax = grid.input(
                "taxRate", "Tax rate", Format.PERCENT, 0, result.get("taxRate").doubleValue());
        String rate = grid.input(
                "riskDiscount",
                "Risk discount rate",
                Format.PERCENT,
                0,
                result.get("riskDiscount").doubleValue());
        for (int t = 1; t <= n; t++) {
            grid.input(
                    "launchCosts",
                    "Launch costs",
                    Format.MONEY,
                    t,
                    years.get(t - 1).get("launchCosts").doubleValue());
        }
        headings()
                .forEach(name -> grid.bySteps(
                        name, Headings.inWords(name), Format.MONEY, t -> total(cells, "{" + name + "InAll}", t)));
        yearly(
                grid,
                "profit",
                "Profit before tax",
                "0",
                "{" + String.join("}+{", INCOME) + "}-{" + String.join("}-{", OUTGO) + "}-{launchCosts}");
        yearly(grid, "tax", "Tax", "0", "{profit}*" + tax);
        yearly(grid, "profitAfterTax", "Profit after tax", "0", "{profit}-{tax}");
        yearly(grid, "cumulativeProfit", "Profit so far", "0", "{cumulativeProfit<}+{profitAfterTax}");
        yearly(grid, "funding", "Funding needed", "0", "{capital}-{cumulativeProfit}");
        String waited = "/(1+" + rate + ")^({year}-1)";
        grid.bySteps(
                "ofSales",
                "Value of the year's sales",
                Format.MONEY,
                t -> "(" + total(cells, "{valueInAll}", t) + ")" + waited);
        yearly(grid, "ofLaunch", "Value of its launch costs", "0", "{launchCosts}*(1-" + tax + ")" + waited);
        stored(
                grid,
                "profitAfterTax",
                Format.MONEY,
                t -> t == 0 ? 0 : years.get(t - 1).get("profitAfterTax").doubleValue());

        answers.add(new Model.Answer("Premium income", "total.premiums", Format.MONEY, grid.at("SUM({premiums:})", 0)));
        answers.add(new Model.Answer(
                "Profit after tax", "total.profitAfterTax", Format.MONEY, grid.at("SUM({profitAfterTax:})", 0)));
        answers.add(new Model.Answer(
                "Value of the plan", "value", Format.MONEY, grid.at("SUM({ofSales:})-SUM({ofLaunch:})", 0)));
        answers.add(new Model.Answer("Funding needed", "fundingNeeded", Format.MONEY, grid.at("MAX({funding:})", 0)));
        if (result.at("/breakEven/policies").isNumber()) {
            answers.add(new Model.Answer(
                    "Policies to break even",
                    "breakEven.policies",
                    Format.FACTOR,
                    grid.at("IF(SUM({ofSales:})>0,SUM({sales:})*SUM({ofLaunch:})/SUM({ofSales:}),NA())", 0)));
        }
        compare("Profit after tax", "profitAfterTax", List.of(grid));
        notes.add("Type over the sales in a Sales sheet or the launch costs in Plan, and the answers above follow.");
        notes.add(
                "What one policy adds, and its value, come from the run: another tax or discount rate does not move them.");
    }

    private static Grid sales(JsonNode cell, int number, int n) {
        Grid grid = new Grid(
                "Sales " + number,
                cell.path("name").asText("Age " + cell.get("age"))
                        + ". Sales are by year of the plan, and the figures for one policy by its own years.",
                n + 1);
        grid.values("year", "Year", Format.WHOLE, t -> (double) t);
        IntStream.rangeClosed(1, n)
                .forEach(t -> grid.input(
                        "sales",
                        "Policies sold",
                        Format.MONEY,
                        t,
                        cell.get("sales").get(t - 1).doubleValue()));
        String value = grid.input(
                "value",
                "Value of new business, for one policy",
                Format.MONEY,
                0,
                cell.get("value").doubleValue());
        headings()
                .forEach(name -> IntStream.rangeClosed(1, n)
                        .forEach(t -> grid.input(
                                name,
                                Headings.inWords(name) + ", for one policy",
                                name.equals("inForce") ? Format.FACTOR : Format.MONEY,
                                t,
                                cell.get("perPolicy").get(name).get(t - 1).doubleValue())));
        headings()
                .forEach(name -> grid.bySteps(
                        name + "InAll",
                        Headings.inWords(name),
                        Format.MONEY,
                        t -> IntStream.range(0, t)
                                .mapToObj(ago -> grid.at("{sales}", t - ago) + "*" + grid.at("{" + name + "}", ago + 1))
                                .collect(Collectors.joining("+"))));
        grid.bySteps("valueInAll", "Value of the year's sales, at its start", Format.MONEY, t -> "{sales}*" + value);
        return grid;
    }

    private static Stream<String> headings() {
        return Stream.of(INCOME, OUTGO, BALANCES).flatMap(List::stream);
    }

    private static void inputs(Grid grid, String name, Format format, JsonNode stored, int first) {
        for (int t = first; t < stored.get(name).size(); t++) {
            grid.input(
                    name,
                    Headings.inWords(name),
                    format,
                    t,
                    stored.get(name).get(t).doubleValue());
        }
    }

    private static void yearly(Grid grid, String key, String heading, String atIssue, String later) {
        grid.fromIssue(key, heading, Format.MONEY, t -> t == 0 ? atIssue : later);
    }

    private static void backwards(Grid grid, int last, String key, String heading, String formula) {
        grid.fromIssue(key, heading, Format.MONEY, t -> t == last ? FormulaText.ZERO : formula);
    }

    static void stored(Grid grid, String key, Format format, IntFunction<Double> value) {
        grid.values(
                key + "Stored",
                "Stored " + Headings.inWords(key).toLowerCase(Locale.ROOT) + " (values)",
                format,
                value);
        grid.fromIssue(key + "Gap", "Difference", format, t -> "ABS({" + key + "}-{" + key + "Stored})");
    }

    private static String total(List<Grid> grids, String formula, int t) {
        return FormulaText.sum(grids.stream().map(grid -> grid.at(formula, t)));
    }

    private void compare(String label, String key, List<Grid> grids) {
        compare(label + ", the largest in any year", key, Format.MONEY, grids);
    }

    void compare(String label, String key, Format format, List<Grid> grids) {
        Function<String, String> largest = formula ->
                grids.stream().map(grid -> grid.at(formula, 0)).collect(Collectors.joining(",", "MAX(", ")"));
        series.add(new Model.Series(
                label,
                format,
                largest.apply("{%1$sStored:},-MIN({%1$sStored:})".formatted(key)),
                largest.apply("{" + key + "Gap:}")));
    }
}
