import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import * as options from "../../src/designer/options";
import { correlations, rowTables } from "../../src/designer/tables";
import type { FieldSpec } from "../../src/forms/Form";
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
    ...variants(".fundReturn", options.returnModels([])),
    ...variants(".reserves", options.RESERVES_HELD),
    ...offered(".correlations", correlations(offers).columns),
    ".fundReturns",
    ...tables(""),
  ];
  const editable = new Set([
    ...offered("", [...options.IDENTITY, options.PACKS]),
    ...variants(".term", options.PERIODS),
    ...variants(".premiumTerm", options.PERIODS),
    ...tables(""),
    ...Object.keys(options.BASIS_FIELDS).flatMap((purpose) => basis.map((path) => `.bases.${purpose}${path}`)),
  ]);
  const wanted = leaves(SCHEMAS.Definition ?? {}, "");
  expect(wanted).toContain(".bases.profit.lapses.dynamic.sensitivity");
  // The code is given once, when the product is created.
  expect(wanted.filter((path) => !editable.has(path))).toEqual([".code"]);
});
