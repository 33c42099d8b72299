import { useQueries } from "@tanstack/react-query";
import type { Definition, Version } from "../api/catalog";
import type { Schema } from "../api/client";
import { versionKey } from "../shell/addresses";
import { inheriting } from "./inherited";
import { setVersionQuery, useSets } from "./sets";

/** By a set's code, the version that a request asks for or that a product is pinned to. */
export type SetVersions = Record<string, number | string | undefined>;

/** For a policy's form: a definition whose bases name the versions of their sets that it will be calculated on. */
export function onSets(definition: Definition, versions: SetVersions = {}): Definition {
  const bases = Object.entries(definition.bases ?? {}).map(([purpose, basis]) => {
    const named = versions[basis.use ?? ""] ?? basis.useVersion;
    return [purpose, { ...basis, useVersion: typeof named === "number" ? named : undefined }];
  });
  return { ...definition, bases: Object.fromEntries(bases) };
}

/** The same for a stored version, which keeps the sets that it was submitted on. */
export const asPinned = ({ definition, pins }: Version) => onSets(definition, pins.assumptionSets);

/** The versions of sets that some definitions' bases use. `isPending` ends when each has been read, or has failed. */
export function useUsedSets(definitions: Definition[]) {
  const sets = useSets();
  const idOf = ({ use, useVersion }: Schema<"Basis">) => {
    const set = sets.data?.find(({ code }) => code === use);
    const latest =
      set?.versions.findLast(({ status }) => status === "approved") ??
      set?.versions.findLast(({ status }) => status !== "rejected");
    const version = typeof useVersion === "number" ? useVersion : (set?.inForce ?? latest?.version);
    return set && version ? { code: set.code, version } : undefined;
  };
  const bases = definitions.flatMap((each) => Object.values(each.bases ?? {})).filter(({ use }) => use);
  const distinct = new Map(bases.flatMap((basis) => idOf(basis) ?? []).map((id) => [versionKey(id), id]));
  const read = useQueries({ queries: [...distinct.values()].map(setVersionQuery) });
  const versions = read.flatMap(({ data }) => data ?? []);
  return {
    versions,
    setOf: (basis: Schema<"Basis">) =>
      versions.find(({ code, version }) => code === basis.use && version === idOf(basis)?.version)?.content,
    isKnown: (sets.data !== undefined || bases.length === 0) && versions.length === read.length,
    isPending: bases.length > 0 && [sets, ...read].some(({ isFetched }) => !isFetched),
  };
}

/** A definition {@link inheriting} from its sets, or nothing while they are being read. */
export function useInherited(definition: Definition): Definition | undefined {
  const { setOf, isPending } = useUsedSets([definition]);
  return isPending ? undefined : inheriting(definition, setOf);
}

/** The attributes that some definitions and their sets declare, and whether all the sets have been read. */
export function useDeclaredAttributes(definitions: Definition[]) {
  const { versions, isKnown } = useUsedSets(definitions);
  const all = [...definitions, ...versions.map(({ content }) => content)].flatMap((each) => each.attributes ?? []);
  return {
    attributes: all.filter(({ name }, place) => all.findIndex((each) => each.name === name) === place),
    isKnown,
  };
}

/** A product with the attributes that only its sets declare, so that a policy's form can offer them. */
export function useSetAttributes(definition: Definition): Definition {
  return { ...definition, attributes: useDeclaredAttributes([definition]).attributes };
}
