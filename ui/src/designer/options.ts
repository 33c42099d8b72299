import type { Schema } from "../api/client";
import { isUnreadable } from "../api/problems";
import { words } from "../format/words";
import {
  amount,
  choice,
  few,
  flag,
  formula,
  named,
  number,
  options,
  paragraph,
  rate,
  series,
  text,
  whole,
  years,
} from "../forms/codecs";
import { type FieldSpec, field } from "../forms/Form";
import { getIn, isRecord } from "../forms/paths";
import type { Variant } from "../forms/VariantFields";
import { t } from "../language/t";

export const IDENTITY: FieldSpec[] = [
  field("name", t("Name"), text, { wide: true }),
  field("description", t("Description"), paragraph, { wide: true }),
  field("kind", t("Kind"), choice<Schema<"ProductKind">>("traditional", "unit-linked")),
  field("currency", t("Currency"), text),
  field("step", t("Projection step"), choice<Schema<"DefinitionStep">>("annual", "monthly"), {
    blank: words("annual"),
  }),
  field(
    "claims",
    t("Deaths are paid"),
    choice<Schema<"DefinitionClaims">>("end-of-step", "immediate", "start-of-step"),
    {
      blank: words("end-of-step"),
      only: "traditional",
    },
  ),
  field(
    "deathsWithinYear",
    t("Deaths within a year"),
    choice<Schema<"DefinitionDeathsWithinYear">>("uniform", "constant-force"),
    { blank: words("uniform") },
  ),
  field("ageBasis", t("Age is at"), choice<Schema<"AgeBasis">>("last-birthday", "nearest-birthday", "next-birthday"), {
    blank: words("last-birthday"),
  }),
  field("lives", t("Lives"), choice<Schema<"DefinitionLives">>("single", "first-death", "last-survivor"), {
    blank: words("single"),
    only: "traditional",
  }),
  field(
    "whenFundRunsOut",
    t("When the fund runs out"),
    choice<Schema<"DefinitionWhenFundRunsOut">>("lapse", "continue"),
    {
      blank: words("lapse"),
      only: "unit-linked",
    },
  ),
  field("rebalancing", t("Funds are rebalanced"), choice<Schema<"DefinitionRebalancing">>("never", "yearly"), {
    blank: words("never"),
    only: "unit-linked",
  }),
  field("noLapse.years", t("No lapse in years"), years, { blank: t("None"), only: "unit-linked" }),
  field("noLapse.recover", t("Shortfall is recovered"), flag, { blank: t("No"), only: "unit-linked" }),
];

export const SHARIA: FieldSpec[] = [
  field("sharia.surplus.fund", t("Surplus kept by the fund"), rate),
  field("sharia.surplus.participants", t("Surplus to participants"), rate),
  field("sharia.surplus.operator", t("Surplus to the operator"), rate),
  field("sharia.akad", t("Akad"), text, { blank: t("Not stated") }),
];

export const PACKS = field("packs", t("Packs of checks, with any that your operator has added"), few(text), {
  blank: t("None"),
  wide: true,
});

export const SALES = [
  field("policies", t("Policies sold a year"), number, { blank: t("Not said") }),
  field("targetMargin", t("Target margin"), rate, { blank: t("None") }),
];

const has = (key: string) => (value: unknown) => getIn(value, [key]) !== undefined;
const offered = field("offered", t("Other terms offered"), few(years), { blank: t("None") });

export const PERIODS: Variant[] = [
  {
    label: t("Years"),
    matches: has("years"),
    initial: { years: 10 },
    fields: [field("years", t("Years"), whole), offered],
    keeps: ["offered"],
  },
  {
    label: t("To an age"),
    matches: has("toAge"),
    initial: { toAge: 65 },
    fields: [field("toAge", t("Age"), whole), offered],
    keeps: ["offered"],
  },
  { label: t("Whole life"), matches: (value) => value === "whole-life", initial: "whole-life", fields: [] },
  {
    label: t("Policy's choice"),
    matches: has("offered"),
    initial: { offered: [10] },
    fields: [offered],
    keeps: ["offered"],
  },
];

function model(name: string, label: string, fields: FieldSpec[]): Variant {
  return { label, matches: (value) => getIn(value, ["model"]) === name, initial: { model: name }, fields };
}

const level: Variant = {
  label: t("Level rate"),
  matches: (value) => !has("model")(value),
  fields: [field("", t("Rate"), rate)],
};
const fitted = model("fitted", t("Fitted by a run"), [field("run", t("Calibration run"), whole)]);
const periodsPerYear = field("periodsPerYear", t("Periods a year"), whole, { blank: "1" });
const shortRate = [
  field("r0", t("Starting rate"), rate),
  field("speed", t("Speed of reversion"), number),
  field("mean", t("Long-run mean"), rate),
  field("volatility", t("Volatility"), rate),
];

export const INTEREST_MODELS: Variant[] = [
  level,
  model("path", t("By year"), [field("rates", t("Rate in each year"), series(rate))]),
  {
    ...model("spot", t("Spot curve"), [
      field("rates", t("Zero-coupon rates"), series(rate)),
      field("levelForwards", t("Level forward rates within a year"), flag, { blank: t("No") }),
    ]),
    initial: { model: "spot", levelForwards: true },
  },
  model("normal", t("Normal"), [field("mean", t("Mean"), rate), field("sd", t("Deviation"), rate)]),
  model("vasicek", "Vasicek", shortRate),
  model("cir", "CIR", shortRate),
  fitted,
];

export function returnModels(scenarioSets: string[]): Variant[] {
  return [
    level,
    model("path", t("By year"), [field("returns", t("Return in each year"), series(rate))]),
    model("lognormal", t("Lognormal"), [
      field("mu", t("Mean log return"), rate),
      field("sigma", t("Volatility"), rate),
      periodsPerYear,
    ]),
    model("rsln2", "RSLN-2", [
      field("mu1", t("Mean, regime 1"), rate),
      field("sigma1", t("Volatility, regime 1"), rate),
      field("mu2", t("Mean, regime 2"), rate),
      field("sigma2", t("Volatility, regime 2"), rate),
      field("p12", t("Chance, 1 to 2"), rate),
      field("p21", t("Chance, 2 to 1"), rate),
      periodsPerYear,
    ]),
    model("scenarios", t("Scenario set"), [
      field("set", t("Set"), named(scenarioSets)),
      field("version", t("Version"), whole, { blank: t("Latest") }),
    ]),
    fitted,
  ];
}

const held = (name: string, label: string): Variant => ({
  label,
  matches: (value) => value === name,
  initial: name,
  fields: [],
});

const RESERVES_HELD: Variant[] = [
  held("reserving", t("Reserving basis")),
  held("none", t("None")),
  held("zeroised", t("Zeroised")),
  {
    label: t("Listed"),
    matches: (value) => Array.isArray(value) || isUnreadable(value),
    fields: [field("", t("From t = 0"), series(amount))],
  },
];

/** `held` is what the basis has now, whose lists stay in view even if their states have gone. */
export function reservesHeld(states: string[], held?: unknown): Variant[] {
  const isByState = (value: unknown): value is Record<string, unknown> => isRecord(value) && !isUnreadable(value);
  const names = [...new Set([...states, ...(isByState(held) ? Object.keys(held) : [])])];
  const byState: Variant = {
    label: t("Listed by state"),
    matches: isByState,
    fields: names.map((name) => field(name.replaceAll(".", "\\."), t("{name}, from t = 0", { name }), series(amount))),
  };
  return names.length > 0 ? [...RESERVES_HELD, byState] : RESERVES_HELD;
}

export type Purpose = keyof Schema<"Bases">;

const EVERY_BASIS = [
  field("mortalityFactor", t("Mortality factor"), number, { blank: "1" }),
  field("incidenceFactor", t("Incidence factor"), number, { blank: "1" }),
  field("expenseInflation", t("Expense inflation"), rate, { blank: t("None") }),
  field(
    "inflationClock",
    t("Prices rise"),
    options([
      { value: "policy-year", label: t("Each policy year") },
      { value: "projection", label: t("At every step") },
    ]),
    { blank: t("Each policy year") },
  ),
];

const METHODS = options([
  { value: "gross", label: t("Gross premium") },
  { value: "net", label: t("Net premium") },
  { value: "zillmer", label: "Zillmer" },
  { value: "fpt", label: t("Full preliminary term") },
]);

const METHOD = [
  field("method", t("Method"), METHODS, { blank: t("Gross premium"), only: "traditional" }),
  field("zillmer", t("Zillmer, of sum assured"), rate, { only: "traditional" }),
];

const nonGuaranteed = (blank: string) =>
  field("nonGuaranteed", t("Counts benefits not guaranteed"), flag, { blank, only: "traditional" });

export const BASIS_FIELDS: Record<Purpose, FieldSpec[]> = {
  pricing: [...EVERY_BASIS, nonGuaranteed(t("Yes"))],
  guaranteed: [...EVERY_BASIS, ...METHOD],
  reserving: [...EVERY_BASIS, ...METHOD, nonGuaranteed(t("No"))],
  profit: [
    field("riskDiscount", t("Risk discount rate"), rate),
    ...EVERY_BASIS,
    nonGuaranteed(t("Yes")),
    field("shareholdersShare", t("Shareholders' share"), rate, { blank: t("None"), only: "traditional" }),
    field("tax", t("Tax"), rate, { blank: t("None") }),
    field("capital.ofReserve", t("Capital, of reserve"), rate, { blank: t("None") }),
    field("capital.ofSumAtRisk", t("Capital, of sum at risk"), rate, { blank: t("None") }),
    field("capital.ofFund", t("Capital, of fund"), rate, { blank: t("None"), only: "unit-linked" }),
    field("capital.ofPremium", t("Capital, of premium"), rate, { blank: t("None") }),
    field("capital.formula", t("Or capital as a formula"), formula, { blank: t("None") }),
  ],
};

/** Whether a basis draws anything at random, so that a simulation has something to show. */
export function isRandom(basis: Schema<"Basis"> | undefined): boolean {
  return [basis?.interest, basis?.fundReturn, ...Object.values(basis?.fundReturns ?? {})].some(
    (each) => has("model")(each) && !["path", "spot"].includes(String(getIn(each, ["model"]))),
  );
}

/** Whether a product has what a field of a basis acts on. A simple plan is spared those that would do nothing. */
export function isRelevant(name: string, { riders, states, benefits = [] }: Schema<"Definition">): boolean {
  const isDiscretionary = benefits.some(({ guaranteed }) => guaranteed === false);
  const paysBonus = benefits.some(({ pays, atLeast }) => (pays?.bonus ?? atLeast?.bonus) !== undefined);
  const needs: Record<string, boolean> = {
    incidenceFactor: riders !== undefined,
    transitions: states !== undefined,
    nonGuaranteed: isDiscretionary,
    bonuses: paysBonus,
    shareholdersShare: paysBonus || isDiscretionary,
  };
  return needs[name] ?? true;
}
