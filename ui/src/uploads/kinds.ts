import type { Schema } from "../api/client";
import { type Codec, choice, flag, number, options, whole } from "../forms/codecs";
import { type FieldSpec, field } from "../forms/Form";
import { t } from "../language/t";

/** Something that a column can be. */
export interface Meaning {
  /** As the mapping calls it. */
  value: string;
  label: string;
  /** Whether several columns can be it. */
  many?: boolean;
  /** What can be said of such a column, such as its unit or scale. */
  fields?: FieldSpec[];
  /** Reads what one of its words stands for. Without one, that is a number or a text. */
  values?: Codec;
}

/** What the upload screen offers for one kind of file. */
export interface FileKind {
  /** Saved mappings are offered for the kind that they were saved for. */
  name: string;
  meanings: Meaning[];
  /** What can be said of the whole file. */
  fields: FieldSpec[];
  /** Whether a column may be any attribute, and headings may be keys. */
  anyKey?: boolean;
  /** Whether each row is one record, so that its headings are never keys. */
  records?: boolean;
}

export const AS_FOUND = { blank: t("As found") };

export const DATE_ORDER = field("dateOrder", t("Dates are"), choice("day-first", "month-first"), AS_FOUND);

export const SCALE = field(
  "scale",
  t("Amounts are in"),
  options([
    { value: 1, label: t("Full") },
    { value: 1e3, label: t("Thousands") },
    { value: 1e6, label: t("Millions") },
    { value: 1e9, label: t("Billions") },
  ]),
  AS_FOUND,
);

const UNITS = choice<Schema<"RateUnit">>("decimal", "percent", "per-mille", "per-100000", "basis-points");
const unit = field("unit", t("Unit"), UNITS, AS_FOUND);
const columnUnit = field("unit", t("Unit of this column"), UNITS, { blank: t("The file's") });
const periodsPerYear = field("periodsPerYear", t("Periods a year"), whole, AS_FOUND);
const valuesAre = (...kinds: Schema<"ValuesAre">[]) => field("valuesAre", t("Values are"), choice(...kinds), AS_FOUND);

const SEXES = choice("male", "female");
const ALL = { blank: t("As headed") };
const forLives = [field("keys.sex", t("For the sex"), SEXES, ALL), field("keys.smoker", t("For smokers"), flag, ALL)];

const AGE: Meaning = { value: "age", label: t("Age") };
const LIVES: Meaning[] = [
  { value: "sex", label: t("Sex"), values: SEXES },
  { value: "smoker", label: t("Smoker"), values: flag },
];
const rates = (...fields: FieldSpec[]): Meaning => ({ value: "value", label: t("Rates"), many: true, fields });

export const KINDS = {
  tables: {
    name: "tables",
    anyKey: true,
    meanings: [AGE, rates(columnUnit, ...forLives), ...LIVES],
    fields: [
      field("kind", t("Kind of table"), choice<Schema<"RateKind">>("mortality", "incidence", "charge"), AS_FOUND),
      unit,
      valuesAre("qx", "px", "lx"),
      field("selectLayout", t("Select rows are by"), choice("issue-age", "attained-age"), AS_FOUND),
    ],
  },
  lapses: {
    name: "lapses",
    anyKey: true,
    meanings: [
      { value: "policyYear", label: t("Policy year") },
      { value: "policyMonth", label: t("Policy month") },
      rates(columnUnit, ...forLives),
      ...LIVES,
      AGE,
      { value: "term", label: t("Term") },
      { value: "frequency", label: t("Frequency") },
    ],
    fields: [unit, valuesAre("yearly-lapses", "monthly-lapses", "persistency", "cumulative-persistency")],
  },
  improvement: {
    name: "improvement",
    anyKey: true,
    meanings: [AGE, rates(columnUnit, ...forLives), ...LIVES],
    fields: [unit],
  },
  tariffs: {
    name: "premium-rates",
    anyKey: true,
    meanings: [
      AGE,
      rates(field("keys.term", t("For the term"), whole, ALL), ...forLives),
      { value: "term", label: t("Term") },
      { value: "premiumTerm", label: t("Premium term") },
      ...LIVES,
    ],
    fields: [field("per", t("Per sum assured of"), number, AS_FOUND)],
  },
  lookups: {
    name: "lookups",
    anyKey: true,
    meanings: [
      { value: "value", label: t("Figures"), many: true, fields: [columnUnit, SCALE] },
      AGE,
      { value: "year", label: t("Policy year") },
      { value: "term", label: t("Term") },
      ...LIVES,
    ],
    fields: [unit],
  },
  curves: {
    name: "yield-curves",
    meanings: [{ value: "tenor", label: t("Tenor") }, rates(columnUnit)],
    fields: [unit, valuesAre("spot-rates", "par-yields", "forward-rates")],
  },
  history: {
    name: "history",
    meanings: [
      { value: "date", label: t("Date") },
      { value: "value", label: t("Values") },
      { value: "year", label: t("Year") },
      { value: "quarter", label: t("Quarter") },
      { value: "month", label: t("Month") },
      { value: "day", label: t("Day") },
    ],
    fields: [
      unit,
      valuesAre("prices", "returns", "log-returns", "growth-factors", "rates"),
      periodsPerYear,
      DATE_ORDER,
    ],
  },
  scenarios: {
    name: "scenario-sets",
    meanings: [
      { value: "scenario", label: t("Scenario") },
      { value: "period", label: t("Period") },
      { value: "value", label: t("Values"), many: true },
    ],
    fields: [
      unit,
      valuesAre("prices", "returns", "log-returns", "growth-factors"),
      periodsPerYear,
      field("scenariosIn", t("Scenarios are in"), choice("rows", "columns"), AS_FOUND),
    ],
  },
} satisfies Record<string, FileKind>;
