package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dwiguna.analysis.Sales;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.RateCardRequest;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.ExpectedSales;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.reporting.MarginOptions;
import org.dwiguna.engine.reporting.SalesPlan;
import org.jspecify.annotations.Nullable;

/**
 * The calculations behind a filing pack. A fault in the request refuses them all. One that the product cannot answer, for
 * want of a basis for example, keeps its reason, and the pack has a gap there.
 */
public final class FilingRuns {
    private static final int YEARS_OF_PLAN = 3;
    private static final List<Integer> AGES_OF_CARD =
            IntStream.rangeClosed(0, 16).map(step -> 5 * step).boxed().toList();

    /** A calculation, or else why there is none. */
    record Attempt(
            @Nullable Calculation calculation, @Nullable Message refusal) {
        JsonNode result() {
            return requireNonNull(calculation).result();
        }

        boolean failed() {
            return calculation == null;
        }
    }

    /** A policy with its own runs. A unit link has no {@code pricing}, since its customer chooses the premium, and only a traditional policy with a surrender value has a run of {@code guaranteed} values. */
    record Specimen(
            int place,
            Policy policy,
            @Nullable Attempt pricing,
            Attempt reserve,
            Attempt profit,
            @Nullable Attempt guaranteed) {}

    private final Definition product;
    private final int version;
    private final Function<JsonNode, Calculation> calculator;
    private final List<Calculation> done = new ArrayList<>();

    final List<Sales.Share> mix;
    final List<Specimen> specimens = new ArrayList<>();
    final @Nullable Attempt rateCard;
    final Attempt sensitivities;
    final @Nullable Attempt margin;
    final @Nullable Attempt plan;
    final @Nullable SalesPlan sales;
    final boolean plansExpectedSales;
    final MarginOptions marginOptions;
    final @Nullable Attempt difference;

    /**
     * Calculates them, and stores nothing.
     *
     * @param earlier the version that this one changes, if any
     */
    public FilingRuns(
            Definition product,
            int version,
            @Nullable Integer earlier,
            FilingRequest request,
            Function<JsonNode, Calculation> calculator) {
        this.product = product;
        this.version = version;
        this.calculator = calculator;
        Map<String, Sales.Share> given = mixOf(request);
        mix = List.copyOf(given.values());
        given.entrySet().stream()
                .limit(FilingRequest.MOST_SPECIMENS)
                .forEach(one -> specimens.add(specimen(one.getValue().policy(), one.getKey())));
        rateCard = product.isUnitLinked()
                ? null
                : attempt(card("rate-card", specimens.get(0).policy(), AGES_OF_CARD));
        sensitivities = attempt(request("sensitivities").put("measure", "npv").set("mix", Trees.of(mix)));
        ObjectNode psak117 = request("psak117").set("mix", Trees.of(mix));
        marginOptions = requireNonNullElse(request.psak117(), MarginOptions.OF_THE_BASIS);
        psak117.setAll((ObjectNode) Trees.of(marginOptions));
        margin = product.sharia() == null ? under("psak117.", "", () -> attempt(psak117)) : null;
        sales = request.plan() != null ? request.plan() : expected(product.sales());
        plansExpectedSales = request.plan() == null;
        plan = sales == null
                ? null
                : under(
                        plansExpectedSales ? "definition.sales." : "plan.",
                        "",
                        () -> attempt(request("business-plan").setAll((ObjectNode) Trees.of(sales))));
        ObjectNode changes = request("difference").without("version");
        difference =
                earlier == null ? null : calculated(changes.put("from", earlier).put("to", version));
    }

    /** In the order in which they are to be stored. */
    public List<Calculation> calculations() {
        return List.copyOf(done);
    }

    /** By the field that each policy came from. */
    private Map<String, Sales.Share> mixOf(FilingRequest request) {
        Map<String, Sales.Share> shares = new LinkedHashMap<>();
        List<Policy> policies = request.policies();
        SalesPlan planned = request.plan();
        ExpectedSales expected = product.sales();
        if (policies != null) {
            policies.forEach(policy -> shares.put("policies[" + shares.size() + "]", new Sales.Share(policy, 1)));
        } else if (planned != null) {
            for (int place = 0; place < planned.mix().size(); place++) {
                SalesPlan.Cell cell = planned.mix().get(place);
                double sold = cell.sales().stream().reduce(0.0, Double::sum);
                if (sold > 0) {
                    shares.put("plan.mix[" + place + "].policy", new Sales.Share(cell.policy(), sold));
                }
            }
        } else if (expected != null) {
            expected.mix()
                    .forEach(sale -> shares.put(
                            "definition.sales.mix[" + shares.size() + "].policy",
                            new Sales.Share(sale.policy(), sale.weight())));
        } else {
            throw Refusal.uncalculable(
                    "policies",
                    Message.of(
                            "filing.needs-policies",
                            "is required, unless there is a `plan` or the product has expected `sales`"));
        }
        return shares;
    }

    private static @Nullable SalesPlan expected(@Nullable ExpectedSales sales) {
        Double policies = sales == null ? null : sales.policies();
        if (sales == null || policies == null) {
            return null;
        }
        double weights =
                sales.mix().stream().mapToDouble(ExpectedSales.Sale::weight).sum();
        return new SalesPlan(
                YEARS_OF_PLAN,
                null,
                sales.mix().stream()
                        .map(sale -> new SalesPlan.Cell(
                                null,
                                sale.policy(),
                                Collections.nCopies(YEARS_OF_PLAN, policies * sale.weight() / weights)))
                        .toList(),
                null);
    }

    private Specimen specimen(Policy policy, String field) {
        return under(field, "policy", () -> {
            Attempt pricing = product.isUnitLinked() ? null : attempt(request("pricing", policy));
            Attempt reserve = attempt(request("reserve", policy));
            Attempt profit = attempt(request("profit-test", policy));
            Attempt guaranteed = null;
            if (pricing != null
                    && product.rows().stream()
                            .anyMatch(placed -> placed.row() instanceof BenefitRow row
                                    && row.event() == BenefitRow.Event.SURRENDER)) {
                int age = AgeBasis.of(product).aged(policy, policy.issueDate()).age();
                guaranteed = attempt(card("cash-values", policy, List.of(age))
                        .set(
                                "sexes",
                                Trees.of(
                                        List.of(requireNonNullElse(policy.life().sex(), Life.Sex.MALE)))));
            }
            return new Specimen(specimens.size(), policy, pricing, reserve, profit, guaranteed);
        });
    }

    /** Makes a refusal name the field of the pack's own request, in place of that of a run's. */
    private static <T> T under(String own, String ofRun, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal.reworded(problem ->
                    problem.field().startsWith(ofRun) && !problem.field().startsWith("definition")
                            ? new Problem(own + problem.field().substring(ofRun.length()), problem.said())
                            : problem);
        }
    }

    private ObjectNode card(String type, Policy policy, List<Integer> ages) {
        ObjectNode template = (ObjectNode) Trees.of(policy);
        template.retain(Fields.of(RateCardRequest.Template.class).stream()
                .map(Fields::name)
                .toList());
        ObjectNode card = request(type).set("policy", template);
        card.set("ages", Trees.of(ages));
        Integer term = policy.term();
        return term == null ? card : card.set("terms", Trees.of(List.of(term)));
    }

    private ObjectNode request(String type, Policy policy) {
        return request(type).set("policy", Trees.of(policy));
    }

    private ObjectNode request(String type) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", type)
                .put("product", product.code())
                .put("version", version);
    }

    private Attempt calculated(JsonNode request) {
        Calculation calculation = calculator.apply(request);
        done.add(calculation);
        return new Attempt(calculation, null);
    }

    private Attempt attempt(JsonNode request) {
        try {
            return calculated(request);
        } catch (Refusal refusal) {
            // The requester can mend a specimen, so a gap would only hide the mistake.
            if (refusal.reason() != Refusal.Reason.UNCALCULABLE
                    || (!request.has("ages")
                            && refusal.problems().stream()
                                    .anyMatch(problem -> problem.field().matches("(policy|mix)\\b.*")))) {
                throw refusal;
            }
            return new Attempt(
                    null,
                    Message.all(refusal.problems().stream()
                            .map(problem -> Message.of(
                                    "problem.at", "{field:field}: {problem}", problem.field(), problem.said()))
                            .toList()));
        }
    }
}
