import { t } from "../language/t";
import { read, unreadable } from "./codecs";
import type { FieldSpec } from "./Form";
import { getIn, setIn, toPath } from "./paths";

/** The cells of a block copied from a spreadsheet, which quotes a cell that holds a tab or a line end. */
export function clipboardCells(text: string): string[][] {
  const rows: string[][] = [[]];
  const block = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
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

/**
 * Writes cells over the rows from a first row and column, adding rows as needed. Cells that fall past the last column
 * make that column unreadable, so that none is dropped unseen.
 */
export function pasteCells(rows: unknown[], columns: FieldSpec[], cells: string[][], row: number, column: number) {
  const pasted = [...rows];
  const targets = columns.slice(column);
  cells.forEach((line, offset) => {
    let item: unknown = pasted[row + offset] ?? {};
    targets.slice(0, line.length).forEach((spec, index) => {
      const overflows = index === targets.length - 1 && line.slice(index + 1).some((cell) => cell.trim() !== "");
      const value = overflows
        ? unreadable(line.slice(index).join(" | "), t("the paste has more columns than the grid has from there"))
        : read(spec.codecIn?.(item) ?? spec.codec, line[index] ?? "");
      item = setIn(item, toPath(spec.path), value, 1);
    });
    pasted[row + offset] = item;
  });
  return pasted;
}

export function isUsed(spec: FieldSpec, rows: unknown[]): boolean {
  return rows.some((row) => getIn(row, toPath(spec.path)) !== undefined);
}
