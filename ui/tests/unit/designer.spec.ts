import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import type { Definition } from "../../src/api/catalog";
import { unreadableIn } from "../../src/api/problems";
import { RISK_ADJUSTMENTS } from "../../src/company/accounting";
import { amountsIn } from "../../src/designer/amounts";
import { key, lookupFields, toCells, toRow } from "../../src/designer/lookups";
import * as options from "../../src/designer/options";
import { followRename } from "../../src/designer/renames";
import { correlations, rowTables } from "../../src/designer/tables";
import type { FieldSpec } from "../../src/forms/Form";
import { completions, type Name } from "../../src/forms/formulas";
import type { Variant } from "../../src/forms/VariantFields";

interface Shape {
  $ref?: string;
  anyOf?: Shape[];
  items?: Shape;
  enum?: string[];
  properties?: Record<string, Shape>;
  additionalProperties?: Shape;
}

const SCHEMAS: Record<string, Shape> = JSON.parse(readFileSync("../target/openapi/openapi.json", "utf8")).components
  .schemas;

/** Each value that a user can set, by its path, with the choices that it has. */
function leaves(shape: Shape, path: string): string[] {
  if (/\.(when|unless|fundReturns)$/.test(path)) {
    return [path];
  }
  if (shape.$ref || shape.items) {
    return leaves(shape.items ?? SCHEMAS[shape.$ref?.split("/").at(-1) ?? ""] ?? {}, path);
  }
  if (shape.anyOf || shape.properties) {
    const fields = Object.entries(shape.properties ?? {}).flatMap(([name, inner]) => leaves(inner, `${path}.${name}`));
    return [...fields, ...(shape.anyOf ?? []).flatMap((variant) => leaves(variant, path))];
  }
  return shape.enum?.map((choice) => `${path}=${choice}`) ?? [path];
}

function offered(base: string, specs: FieldSpec[]): string[] {
  return specs.flatMap(({ path, codec }) => {
    const place = path ? `${base}.${path}` : base;
    return [place, ...(codec.options ?? []).map(({ value }) => `${place}=${value}`)];
  });
}

function variants(base: string, shapes: Variant[]): string[] {
  return shapes.flatMap(({ initial, fields }) => [
    `${base}=${initial}`,
    `${base}.model=${Object(initial).model}`,
    ...offered(base, fields),
  ]);
}

test("the designer has a field for every value and choice that the API takes in a definition", () => {
  const offers = { attributes: [], tables: [], scenarioSets: [], funds: [] };
  const tables = (base: string) =>
    Object.entries(rowTables(offers)).flatMap(([name, table]) => offered(`${base}.${name}`, table.columns));
  const basis = [
    ...offered("", Object.values(options.BASIS_FIELDS).flat()),
    ...variants(".interest", options.INTEREST_MODELS),
    ...variants(".riskAdjustment", RISK_ADJUSTMENTS),
    ...variants(".fundReturn", options.returnModels([])),
    ...variants(".reserves", options.reservesHeld([])),
    ...offered(".correlations", correlations(offers).columns),
    ".fundReturns",
    ".use",
    ".useVersion",
    ...tables(""),
  ];
  const editable = new Set([
    ...offered("", [...options.IDENTITY, ...options.SHARIA, options.PACKS]),
    ...offered(".lookups", Object.values(lookupFields([]))),
    ".lookups.rows",
    ...offered(".sales", options.SALES),
    ...variants(".term", options.PERIODS),
    ...variants(".premiumTerm", options.PERIODS),
    ...tables(""),
    ...Object.keys(options.BASIS_FIELDS).flatMap((purpose) => basis.map((path) => `.bases.${purpose}${path}`)),
  ]);
  // The policies of a mix have the fields of the policy form.
  const wanted = leaves(SCHEMAS.Definition ?? {}, "")
    .filter((path) => !path.startsWith(".sales.mix."))
    // Three tables share a schema, and the API refuses a rider in two of them.
    .filter((path) => !/\.(mortality|lapse)Experience\.rider$/.test(path));
  expect(wanted).toContain(".bases.profit.lapses.dynamic.sensitivity");
  // The code is given once, when the product is created.
  expect(wanted.filter((path) => !editable.has(path))).toEqual([".code"]);
});

test("a formula's numbers are counted past the digits in its names and texts", () => {
  const definition = {
    loyaltyBonuses: [{ formula: 'IF(plan2 = "A""1", averageFund(5) * 2 %, 1e3)' }],
    lookups: [{ name: "lien", keys: ["age"], rows: [["0-1", 0.2]] }],
  } as Definition;
  expect(amountsIn(definition).map(({ path, value }) => [path, value])).toEqual([
    ["loyaltyBonuses[0].formula", 1],
    ["loyaltyBonuses[0].formula#2", 0.02],
    ["loyaltyBonuses[0].formula#3", 1000],
    ["lookups[0].rows[0][1]", 0.2],
  ]);
});

test("a completion replaces the word at the caret, and none is begun inside a text", () => {
  const names: Name[] = [
    { name: "attainedAge", sort: "built-in" },
    { name: "ageRate", sort: "lookup" },
    { name: "age", sort: "built-in" },
  ];
  const { offered, put } = completions("1 + AGEx * 2", 7, names);
  expect(offered.map((name) => put(name).formula)).toEqual(["1 + age * 2", "1 + ageRate( * 2", "1 + attainedAge * 2"]);
  expect(completions('plan = "ag', 10, names).isBegun).toBe(false);
});

test("a lookup's figure stays last when a key is added, and a code stays a text", () => {
  const widened = toRow(toCells([30, 0.5]), 2);
  expect(unreadableIn(widened).map(({ field }) => field)).toEqual(["[1]"]);
  expect(toRow(toCells(widened), 1)).toEqual([30, 0.5]);
  expect(["01", "10k", "0-17", "0.5", "30"].map(key.parse)).toEqual(["01", "10k", "0-17", 0.5, 30]);
});

test("rows follow a state that is renamed, but not onto another state's name", () => {
  const named = (second: string, used: string) =>
    ({
      states: [{ name: "healthy" }, { name: second }],
      transitions: [{ from: "healthy", to: used, when: { to: "sick" } }],
      bases: { profit: { interest: 0, lapses: [{ in: ["healthy", used] }], reserves: { [used]: [1] } } },
    }) as unknown as Definition;
  expect(followRename(named("sick", "sick"), named("ill", "sick"))).toEqual(named("ill", "ill"));
  expect(followRename(named("sick", "sick"), named("healthy", "sick"))).toEqual(named("healthy", "sick"));
});
