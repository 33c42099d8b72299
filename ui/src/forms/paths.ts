export type Path = readonly (string | number)[];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A field's dotted path; the empty one is the value itself, and a backslash keeps a dot within a name or marks a place in a list. */
export function toPath(dotted: string): Path {
  return dotted === ""
    ? []
    : dotted.split(/(?<!\\)\./).map((key) => (/^\\\d+$/.test(key) ? Number(key.slice(1)) : key.replaceAll("\\.", ".")));
}

/** As the API names a place: `allocation[1].rate`. */
export function pathText(path: Path): string {
  return path.map((key, index) => (typeof key === "number" ? `[${key}]` : `${index > 0 ? "." : ""}${key}`)).join("");
}

export function getIn(value: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (inner, key) =>
      typeof inner === "object" && inner !== null && Object.hasOwn(inner, key) ? Reflect.get(inner, key) : undefined,
    value,
  );
}

/**
 * A copy with one place changed and all else kept. Undefined takes the place out, and with it any object that this
 * leaves empty, except the first `keep` levels.
 */
export function setIn(value: unknown, path: Path, next: unknown, keep = path.length): unknown {
  const [key, ...rest] = path;
  if (key === undefined) {
    return next;
  }
  const inner = setIn(getIn(value, [key]), rest, next, keep - 1);
  if (typeof key === "number") {
    const list = Array.isArray(value) ? [...value] : [];
    list[key] = inner ?? {};
    return list;
  }
  const entries = Object.entries({ ...(isRecord(value) ? value : {}), [key]: inner }).filter(
    ([, item]) => item !== undefined,
  );
  return entries.length === 0 && keep <= 0 ? undefined : Object.fromEntries(entries);
}

const sorted = (_: string, value: unknown) =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** A value as text that does not depend on the order of its keys. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, sorted) ?? "";
}

export function isSame(one: unknown, other: unknown): boolean {
  return one === other || canonical(one) === canonical(other);
}
