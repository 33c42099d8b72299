import { useQuery } from "@tanstack/react-query";
import { type Definition, pathTo, type VersionId } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { placed, standingWord } from "../products/Status";

export type AssumptionSet = Schema<"AssumptionSet">;
export type SetVersion = Schema<"SetDetail">;

export const setHistoryAddress = ({ code }: { code: string }) => `/assumptions/sets/${encodeURIComponent(code)}`;

export const setAddress = (id: VersionId) => `${setHistoryAddress(id)}/versions/${id.version}`;

export function useSets() {
  return useQuery({
    queryKey: ["assumption-sets"],
    queryFn: async () => (await answer(api.GET("/api/v1/assumption-sets"))).items,
  });
}

export function setVersionQuery(id: VersionId) {
  return {
    queryKey: ["version", "of a set", id.code, id.version],
    queryFn: () => answer(api.GET("/api/v1/assumption-sets/{code}/versions/{version}", { params: pathTo(id) })),
  };
}

export const useSetVersion = (id: VersionId) => useQuery(setVersionQuery(id));

export const createSet = (body: AssumptionSet) => answer(api.POST("/api/v1/assumption-sets", { body }));

export function addSetVersion(body: AssumptionSet) {
  return answer(api.POST("/api/v1/assumption-sets/{code}/versions", { params: { path: { code: body.code } }, body }));
}

/** The codes of the sets that a product's bases use. */
export function setsOf({ bases = {} }: Definition): string[] {
  return [...new Set(Object.values(bases).flatMap((basis) => basis.use ?? []))];
}

export function versionOptions(set: Schema<"SetSummary">) {
  return placed(set).map((each) => ({ value: each.version, label: `v${each.version} · ${standingWord(each)}` }));
}
