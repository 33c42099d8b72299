import type { ReactNode } from "react";
import { saveFile } from "../api/download";
import { locale } from "../format/locale";
import { MISSING, type Unit } from "../format/numbers";
import { relabelled } from "../language/terms";

export type CellValue = string | number | null | undefined;

export interface Column<Row> {
  label: string;
  /** What the cell holds, for the screen and for the download. */
  value(row: Row): CellValue;
  /** Makes it a column of figures. */
  unit?: Unit;
  /** Shown in place of the value. */
  render?(row: Row): ReactNode;
}

export interface Table<Row> {
  columns: Column<Row>[];
  rows: Row[];
}

export function heading({ label, unit }: { label: string; unit?: Unit }): string {
  return unit?.label && unit.label !== "%" ? `${relabelled(label)} (${unit.label})` : relabelled(label);
}

export function cellText<Row>(column: Column<Row>, row: Row): string {
  const value = column.value(row);
  return typeof value === "number" ? (column.unit?.cell(value) ?? String(value)) : (value ?? MISSING);
}

/** Unrounded, with the separators that the locale's spreadsheets expect. Text that looks like a formula stays text. */
export function toCsv<Row>({ columns, rows }: Table<Row>, decimalComma: boolean): string {
  const write = (value: CellValue) =>
    typeof value === "number"
      ? String(value).replace(".", decimalComma ? "," : ".")
      : `"${(value ?? "").replace(/^(?=\s*[=+\-@]|[\t\r])/, "'").replaceAll('"', '""')}"`;
  const lines = [columns.map(heading), ...rows.map((row) => columns.map((column) => column.value(row)))];
  return lines.map((line) => `${line.map(write).join(decimalComma ? ";" : ",")}\r\n`).join("");
}

export function fileName(title: string, extension: string): string {
  return `${title.toLowerCase().replace(/[^a-z\d]+/g, "-")}.${extension}`;
}

export function downloadCsv<Row>(title: string, table: Table<Row>) {
  const csv = toCsv(table, (1.5).toLocaleString(locale).includes(","));
  // The byte order mark tells Excel that it is UTF-8.
  saveFile(new Blob(["\ufeff", csv], { type: "text/csv" }), fileName(title, "csv"));
}
