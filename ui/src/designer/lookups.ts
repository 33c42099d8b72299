import { isUnreadable } from "../api/problems";
import * as codecs from "../forms/codecs";
import { type FieldSpec, field } from "../forms/Form";
import { t } from "../language/t";

/** A lookup's row as a grid edits it: its keys under "0", "1" and so on, and its `figure`. */
export type Cells = Record<string, unknown>;

export function lookupFields(stored: string[]) {
  return {
    name: field("name", t("Name in formulas"), codecs.text),
    keys: field("keys", t("Keys, parted by semicolons"), codecs.few(codecs.text)),
    table: field("table", t("Figures from"), codecs.named(stored), { blank: t("The rows below") }),
    tableVersion: field("tableVersion", t("Version"), codecs.whole, { blank: t("Latest") }),
  };
}

/** A number, or else a text or a span such as 0-17. A code such as 01 stays a text. */
export const key: codecs.Codec = {
  format: (value) => (typeof value === "number" ? codecs.number.format(value) : String(value)),
  parse: (typed) => (/^[-−]?(?!0\d)\d[\d.,]*$/.test(typed) ? codecs.number.parse(typed) : typed),
  width: 10,
};

/** It keeps its cell's place in the row, and can never be sent. */
const BLANK = codecs.unreadable("", t("is required"));

export function toCells(row: unknown[]): Cells {
  const cells = [...row.slice(0, -1).entries(), ["figure", row.at(-1)]];
  return Object.fromEntries(cells.filter(([, cell]) => !isUnreadable(cell) || cell.unreadableText !== ""));
}

/** Cells past the last key are kept, since a key's name may only be being retyped. */
export function toRow(cells: Cells, keys: number): unknown[] {
  const length = Math.max(keys, ...Object.keys(cells).map((name) => (name === "figure" ? 0 : Number(name) + 1)));
  return [...Array.from({ length }, (_, place) => cells[place] ?? BLANK), cells.figure ?? BLANK];
}

export function lookupColumns(keys: string[], width: number): FieldSpec[] {
  return [
    ...Array.from({ length: width }, (_, place) =>
      field(String(place), keys[place] ?? t("Unnamed key {place}", { place: place + 1 }), key),
    ),
    field("figure", t("Figure"), codecs.number),
  ];
}
