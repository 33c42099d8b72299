import type { Schema } from "../api/client";
import { amount, few, rate } from "../forms/codecs";
import { field } from "../forms/Form";
import { t } from "../language/t";

/** The ways to set PSAK 117's risk adjustment, of which one is given. */
const RISK_METHODS = [
  { label: t("Of claims"), spec: field("ofClaims", t("Share"), rate), usual: 0.05 },
  { label: t("Cost of capital"), spec: field("costOfCapital", t("Yearly cost"), rate), usual: 0.06 },
  { label: t("Confidence"), spec: field("confidence", t("Level"), rate), usual: 0.75 },
  { label: t("Amounts"), spec: field("amounts", t("For each policy, from issue"), few(amount)), usual: [0] },
];

export const RISK_ADJUSTMENTS = RISK_METHODS.map(({ label, spec, usual }) => ({
  label,
  matches: (value: unknown) => typeof value === "object" && value !== null && spec.path in value,
  initial: { [spec.path]: usual },
  fields: [spec],
}));

/** Each kind of policy with sales for just that many years. A new year starts as the one before it. */
export function lengthened(mix: (Partial<Schema<"PlannedSales">> & { policy: Schema<"Policy"> })[], years: number) {
  return mix.map(({ sales = [], ...rest }) => ({
    ...rest,
    sales: Array.from({ length: years }, (_, year) => sales[year] ?? sales.at(-1) ?? 0),
  }));
}
