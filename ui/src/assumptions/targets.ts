import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import { words } from "../format/words";
import type { Path } from "../forms/paths";
import type { Target } from "./UseInDraft";

type MortalityRow = Schema<"MortalityRow">;

function basesOf({ bases = {} }: Definition) {
  return (["profit", "pricing", "reserving"] as const).flatMap((purpose) => {
    const basis = bases[purpose];
    return basis ? [{ basis, purpose, name: `${words(purpose)} basis`, path: ["bases", purpose] }] : [];
  });
}

function replacing(label: string, path: Path, value: unknown): Target {
  return { label, path, value: () => value };
}

export function inEachBasis(field: "interest" | "lapses", value: unknown) {
  return (definition: Definition) =>
    basesOf(definition).map(({ name, path }) => replacing(`${name}: ${field}`, [...path, field], value));
}

export function asFundReturn(model: unknown) {
  return (definition: Definition) =>
    basesOf(definition)
      .filter(({ purpose }) => definition.kind === "unit-linked" && purpose !== "pricing")
      .flatMap(({ basis: { fundReturns }, name, path }) =>
        fundReturns
          ? Object.keys(fundReturns).map((fund) => replacing(`${name}: ${fund}`, [...path, "fundReturns", fund], model))
          : [replacing(`${name}: fund return`, [...path, "fundReturn"], model)],
      );
}

function inEachSource(change: (row: MortalityRow) => object) {
  return ({ mortality = [] }: Definition): Target[] =>
    mortality.flatMap((row, index) =>
      (row.table ?? row.rates ?? row.law)
        ? [
            replacing(
              `Mortality row ${index + 1}: ${row.name ?? row.table ?? "its source"}`,
              ["mortality", index],
              change(row),
            ),
          ]
        : [],
    );
}

/** The law takes the place of the row's source; its conditions and adjustments stay. */
export function asLaw(law: object) {
  return inEachSource(({ name, years, when, multiplier, ageShift, flatExtra, improvement }) => {
    return { name, years, when, ...law, multiplier, ageShift, flatExtra, improvement };
  });
}

export function asImprovement(improvement: object) {
  return inEachSource((row) => ({ ...row, improvement }));
}

export function asTariff(row: object) {
  return ({ kind }: Definition): Target[] =>
    kind === "traditional"
      ? [{ label: "A new row of the tariff", path: ["premiumRates"], value: (now) => [now ?? [], row].flat() }]
      : [];
}
