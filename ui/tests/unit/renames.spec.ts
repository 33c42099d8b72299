import { expect, test } from "@playwright/test";
import type { Definition } from "../../src/api/catalog";
import { followRename, type Retyping } from "../../src/designer/renames";
import { amount, rate } from "../../src/forms/codecs";
import { setIn } from "../../src/forms/paths";
import { roundedAnswer, withAnswer } from "../../src/results/answers";

const plan = ({ fund = "Equity", attribute = "band", lookup = "lien", rider = "CI" } = {}) =>
  ({
    funds: [{ name: fund }, { name: "Bond" }],
    attributes: [{ name: attribute }],
    lookups: [{ name: lookup }],
    riders: [{ name: rider }],
    charges: [
      { fund, when: { [attribute]: 1, age: 2 } },
      { fund: "Bond", formula: `MIN(${lookup}(${attribute}), age) * claimed("${rider}") + IF(sex = "band", 1, 0)` },
    ],
    bases: {
      profit: {
        fundReturns: { [fund]: 0.08, Bond: 0.05 },
        correlations: [{ between: ["Bond", fund] }],
        reinsurance: [{ rider }],
      },
    },
    sales: { mix: [{ policy: { funds: { [fund]: 1 }, attributes: { [attribute]: 1 } } }] },
  }) as unknown as Definition;

function retyped(table: string, ...names: (string | undefined)[]) {
  const retyping: Retyping = new Map();
  return names.reduce(
    (before, name) => followRename(before, setIn(before, [table, 0, "name"], name) as Definition, retyping),
    plan(),
  );
}

test("what names a row follows it, through a blank and through names that are taken", () => {
  expect(retyped("funds", undefined, "B", "Bond", "Bond 2")).toEqual(plan({ fund: "Bond 2" }));
  expect(retyped("attributes", "ag", "age", "agen", "agen t", "agent")).toEqual(plan({ attribute: "agent" }));
  expect(retyped("lookups", "mi", "min", "mine")).toEqual(plan({ lookup: "mine" }));
  expect(retyped("riders", undefined, "Illness")).toEqual(plan({ rider: "Illness" }));
});

test("a goal seek's answer is saved as it is shown, in a cell or in a formula", () => {
  const { value, unit } = roundedAnswer(0.01871557018588025, rate, "IDR");
  expect([value, unit.text(value)]).toEqual([0.018716, "1.8716%"]);
  expect([27_512.49, 3.45678].map((found) => roundedAnswer(found, amount, "IDR").value)).toEqual([27_512, 3.457]);
  const saved = (row: object, vary: string) =>
    withAnswer({ charges: [row] } as Definition, `charges[0].${vary}`, value).charges?.[0];
  expect(saved({ ofFund: 0.0187155 }, "ofFund")).toEqual({ ofFund: 0.018716 });
  expect(saved({ formula: "2 + 1.87155% * fund" }, "formula#2")).toEqual({ formula: "2 + 1.8716% * fund" });
  expect(saved({ formula: "(2 * fund) * 0.0187155" }, "formula")).toEqual({ formula: "(2 * fund) * 0.018716" });
  expect(saved({ formula: "((1 + q) * 2)" }, "formula")).toEqual({ formula: "((1 + q) * 2)" });
});
