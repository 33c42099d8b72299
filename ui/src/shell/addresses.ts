import type { VersionId } from "../api/catalog";

export function versionKey({ code, version }: VersionId): string {
  return `${code}@${version}`;
}

export function parseVersionKey(key: string | undefined): VersionId | undefined {
  const [, code, version] = /^(.+)@(\d+)$/.exec(key ?? "") ?? [];
  return code ? { code, version: Number(version) } : undefined;
}

export function versionName({ code, version }: VersionId): string {
  return `${code} v${version}`;
}

/** Where each thing is in the app. */
export const address = {
  product: ({ code }: { code: string }) => `/products/${encodeURIComponent(code)}`,
  design: ({ code, version }: VersionId) => `/products/${encodeURIComponent(code)}/versions/${version}`,
  review: (id: VersionId) => `${address.design(id)}/review`,
  documents: (id: VersionId) => `${address.design(id)}/documents`,
  calculate: (id: VersionId) => `/calculate?${new URLSearchParams({ of: versionKey(id) })}`,
  compare: (ids: VersionId[]) => `/compare?${new URLSearchParams({ versions: ids.map(versionKey).join(" ") })}`,
  run: (id: number) => `/runs/${id}`,
  runsOf: ({ code, version }: VersionId) => `/runs?${new URLSearchParams({ product: code, version: String(version) })}`,
};
