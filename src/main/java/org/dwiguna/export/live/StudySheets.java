package org.dwiguna.export.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.policies.experience.ExperienceFigures;

/** A study's ratios and credibility, and the sums of a change in value, as formulas on the stored claims and shares. */
final class StudySheets {
    /** Each takes about 40 cells, with its stored values, and each cell a kilobyte. */
    private static final int MOST_ROWS = 2500;

    private StudySheets() {}

    /** The total in the first row, as the sum of the groups below it. */
    static void study(JsonNode result, CompanyModel model) {
        if (result.get("groups").size() > MOST_ROWS) {
            return;
        }
        JsonNode total = result.get("total");
        List<JsonNode> rows = Stream.concat(
                        Stream.of(total), result.get("groups").valueStream())
                .toList();
        Grid grid = new Grid(
                "Study", "The total, and then each group. A ratio with nothing to divide by is 0.", rows.size());
        grid.labels(
                "group",
                "Group",
                t -> t == 0
                        ? "Total"
                        : rows.get(t)
                                .get("key")
                                .propertyStream()
                                .map(part ->
                                        part.getKey() + " " + part.getValue().asText())
                                .collect(Collectors.joining(", ")));
        boolean expected = total.has("expectedClaims");
        summed(
                grid,
                rows,
                "claims",
                "Claims",
                Format.MONEY,
                row -> row.get("claims").doubleValue());
        summed(
                grid,
                rows,
                "exposure",
                "Exposure",
                Format.MONEY,
                row -> row.get("exposure").doubleValue());
        if (expected) {
            summed(
                    grid,
                    rows,
                    "expectedClaims",
                    "Expected claims",
                    Format.MONEY,
                    row -> row.get("expectedClaims").doubleValue());
        }
        String claims = "{claims}";
        if (total.has("claimCount")) {
            IntStream.range(0, rows.size())
                    .forEach(t -> grid.input(
                            "size", "Mean amount, weighted by amount", Format.MONEY, t, sizeOf(rows.get(t))));
            claims = "{claims}/{size}";
        }
        String full = "(" + ExperienceFigures.FULL_CREDIBILITY + "*(1-{rate}))";
        ratio(grid, "rate", "Rate", Format.FACTOR, "{claims}", "{exposure}");
        String credibility = "IF({rate}>=1,1,MIN(1,SQRT(" + claims + "/" + full + ")))";
        grid.fromIssue("credibility", "Credibility", Format.PERCENT, t -> credibility);
        List<String> compared = new ArrayList<>(List.of("rate", "credibility"));
        if (expected) {
            ratio(grid, "expectedRate", "Expected rate", Format.FACTOR, "{expectedClaims}", "{exposure}");
            ratio(grid, "actualToExpected", "Actual to expected", Format.PERCENT, "{claims}", "{expectedClaims}");
            grid.fromIssue(
                    "credibleRate",
                    "Credible rate",
                    Format.FACTOR,
                    t -> "{credibility}*{rate}+(1-{credibility})*{expectedRate}");
            compared.addAll(List.of("actualToExpected", "credibleRate"));
        }
        model.sheets().add(grid);
        Stream.of("claims", "exposure")
                .forEach(name -> model.answers()
                        .add(new Model.Answer(
                                Headings.inWords(name), "total." + name, Format.MONEY, grid.at("{" + name + "}", 0))));
        for (String name : compared) {
            CompanyModel.stored(
                    grid, name, Format.FACTOR, t -> rows.get(t).path(name).doubleValue());
            model.answers()
                    .add(new Model.Answer(
                            Headings.inWords(name), "total." + name, Format.FACTOR, grid.at("{" + name + "}", 0)));
            model.compare(Headings.inWords(name) + ", the largest in any group", name, Format.FACTOR, List.of(grid));
        }
        model.notes().add("Type over the claims, exposure or expected claims in Study, and the answers above follow.");
        model.notes().add("The intervals are values, in the Stored sheets.");
    }

    /** For an impact run or a review: a sheet for new business and one for the policies in force, in each currency. */
    static void splits(JsonNode result, CompanyModel model) {
        JsonNode totals = result.get("totals");
        for (int place = 0; place < totals.size(); place++) {
            for (String figure : List.of("newBusiness", "inForce")) {
                if (totals.get(place).has(figure)) {
                    split(result, place, figure, model);
                }
            }
        }
        model.notes().add("Type over a product's value or an assumption's share, and the answers above follow.");
        model.notes().add("The shares themselves are values from the run, since each takes many valuations.");
    }

    private static void split(JsonNode result, int place, String figure, CompanyModel model) {
        JsonNode total = result.get("totals").get(place);
        String currency = total.get("currency").asText();
        List<JsonNode> rows = Stream.concat(
                        Stream.of(total),
                        result.get("products")
                                .valueStream()
                                .filter(product -> product.has(figure)
                                        && product.get("currency").asText().equals(currency)))
                .toList();
        String name = Headings.inWords(figure) + " " + currency;
        Grid grid = new Grid(
                name, "The total, and then each product. The assumptions' shares add up to the change.", rows.size());
        grid.labels(
                "product",
                "Product",
                t -> t == 0 ? "Total" : rows.get(t).get("product").asText());
        summed(
                grid,
                rows,
                "before",
                "Before",
                Format.MONEY,
                row -> row.get(figure).get("before").doubleValue());
        List<String> shares = new ArrayList<>();
        total.get(figure).get("byAssumption").fieldNames().forEachRemaining(assumption -> {
            String key = "share" + shares.size();
            summed(
                    grid,
                    rows,
                    key,
                    Headings.inWords(assumption),
                    Format.MONEY,
                    row -> row.get(figure).get("byAssumption").path(assumption).doubleValue());
            shares.add("{" + key + "}");
        });
        grid.fromIssue("change", "Change", Format.MONEY, t -> FormulaText.sum(shares.stream()));
        grid.fromIssue("after", "After", Format.MONEY, t -> "{before}+{change}");
        CompanyModel.stored(
                grid,
                "after",
                Format.MONEY,
                t -> rows.get(t).get(figure).get("after").doubleValue());
        model.sheets().add(grid);
        rows.forEach(row -> model.reach(row.get(figure).get("before").doubleValue()));
        model.answers()
                .add(new Model.Answer(
                        name + ", change",
                        "totals." + place + "." + figure + ".change",
                        Format.MONEY,
                        grid.at("{change}", 0)));
        model.compare(name + ", the largest value after", "after", Format.MONEY, List.of(grid));
    }

    /** Inputs in the rows below the first, which adds them up. Alone, it is the input. */
    private static void summed(
            Grid grid,
            List<JsonNode> rows,
            String key,
            String heading,
            Format format,
            ToDoubleFunction<JsonNode> value) {
        for (int t = Math.min(1, rows.size() - 1); t < rows.size(); t++) {
            grid.input(key, heading, format, t, value.applyAsDouble(rows.get(t)));
        }
        if (rows.size() > 1) {
            grid.addUpInFirstRow(key);
        }
    }

    private static void ratio(Grid grid, String key, String heading, Format format, String above, String below) {
        grid.fromIssue(key, heading, format, t -> "IF(" + below + "=0,0," + above + "/" + below + ")");
    }

    /** The result has it only through the interval, which is that of as many equal policies as the exposure over this. */
    private static double sizeOf(JsonNode group) {
        double rate = group.path("rate").doubleValue();
        return !group.has("interval") || rate >= 1
                ? 1
                : group.get("exposure").doubleValue()
                        / ExperienceFigures.trialsOf(
                                rate, group.at("/interval/high").doubleValue());
    }
}
