import { expect, test } from "@playwright/test";
import { unreadableIn } from "../../src/api/problems";
import { number, series, text, years } from "../../src/forms/codecs";
import { BUILT_IN_ATTRIBUTES, conditions } from "../../src/forms/conditions";
import { field } from "../../src/forms/Form";
import { clipboardCells, pasteBlock } from "../../src/forms/paste";
import { setIn } from "../../src/forms/paths";

const COLUMNS = [field("name", "Name", text), field("years", "Years", years), field("pays.fund", "Fund", number)];

test("the clipboard's cells may be empty, or quoted around tabs and line ends", () => {
  expect(clipboardCells('a\t\t"b\n""c"""\r\n\td\t\r\n')).toEqual([
    ["a", "", 'b\n"c"'],
    ["", "d", ""],
  ]);
});

test("a paste keeps what it does not cover, and adds rows", () => {
  const rows = [{ name: "Kept", growth: 1, pays: { fund: 3 } }];
  const cells = clipboardCells("1 - 3\t\n4+\t2");
  expect(pasteBlock(rows, COLUMNS, cells, [0, 1]).rows).toEqual([
    { name: "Kept", growth: 1, years: "1-3" },
    { years: "4+", pays: { fund: 2 } },
  ]);
});

test("nothing pasted is dropped or misread in silence", () => {
  const pasted = pasteBlock([], COLUMNS, clipboardCells("01-Mar\t1\textra"), [0, 1]).rows;
  expect(unreadableIn(pasted).map((problem) => problem.field)).toEqual(["[0].years", "[0].pays.fund"]);
  expect(unreadableIn(series(number).parse("30\t1\n31\t2"))).toHaveLength(1);
  expect(unreadableIn(series(number).parse("1\n\n2"))).toEqual([{ field: "", message: "entry 2 is blank" }]);
});

test("conditions are read back from their own words, and refused when they clash", () => {
  const codec = conditions(BUILT_IN_ATTRIBUTES);
  const when = { sex: "male", smoker: false, age: { min: 18, below: 60 }, term: [5, 10] };
  expect(codec.format(when)).toBe("Sex = Male; Smoker = No; Age ≥ 18; Age < 60; Term = 5 or 10");
  expect(codec.parse(codec.format(when))).toEqual(when);
  for (const wrong of ["Age = 1; Age = 2", "Height > 2", "Sex = other"]) {
    expect(unreadableIn(codec.parse(wrong)), wrong).toHaveLength(1);
  }
});

test("clearing a field takes out what it leaves empty, down to the level that is kept", () => {
  const basis = { profit: { capital: { ofReserve: 0.04 } } };
  expect(setIn(basis, ["profit", "capital", "ofReserve"], undefined, 2)).toEqual({ profit: {} });
});
