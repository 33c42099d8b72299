import { translation } from "../language/language";
import { t } from "../language/t";
import { locale } from "./locale";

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
  const spaced = name.replace(/([a-z])([A-Z\d])/g, "$1 $2").replace(/[-_]/g, " ");
  const spelled = Object.hasOwn(SPELLINGS, name) ? SPELLINGS[name] : undefined;
  return translation("names", name) ?? spelled ?? sentence(spaced.toLowerCase());
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A label in the middle of a sentence. An acronym keeps its capitals. */
export function midSentence(label: string): string {
  return label.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}

/** A place such as `definition.allocation[1].rate`, as "Allocation, row 2, rate". */
export function place(field: string): string {
  const parts = field
    .replace(/^definition\.?/, "")
    .split(/[.[\]]+/)
    .filter(Boolean);
  return sentence(
    parts
      .map((part) => (/^\d+$/.test(part) ? t("row {part}", { part: Number(part) + 1 }) : words(part).toLowerCase()))
      .join(", "),
  );
}

const DAY = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat(locale, {
  day: "numeric",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  timeZoneName: "short",
});

export const day = (isoDate: string) => DAY.format(new Date(isoDate));
export const moment = (instant: string) => MOMENT.format(new Date(instant));
