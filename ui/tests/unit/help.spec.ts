import { expect, test } from "@playwright/test";
import { correlations, rowTables } from "../../src/designer/tables";
import { firstSentence, helpAt, schemaOfRequest } from "../../src/forms/help";
import { toPath } from "../../src/forms/paths";

test("every table of the designer has help, and so has each of its columns", () => {
  const offers = { attributes: [], tables: [], scenarioSets: [], funds: [] };
  const places = Object.entries({ ...rowTables(offers), correlations: correlations(offers) }).flatMap(
    ([table, { columns }]) => [[table], ...columns.map(({ path }) => [table, 0, ...toPath(path)])],
  );
  expect(places).toContainEqual(["benefits", 0, "atLeast", "fund"]);
  expect(places.filter((path) => !helpAt("Definition", path) && !helpAt("Basis", path))).toEqual([]);
});

test("a field of a model has the help of the model that is chosen", () => {
  const helpUnder = (model: string) => helpAt("Basis", ["interest", "mean"], { interest: { model } });
  expect(helpUnder("normal")).toContain("have this mean");
  expect(helpUnder("cir")).toContain("continuously compounded");
  expect(helpUnder("path")).toBeUndefined();
});

test("a user's name for a fund is not taken for a field", () => {
  const basis = { fundReturns: { sigma: { model: "lognormal" } } };
  expect(helpAt("Basis", ["fundReturns", "sigma"], basis)).toContain("Each fund earns its own return");
  expect(helpAt("Basis", ["fundReturns", "sigma", "sigma"], basis)).toContain("standard deviation");
  expect(helpAt("Policy", ["constructor"])).toBeUndefined();
});

test("help names choices as the screens do, and leaves examples alone", () => {
  expect(helpAt("RiderRow", ["onClaim"])).toContain("“End rider” ends the rider");
  expect(helpAt("RiderRow", ["years"])).toContain("“3-5”");
  expect(firstSentence(helpAt(schemaOfRequest("sensitivities"), ["shocks"]))).toMatch(/^Each shock .* by a sum\.$/);
});
