import { isUnreadable, type Unreadable } from "../api/problems";
import { exact } from "../format/numbers";
import { parseNumber, twoReadings } from "../format/parse";
import { words } from "../format/words";
import { t } from "../language/t";

export interface Option {
  value: unknown;
  label: string;
}

/** How a value is shown in a field, and how what is typed or pasted there is read. */
export interface Codec {
  format(value: unknown): string;
  /** Gets text that is not blank. */
  parse(text: string): unknown;
  /** The least width of its column, in characters. */
  width: number;
  numeric?: boolean;
  /** Whether the heading names the currency. */
  isMoney?: boolean;
  /** Whether it holds percentages, one or several. */
  isRate?: boolean;
  options?: Option[];
  input?: "date" | "paragraph" | "lines" | "conditions" | "formula";
}

export function unreadable(text: string, message: string): Unreadable {
  return { unreadableText: text, message };
}

export function show(codec: Codec, value: unknown): string {
  if (isUnreadable(value)) {
    return value.unreadableText;
  }
  return value === undefined || value === null ? "" : codec.format(value);
}

const EVERY = ["all", "always", "any", "semua", "selalu"];

/** Whether a text says in words what a blank means, which is `blank`. All, Always and a dash say the same. */
export function meansBlank(text: string, blank = ""): boolean {
  const [said, meant] = [text.trim().toLowerCase(), blank.toLowerCase()];
  const isEvery = [t("All"), t("Always"), t("Any")].includes(blank);
  return said === meant || (isEvery && (EVERY.includes(said) || /^[-–—]$/.test(said)));
}

export function read(codec: Codec, text: string, blank?: string): unknown {
  const value = text.trim() === "" ? undefined : codec.parse(text.trim());
  return isUnreadable(value) && meansBlank(text, blank) ? undefined : value;
}

/** A number such as 750,000 in Indonesian, which the other convention would make a thousand times as large. */
function questioned(typed: string): Unreadable | undefined {
  const [small, large] = twoReadings(typed) ?? [];
  return small === undefined || large === undefined
    ? undefined
    : unreadable(
        typed,
        t("could be {small} or {large}: write the one that you mean", { small: plainly(small), large: exact(large) }),
      );
}

/** With a fourth decimal where three would be questioned. */
function plainly(value: number): string {
  return twoReadings(exact(value)) ? `${exact(value)}0` : exact(value);
}

export const text: Codec = { format: String, parse: (typed) => typed, width: 16 };

export const paragraph: Codec = { ...text, input: "paragraph" };

export const formula: Codec = { ...text, width: 24, input: "formula" };

export const date: Codec = { ...text, input: "date" };

export const number: Codec = {
  format: (value) => exact(Number(value)),
  parse: (typed) =>
    parseNumber(typed) ??
    questioned(typed) ??
    unreadable(typed, t("must be a number such as {example}", { example: exact(1250.5) })),
  width: 7,
  numeric: true,
};

/** A premium for each thousand assured, which often does have three decimals. */
export const tariff: Codec = { ...number, width: 11, isMoney: true };

export const amount: Codec = {
  ...tariff,
  format: (value) => plainly(Number(value)),
  parse: (typed) => questioned(typed) ?? number.parse(typed),
};

export const rate: Codec = {
  ...number,
  isRate: true,
  format: (value) => exact(Number(value), "percent"),
  parse: (typed) =>
    parseNumber(typed, true) ??
    unreadable(typed, t("must be a percentage such as {example}", { example: exact(0.045, "percent") })),
};

export const whole: Codec = {
  format: String,
  parse(typed) {
    const value = parseNumber(typed);
    return questioned(typed) ?? (Number.isSafeInteger(value) ? value : unreadable(typed, t("must be a whole number")));
  },
  width: 5,
  numeric: true,
};

export const count: Codec = { ...whole, format: number.format };

export const years: Codec = {
  format: String,
  parse(typed) {
    const span = typed.replace(/\s/g, "").replace(/–|to|sampai|hingga|s\.?d\.?|s\/d/i, "-");
    if (!/^\d+(-\d+|\+)?$/.test(span)) {
      return unreadable(typed, t("must be written as 3, 3-5 or 6+"));
    }
    return /^\d+$/.test(span) ? Number(span) : span;
  },
  width: 6,
};

export function options(offered: Option[]): Codec {
  const folded = (value: unknown) =>
    String(value)
      .toLowerCase()
      .replace(/[\s_-]/g, "");
  return {
    format: (value) => offered.find((option) => option.value === value)?.label ?? String(value),
    parse: (typed) =>
      offered.find((option) => [option.value, option.label].map(folded).includes(folded(typed)))?.value ??
      unreadable(typed, t("must be one of: {offered}", { offered: offered.map((option) => option.label).join(", ") })),
    width: Math.min(22, Math.max(4, ...offered.map((option) => option.label.length)) + 3),
    options: offered,
  };
}

/** One of the API's own names, shown as words. */
export const choice = <Name extends string>(...names: Name[]) =>
  options(names.map((name) => ({ value: name, label: words(name) })));

/** One of some names that users gave, shown as they are. */
export const named = (names: string[]) => options(names.map((name) => ({ value: name, label: name })));

const YES_OR_NO = options([
  { value: true, label: t("Yes") },
  { value: false, label: t("No") },
]);

/** A pasted sheet may be in either language, whichever the screen is in. */
export const flag: Codec = {
  ...YES_OR_NO,
  parse: (typed) => /^(yes|ya)$/i.test(typed) || (/^(no|tidak)$/i.test(typed) ? false : YES_OR_NO.parse(typed)),
};

function listOf(item: Codec, separator: RegExp, joiner: string): Codec {
  return {
    format: (value) => (Array.isArray(value) ? value.map(item.format).join(joiner) : item.format(value)),
    parse(typed) {
      const values = typed.split(separator).map((part) => read(item, part));
      const wrong = values.findIndex((value) => value === undefined || isUnreadable(value));
      const value = values[wrong];
      const message = isUnreadable(value) ? value.message : t("is blank");
      return wrong < 0 ? values : unreadable(typed, t("entry {place} {message}", { place: wrong + 1, message }));
    },
    width: 14,
    isMoney: item.isMoney,
    isRate: item.isRate,
  };
}

/** A few values on one line. Semicolons part them, as a comma may be a decimal mark. */
export const few = (item: Codec) => listOf(item, item === years || item === whole ? /[;,]/ : /;/, "; ");

/** A column or a row of values, as a spreadsheet gives it. */
export function series(item: Codec): Codec {
  const list = listOf(item, /\r?\n|[\t;]/, "\n");
  const parse = (typed: string) =>
    typed.includes("\n") && typed.includes("\t")
      ? unreadable(typed, t("must be one column or one row of values, without ages or dates"))
      : list.parse(typed);
  return { ...list, parse, input: "lines" };
}

/** A block of values, a line for each row. */
export const matrix = (item: Codec): Codec => ({
  ...listOf(listOf(item, /[\t;]/, "\t"), /\r?\n/, "\n"),
  input: "lines",
});
