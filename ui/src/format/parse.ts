import { locale as userLocale } from "./locale";

/** Powers of ten. A bare "m" is left out: it is a million in English and a billion in Indonesian. */
const SCALES: Record<string, number> = {
  "%": -2,
  "‰": -3,
  k: 3,
  rb: 3,
  ribu: 3,
  thousand: 3,
  mn: 6,
  jt: 6,
  juta: 6,
  million: 6,
  bn: 9,
  miliar: 9,
  milyar: 9,
  billion: 9,
  tn: 12,
  triliun: 12,
  trilyun: 12,
  trillion: 12,
};

const decimalMarks = new Map<string, string>();

function decimalMark(locale: string): string {
  const mark = decimalMarks.get(locale) ?? ((1.5).toLocaleString(locale).includes(",") ? "," : ".");
  decimalMarks.set(locale, mark);
  return mark;
}

function plainDigits(digits: string, mark: string): string | undefined {
  const [whole = "", fraction = "", ...more] = digits.split(mark);
  const grouped = /^[1-9]\d{0,2}([.,\s'’]\d{2,3})*[.,\s'’]\d{3}$/.test(whole);
  if (more.length > 0 || !/^\d*$/.test(fraction) || !(grouped || /^\d*$/.test(whole)) || whole + fraction === "") {
    return undefined;
  }
  return `${whole.replace(/\D/g, "")}.${fraction}`;
}

/**
 * Where the locale's decimal mark stands before exactly three digits, as in 750,000 in Indonesian: the number that the
 * locale reads, and the one that the other convention would mean.
 */
export function twoReadings(text: string, locale = userLocale): [number, number] | undefined {
  const [, minus, whole, mark, part] =
    /^([-−(]?)\s*(?:rp\.?|idr|\$)?\s*([1-9]\d{0,2})([.,])(\d{3})\)?$/i.exec(text.trim()) ?? [];
  const sign = minus ? "-" : "";
  return mark === decimalMark(locale)
    ? [Number(`${sign}${whole}.${part}`), Number(`${sign}${whole}${part}`)]
    : undefined;
}

/**
 * Reads a number as the locale writes it, or gives undefined. The other convention is taken only where two marks
 * leave no doubt, as in 1.000.000,50 and Rp750.000,-. With `asPercent`, a number with no sign of its scale is a percentage.
 */
export function parseNumber(text: string, asPercent = false, locale = userLocale): number | undefined {
  const bare = text
    .trim()
    .toLowerCase()
    .replace(/^\((.*)\)$/, "-$1")
    .replaceAll("−", "-")
    .replace(/(\d[.,])[-–]{1,2}$/, "$1");
  const parts = /^([+-]?)\s*(?:rp\.?|idr|\$)?\s*([\d.,\s'’]+?)(?:e([+-]?\d+))?\s*([a-z]+|[%‰])?$/.exec(bare);
  // Nobody writes 750 as 750,000, though a spreadsheet in English may well write 1 as 1.000.
  const isDoubtful = !asPercent && bare.endsWith(",000") && twoReadings(bare, locale) !== undefined;
  if (!parts || isDoubtful) {
    return undefined;
  }
  const [, sign, digits = "", exponent = "0", suffix] = parts;
  if (suffix !== undefined && !Object.hasOwn(SCALES, suffix)) {
    return undefined;
  }
  const scale = SCALES[suffix ?? (asPercent ? "%" : "")] ?? 0;
  const mark = decimalMark(locale);
  const beyondDoubt = digits.replace(/[^.,]/g, "").length > 1;
  const plain = plainDigits(digits, mark) ?? (beyondDoubt ? plainDigits(digits, mark === "." ? "," : ".") : undefined);
  // Moving the exponent gives the double nearest to the decimal; dividing by 100 would not.
  const value = Number(`${sign}${plain}e${Number(exponent) + scale}`);
  return Number.isFinite(value) ? value : undefined;
}

/** The numbers in a formula that the server wrote, with the locale's marks and every digit kept. */
export function localised(formula: string, locale = userLocale): string {
  const mark = decimalMark(locale);
  const separated = mark === "," ? formula.replaceAll(", ", "; ") : formula;
  return separated.replace(/(\d+)(?:\.(\d+))?/g, (_, whole: string, fraction?: string) =>
    [BigInt(whole).toLocaleString(locale), fraction ?? []].flat().join(mark),
  );
}
