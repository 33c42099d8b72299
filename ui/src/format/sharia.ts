import { t } from "../language/t";
import { words } from "./words";

/** What a sharia plan calls the lines and sources that any plan has. */
const SHARIA: Record<string, string> = {
  premiums: t("Contributions"),
  premiumExpenses: t("Expenses on contributions"),
  waivedPremiums: t("Waived contributions"),
  insuranceCharges: t("Charges for cover"),
  interest: t("Investment return"),
  interestRate: t("Rate of return"),
  reinsurancePremiums: t("Retakaful contributions"),
  reinsuranceRecoveries: t("Retakaful recoveries"),
  reinsuranceCommission: t("Retakaful commission"),
};

/** {@link words}, in the terms of a sharia plan if it is one. */
export function lineWords(name: string, isSharia: boolean): string {
  return (isSharia && Object.hasOwn(SHARIA, name) ? SHARIA[name] : undefined) ?? words(name);
}

/** Whether the lines of a cash flow include a tabarru' fund's. */
export function hasTabarru(lines: object | undefined): boolean {
  return lines !== undefined && ("tabarru" in lines || "paidByTabarru" in lines);
}
