import type { Schema } from "../api/client";
import { words } from "../format/words";
import * as codecs from "../forms/codecs";
import { attributeCodec, conditions } from "../forms/conditions";
import { type FieldSpec, field } from "../forms/Form";
import type { GridSpec } from "../forms/Grid";
import { t } from "../language/t";

/** What the lists in a definition's cells offer. */
export interface Offers {
  attributes: Schema<"Attribute">[];
  tables: string[];
  scenarioSets: string[];
  funds: string[];
  isSharia?: boolean;
  states?: string[];
}

const UNIT_LINKED = { only: "unit-linked" } as const;
const TRADITIONAL = { only: "traditional" } as const;
const EDGE = codecs.choice<Schema<"StepEdge">>("start", "end");

function extra(path: string, label: string, codec: codecs.Codec, more: Partial<FieldSpec> = {}): FieldSpec {
  return field(path, label, codec, { optional: true, ...more });
}

function multiples(sum: string, prefix: string, usual: string[] = []): FieldSpec[] {
  const parts = [
    field("sumAssured", t("× sum assured"), codecs.number),
    field("fund", t("× fund"), codecs.number, UNIT_LINKED),
    field("premiumsPaid", t("× premiums paid"), codecs.number),
    field("amount", t("amount"), codecs.amount),
    field("premium", t("× yearly premium"), codecs.number),
    field("bonus", t("× bonus"), codecs.number, TRADITIONAL),
    field("reserve", t("× reserve"), codecs.number, TRADITIONAL),
    field("loanBalance", t("× loan balance"), codecs.number, TRADITIONAL),
  ];
  return parts.map((part) => ({
    ...part,
    path: `${sum}.${part.path}`,
    label: `${prefix} ${part.label}`,
    optional: !usual.includes(part.path),
  }));
}

/** The columns of every table of rows in a definition, under the table's own name. */
export function rowTables(offers: Offers) {
  const name = field("name", t("Name"), codecs.text);
  const when = field("when", t("condition|When"), conditions(offers.attributes), { blank: t("Always") });
  const ages = extra("ages", t("Ages"), codecs.years, { blank: t("All") });
  const common = [name, field("years", t("Years"), codecs.years, { blank: t("All") }), ages, when];
  const experience = (title: string, ...more: FieldSpec[]): GridSpec => ({
    title,
    columns: [...common, ...more, field("multiplier", t("Multiplier"), codecs.number)],
  });
  const state = codecs.named(offers.states ?? []);
  const inStates = extra("in", t("In states"), codecs.few(state), { blank: t("All") });
  const byState = [...common, inStates];
  const formula = extra("formula", t("Formula"), codecs.formula, { blank: t("None") });
  const toTabarru = field("toTabarru", t("To tabarru'"), codecs.rate, {
    ...UNIT_LINKED,
    optional: !offers.isSharia,
    blank: t("None"),
  });
  const ageRates = (usual: boolean) => [
    field("table", t("Table"), codecs.named(offers.tables), { optional: !usual, blank: "" }),
    extra("tableVersion", t("Table version"), codecs.whole, { blank: t("Latest") }),
    extra("fromAge", t("Rates from age"), codecs.whole),
    extra("rates", t("Rates by age"), codecs.series(codecs.number)),
  ];
  return {
    attributes: {
      title: t("Policy attributes"),
      newRow: { type: "text" },
      columns: [
        name,
        field("type", t("Type"), codecs.choice<Schema<"AttributeType">>("text", "number", "flag")),
        field("values", t("Allowed values"), codecs.few(codecs.text), { blank: t("Any") }),
        field("byDefault", t("Default"), codecs.text, {
          blank: t("None"),
          codecIn: (row) => attributeCodec(row as Schema<"Attribute">),
        }),
      ],
    },
    funds: {
      title: t("Funds"),
      ...UNIT_LINKED,
      columns: [
        name,
        field("share", t("Share of premium"), codecs.rate),
        field("negativeReturn", t("Illustrated negative return"), codecs.rate),
        field("positiveReturn", t("Illustrated positive return"), codecs.rate),
      ],
    },
    states: {
      title: t("States"),
      columns: [
        name,
        field("premiums", t("Premiums"), codecs.choice<Schema<"PolicyStatePremiums">>("paid", "waived", "stopped"), {
          blank: words("paid"),
        }),
      ],
    },
    transitions: {
      title: t("Transitions"),
      newRow: { from: offers.states?.[0], to: offers.states?.[1] },
      columns: [
        ...common,
        field("from", t("From"), state),
        field("to", t("To"), state),
        formula,
        field("rate", t("Chance"), codecs.rate),
        ...ageRates(false),
        extra("multiplier", t("Multiplier"), codecs.number),
      ],
    },
    eligibility: {
      title: t("Eligibility"),
      newRow: { outcome: "decline" },
      columns: [
        name,
        when,
        extra("if", t("And if (formula)"), codecs.formula, { blank: t("Always") }),
        field("unless", t("Unless"), when.codec, { blank: t("No exception") }),
        field("outcome", t("Outcome"), codecs.choice<Schema<"EligibilityRowOutcome">>("decline", "refer")),
        field("reason", t("Reason"), codecs.text),
        extra(
          "life",
          t("Life tested"),
          codecs.choice<Schema<"EligibilityRowTestedLife">>("first", "second", "each", "payor"),
        ),
      ],
    },
    mortality: {
      title: t("Mortality"),
      columns: [
        ...byState,
        ...ageRates(true),
        extra("select.fromAge", t("Select from age"), codecs.whole),
        extra("select.rates", t("Select rates"), codecs.matrix(codecs.number)),
        extra(
          "law",
          t("Law"),
          codecs.choice<Schema<"MortalityLawName">>("gompertz", "makeham", "weibull", "de-moivre"),
        ),
        ...["a", "b", "c", "k", "n"].map((parameter) =>
          extra(parameter, t("Law's {parameter}", { parameter }), codecs.number),
        ),
        extra("omega", t("Law's omega"), codecs.whole),
        field("multiplier", t("Multiplier"), codecs.number),
        extra("ageShift", t("Age shift"), codecs.whole),
        extra("flatExtra", t("Flat extra on q"), codecs.number),
        extra("improvement.rate", t("Improvement"), codecs.rate),
        extra("improvement.fromAge", t("Improvement from age"), codecs.whole),
        extra("improvement.rates", t("Improvement by age"), codecs.series(codecs.rate)),
        extra("improvement.baseYear", t("Improvement base year"), codecs.whole),
      ],
    },
    allocation: {
      title: t("Allocation"),
      ...UNIT_LINKED,
      newRow: { premium: "regular" },
      columns: [
        ...common,
        field("premium", t("Premium"), codecs.choice<Schema<"AllocationRowPremium">>("regular", "topUp")),
        formula,
        field("rate", t("Rate"), codecs.rate),
        extra("bidOfferSpread", t("Bid-offer spread"), codecs.rate),
        toTabarru,
      ],
    },
    charges: {
      title: t("Charges"),
      ...UNIT_LINKED,
      columns: [
        ...byState,
        formula,
        field("perPolicy", t("A year"), codecs.amount),
        extra("perMonth", t("A month"), codecs.amount),
        extra("accumulationInterest", t("Interest on fees"), codecs.rate),
        field("ofFund", t("Of fund"), codecs.rate),
        extra("fund", t("Fund"), codecs.named(offers.funds), { blank: t("All") }),
        field("costOfInsurance", t("Cost of insurance"), codecs.number),
        toTabarru,
        ...ageRates(false),
        extra("timing", t("Timing"), EDGE),
        extra("deferTo", t("Deferred to year"), codecs.whole),
        extra("deferralInterest", t("Deferral interest"), codecs.rate),
      ],
    },
    withdrawalFees: {
      title: t("Withdrawal fees"),
      ...UNIT_LINKED,
      columns: [
        ...common,
        formula,
        field("ofWithdrawal", t("Of withdrawal"), codecs.rate),
        field("perWithdrawal", t("Each withdrawal"), codecs.amount),
      ],
    },
    loyaltyBonuses: {
      title: t("Loyalty bonuses"),
      ...UNIT_LINKED,
      columns: [
        ...byState,
        formula,
        field("perPolicy", t("Amount"), codecs.amount),
        field("ofPremium", t("Of premium"), codecs.rate),
        field("ofFund", t("Of fund"), codecs.rate),
      ],
    },
    benefits: {
      title: t("Benefits"),
      newRow: { event: "death" },
      columns: [
        ...byState,
        field(
          "event",
          t("Event"),
          codecs.choice<Schema<"BenefitRowEvent">>(
            "death",
            "maturity",
            "survival",
            "surrender",
            "paid-up",
            "transition",
          ),
        ),
        extra("from", t("From state"), state, { blank: t("Any") }),
        extra("to", t("To state"), state, { blank: t("Any") }),
        extra("guaranteed", t("Guaranteed"), codecs.flag, { ...TRADITIONAL, blank: t("Yes") }),
        formula,
        ...multiples("pays", t("Pays"), ["sumAssured", "fund"]),
        ...multiples("atLeast", t("At least")),
        ...multiples("less", t("Less")),
        extra("growth", t("Compound growth"), codecs.rate),
        extra("increase", t("Simple increase"), codecs.rate),
        extra("refundInterest", t("Refund interest"), codecs.rate),
        extra("loanInterest", t("Loan interest"), codecs.rate, TRADITIONAL),
        extra("loanYears", t("Loan years"), codecs.whole, TRADITIONAL),
      ],
    },
    bonuses: {
      title: t("Reversionary bonuses"),
      ...TRADITIONAL,
      columns: [
        ...common,
        field("rate", t("Rate"), codecs.rate),
        field("compound", t("Compound"), codecs.flag, { blank: t("No") }),
        field("vests", t("Vests at"), EDGE, { blank: words("end") }),
      ],
    },
    riders: {
      title: t("Riders"),
      columns: [
        ...common,
        field("rate", t("Incidence"), codecs.rate),
        ...ageRates(false),
        extra("multiplier", t("Multiplier"), codecs.number),
        formula,
        field("pays.sumAssured", t("Pays × sum assured"), codecs.number),
        extra("pays.amount", t("Pays amount"), codecs.amount),
        field(
          "onClaim",
          t("On a claim"),
          codecs.choice<Schema<"RiderRowOnClaim">>("continue", "end-rider", "end-policy", "waive-premiums"),
          {
            blank: words("continue"),
          },
        ),
        field("charge", t("Yearly charge"), codecs.formula, { ...UNIT_LINKED, blank: t("None") }),
        toTabarru,
        extra("life", t("Life covered"), codecs.choice<Schema<"RiderRowWhose">>("insured", "payor"), {
          blank: words("insured"),
        }),
      ],
    },
    expenses: {
      title: t("Expenses"),
      columns: [
        ...byState,
        field("timing", t("Timing"), codecs.choice<Schema<"ExpenseRowTiming">>("issue", "start", "end", "claim"), {
          blank: words("start"),
        }),
        formula,
        field("perPolicy", t("Per policy"), codecs.amount),
        field("ofPremium", t("Of premium"), codecs.rate),
        extra("ofTopUp", t("Of top-up"), codecs.rate, UNIT_LINKED),
        extra("ofSumAssured", t("Of sum assured"), codecs.rate),
        extra(
          "category",
          t("Category"),
          codecs.choice<Schema<"ExpenseRowCategory">>("commission", "acquisition", "maintenance", "overhead"),
        ),
        extra("clawback", t("Clawback on a lapse in year 1; 2; …"), codecs.few(codecs.rate), { blank: t("None") }),
        extra("attributable", t("Counts under PSAK 117"), codecs.flag, { blank: t("Yes") }),
      ],
    },
    premiumRates: {
      title: t("Tariff"),
      ...TRADITIONAL,
      newRow: { per: 1000 },
      columns: [
        name,
        when,
        formula,
        field("per", t("Per sum assured of"), codecs.amount),
        field("rate", t("Premium"), codecs.tariff),
        extra("fromAge", t("Grid from age"), codecs.whole),
        extra("terms", t("Grid's terms"), codecs.few(codecs.whole)),
        extra("rates", t("Grid of premiums"), codecs.matrix(codecs.tariff)),
        extra("zeroIsNotSold", t("A 0 is not sold"), codecs.flag),
      ],
    },
    premiumAdjustments: {
      title: t("Premium adjustments"),
      ...TRADITIONAL,
      columns: [
        name,
        when,
        field("perPolicy", t("Per policy"), codecs.amount),
        field("ofPremium", t("Of premium"), codecs.rate),
        field("ofSumAssured", t("Of sum assured"), codecs.rate),
      ],
    },
    rounding: {
      title: t("Rounding"),
      ...TRADITIONAL,
      newRow: { of: "premium" },
      columns: [
        name,
        when,
        field(
          "of",
          t("rounding|Of"),
          codecs.choice<Schema<"RoundingRowPoint">>("rate", "premium", "instalment", "sumAssured"),
        ),
        field("to", t("To a multiple of"), codecs.amount),
        field("direction", t("Direction"), codecs.choice<Schema<"RoundingRowDirection">>("nearest", "up", "down"), {
          blank: words("nearest"),
        }),
      ],
    },
    lapses: {
      title: t("Lapses"),
      columns: [
        ...byState,
        formula,
        field("rate", t("Rate"), codecs.rate),
        extra("dynamic.sensitivity", t("Sensitivity to the fund"), codecs.number, UNIT_LINKED),
        extra("dynamic.min", t("Least rate"), codecs.rate, UNIT_LINKED),
        extra("dynamic.max", t("Greatest rate"), codecs.rate, UNIT_LINKED),
      ],
    },
    withdrawals: {
      title: t("Withdrawals"),
      ...UNIT_LINKED,
      columns: [...common, field("ofFund", t("Of fund"), codecs.rate)],
    },
    mortalityExperience: experience(t("Mortality experience")),
    lapseExperience: experience(t("Lapse experience")),
    riderExperience: experience(t("Rider experience"), field("rider", t("Rider"), codecs.text, { blank: t("All") })),
    reinsurance: {
      title: t("Reinsurance"),
      columns: [
        ...common,
        extra("rider", t("On the rider"), codecs.text, { blank: t("Deaths") }),
        formula,
        field("share", t("Share"), codecs.rate, { blank: "100%" }),
        field("retention", t("Retention"), codecs.amount, { blank: t("None") }),
        field("rate", t("Yearly rate"), codecs.rate),
        ...ageRates(true),
        extra("multiplier", t("Multiplier"), codecs.number),
        extra("firstYearDiscount", t("First-year discount"), codecs.rate),
        extra("profitCommission", t("Profit commission"), codecs.rate),
        extra("reinsurerExpenses", t("Reinsurer's expenses"), codecs.rate),
      ],
    },
  } satisfies Record<string, GridSpec>;
}

export type RowTables = ReturnType<typeof rowTables>;

export function correlations({ funds }: Offers): GridSpec {
  return {
    title: t("Correlations"),
    columns: [
      field("between", t("Between"), codecs.few(codecs.named(funds))),
      field("value", t("Correlation"), codecs.number),
    ],
  };
}
