import type { Schema } from "../api/client";
import { money, PERCENT, type Unit } from "../format/numbers";
import { options, rate, whole } from "../forms/codecs";
import { type FieldSpec, field } from "../forms/Form";
import { t } from "../language/t";

export type Measure = Schema<"Measure">;

interface Meaning {
  label: string;
  /** Which way is good for the insurer, or for the customer where it is theirs. */
  better?: "higher" | "lower";
  isShare?: boolean;
  needs?: "simulation" | "year" | "accounting";
}

export const MEASURES: Record<Measure, Meaning> = {
  npv: { label: "NPV", better: "higher" },
  margin: { label: t("Margin"), better: "higher", isShare: true },
  irr: { label: "IRR", better: "higher", isShare: true },
  vnb: { label: t("Value of new business"), better: "higher" },
  vnbMargin: { label: t("New business margin"), better: "higher", isShare: true },
  strain: { label: t("Strain"), better: "lower" },
  returnOnCapital: { label: t("Return on capital"), better: "higher", isShare: true },
  csm: { label: t("Net PSAK 117 margin"), better: "higher", needs: "accounting" },
  lossComponent: { label: t("PSAK 117 loss component"), better: "lower", needs: "accounting" },
  grossPremium: { label: t("Gross premium") },
  netPremium: { label: t("Net premium") },
  chargedPremium: { label: t("Charged premium") },
  reserve: { label: t("Reserve"), needs: "year" },
  fund: { label: t("Customer's fund"), better: "higher", needs: "year" },
  surrenderValue: { label: t("Surrender value"), better: "higher", needs: "year" },
  supportedBonus: { label: t("Supported bonus rate"), better: "higher", isShare: true },
  mean: { label: t("Mean NPV"), better: "higher", needs: "simulation" },
  sd: { label: t("Deviation of NPV"), better: "lower", needs: "simulation" },
  lossProbability: { label: t("Chance of loss"), better: "lower", isShare: true, needs: "simulation" },
  p05: { label: t("5th percentile of NPV"), better: "higher", needs: "simulation" },
  p50: { label: t("Median NPV"), better: "higher", needs: "simulation" },
  p95: { label: t("95th percentile of NPV"), better: "higher", needs: "simulation" },
  cte95: { label: t("Mean NPV of the worst 5%"), better: "higher", needs: "simulation" },
};

export interface Yardstick {
  measure: Measure;
  at?: number;
  of?: Schema<"YardstickSimulated">;
  discount?: Schema<"Interest">;
  riskAdjustment?: Schema<"RiskAdjustment">;
}

/** A result's measure: its name, its unit and which way is good. */
export function measured({ measure, at, of, currency }: Yardstick & { currency: string }): Meaning & { unit: Unit } {
  const meaning = MEASURES[measure];
  const name = of === "vnb" ? meaning.label.replace("NPV", t("value of new business")) : meaning.label;
  const label = at === undefined ? name : t("{name} after {at, plural, one {# year} other {# years}}", { name, at });
  return { ...meaning, label, unit: meaning.isShare ? PERCENT : money(currency) };
}

const MEASURE = options(Object.entries(MEASURES).map(([value, { label }]) => ({ value, label })));
const USUAL_YEAR = 10;
const SIMULATED = options([{ value: "vnb", label: MEASURES.vnb.label }]);

const OF_THE_BASIS = { blank: t("The basis's") };
const ACCOUNTING = [
  field("discount", t("Discount rate"), rate, OF_THE_BASIS),
  field("riskAdjustment.ofClaims", t("Risk: of claims"), rate, OF_THE_BASIS),
  field("riskAdjustment.costOfCapital", t("Or cost of capital"), rate),
  field("riskAdjustment.confidence", t("Or confidence"), rate),
];

/** PSAK 117 takes the time value of guarantees from a simulation, if there is one. */
export const takesSimulation = (measure: Measure) =>
  ["simulation", "accounting"].includes(MEASURES[measure].needs ?? "");

export function measureFields(measure: Measure): FieldSpec[] {
  const year = field("at", t("After year"), whole, { blank: String(USUAL_YEAR) });
  const of = field("of", t("Taken of"), SIMULATED, { blank: "NPV" });
  const { needs } = MEASURES[measure];
  return [
    field("measure", t("Measure"), MEASURE),
    ...(needs ? { year: [year], simulation: [of], accounting: ACCOUNTING }[needs] : []),
  ];
}

/** The parts of a request that its measure calls for, and no others. */
export function yardstick(
  { measure, at = USUAL_YEAR, of, discount, riskAdjustment }: Yardstick,
  simulation: Schema<"SimulationRequest"> | undefined,
) {
  const { needs } = MEASURES[measure];
  return {
    measure,
    at: needs === "year" ? at : undefined,
    of: needs === "simulation" ? of : undefined,
    discount: needs === "accounting" ? discount : undefined,
    riskAdjustment: needs === "accounting" && Object.keys(riskAdjustment ?? {}).length > 0 ? riskAdjustment : undefined,
    simulation:
      needs === "accounting"
        ? simulation && { ...simulation, risks: undefined }
        : takesSimulation(measure)
          ? simulation
          : undefined,
  };
}

export function labelText({ product, version }: Schema<"VersionLabel">, others: Schema<"VersionLabel">[]): string {
  const name = version === undefined ? t("Unsaved") : `v${version}`;
  return others.every((other) => other.product === product) ? name : `${product} ${name}`;
}
