import { expect, test } from "@playwright/test";
import { unreadableIn } from "../../src/api/problems";
import { rowTables } from "../../src/designer/tables";
import { twoReadings } from "../../src/format/parse";
import type { BareRates } from "../../src/forms/bareRates";
import { amount, tariff, whole } from "../../src/forms/codecs";
import { BUILT_IN_ATTRIBUTES } from "../../src/forms/conditions";
import type { GridSpec } from "../../src/forms/Grid";
import { clipboardCells, pasteBlock } from "../../src/forms/paste";

const { allocation, charges, eligibility, lapses, benefits } = rowTables({
  attributes: BUILT_IN_ATTRIBUTES,
  tables: [],
  scenarioSets: [],
  funds: [],
});

function paste({ columns, newRow }: GridSpec, text: string, column = 0, bareRates?: BareRates) {
  const shown = columns.filter(({ optional }) => !optional);
  return pasteBlock([], shown, clipboardCells(text), [0, column], { offered: columns, newRow, bareRates });
}

const RATES = [
  { years: 1, rate: 0.6 },
  { years: "2+", rate: 1 },
];
const ALLOCATED = RATES.map((row) => ({ ...row, premium: "regular" }));

test("headings say where columns go, in any order and out of view", () => {
  expect(paste(lapses, "RATE (%)\tPolicy year\n60\t1\n100\t2+").rows).toEqual(RATES);
  expect(paste(allocation, "Tahun\tAlokasi\n1\t60%\n2+\t100%").rows).toEqual(ALLOCATED);
  expect(paste(charges, "A month (Rp)\tAges\n27500\t18-40").rows).toEqual([{ perMonth: 27_500, ages: "18-40" }]);
});

test("a column with an unknown heading or scale is named, and not guessed at", () => {
  const { rows, notes } = paste(charges, "Years\tA year (juta)\tRemark\n1\t2\tnew");
  expect(rows).toEqual([{ years: 1 }]);
  expect(notes[1]).toContain("A year (juta), Remark");
});

test("a row that is named like a column is no line of headings", () => {
  expect(paste(lapses, "Rate\t1\t\t5%\nLater\t2+\t\t3%").rows).toHaveLength(2);
  expect(paste(benefits, "Event\tAll\tAlways\tDeath\nEnd\t\t\tMaturity").rows).toHaveLength(2);
});

test("years and rates pass over the columns that hold no figures", () => {
  for (const column of [0, 1]) {
    const { rows, notes } = paste(allocation, "1\t60%\n2+\t100%", column);
    expect(rows).toEqual(ALLOCATED);
    expect(notes).toEqual(["The columns went under Years, Rate."]);
  }
  expect(paste(charges, "1-5\t1.5%", 1).rows).toEqual([{ years: "1-5", ofFund: 0.015 }]);
  expect(paste(allocation, "A\t1\t\tRegular\t60%").notes).toEqual([]);
});

test("All, Always and a dash are blanks, where a blank means that", () => {
  expect(paste(charges, "All\tAll\tAlways\t-\t1%\nB\tSemua\t-\t500\t-").rows).toEqual([
    { name: "All", ofFund: 0.01 },
    { name: "B", perPolicy: 500 },
  ]);
  expect(paste(lapses, "8\t1%\n9\t-", 1).rows[1]).toEqual({ years: 9, rate: 0 });
  expect(unreadableIn(paste(eligibility, "A\tAlways\tAlways").rows).map(({ field }) => field)).toEqual(["[0].unless"]);
});

test("rates that may be fractions wait for an answer, which holds for their whole column", () => {
  const block = "1\t0.6\n2+\t1";
  expect(paste(lapses, block, 1).doubt).toBe("0.6");
  expect(unreadableIn(paste(lapses, block, 1).rows)).toHaveLength(2);
  expect(paste(lapses, block, 1, "fractions").rows).toEqual(RATES);
  expect(paste(lapses, block, 1, "percentages").rows).toMatchObject([{ rate: 0.006 }, { rate: 0.01 }]);
  for (const plain of ["1\t5\n2\t1", "1\t0.6%", "Years\tRate %\n1\t0.6", "1\t0"]) {
    expect(unreadableIn(paste(lapses, plain, 1).rows), plain).toEqual([]);
  }
});

test("an amount whose mark could part thousands is questioned", () => {
  expect(twoReadings("Rp 750,000", "id-ID")).toEqual([750, 750_000]);
  expect(twoReadings("750.000", "id-ID")).toBeUndefined();
  expect(unreadableIn([amount.parse("750.500"), whole.parse("10.000")])).toHaveLength(2);
  expect(amount.parse(amount.format(12.345))).toBe(12.345);
  expect(tariff.parse("12.345")).toBe(12.345);
});
