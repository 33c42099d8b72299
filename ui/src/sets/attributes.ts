import { useQueries } from "@tanstack/react-query";
import type { Definition, Version } from "../api/catalog";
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

/** The attributes that some definitions and their sets declare, and whether all the sets have been read. */
export function useDeclaredAttributes(definitions: Definition[]) {
  const sets = useSets().data;
  const bases = definitions.flatMap((each) => Object.values(each.bases ?? {}));
  const used = bases.flatMap(({ use, useVersion }) => {
    const set = sets?.find(({ code }) => code === use);
    if (!set) {
      return [];
    }
    const latest =
      set.versions.findLast(({ status }) => status === "approved") ??
      set.versions.findLast(({ status }) => status !== "rejected");
    const version = typeof useVersion === "number" ? useVersion : (set.inForce ?? latest?.version);
    return version ? [{ code: set.code, version }] : [];
  });
  const distinct = [...new Map(used.map((id) => [`${id.code}@${id.version}`, id])).values()];
  const read = useQueries({ queries: distinct.map(setVersionQuery) });
  const all = [...definitions, ...read.map(({ data }) => data?.content)].flatMap((each) => each?.attributes ?? []);
  return {
    attributes: all.filter(({ name }, place) => all.findIndex((each) => each.name === name) === place),
    isKnown: (sets !== undefined || bases.every(({ use }) => !use)) && read.every(({ data }) => data),
  };
}

/** A product with the attributes that only its sets declare, so that a policy's form can offer them. */
export function useSetAttributes(definition: Definition): Definition {
  return { ...definition, attributes: useDeclaredAttributes([definition]).attributes };
}
