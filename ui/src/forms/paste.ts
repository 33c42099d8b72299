import { isUnreadable } from "../api/problems";
import { parseNumber } from "../format/parse";
import { t } from "../language/t";
import { type BareRates, doubtfulRate, isBare, questionedRate, withPercentSigns } from "./bareRates";
import { amount, meansBlank, rate, read, text, unreadable, years } from "./codecs";
import type { FieldSpec } from "./Form";
import { getIn, setIn, toPath } from "./paths";

/** The cells of a block copied from a spreadsheet, which quotes a cell that holds a tab or a line end. */
export function clipboardCells(copied: string): string[][] {
  const rows: string[][] = [[]];
  const block = copied.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  for (const [, quoted, plain, end] of block.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain ?? "");
    if (end === "") {
      break;
    }
    if (end === "\n") {
      rows.push([]);
    }
  }
  return rows;
}

/** Which of a grid's columns each pasted column goes under. One that has none is left out. */
type Places = (FieldSpec | undefined)[];

const DASH = /^(rp\.?\s*)?[-–—−]$/i;
const isBlank = (cell: string) => cell.trim() === "" || DASH.test(cell.trim());
const isFigure = (cell: string) => parseNumber(cell) !== undefined || !isUnreadable(years.parse(cell));
const filled = (cells: string[][], column: number) =>
  cells.map((line) => line[column]?.trim() ?? "").filter((cell) => !isBlank(cell));

/** Without the unit that its column has anyway. Any other, such as "(juta)", stays and so matches nothing. */
const folded = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/\((%|rp|idr|usd)\)|%/g, "")
    .replace(/[\s._-]/g, "")
    .replace(/s$/, "");

const OTHER_HEADINGS: Record<string, string[]> = {
  years: ["policy year", "tahun", "tahun polis", "tahun ke"],
  ages: ["usia", "umur"],
  name: ["nama"],
};

function isHeadedBy(spec: FieldSpec, heading: string): boolean {
  const others = Object.hasOwn(OTHER_HEADINGS, spec.path) ? OTHER_HEADINGS[spec.path] : undefined;
  return folded(heading) !== "" && [spec.label, spec.path, ...(others ?? [])].map(folded).includes(folded(heading));
}

/** Whether a column of cells looks like what `spec` holds. `isAimed` is where the paste itself put it. */
function suits(spec: FieldSpec, cells: string[], isAimed: boolean): boolean {
  const { codec } = spec;
  if (spec.codecIn) {
    return isAimed;
  }
  if (codec === text || codec.input === "formula") {
    return isAimed && !(spec.path === "name" && cells.every(isFigure));
  }
  const isMisplacedShare = codec.isMoney && cells.some((cell) => cell.endsWith("%"));
  return !isMisplacedShare && cells.some((cell) => !isUnreadable(read(codec, cell, spec.blank)));
}

/** Each column goes under the next, but figures pass over columns that hold none, such as When. */
function byContents(cells: string[][], width: number, targets: FieldSpec[]): Places | undefined {
  const places: Places = [];
  let next = 0;
  for (let column = 0; column < width; column++) {
    const own = filled(cells, column);
    const mayMove = width > 1 && own.some(isFigure);
    const found = targets.findIndex(
      (spec, place) =>
        (place === next && (own.length === 0 || suits(spec, own, next === column))) ||
        (place > next && mayMove && suits(spec, own, false)),
    );
    if (found < 0) {
      return undefined;
    }
    places.push(targets[found]);
    next = found + 1;
  }
  return places;
}

/** The columns that the first line names, if it is a line of headings. */
function byHeadings([first = [], ...body]: string[][], offered: FieldSpec[], shown: FieldSpec[]): Places | undefined {
  const places: Places = [];
  for (const heading of first) {
    places.push([...shown, ...offered].find((spec) => !places.includes(spec) && isHeadedBy(spec, heading)));
  }
  const written = first.filter((cell) => cell.trim() !== "");
  const named = places.filter(Boolean).length;
  const isOfFigures = (column: number) => filled(body, column).some(isFigure);
  const headsFigures = places.some((spec, column) => spec && isOfFigures(column));
  const hasData = first.some((cell, column) => !places[column] && isFigure(cell));
  if (body.length === 0 || hasData || !(headsFigures || named * 2 > written.length)) {
    return undefined;
  }
  // "Year" and "Allocation": one column of figures with a heading of its own, and one place for it.
  const [unknown, ...others] = [...first.keys()].filter((column) => !places[column] && filled(body, column).length > 0);
  if (unknown !== undefined && others.length === 0 && isOfFigures(unknown) && !/[(‰\d]/.test(first[unknown] ?? "")) {
    const free = shown.filter(
      (spec) => spec.codec.numeric && !places.includes(spec) && suits(spec, filled(body, unknown), false),
    );
    places[unknown] = free.length === 1 && !places.some((spec) => spec?.codec.numeric) ? free[0] : undefined;
  }
  return places;
}

export interface Pasting {
  /** The columns that headings may name, beyond those in view. */
  offered?: FieldSpec[];
  newRow?: object;
  /** The answer to `doubt`. */
  bareRates?: BareRates;
}

export interface Pasted {
  rows: unknown[];
  /** What was done that the block's shape does not show. */
  notes: string[];
  /** A rate such as 0.6, which may be a fraction or a percentage. Its column is unreadable until that is said. */
  doubt?: string;
}

function arranged(block: string[][], shown: FieldSpec[], column: number, offered: FieldSpec[]) {
  const width = block.reduce((most, line) => Math.max(most, line.findLastIndex((cell) => cell.trim() !== "") + 1), 1);
  const [first = [], ...body] = block;
  const list = (places: Places) => places.flatMap((spec) => spec?.label ?? []).join(", ");
  const headed = byHeadings(block, offered, shown);
  if (headed) {
    const lost = [...Array(width).keys()].filter((each) => !headed[each] && filled(body, each).length > 0);
    const headings = lost.map((each) => first[each]?.trim() || String(each + 1)).join(", ");
    const notes = [
      t("The first line was taken as headings, and the columns went under {columns}.", { columns: list(headed) }),
      ...(lost.length > 0 ? [t("Not pasted, since no column here has that heading: {headings}.", { headings })] : []),
    ];
    return { cells: body, places: headed, headings: first, notes };
  }
  const targets = shown.slice(column);
  const placed = byContents(block, width, targets);
  const isMoved = placed?.some((spec, place) => spec !== targets[place]);
  return placed && isMoved
    ? { cells: block, places: placed, notes: [t("The columns went under {columns}.", { columns: list(placed) })] }
    : { cells: block, places: targets, notes: [], overflows: true };
}

/**
 * Writes a block over the rows from a first row and column, adding rows as needed. Cells that fall past the last column
 * make that column unreadable, so that none is dropped unseen.
 */
export function pasteBlock(
  rows: unknown[],
  columns: FieldSpec[],
  block: string[][],
  [row, column]: [number, number],
  { offered = [], newRow = {}, bareRates }: Pasting = {},
): Pasted {
  const { cells, places, headings, notes, overflows } = arranged(block, columns, column, offered);
  const pasted = [...rows];
  const codecOf = (spec: FieldSpec, item: unknown) => spec.codecIn?.(item) ?? spec.codec;
  const doubts = places.map((_, place) =>
    headings?.[place]?.includes("%") ? undefined : doubtfulRate(filled(cells, place)),
  );
  let doubt: string | undefined;
  cells.forEach((line, offset) => {
    let item: unknown = pasted[row + offset] ?? newRow;
    const figures = places.slice(0, line.length).filter((spec) => spec?.codec.numeric);
    const cellValue = (spec: FieldSpec, place: number) => {
      const [codec, cell] = [codecOf(spec, item), line[place]?.trim() ?? ""];
      if (overflows && place === places.length - 1 && line.slice(place + 1).some((each) => each.trim() !== "")) {
        return unreadable(line.slice(place).join(" | "), t("the paste has more columns than the grid has from there"));
      }
      if (DASH.test(cell)) {
        // A spreadsheet writes 0 so. Among several figures, or beside a formula, it means that this one is not used.
        const isNeeded = figures.length === 1 && !spec.blank && getIn(item, ["formula"]) === undefined;
        return isNeeded && (codec === rate || codec === amount) ? 0 : undefined;
      }
      if (codec === rate && doubts[place] && isBare(cell)) {
        doubt ??= bareRates ? undefined : doubts[place];
        return bareRates ? read(rate, withPercentSigns(cell, bareRates)) : questionedRate(cell);
      }
      return meansBlank(cell, spec.blank) && !codec.options && !codec.numeric && codec !== text
        ? undefined
        : read(codec, cell, spec.blank);
    };
    places.slice(0, line.length).forEach((spec, place) => {
      item = spec ? setIn(item, toPath(spec.path), cellValue(spec, place), 1) : item;
    });
    pasted[row + offset] = item;
  });
  return { rows: pasted, notes, doubt };
}

export function isUsed(spec: FieldSpec, rows: unknown[]): boolean {
  return rows.some((row) => getIn(row, toPath(spec.path)) !== undefined);
}
