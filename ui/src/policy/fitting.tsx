import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import { ownWords, words } from "../format/words";
import { t } from "../language/t";
import { useDeclaredAttributes } from "../sets/attributes";
import { coversPayor } from "./fields";

/** A policy without what a definition has no place for. One policy is tried on every version, and they differ. */
export function fitted(
  policy: Schema<"Policy">,
  definition: Definition,
): { policy: Schema<"Policy">; leftOut: string[] } {
  const given = Object.entries(policy.attributes ?? {});
  const kept = given.filter(([name]) => definition.attributes?.some((each) => each.name === name));
  const isLinked = definition.kind === "unit-linked";
  const hasPlace: Record<string, boolean> = {
    attributes: kept.length > 0,
    funds: Object.keys(policy.funds ?? {}).every((name) => definition.funds?.some((each) => each.name === name)),
    secondLife: (definition.lives ?? "single") !== "single",
    payor: coversPayor(definition),
    topUp: isLinked,
    topUps: isLinked,
    withdrawals: isLinked,
    premiumHolidays: isLinked,
  };
  const parts = Object.entries({ ...policy, attributes: Object.fromEntries(kept) });
  const lost = parts.filter(
    ([name, value]) => hasPlace[name] === false && name !== "attributes" && value !== undefined,
  );
  return {
    policy: Object.fromEntries(parts.filter(([name]) => hasPlace[name] !== false)) as Schema<"Policy">,
    leftOut: [
      ...given.filter((each) => !kept.includes(each)).map(([name]) => ownWords(name)),
      ...lost.map(([name]) => words(name)),
    ],
  };
}

/**
 * Fits policies to a definition and its sets. Until the sets have been read, no attribute is taken out. Nor is one that
 * the `others` of a comparison declare.
 */
export function useFitting(definition: Definition | undefined, others: Definition[] = []) {
  const { attributes, isKnown } = useDeclaredAttributes(definition ? [definition, ...others] : []);
  const fit = (policy: Schema<"Policy">) => {
    const own = Object.keys(policy.attributes ?? {}).map((name) => ({ name, type: "text" as const }));
    return definition
      ? fitted(policy, { ...definition, attributes: isKnown ? attributes : own })
      : { policy, leftOut: [] };
  };
  return {
    policy: (policy: Schema<"Policy">) => fit(policy).policy,
    leftOut: (policy: Schema<"Policy">) => fit(policy).leftOut,
    /** An edit of the fitted policy, with what was left out put back for the versions that take it. */
    restored(edited: Schema<"Policy">, whole: Schema<"Policy">): Schema<"Policy"> {
      const shown = fit(whole).policy;
      const without = (all: object = {}, some: object = {}) =>
        Object.fromEntries(Object.entries(all).filter(([name]) => !Object.hasOwn(some, name)));
      const attributes = { ...without(whole.attributes, shown.attributes), ...edited.attributes };
      return { ...without(whole, shown), ...edited, ...(Object.keys(attributes).length > 0 && { attributes }) };
    },
  };
}

export function LeftOut({ names }: { names: string[] }) {
  return (
    names.length > 0 && (
      <p className="note">
        {t("Left out of the policy, since this version has no place for it: {names}.", { names: names.join(", ") })}
      </p>
    )
  );
}
