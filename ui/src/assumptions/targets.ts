import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import { percent } from "../format/numbers";
import { basisName, midSentence, sentence, words } from "../format/words";
import { getIn, isRecord, isSame, type Path, setIn } from "../forms/paths";
import { t } from "../language/t";

export type When = NonNullable<Schema<"MortalityRow">["when"]>;
type Row = { name?: string; when?: When };
type MortalityRow = Schema<"MortalityRow">;
type Replaced = "row" | "rates" | "improvement";

/** A place in a definition that can take an assumption. */
export interface Target {
  label: string;
  /** The designer's tab that shows it. */
  tab: string;
  /** What the draft loses or has changed, each as a sentence. */
  changes: string[];
  /** The draft afterwards. */
  definition: Definition;
}

export type Targets = (definition: Definition) => Target[];

const BUILT_IN = [
  "sex",
  "smoker",
  "age",
  "sumAssured",
  "premium",
  "topUp",
  "term",
  "premiumTerm",
  "expiryAge",
  "frequency",
];

export function inWords(when: When): string {
  const shown = (value: unknown) =>
    isRecord(value)
      ? Object.entries(value).flat().join(" ")
      : typeof value === "boolean"
        ? value
          ? t("yes")
          : t("no")
        : value;
  return Object.entries(when)
    .map(([name, value]) => `${name}: ${shown(value)}`)
    .join(", ");
}

function basesOf({ bases = {} }: Definition) {
  return (["profit", "pricing", "reserving"] as const).flatMap((purpose) => {
    const basis = bases[purpose];
    return basis ? [{ basis, purpose, name: sentence(basisName(purpose)), path: ["bases", purpose] }] : [];
  });
}

function put(definition: Definition, path: Path, value: unknown): Definition {
  return setIn(definition, path, value) as Definition;
}

function replacing(definition: Definition, label: string, path: Path, value: unknown): Target {
  const now = getIn(definition, path);
  const held =
    typeof now === "number"
      ? t("It replaces the rate of {rate}.", { rate: percent(now, 2) })
      : isRecord(now) && t("It replaces the {model} model.", { model: String(now.model) });
  return {
    label,
    tab: "bases",
    changes: held ? [held] : [],
    definition: put(definition, path, value),
  };
}

export function inEachBasis(field: "interest", value: unknown): Targets {
  return (definition) =>
    basesOf(definition).map(({ name, path }) =>
      replacing(definition, `${name}: ${midSentence(words(field))}`, [...path, field], value),
    );
}

export function asFundReturn(model: unknown): Targets {
  return (definition) =>
    basesOf(definition)
      .filter(({ purpose }) => definition.kind === "unit-linked" && purpose !== "pricing")
      .flatMap(({ basis: { fundReturns }, name, path }) =>
        fundReturns
          ? Object.keys(fundReturns).map((fund) =>
              replacing(definition, `${name}: ${fund}`, [...path, "fundReturns", fund], model),
            )
          : [replacing(definition, t("{name}: fund return", { name }), [...path, "fundReturn"], model)],
      );
}

function opposite(name: string, value: unknown) {
  return typeof value === "boolean"
    ? !value
    : name === "sex"
      ? { male: "female", female: "male" }[String(value)]
      : undefined;
}

/**
 * Parts a row into the policies that meet some conditions and those that do not. Only a sex or a flag has an opposite
 * that can be written down. Where another attribute is open, the row stays whole, and the designer shows the conflict.
 */
function parted<Each extends Row>(row: Each, when: When = {}): { inside?: Each; outside: Each[] } {
  let inside = row;
  const outside: Each[] = [];
  for (const [name, value] of Object.entries(when)) {
    const own = row.when?.[name];
    const other = opposite(name, value);
    if (own === undefined && other !== undefined) {
      outside.push({ ...inside, when: { ...inside.when, [name]: other } });
      inside = { ...inside, when: { ...inside.when, [name]: value } };
    } else if (!isSame(own, value)) {
      return { outside: [row] };
    }
  }
  return { inside, outside };
}

function rowName(row: Row & { table?: string }, index: number): string {
  const name = row.name ?? row.table;
  return t("row {index}", { index: index + 1 }) + (name ? ` (${name})` : "");
}

/** Puts something in the place of the part of each row that meets some conditions, and says what that changes. */
function within<Each extends Row>(
  rows: Each[],
  when: When | undefined,
  change: (row: Each, index: number) => Each[] | undefined,
  what: Replaced = "row",
) {
  const changes: string[] = [];
  const next = rows.flatMap((row, index) => {
    const { inside, outside } = parted(row, when);
    const changed = inside && change(inside, index);
    if (changed) {
      const kept = outside.map((each) => inWords(each.when ?? {})).join("; ");
      changes.push(
        t(
          "It replaces {what, select, rates {the rates of } improvement {any improvement of } other {}}{row}{stays, select, true {, which stays for {kept}} other {}}.",
          { what, row: rowName(row, index), stays: kept !== "", kept },
        ),
      );
    }
    return changed ? [...changed, ...outside] : [row];
  });
  return { rows: next, changes };
}

/** A condition on an attribute needs the product to declare it. */
function declaring(target: Target, rows: Row[]): Target {
  const attributes = [...(target.definition.attributes ?? [])];
  const changes = [...target.changes];
  for (const [name, value] of rows.flatMap(({ when = {} }) => Object.entries(when))) {
    if (!BUILT_IN.includes(name) && !attributes.some((each) => each.name === name)) {
      attributes.push({
        name,
        type: typeof value === "boolean" ? "flag" : typeof value === "string" ? "text" : "number",
      });
      changes.push(t("It adds the attribute {name}, which each policy must then give.", { name }));
    }
  }
  return changes.length > target.changes.length
    ? { ...target, changes, definition: { ...target.definition, attributes } }
    : target;
}

/** A file's table as rows, which all have the same conditions. */
export interface RowsOfTable {
  name: string;
  rows: Row[];
}

/** One table for its own policies; and, if the file's tables are each for different ones, all of them together. */
function asRows(
  definition: Definition,
  place: Omit<Target, "changes" | "definition">,
  path: Path,
  one: RowsOfTable,
  all: RowsOfTable[],
) {
  const now = (getIn(definition, path) ?? []) as Row[];
  const when = one.rows[0]?.when;
  const named = ({ name, rows }: RowsOfTable) => rows.map((row) => (row.when ? { name, ...row } : row));
  const target = (label: string, kept: Row[], added: Row[], changes: string[]) =>
    declaring({ ...place, label, changes, definition: put(definition, path, [...kept, ...added]) }, added);
  const { rows, changes } = within(now, when, () => []);
  const own = target(
    when ? t("{label}, for {when}", { label: place.label, when: inWords(when) }) : place.label,
    rows,
    named(one),
    changes,
  );
  const conditions = all.map((table) => table.rows[0]?.when);
  const areApart =
    all.length > 1 &&
    conditions.every(Boolean) &&
    new Set(conditions.map((each) => JSON.stringify(each))).size === all.length;
  const everything =
    now.length > 0 ? [t("It replaces {count, plural, one {# row} other {# rows}}.", { count: now.length })] : [];
  return areApart
    ? [
        own,
        target(
          t("{label}, from all {count} tables", { label: place.label, count: all.length }),
          [],
          all.flatMap(named),
          everything,
        ),
      ]
    : [own];
}

export function asLapses(one: RowsOfTable, all: RowsOfTable[]): Targets {
  return (definition) =>
    basesOf(definition).flatMap(({ name, path }) =>
      asRows(definition, { label: t("{name}: lapses", { name }), tab: "bases" }, [...path, "lapses"], one, all),
    );
}

export function asTariff(one: RowsOfTable, all: RowsOfTable[]): Targets {
  return (definition) => {
    if (definition.kind !== "traditional") {
      return [];
    }
    const place = { label: t("The tariff"), tab: "premiums" };
    const rows = [...(definition.premiumRates ?? []), ...one.rows];
    const added = {
      ...place,
      label: t("One more row of the tariff"),
      changes: [],
      definition: put(definition, ["premiumRates"], rows),
    };
    const replaced = asRows(definition, place, ["premiumRates"], one, all);
    return rows.length > one.rows.length ? [...replaced, declaring(added, one.rows)] : replaced;
  };
}

const hasSource = (row: MortalityRow) => (row.table ?? row.rates ?? row.law) !== undefined;

/** The row's conditions and adjustments, without its rates. */
function sourceless({ years, when, multiplier, ageShift, flatExtra, improvement }: MortalityRow) {
  return { years, when, multiplier, ageShift, flatExtra, improvement };
}

/** In all the sources of mortality for some lives, or in any one row. */
function inMortality(lives: (When | undefined)[], what: Replaced, change: (row: MortalityRow) => object): Targets {
  return (definition) => {
    const { mortality = [] } = definition;
    const target = (label: string, { rows, changes }: { rows: object[]; changes: string[] }) =>
      changes.length > 0
        ? [{ label, tab: "mortality", changes, definition: put(definition, ["mortality"], rows) }]
        : [];
    const changed = (row: MortalityRow) => (hasSource(row) ? [change(row) as MortalityRow] : undefined);
    return [
      ...lives.flatMap((when) =>
        target(
          when
            ? t("{label}, for {when}", { label: t("Mortality"), when: inWords(when) })
            : t("Mortality, for all lives"),
          within(mortality, when, changed, what),
        ),
      ),
      ...mortality.flatMap((row, index) =>
        target(
          t("Mortality {row}", { row: rowName(row, index) }),
          within(mortality, undefined, (each) => (each === row ? changed(row) : undefined), what),
        ),
      ),
    ];
  };
}

/** The law takes the place of the row's source; its conditions and adjustments stay. */
export function asLaw(law: object): Targets {
  return inMortality([], "rates", (row) => ({ name: row.name, ...sourceless(row), ...law }));
}

export function asImprovement(improvement: object, when: When | undefined): Targets {
  return inMortality(when ? [when] : [], "improvement", (row) => ({ ...row, improvement }));
}

/** A stored table by its code, so that the draft follows its later versions. */
export function asTable({ code, kind }: Schema<"TableSummary">, when: When | undefined): Targets {
  const usual = [undefined, { sex: "male" }, { sex: "female" }];
  const lives = when ? [when, ...usual.filter((other) => !isSame(other, when))] : usual;
  if (kind === "mortality") {
    return inMortality(lives, "rates", (row) => ({ ...sourceless(row), name: code, table: code }));
  }
  const [table, tab, noun] =
    kind === "incidence"
      ? (["riders", "benefits", t("Rider")] as const)
      : (["charges", "charges", t("Charge")] as const);
  return (definition) => {
    const rows: (Row & { costOfInsurance?: number })[] = definition[table] ?? [];
    const source = { table: code, tableVersion: undefined, rate: undefined, fromAge: undefined, rates: undefined };
    return rows.flatMap((row, index) =>
      (table === "riders" || row.costOfInsurance !== undefined ? lives : []).flatMap((some) => {
        const next = within(rows, some, (each, at) => (at === index ? [{ ...each, ...source }] : undefined), "rates");
        const whole = `${noun} ${rowName(row, index)}`;
        const label = some ? t("{label}, for {when}", { label: whole, when: inWords(some) }) : whole;
        return next.changes.length > 0
          ? [{ label, tab, changes: next.changes, definition: put(definition, [table], next.rows) }]
          : [];
      }),
    );
  };
}

/** A stored lookup by its code: as a new one, or in the place of any that has as many keys. */
export function asLookup({ code, keys }: Schema<"LookupSummary">): Targets {
  return (definition) => {
    const { lookups = [], attributes = [] } = definition;
    const wanted = `${/^[A-Za-z]/.test(code) ? "" : "lookup_"}${code.toLowerCase().replace(/\W+/g, "_")}`;
    const taken = [...lookups, ...attributes].map(({ name }) => name);
    let name = wanted;
    for (let number = 2; taken.includes(name); number += 1) {
      name = `${wanted}_${number}`;
    }
    const target = (label: string, place: number, called: string, change: string) => ({
      label,
      tab: "lookups",
      changes: [change, t("A formula calls it as {called}({keys}).", { called, keys: keys.join(", ") })],
      definition: put(definition, ["lookups"], lookups.toSpliced(place, 1, { name: called, keys, table: code })),
    });
    return [
      target(t("A new lookup"), lookups.length, name, t("It adds the lookup {name}.", { name })),
      ...lookups.flatMap((old, place) =>
        old.keys.length === keys.length
          ? [
              target(
                t("The lookup {name}", { name: old.name }),
                place,
                old.name,
                t("It replaces {name}({keys}).", { name: old.name, keys: old.keys.join(", ") }),
              ),
            ]
          : [],
      ),
    ];
  };
}
