import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import type { AssumptionSet } from "./sets";

type Basis = Schema<"Basis">;

/** A part's conditions test only text, against one value or a list. */
function meets(conditions: Record<string, unknown>, facts: Record<string, string>): boolean {
  return Object.entries(conditions).every(([name, allowed]) => [allowed].flat().includes(facts[name]));
}

/**
 * A definition whose bases also hold the economic models and the risk adjustment that they take from their sets. The
 * screens choose their first settings by these, such as whether to simulate. It is never sent: the server reads the sets.
 */
export function inheriting(definition: Definition, setOf: (basis: Basis) => AssumptionSet | undefined): Definition {
  const { code: product, kind, currency } = definition;
  const bases = Object.entries(definition.bases ?? {}).map(([purpose, own]) => {
    const facts = { product, kind, currency, purpose };
    const parts = (setOf(own)?.parts ?? []).filter(
      ({ when = {}, unless }) => meets(when, facts) && !(unless && meets(unless, facts)),
    );
    const { interest, riskAdjustment, fundReturn, fundReturns }: Basis = Object.assign(
      {},
      ...parts.map(({ basis }) => basis),
    );
    const takesReturns = kind === "unit-linked" && (own.fundReturn ?? own.fundReturns) === undefined;
    return [purpose, { interest, riskAdjustment, ...(takesReturns && { fundReturn, fundReturns }), ...own }];
  });
  return { ...definition, bases: Object.fromEntries(bases) };
}
