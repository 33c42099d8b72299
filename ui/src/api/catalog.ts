import { queryOptions, useQuery } from "@tanstack/react-query";
import { answer, api, type Schema } from "./client";

export type Definition = Schema<"Definition">;
export type Version = Schema<"VersionDetail">;

export interface VersionId {
  code: string;
  version: number;
}

/** A version of a product or of an assumption set. The two have the same routes, under their family's name. */
export type Stored = Version | Schema<"SetDetail">;
export type Family = "products" | "assumption-sets";

export const familyOf = (version: Stored): Family => ("definition" in version ? "products" : "assumption-sets");

export function pathTo({ code, version }: VersionId) {
  return { path: { code, version } };
}

export function useProducts() {
  return useQuery({
    queryKey: ["products"],
    queryFn: async () => (await answer(api.GET("/api/v1/products"))).items,
  });
}

export function versionQuery(id: VersionId | undefined) {
  return queryOptions({
    queryKey: ["version", id?.code, id?.version],
    queryFn: () => answer(api.GET("/api/v1/products/{code}/versions/{version}", { params: pathTo(id as VersionId) })),
    enabled: id !== undefined,
  });
}

export function useVersion(id: VersionId | undefined) {
  return useQuery(versionQuery(id));
}

export function useTables() {
  return useQuery({ queryKey: ["tables"], queryFn: async () => (await answer(api.GET("/api/v1/tables"))).items });
}

export function tableQuery(id: VersionId) {
  return queryOptions({
    queryKey: ["table", id.code, id.version],
    queryFn: () => answer(api.GET("/api/v1/tables/{code}/versions/{version}", { params: pathTo(id) })),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export function useScenarioSets() {
  return useQuery({
    queryKey: ["scenario-sets"],
    queryFn: async () => (await answer(api.GET("/api/v1/scenario-sets"))).items,
  });
}

export function codesOf(stored: { code: string }[] = []): string[] {
  return [...new Set(stored.map(({ code }) => code))];
}

export function addVersion(definition: Definition) {
  const params = { path: { code: definition.code } };
  return answer(api.POST("/api/v1/products/{code}/versions", { params, body: definition }));
}
