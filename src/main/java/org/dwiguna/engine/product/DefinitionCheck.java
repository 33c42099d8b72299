package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/** The rules that hold between the parts of a definition. Gaps and overlaps among rows are left to the rule engine. */
final class DefinitionCheck {
    static final int MOST_ROWS = 2000;
    static final int MOST_FUNDS = 5;
    static final int MOST_ATTRIBUTES = 200;
    private static final int MOST_PACKS = 20;

    private final Definition definition;
    private final Problems problems;

    DefinitionCheck(Definition definition, Problems problems) {
        this.definition = definition;
        this.problems = problems;
    }

    void run() {
        Codes.check(definition.code(), "code", problems);
        problems.notBlank(definition.name(), "name");
        problems.addIf(
                !definition.currency().matches("[A-Z]{3}"),
                "currency",
                Message.of("definition.currency", "must be a three-letter code in capitals, such as IDR"));
        definition.kind().checkOptions(definition, problems);
        problems.addIf(
                definition.deathsWithinYear() == Definition.DeathsWithinYear.CONSTANT_FORCE
                        && definition.stepsPerYear() == 1,
                "deathsWithinYear",
                Message.of(
                        "definition.constant-force",
                        "constant-force needs step: monthly. An annual step takes deaths as uniform."));
        problems.limit(definition.attributes(), MOST_ATTRIBUTES, "attributes");
        problems.limit(definition.packs(), MOST_PACKS, "packs");
        checkFunds();
        Map<String, Attribute> attributes = attributes(Map.of(), definition.attributes(), problems);
        List<PlacedRow<?>> rows = definition.rows();
        if (areTooMany(rows, problems)) {
            return;
        }
        new Formulas(definition).check(rows, problems);
        new StatesCheck(definition, problems).run(rows);
        for (PlacedRow<?> placed : rows) {
            Problems inRow = problems.at(placed.id());
            Condition.checkAll(placed.row().when(), attributes, inRow.at("when"));
            Condition.checkAll(placed.row().unless(), attributes, inRow.at("unless"));
            inRow.addIf(
                    !definition.isJointLife()
                            && placed.row() instanceof EligibilityRow test
                            && test.life() == EligibilityRow.TestedLife.SECOND,
                    "life",
                    Message.of(
                            "eligibility.no-second-life",
                            "second needs a product on two lives: set `lives` to first-death or last-survivor"));
            inRow.addIf(
                    definition.isUnitLinked() && definition.sharia() == null && Sharia.shareOf(placed.row()) != null,
                    "toTabarru",
                    Message.of(
                            "sharia.only",
                            "applies only to a sharia plan: give the product `sharia`, with its sharing of surplus"));
            if (placed.row() instanceof ChargeRow charge) {
                checkFundName(charge.fund(), inRow.at("fund"));
                inRow.addIf(
                        definition.stepsPerYear() > 1 && charge.accumulationInterest() != null,
                        "accumulationInterest",
                        Message.of(
                                "definition.only-annual",
                                "applies only to an annual step: a monthly step takes the fee each month"));
            }
        }
    }

    private void checkFunds() {
        List<Definition.Fund> funds = requireNonNullElse(definition.funds(), List.of());
        List<String> names = definition.fundNames();
        problems.addIf(
                funds.size() > MOST_FUNDS,
                "funds",
                Message.of("definition.too-many-funds", "a product has at most {limit} funds", MOST_FUNDS));
        problems.addIf(
                Set.copyOf(names).size() < names.size(),
                "funds",
                Message.of("definition.fund-twice", "two funds have the same name"));
        problems.addIf(
                definition.isUnitLinked()
                        && definition.rebalancing() == Definition.Rebalancing.YEARLY
                        && funds.size() < 2,
                "rebalancing",
                Message.of("definition.nothing-to-rebalance", "applies only to a product with two or more `funds`"));
        if (!funds.isEmpty()) {
            checkShares(funds.stream().map(Definition.Fund::share).toList(), problems.at("funds"));
        }
        for (Purpose purpose : Purpose.values()) {
            Basis basis = definition.basis(purpose);
            Map<String, FundReturn> returns = basis == null ? null : basis.fundReturns();
            if (returns != null) {
                Problems inBasis = problems.at(purpose.path()).at("fundReturns");
                returns.keySet().forEach(name -> checkFundName(name, inBasis.at(name)));
                names.forEach(name -> inBasis.require(
                        returns.get(name),
                        name,
                        Message.of("definition.fund-needs-return", "each fund needs its return")));
            }
        }
    }

    static void checkShares(Collection<Double> shares, Problems problems) {
        double total = shares.stream().mapToDouble(share -> share).sum();
        problems.addIf(
                Math.abs(total - 1) > 1e-9,
                "",
                Message.of("definition.shares-sum", "the shares must add up to 1, but add up to {total}", total));
    }

    private void checkFundName(@Nullable String name, Problems place) {
        if (name != null && !definition.fundNames().contains(name)) {
            place.add(Message.of(
                    "definition.no-such-fund",
                    "the product has no fund {name:quoted}. {suggestion}",
                    name,
                    Wording.suggest(name, definition.fundNames())));
        }
    }

    /** All that conditions may test: the built-in attributes, the given ones, and the declared ones, whose names must be new. */
    static Map<String, Attribute> attributes(
            Map<String, Attribute> given, @Nullable List<Attribute> declared, Problems problems) {
        Map<String, Attribute> known = new LinkedHashMap<>(Attribute.BUILT_IN);
        known.putAll(given);
        for (int index = 0; declared != null && index < declared.size(); index++) {
            Attribute attribute = declared.get(index);
            problems.addIf(
                    known.putIfAbsent(attribute.name(), attribute) != null,
                    "attributes[" + index + "].name",
                    Message.of("definition.attribute-twice", "{name} is already an attribute", attribute.name()));
        }
        return known;
    }

    static boolean areTooMany(List<PlacedRow<?>> rows, Problems problems) {
        if (rows.size() > MOST_ROWS) {
            problems.add(Message.of(
                    "definition.too-many-rows",
                    "has {count} rows, and the limit is {limit}. Put rates by age in a table or a list of rates.",
                    rows.size(),
                    MOST_ROWS));
        }
        return rows.size() > MOST_ROWS;
    }
}
