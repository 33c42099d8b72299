import type { Schema } from "../api/client";
import { t } from "../language/t";

export type Name = Schema<"FormulaTrialName">;

/** A text in quotes, a name, or a number with any percent sign, as the server's grammar has them. */
const TOKEN = /"[^"]*"?|([a-z]\w*)|((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(\s*%)?/gi;

/** The numbers that a formula holds, in the order in which `formula#1`, `formula#2` and so on name them. */
export function numbersIn(formula: string) {
  return [...formula.matchAll(TOKEN)].flatMap(({ 0: written, 2: digits, 3: percent, index }) =>
    digits === undefined
      ? []
      : [
          {
            written,
            index,
            value: Number(digits) / (percent ? 100 : 1),
            isPercent: percent !== undefined,
            isYears: /\baverageFund\s*\(\s*$/i.test(formula.slice(0, index)),
          },
        ],
  );
}

const isCalled = ({ sort }: Name) => sort === "lookup" || sort === "function";

/** The names that could finish the word at the caret, and the text with one of them put in. */
export function completions(formula: string, caret: number, names: Name[]) {
  const token = [...formula.matchAll(TOKEN)].find((each) => each.index < caret && caret <= each.index + each[0].length);
  const word = token?.[1];
  const [from, to] = token && word ? [token.index, token.index + word.length] : [caret, caret];
  const begun = formula.slice(from, caret).toLowerCase();
  const folded = ({ name }: Name) => name.toLowerCase();
  const rank = (each: Name) => (folded(each) === begun ? 0 : folded(each).startsWith(begun) ? 1 : 2);
  return {
    isBegun: begun !== "",
    offered: names.filter((each) => folded(each).includes(begun)).toSorted((one, other) => rank(one) - rank(other)),
    put(chosen: Name) {
      const before = formula.slice(0, from) + chosen.name + (isCalled(chosen) && formula[to] !== "(" ? "(" : "");
      return { formula: before + formula.slice(to), caret: before.length };
    },
  };
}

const MEANINGS: Record<string, string> = {
  reserve: t("The reserve held"),
  sumAtRisk: t("What a death costs beyond the fund, the reserve and reinsurance"),
  age: t("At issue"),
  premium: t("Yearly, as at issue"),
  topUp: t("Yearly, as at issue"),
  smoker: t("1 or 0"),
  frequency: t("Instalments a year"),
  year: t("The policy year, from 1"),
  month: t("The step's last month from issue"),
  attainedAge: "age + year − 1",
  premiumsPaid: t("Premiums and top-ups so far"),
  q: t("The basis's yearly death rate"),
  fund: t("The value of all the units"),
  basicFund: t("The units that regular premiums bought"),
  topUpFund: t("The units that top-ups bought"),
  withdrawn: t("Withdrawals so far"),
  withdrawal: t("This year's, before the fee"),
  payorAge: t("At issue"),
};

const ARGUMENTS: Record<string, string> = {
  averageFund: t("years"),
  claimed: '"rider"',
  IF: t("test, then, otherwise"),
  AND: t("test, test, …"),
  OR: t("test, test, …"),
  NOT: t("test"),
  MIN: t("number, number, …"),
  MAX: t("number, number, …"),
  ROUND: t("number, digits"),
  ROUNDUP: t("number, digits"),
  ROUNDDOWN: t("number, digits"),
};

export function signature(each: Name): string {
  return isCalled(each) ? `${each.name}(${each.keys?.join(", ") ?? ARGUMENTS[each.name] ?? t("number")})` : each.name;
}

export function meaning({ name, sort, texts }: Name): string {
  const general = {
    "built-in": MEANINGS[name] ?? "",
    attribute: t("Policy attribute"),
    lookup: t("Lookup"),
    function: "",
  };
  return texts?.map((text) => `"${text}"`).join(", ") ?? general[sort];
}
