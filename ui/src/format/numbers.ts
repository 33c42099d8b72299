import { t } from "../language/t";
import { locale } from "./locale";

const formats = new Map<string, Intl.NumberFormat>();

function write(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const format =
    formats.get(key) ?? new Intl.NumberFormat(locale, { numberingSystem: "latn", signDisplay: "negative", ...options });
  formats.set(key, format);
  return format.format(value).replace("-", "−");
}

export const MISSING = "–";

export function fixed(value: number, decimals = 0): string {
  return write(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function significant(value: number, digits = 6): string {
  return write(value, { maximumSignificantDigits: digits });
}

export function percent(value: number, decimals = 1): string {
  return write(value, { style: "percent", minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** A share in a sentence, never rounded to a certainty that it is not. */
export function chance(value: number): string {
  if (value > 0 && value < 0.005) {
    return t("under {percent}", { percent: percent(0.01, 0) });
  }
  return value < 1 && value >= 0.995 ? t("over {percent}", { percent: percent(0.99, 0) }) : percent(value, 0);
}

/** Every digit that the number has, for a field that will be read back. */
export function exact(value: number, style: "decimal" | "percent" = "decimal"): string {
  return write(value, { style, maximumSignificantDigits: 17 });
}

const SCALES = [
  { size: 1e12, word: t("trillion") },
  { size: 1e9, word: t("billion") },
  { size: 1e6, word: t("million") },
];

/** The word for amounts of this size; none below a million. */
function scaleOf(largest: number): { size: number; word: string } {
  return SCALES.find(({ size }) => Math.abs(largest) >= size * 0.9995) ?? { size: 1, word: "" };
}

/** How one kind of figure is written. */
export interface Unit {
  /** For a column's heading or an axis. */
  label: string;
  /** In a table, under that heading. */
  cell(value: number): string;
  /** On its own, in a sentence or a headline. */
  text(value: number): string;
  /** A scale that reaches `largest`, with the way to write its round ticks and any other figure on it. */
  axis(largest: number): { name: string; tick(value: number): string; figure(value: number): string };
}

function plainUnit(label: string, cell: Unit["cell"], tick = (value: number) => significant(value)): Unit {
  return { label, cell, text: cell, axis: () => ({ name: label, tick, figure: cell }) };
}

const percentTick = (value: number) => write(value, { style: "percent", maximumSignificantDigits: 6 });

export const PERCENT = plainUnit("%", (value) => percent(value, 2), percentTick);
const POINTS: Unit = {
  ...PERCENT,
  label: t("% points"),
  text: (value) => t("{value} points", { value: fixed(value * 100, 2) }),
};
export const PROBABILITY = plainUnit("", (value) => fixed(value, 6));
export const NUMBER = plainUnit("", (value) => significant(value));
export const COUNT = plainUnit("", (value) => fixed(value));
/** Years, ages and identifiers, which are not grouped. */
export const WHOLE = plainUnit("", String, String);

/** The unit of a difference between two figures. */
export function changeIn(unit: Unit): Unit {
  return unit === PERCENT ? POINTS : unit;
}

export function currencySign(currency: string): string {
  return currency === "IDR" ? "Rp" : currency;
}

export function money(currency: string): Unit {
  const sign = currencySign(currency);
  const decimals = currency === "IDR" ? 0 : 2;
  return {
    label: sign,
    cell: (value) => fixed(value, decimals),
    text(value) {
      const { size, word } = scaleOf(value);
      const digits = word ? `${significant(Math.abs(value) / size, 3)}\u00a0${word}` : fixed(Math.abs(value), decimals);
      return `${value < 0 && /[1-9]/.test(digits) ? "−" : ""}${sign}\u00a0${digits}`;
    },
    axis(largest) {
      const { size, word } = largest >= 1e4 && largest < 1e6 ? { size: 1e3, word: t("thousand") } : scaleOf(largest);
      return {
        name: `${sign} ${word}`.trim(),
        tick: (value) => significant(value / size, 4),
        figure: (value) => fixed(value / size, largest / size < 100 ? 2 : 0),
      };
    },
  };
}

/** To the last rupiah, with its unit. */
export function inFull(value: number, unit: Unit): string {
  return /^(Rp|[A-Z]{3})$/.test(unit.label)
    ? unit.cell(value).replace(/^(−?)/, `$1${unit.label}\u00a0`)
    : unit.text(value);
}

export function signed(value: number, written: (value: number) => string): string {
  const text = written(value);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}
