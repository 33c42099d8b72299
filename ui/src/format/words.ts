import { keysOf, translation } from "../language/language";
import { t } from "../language/t";
import { inTerms } from "../language/terms";
import { dateLocale } from "./locale";

const SPELLINGS: Record<string, string> = {
  npv: "NPV",
  irr: "IRR",
  vnb: t("Value of new business"),
  vnbMargin: t("New business margin"),
  csm: t("Contractual service margin"),
  psak117: "PSAK 117",
  cte95: "CTE 95",
  fpt: t("Full preliminary term"),
  topUp: t("Top-up"),
  tabarru: t("Tabarru'"),
  paidByTabarru: t("Paid by the tabarru' fund"),
  surplusShare: t("Share of surplus"),
  q: "q",
  qx: "qx",
  px: "px",
  lx: "lx",
  "unit-linked": t("Unit-linked"),
  "de-moivre": t("De Moivre"),
  rsln2: t("Regime-switching (RSLN-2)"),
  cir: t("Cox-Ingersoll-Ross"),
};

/** A name from the API as words: `sumAssured` and `profit-test` become "Sum assured" and "Profit test". */
export function words(name: string): string {
  const spelled = Object.hasOwn(SPELLINGS, name) ? SPELLINGS[name] : undefined;
  return inTerms(translation("names", name) ?? spelled ?? sentence(phrase(spaced(name))));
}

const spaced = (name: string) =>
  name
    .replace(/([a-z])([A-Z\d])/g, "$1 $2")
    .replace(/[-_]/g, " ")
    .toLowerCase();

/** A name that a user gave, such as an attribute's. It is spaced in the same way, and never translated. */
export const ownWords = (name: string) => sentence(spaced(name));

const BUILT_IN = /^(age|sex|smoker|sumAssured|premium|topUp|term|premiumTerm|expiryAge|frequency)$/;

export const attributeWords = (name: string) => (BUILT_IN.test(name) ? words(name) : ownWords(name));

const PLACE = /\{(\w+)\}/g;

/** An ending that the engine adds to any words comes off first. Then the phrase with the most words of its own wins. */
const rank = (english: string) =>
  english.replace(PLACE, "").length + (/^\{words\} .*(forward|moves|\))$/.test(english) ? 1000 : 0);

const PATTERNS = keysOf("phrases")
  .filter((english) => english.includes("{"))
  .toSorted((one, other) => rank(other) - rank(one))
  .map((english) => {
    const places = english
      .replace(/[().]/g, "\\$&")
      .replace(PLACE, (_, kind) => `(?<${kind}>${kind === "number" ? "\\d+" : ".+"})`);
    return { english, pattern: new RegExp(`^${places}$`) };
  });

/**
 * The server's own words that come with no code, such as an explanation's "charge for Accident". In a phrase's English,
 * `{words}` is another phrase, `{state}` a state, and `{name}` and `{number}` stay as they are.
 */
export function phrase(text: string): string {
  const name = text.replace(/ ([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const whole = translation("phrases", text) ?? midSentence(translation("names", name) ?? "");
  const found = whole ? undefined : PATTERNS.find(({ pattern }) => pattern.test(text));
  if (!found) {
    // In English, a capital shows that a user's name is among the words.
    return whole || text === text.toLowerCase() ? inTerms(whole || text) : text;
  }
  const parts = found.pattern.exec(text)?.groups ?? {};
  return inTerms(translation("phrases", found.english) ?? "").replace(PLACE, (_, kind: string) => {
    const part = parts[kind] ?? "";
    return kind === "words" ? phrase(part) : kind === "state" ? inState(part) : part;
  });
}

const CHOICES =
  /\.(badRows|basis|category|coverageUnits|decrement|inflationClock|input|law|measure|method|model|of|period|sex|sexes|solveFor|status|timing|type|valuesAre|vests)$/;

/** A value of a request or of a basis, by its field. Any but a choice is a user's, and is shown as it is stored. */
export function storedWords(field: string, value: unknown): string {
  if (typeof value === "boolean") {
    return value ? t("Yes") : t("No");
  }
  return CHOICES.test(field) && !field.includes(".attributes.") ? words(String(value)) : String(value);
}

/** A state is its user's name for it, and then any claims. */
export const inState = (state: string) => (/^no claim$| claimed$/.test(state) ? phrase(state) : state);

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A label in the middle of a sentence. An acronym keeps its capitals. */
export function midSentence(label: string): string {
  return label.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}

/** Under these, a name may be a user's. */
const NAMING = new Map([
  ["attributes", ownWords],
  ["fundReturns", ownWords],
  ["when", attributeWords],
  ["unless", attributeWords],
]);

/** A place such as `definition.allocation[1].rate`, as "Allocation, row 2, rate". A set's parts are not rows: "Part 2, tax". */
export function place(field: string): string {
  const parts = field
    .replace(/^definition\.?/, "")
    .replace(/^(?:set\.)?parts\[(\d+)\](?:\.basis(?=\.))?/, "parts[$1]")
    .split(/[.[\]]+/)
    .filter(Boolean);
  const isOfPart = parts[0] === "parts" && parts.length > 1;
  return sentence(
    parts
      .map((part, index) => {
        if (isOfPart && index === 1) {
          return t("Part {index}", { index: Number(part) + 1 });
        }
        const named = NAMING.get(parts[index - 1] ?? "") ?? words;
        return /^\d+$/.test(part) ? t("row {part}", { part: Number(part) + 1 }) : named(part).toLowerCase();
      })
      .slice(isOfPart ? 1 : 0)
      .join(", "),
  );
}

const DAY = new Intl.DateTimeFormat(dateLocale, { dateStyle: "medium", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat(dateLocale, {
  day: "numeric",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  timeZoneName: "short",
});

export const day = (isoDate: string) => DAY.format(new Date(isoDate));
export const moment = (instant: string) => MOMENT.format(new Date(instant));

/** As it reads within a sentence: "profit basis". */
export const basisName = (purpose: string) =>
  t(
    "{purpose, select, pricing {pricing basis} reserving {reserving basis} guaranteed {guaranteed basis} other {profit basis}}",
    { purpose },
  );
