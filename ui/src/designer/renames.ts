import type { Definition } from "../api/catalog";
import { BUILT_IN_ATTRIBUTES } from "../forms/conditions";
import { isRecord, isSame } from "../forms/paths";

/** How the rest of a definition names a row of one table. */
interface Naming {
  /** Fields whose value is the name, or a list of names. */
  values?: string[];
  /** Fields whose keys are names. */
  keys?: string[];
  inFormula?(formula: string, old: string, now: string): string;
  canBe?(name: string): boolean;
}

const isWord = (name: string) => /^[a-z]\w*$/i.test(name);
const alike = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

/** A name that stands alone or, if `isCalled`, before a bracket. Texts in quotes and numbers such as 1e5 are passed over. */
const word = (isCalled: boolean) => (formula: string, old: string, now: string) =>
  formula.replace(/"[^"]*"|[\d.]\w*|([a-z]\w*)(\s*\()?/gi, (whole, name?: string, bracket = "") =>
    name && alike(name, old) && isCalled === (bracket !== "") ? now + bracket : whole,
  );

const NAMINGS = {
  states: { values: ["in", "from", "to"], keys: ["reserves"] },
  funds: { values: ["fund", "between"], keys: ["fundReturns", "funds"] },
  attributes: {
    keys: ["when", "unless", "attributes"],
    inFormula: word(false),
    canBe: (name) => isWord(name) && !BUILT_IN_ATTRIBUTES.some((each) => alike(each.name, name)),
  },
  lookups: { inFormula: word(true), canBe: isWord },
  riders: {
    values: ["rider"],
    inFormula: (formula, old, now) =>
      formula.replace(/(\bclaimed\s*\(\s*")([^"]*)/gi, (whole, call, name) => (alike(name, old) ? call + now : whole)),
    canBe: (name) => !name.includes('"'),
  },
} satisfies Record<string, Naming>;

const FORMULAS = ["formula", "if", "charge"];

/** These have users' own words as their keys, which may be spelled like any field. */
const FOREIGN = ["when", "unless", "attributes", "funds", "reserves", "lookups"];

function renamed(part: unknown, naming: Naming, old: string, now: string): unknown {
  if (Array.isArray(part)) {
    return part.map((item) => renamed(item, naming, old, now));
  }
  if (!isRecord(part)) {
    return part;
  }
  const rename = (name: unknown) => (name === old ? now : name);
  const field = (key: string, value: unknown) => {
    if (naming.values?.includes(key) && !isRecord(value)) {
      return Array.isArray(value) ? value.map(rename) : rename(value);
    }
    if (naming.keys?.includes(key) && isRecord(value)) {
      return Object.fromEntries(Object.entries(value).map(([name, held]) => [rename(name), held]));
    }
    if (FORMULAS.includes(key) && typeof value === "string") {
      return naming.inFormula?.(value, old, now) ?? value;
    }
    return FOREIGN.includes(key) ? value : renamed(value, naming, old, now);
  };
  return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, field(key, value)]));
}

/** By table and row, a name that is being retyped and that nothing could follow, with the one that is still in use. */
export type Retyping = Map<string, { typed: string; used: string }>;

/**
 * Where an edit renames one state, fund, attribute, lookup or rider, whatever names it in the same product or set follows.
 * That waits while the name is blank or already means something else, since the two could not be told apart afterwards.
 */
export function followRename<Document extends Pick<Definition, keyof typeof NAMINGS>>(
  before: Document,
  after: Document,
  retyping: Retyping = new Map(),
): Document {
  for (const [table, naming] of Object.entries<Naming>(NAMINGS)) {
    const [was = [], is = []] = [before, after].map((each) =>
      each[table as keyof typeof NAMINGS]?.map(({ name }) => name ?? ""),
    );
    const [place, ...others] = [...is.keys()].filter((index) => was[index] !== is[index]);
    if (was.length !== is.length) {
      for (const index of was.keys()) {
        retyping.delete(`${table} ${index}`);
      }
    } else if (place !== undefined && others.length === 0) {
      const key = `${table} ${place}`;
      const [previous = "", now = ""] = [was[place], is[place]];
      const waiting = retyping.get(key);
      const old = waiting?.typed === previous ? waiting.used : previous;
      const isName = (name: string) => name !== "" && (naming.canBe?.(name) ?? true);
      const isInUse = was.includes(now) || (!alike(old, now) && !isSame(renamed(after, naming, now, `${now}_`), after));
      if (now !== old && (!isName(now) || isInUse)) {
        retyping.set(key, { typed: now, used: old });
        return after;
      }
      retyping.delete(key);
      return isName(old) && !is.includes(old) ? (renamed(after, naming, old, now) as Document) : after;
    }
  }
  return after;
}
