import { expect, test } from "@playwright/test";
import { toCsv } from "../../src/components/table";
import { localised, parseNumber } from "../../src/format/parse";

const READINGS: [text: string, english: number | undefined, indonesian: number | undefined][] = [
  ["1.000.000,50", 1_000_000.5, 1_000_000.5],
  ["1,000,000.50", 1_000_000.5, 1_000_000.5],
  ["1.500", 1.5, 1500],
  ["1,500", 1500, 1.5],
  ["1,5", undefined, 1.5],
  ["0.125", 0.125, undefined],
  ["1.2.3", undefined, undefined],
  ["Rp 250.000.000", 250e6, 250e6],
  ["1 000 000", 1e6, 1e6],
  ["(5)", -5, -5],
  ["−7%", -0.07, -0.07],
  ["3‰", 0.003, 0.003],
  ["4E-05", 0.00004, 0.00004],
  ["20 juta", 20e6, 20e6],
  ["Rp750.000,-", 750_000, 750_000],
  ["Rp 1.250.000,--", 1_250_000, 1_250_000],
  ["Rp 2 milyar", 2e9, 2e9],
  ["3 Triliun", 3e12, 3e12],
  ["750,000", 750_000, undefined],
  ["5,-5", undefined, undefined],
  ["5 m", undefined, undefined],
  ["5 constructor", undefined, undefined],
  ["1e999", undefined, undefined],
  [".", undefined, undefined],
  ["", undefined, undefined],
];

test("a number is read as the locale writes it, and never guessed", () => {
  const read = READINGS.map(([text]) => [text, parseNumber(text, false, "en-GB"), parseNumber(text, false, "id-ID")]);
  expect(read).toEqual(READINGS);
});

test("a percentage becomes the double nearest to its decimal", () => {
  expect(["1.1", "16.88%", "0.07", "2‰"].map((text) => parseNumber(text, true, "en-GB"))).toEqual([
    0.011, 0.1688, 0.0007, 0.002,
  ]);
});

test("a formula takes the locale's marks and keeps its digits", () => {
  expect(localised("max(0, 1234567.891234 × 0.025)", "id-ID")).toBe("max(0; 1.234.567,891234 × 0,025)");
});

test("in a download, text that looks like a formula stays text and a negative number stays a number", () => {
  const columns = [{ label: "Value", value: (row: string | number) => row }];
  const rows = ["=1+1", " @a", "-b", 'say "so"', -1.5];
  expect(toCsv({ columns, rows }, true)).toBe(`"Value"\r\n"'=1+1"\r\n"' @a"\r\n"'-b"\r\n"say ""so"""\r\n-1,5\r\n`);
});
