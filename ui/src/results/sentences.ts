import type { Schema } from "../api/client";
import { chance, inFull, money, type Unit } from "../format/numbers";
import { t } from "../language/t";

/** With tax or capital, it speaks of the value of new business and not of the NPV. */
export function profitSentence(result: Schema<"ProfitResult">): string {
  const { newBusinessValue, simulated, customer, currency } = result;
  const distribution = result.vnbDistribution ?? result.distribution;
  const value = distribution?.mean ?? newBusinessValue?.value ?? result.npv;
  const outcome = t(
    "{who, select, operator {The operator {loses, select, true {loses} other {makes}}} other {{loses, select, true {Loses} other {Makes}}}} {amount} a policy{isNet, select, true { after tax and capital} other {}}",
    {
      who: result.tabarru ? "operator" : "insurer",
      loses: value < 0,
      amount: money(currency).text(Math.abs(value)),
      isNet: Boolean(newBusinessValue),
    },
  );
  if (!distribution) {
    const age = customer?.fundRunsOutAtAge;
    return typeof age === "number"
      ? t("{outcome}; the fund runs out at age {age}.", { outcome, age })
      : t("{outcome}, in today's money.", { outcome });
  }
  const runsOut = simulated?.fundRunsOut?.chance ?? 0;
  if (runsOut > 0) {
    return t("{outcome} on average; the fund runs out in {runsOut} of scenarios.", {
      outcome,
      runsOut: chance(runsOut),
    });
  }
  return distribution.lossProbability > 0
    ? t("{outcome} on average; {lossProbability} of scenarios end in a loss.", {
        outcome,
        lossProbability: chance(distribution.lossProbability),
      })
    : t("{outcome} on average; no scenario ends in a loss.", { outcome });
}

export function pricingSentence(result: Schema<"PricingResult">, solvedForCover: boolean): string {
  const unit = money(result.currency);
  const premium = t("{amount} {years, plural, =1 {paid in the first year only} other {a year for # years}}", {
    amount: inFull(result.chargedPremium, unit),
    years: result.premiumTerm,
  });
  if (solvedForCover && result.sumAssured !== undefined) {
    return t("{premium} buys a sum assured of {sumAssured}.", { premium, sumAssured: inFull(result.sumAssured, unit) });
  }
  return result.npv === undefined
    ? t("The premium is {premium}.", { premium })
    : t("The lowest premium that keeps the fund alive and meets the margin is {premium}.", {
        premium,
      });
}

export function reserveSentence({ reserves, currency }: Schema<"ReserveResult">): string {
  const peak = Math.max(...reserves);
  const start = reserves[0] ?? 0;
  const { text } = money(currency);
  return t("The reserve starts at {start} and peaks at {peak} after {years, plural, one {# year} other {# years}}.", {
    start: text(start),
    peak: text(peak),
    years: reserves.indexOf(peak),
  });
}

/** "From one to another", or the one figure where they are written the same. */
export function spanOf(values: number[], unit: Unit): string {
  const [least, greatest] = [unit.text(Math.min(...values)), unit.text(Math.max(...values))];
  return least === greatest ? least : t("from {least} to {greatest}", { least, greatest });
}
