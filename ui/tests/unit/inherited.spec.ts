import { expect, test } from "@playwright/test";
import type { Definition } from "../../src/api/catalog";
import { inheriting } from "../../src/sets/inherited";
import type { AssumptionSet } from "../../src/sets/sets";

const LOGNORMAL = { model: "lognormal", mu: 0.05, sigma: 0.2 } as const;
const why = { name: "Part", source: "A source", reason: "A reason" };
const SET: AssumptionSet = {
  code: "SET",
  name: "Set",
  parts: [
    { ...why, when: { purpose: ["profit", "pricing"] }, basis: { interest: 0.06, fundReturn: LOGNORMAL } },
    { ...why, when: { purpose: "reserving" }, unless: { product: "OTHER" }, basis: { interest: 0.04 } },
  ],
};

function basesOf(given: Partial<Definition>) {
  const bases = { profit: { use: "SET" }, reserving: { use: "SET" } };
  const plan: Definition = { code: "PLAN", name: "", kind: "unit-linked", currency: "IDR", term: {}, bases, ...given };
  return inheriting(plan, ({ use }) => (use ? SET : undefined)).bases;
}

test("a basis takes the models of the parts that are for it", () => {
  expect(basesOf({})).toEqual({
    profit: { use: "SET", interest: 0.06, fundReturn: LOGNORMAL },
    reserving: { use: "SET", interest: 0.04 },
  });
  expect(basesOf({ code: "OTHER" })?.reserving).toEqual({ use: "SET" });
  expect(basesOf({ kind: "traditional" })?.profit).toEqual({ use: "SET", interest: 0.06 });
});

test("what a basis gives itself comes first", () => {
  const profit = { use: "SET", interest: 0.01, fundReturns: { Bond: 0.03 } };
  expect(basesOf({ bases: { profit } })).toEqual({ profit });
});
