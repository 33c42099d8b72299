import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import { lengthened } from "../company/accounting";
import { amountsIn, choicesOf, codecOfAmount } from "../designer/amounts";
import { isRandom, isRelevant } from "../designer/options";
import * as codecs from "../forms/codecs";
import { type FieldSpec, field } from "../forms/Form";
import type { GridSpec } from "../forms/Grid";
import { t } from "../language/t";
import { SEX } from "../policy/fields";
import type { Policy } from "../policy/sample";
import { MEASURES, type Measure, measureFields, takesSimulation, yardstick } from "../results/measures";

/** What the user has set for one calculation: the fields of its request, other than the product and the policy. */
export interface Settings {
  [name: string]: unknown;
  measure?: Measure;
  at?: number;
  of?: Schema<"YardstickSimulated">;
  mix?: Schema<"SalesShare" | "PlannedSales">[];
  vary?: string;
  discount?: Schema<"Interest">;
  riskAdjustment?: Schema<"RiskAdjustment">;
  simulation?: Partial<Schema<"SimulationRequest">>;
}

export interface Calculation {
  type: string;
  label: string;
  only?: Schema<"ProductKind">;
  /** Whether a product has what it calculates; always, when left out. */
  suits?(definition: Definition): boolean;
  /** Whether it takes a mix in place of the policy. */
  mixes?: boolean;
  initial(definition: Definition, policy: Policy): Settings;
  fields(definition: Definition, settings: Settings): FieldSpec[];
  /** The policy's fields that it finds or varies for itself. */
  without?(settings: Settings): string[];
  /** The settings after an edit, where one of them depends on another. */
  adjust?(before: Settings, after: Settings, definition: Definition, policy: Policy): Settings;
}

const TRADITIONAL = { only: "traditional" } as const;
const TARGET_MARGIN = field("targetMargin", t("Target margin"), codecs.rate, { only: "unit-linked", blank: "0%" });
const SEED = 1;
const VARIED_BY_CARD = ["age", "sex", "premium", "term", "topUps", "withdrawals", "premiumHolidays", "funds"];
const CARD_FIELDS = [
  field("ages", t("Ages, such as 20; 25-30"), codecs.few(codecs.years), { wide: true }),
  field("terms", t("periods|Terms"), codecs.few(codecs.years), { blank: t("The plan's") }),
  field("sexes", t("Sexes"), codecs.few(SEX), { blank: t("Both") }),
];
const PLAN_YEARS = codecs.options([3, 4, 5, 6, 7, 8, 9, 10].map((value) => ({ value, label: String(value) })));
const OF_ONE_POLICY = [
  field("scenario", t("Show in full"), codecs.choice("worst", "best"), { blank: t("No scenario") }),
  field("illustration", t("Illustrate at returns of"), codecs.few(codecs.rate), {
    only: "unit-linked",
    blank: t("Standard"),
  }),
];

export function simulationFields(more: Partial<FieldSpec> = {}): FieldSpec[] {
  return [
    field("simulation.scenarios", t("Scenarios"), codecs.count, { blank: t("No simulation"), ...more }),
    field("simulation.seed", t("Seed"), codecs.whole, { blank: String(SEED), ...more }),
  ];
}

/** The standard deviations of the levels that a simulation may draw beside markets. */
export const LEVEL_RISKS = [
  field("simulation.risks.mortality", t("Spread of mortality"), codecs.rate, { blank: t("None") }),
  field("simulation.risks.incidence", t("Spread of incidence"), codecs.rate, { blank: t("None") }),
  field("simulation.risks.lapses", t("Spread of lapses"), codecs.rate, { blank: t("None") }),
];
const BOOK_SIZE = field("simulation.risks.policies", t("Random claims, in a book of"), codecs.count, {
  blank: t("None"),
});

/** Offered once there is a simulation to draw them. */
export function riskFields({ simulation }: Settings): FieldSpec[] {
  return simulation?.scenarios === undefined ? [] : [...LEVEL_RISKS, BOOK_SIZE];
}

/** A seed is always sent, so that the figures on the screen are those that get stored or shared. */
export function simulationOf({ simulation: { scenarios, seed = SEED, risks } = {} }: Settings) {
  return scenarios === undefined ? undefined : { scenarios, seed, risks };
}

function measureAndSimulation(settings: Settings): FieldSpec[] {
  const { measure = "npv" } = settings;
  return [
    ...measureFields(measure),
    ...(takesSimulation(measure) ? simulationFields() : []),
    ...(MEASURES[measure].needs === "simulation" ? riskFields(settings) : []),
  ];
}

function bounds(vary: string, definition: Definition, policy: Policy): Settings {
  const amount = amountsIn(definition).find(({ path }) => path === vary);
  if (amount) {
    return { min: 0, max: amount.codec === codecs.rate ? Math.max(1, amount.value) : Math.abs(amount.value) * 10 || 1 };
  }
  const now = (vary === "premium" ? policy.premium : policy.sumAssured) ?? (policy.sumAssured ?? 1e6) / 10;
  return { min: now / 100, max: now * 10 };
}

export function shockGrid(definition: Definition): GridSpec {
  const inputs = codecs.choice<Schema<"ShockInput">>(
    "mortality",
    "lapses",
    "expenses",
    "commission",
    "interest",
    "fundReturn",
    "volatility",
  );
  const amounts = amountsIn(definition);
  return {
    title: t("Your own shocks"),
    newRow: { input: "lapses", times: 2 },
    columns: [
      field("name", t("Name"), codecs.text),
      field("input", t("Assumption"), inputs, { blank: "" }),
      field("field", t("Or amount"), codecs.options(choicesOf(amounts)), {
        blank: "",
      }),
      field("times", t("Times"), codecs.number),
      field("plus", t("Or plus"), codecs.rate, {
        codecIn(row) {
          const path = (row as Schema<"Shock">).field;
          const added = amounts.find((each) => each.path === path)?.added;
          return added ?? (path ? codecOfAmount(amounts, path) : codecs.rate);
        },
      }),
    ],
  };
}

const usualMeasure = ({ bases }: Definition): Measure => (bases?.profit ? "npv" : "grossPremium");

export const CALCULATIONS: Calculation[] = [
  {
    type: "profit-test",
    label: t("Profit"),
    mixes: true,
    initial: ({ bases }) => (isRandom(bases?.profit) ? { simulation: { scenarios: 10_000 } } : {}),
    fields: (_, settings) => [...simulationFields(), ...riskFields(settings), ...(settings.mix ? [] : OF_ONE_POLICY)],
  },
  {
    type: "pricing",
    label: t("Premium"),
    initial: () => ({}),
    without: ({ solveFor }) => [solveFor === "sumAssured" ? "sumAssured" : "premium"],
    fields: () => [
      field("solveFor", t("Find the"), codecs.choice("premium", "sumAssured"), { ...TRADITIONAL, blank: t("Premium") }),
      TARGET_MARGIN,
      ...simulationFields(TRADITIONAL),
    ],
  },
  {
    type: "rate-card",
    label: t("Rate card"),
    initial: () => ({ ages: [20, 25, 30, 35, 40, 45, 50, 55] }),
    without: () => VARIED_BY_CARD,
    fields: () => [...CARD_FIELDS, TARGET_MARGIN],
  },
  {
    type: "reserve",
    label: t("Reserves"),
    initial({ kind, bases }) {
      const basis = bases?.reserving ?? bases?.pricing;
      const around = (step: number) => Number((Number(basis?.interest) + step).toFixed(6));
      if (kind === "traditional" && typeof basis?.interest === "number") {
        return { interestRange: { min: around(-0.01), max: around(0.01) } };
      }
      return kind === "traditional" && isRandom(basis) ? { simulation: { scenarios: 2000 } } : {};
    },
    fields: () => [
      field("interestRange.min", t("Band: least interest"), codecs.rate, TRADITIONAL),
      field("interestRange.max", t("Greatest interest"), codecs.rate, TRADITIONAL),
      ...simulationFields(TRADITIONAL),
      field("at", t("Also at years"), codecs.few(codecs.number), TRADITIONAL),
      field("dates", t("Also on dates"), codecs.few(codecs.text), { ...TRADITIONAL, blank: "2030-06-30" }),
    ],
  },
  {
    type: "psak117",
    label: "PSAK 117",
    mixes: true,
    initial: ({ kind, bases }) => ({
      ...(!bases?.profit?.riskAdjustment && { riskAdjustment: { confidence: 0.75 } }),
      ...(kind === "unit-linked" && isRandom(bases?.profit) && { simulation: { scenarios: 2000 } }),
    }),
    fields: () => simulationFields({ only: "unit-linked" }),
  },
  {
    type: "business-plan",
    label: t("Business plan"),
    initial: (_, policy) => ({ years: 5, mix: [{ policy, sales: Array(5).fill(1000) }] }),
    fields: () => [
      field("years", t("Years"), PLAN_YEARS),
      field("firstYear", t("Starting in"), codecs.whole, { blank: t("Year 1") }),
    ],
    adjust: (before, after) =>
      after.years === before.years ? after : { ...after, mix: lengthened(after.mix ?? [], Number(after.years)) },
  },
  {
    type: "cash-values",
    label: t("Cash values"),
    ...TRADITIONAL,
    suits: ({ benefits = [] }) => benefits.some(({ event }) => event === "surrender"),
    initial: (_, { age = 35, term }) => ({ ages: [`${age}-${age + 4}`], terms: term && [term], decimals: 2 }),
    without: ({ premiumTerms, frequencies }) => [
      ...VARIED_BY_CARD,
      ...(premiumTerms ? ["premiumTerm"] : []),
      ...(frequencies ? ["frequency"] : []),
    ],
    fields: () => [
      ...CARD_FIELDS,
      field("premiumTerms", t("Premium terms"), codecs.few(codecs.years), { blank: t("The policy's") }),
      field("frequencies", t("Instalments a year"), codecs.few(codecs.whole), { blank: t("The policy's") }),
      field("decimals", t("Decimals"), codecs.whole, { blank: t("Not rounded") }),
    ],
  },
  {
    type: "asset-share",
    label: t("Asset share"),
    ...TRADITIONAL,
    suits: (definition) => isRelevant("shareholdersShare", definition),
    initial: () => ({}),
    fields: () => [],
  },
  {
    type: "sensitivities",
    label: t("Sensitivities"),
    mixes: true,
    initial: (definition) => ({ measure: usualMeasure(definition), simulation: { scenarios: 2000 } }),
    fields: (_, settings) => [
      ...measureAndSimulation(settings),
      field("standard", t("Standard shocks"), codecs.flag, { blank: t("Yes") }),
    ],
  },
  {
    type: "goal-seek",
    label: t("Goal seek"),
    mixes: true,
    initial: (definition, policy) => ({
      measure: "margin",
      target: 0.1,
      vary: "premium",
      ...bounds("premium", definition, policy),
      simulation: { scenarios: 2000 },
    }),
    fields(definition, settings) {
      const amounts = amountsIn(definition);
      const varied = codecOfAmount(amounts, settings.vary ?? "");
      const choices = [
        { value: "premium", label: t("The policy's premium") },
        { value: "sumAssured", label: t("The policy's sum assured") },
        ...choicesOf(amounts),
      ];
      return [
        ...measureAndSimulation(settings),
        field("target", t("Target"), MEASURES[settings.measure ?? "npv"].isShare ? codecs.rate : codecs.amount),
        field("vary", t("By changing"), codecs.options(choices), { wide: true }),
        field("min", t("No lower than"), varied),
        field("max", t("No higher than"), varied),
      ];
    },
    adjust(before, after, definition, policy) {
      const isShare = ({ measure = "npv" }: Settings) => MEASURES[measure].isShare;
      // A mix has no one premium or sum assured to change.
      const amounts = amountsIn(definition).map(({ path }) => path);
      const vary =
        after.mix && !before.mix && !amounts.includes(after.vary ?? "") ? (amounts[0] ?? after.vary) : after.vary;
      return {
        ...after,
        vary,
        ...(vary !== before.vary && bounds(vary ?? "", definition, policy)),
        ...(isShare(after) !== isShare(before) && { target: isShare(after) ? 0.1 : 0 }),
      };
    },
  },
  {
    type: "model-comparison",
    label: t("Return models"),
    only: "unit-linked",
    initial({ bases }) {
      const own = bases?.profit?.fundReturn ?? Object.values(bases?.profit?.fundReturns ?? {})[0];
      return { simulation: { scenarios: 10_000 }, models: [own ?? 0.05] };
    },
    fields: () => simulationFields().map((spec, place) => (place === 0 ? { ...spec, blank: "" } : spec)),
  },
];

/** The request's own fields, from the settings and the policy. */
export function requestFields(calculation: Calculation, settings: Settings, policy: Policy) {
  const without = calculation.without?.(settings) ?? [];
  const simulation = simulationOf(settings);
  return {
    type: calculation.type,
    policy: Object.fromEntries(Object.entries(policy).filter(([name]) => !without.includes(name))),
    ...settings,
    ...(settings.measure ? yardstick({ ...settings, measure: settings.measure }, simulation) : { simulation }),
    ...(settings.mix && { policy: undefined, scenario: undefined, illustration: undefined }),
  };
}
