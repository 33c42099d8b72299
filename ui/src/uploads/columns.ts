import type { Schema } from "../api/client";
import type { Problem } from "../api/problems";
import type { FileKind } from "./kinds";
import type { Mapping, SheetView } from "./useUpload";

export type ColumnMeaning = Schema<"ColumnMeaning">;
export type Understanding = Schema<"FileUnderstanding">;

/** A column of the sheet, with what the user and the server each make of it. */
export interface SheetColumn {
  index: number;
  letter: string;
  heading: string;
  /** What a mapping calls it: its heading where that is plain, so that the mapping outlives a change of order. */
  name: string;
  said?: ColumnMeaning;
  found?: ColumnMeaning;
  /** The user's word before the server's. */
  is?: string;
}

const LINES_FOR_HEADINGS = 30;

function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

const folded = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]+/gu, "");

/** The first line of headings and the lines of values, as the user gives them or else as they were found. */
export function linesOf(mapping: Mapping, understood: Understanding[]) {
  const heading = mapping.headingLine ?? understood[0]?.headingLine;
  const found = understood.length > 0 ? Math.min(...understood.map(({ firstLine }) => firstLine)) : undefined;
  const first = mapping.firstLine ?? (mapping.headingLine === undefined ? found : mapping.headingLine + 1);
  return { heading, first, last: mapping.lastLine };
}

export function columnsOf(sheet: SheetView, mapping: Mapping, understood: Understanding[]): SheetColumn[] {
  const { heading, first } = linesOf(mapping, understood);
  const isKnown = heading !== undefined && first !== undefined;
  const top = isKnown
    ? sheet.rows.filter(({ line }) => heading > 0 && line >= heading && line < first)
    : sheet.rows.slice(0, LINES_FOR_HEADINGS);
  const parts = sheet.words.map((_, index) => top.flatMap(({ cells }) => cells[index] || []));
  return parts.map((own, index) => {
    const letter = letterOf(index);
    const text = isKnown ? own.join(" ") : "";
    const isCalled = (name: string) =>
      name === letter || (folded(name) !== "" && [text, ...own].map(folded).includes(folded(name)));
    const isPlain =
      top.length === 1 &&
      /\p{L}/u.test(text) &&
      !/^[A-Z]{1,3}$/.test(text) &&
      parts.filter((other) => folded(other.join("")) === folded(text)).length === 1;
    const said = mapping.meanings?.findLast(({ column }) => isCalled(column));
    const found = understood.flatMap(({ meanings }) => meanings).find(({ column }) => column === letter);
    return { index, letter, heading: text, name: isPlain ? text : letter, said, found, is: said?.is ?? found?.is };
  });
}

/** The mapping after the user has said something else of one column. */
export function withMeaning(
  mapping: Mapping,
  kind: FileKind,
  columns: SheetColumn[],
  column: SheetColumn,
  next: Partial<ColumnMeaning>,
): Mapping {
  const offered = kind.meanings.find(({ value }) => value === next.is);
  const isNew = next.is !== column.said?.is;
  const others = (mapping.meanings ?? []).filter(
    (each) => each !== column.said && !(isNew && offered && !offered.many && each.is === next.is),
  );
  // Once one column is named as values, only those that are named are read: so those found are named with it.
  const named = isNew && next.is === "value" && offered?.many;
  const alike = named ? columns.filter((each) => each !== column && !each.said?.is && each.found?.is === "value") : [];
  const isSaid = Object.entries(next).some(([key, value]) => key !== "column" && value !== undefined);
  const meanings = [
    ...others.filter((each) => !alike.some(({ said }) => said === each)),
    ...alike.map(({ name, said }) => ({ column: name, ...said, is: "value" })),
    ...(isSaid ? [{ ...next, column: column.said?.column ?? column.name }] : []),
  ];
  return { ...mapping, meanings: meanings.length > 0 ? meanings : undefined };
}

type Said = Pick<Problem, "arguments">;

/** The cells of a sheet that some messages name, written like B7. */
export function cellsNamedIn(messages: Said[], sheet: string | undefined): string[] {
  return messages.flatMap(({ arguments: given = {} }) => {
    const here = given.sheet === undefined || given.sheet.text === `'${sheet}'`;
    const inner = Object.values(given).flatMap(({ message }) => message ?? []);
    const own = here && given.line && given.column ? [`${given.column.text}${given.line.text}`] : [];
    return [...own, ...cellsNamedIn(inner, sheet)];
  });
}
