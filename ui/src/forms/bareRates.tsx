import { exact } from "../format/numbers";
import { parseNumber } from "../format/parse";
import { t } from "../language/t";
import { unreadable } from "./codecs";

/** What pasted rates with no percent sign are. A spreadsheet copies 60% as 0.6 unless its cell is formatted. */
export type BareRates = "fractions" | "percentages";

/** A number other than 0, with no sign of its scale. */
export const isBare = (cell: string) => Boolean(parseNumber(cell)) && parseNumber(cell) !== parseNumber(cell, true);

/** A cell that could be either. Among larger numbers, as in 5, 3 and 1, a 1 is plainly a percentage. */
export function doubtfulRate(cells: string[]): string | undefined {
  const bare = cells.map((cell) => cell.trim()).filter(isBare);
  const size = (cell: string) => Math.abs(parseNumber(cell) ?? 0);
  return bare.find((cell) => size(cell) < 1) ?? (bare.every((cell) => size(cell) === 1) ? bare[0] : undefined);
}

export function withPercentSigns(cells: string, are: BareRates): string {
  return cells.replace(/[^\t\r\n;]+/g, (cell) =>
    isBare(cell) ? exact(parseNumber(cell, are === "percentages") ?? 0, "percent") : cell,
  );
}

const readings = (cell: string) => ({
  cell,
  fraction: withPercentSigns(cell, "fractions"),
  percentage: withPercentSigns(cell, "percentages"),
});

export function questionedRate(text: string, cell = text) {
  return unreadable(text, t("{cell} could be {fraction} or {percentage}: add a percent sign", readings(cell)));
}

/** Settles all of a paste's bare rates at once. */
export function BareRatesQuestion({ cell, onAnswer }: { cell: string; onAnswer(are: BareRates): void }) {
  const { fraction, percentage } = readings(cell);
  return (
    <div className="actions">
      <span>{t("The pasted rates have no percent sign. What is {cell}?", { cell })}</span>
      <button type="button" onClick={() => onAnswer("fractions")}>
        {fraction}
      </button>
      <button type="button" onClick={() => onAnswer("percentages")}>
        {percentage}
      </button>
    </div>
  );
}
