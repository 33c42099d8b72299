import { isUnreadable } from "../api/problems";
import { canonical, getIn, isRecord, isSame, type Path } from "../forms/paths";

/** A cell or a whole row that they changed. A value that is undefined is not there. */
export interface Change {
  /** Tells it from the others, whatever is chosen. */
  key: string;
  /** Rows are numbered as they are in my copy, or else in theirs. */
  path: Path;
  was: unknown;
  theirs: unknown;
  mine: unknown;
  /** Whether I changed it too, to something else. */
  isConflict: boolean;
  /** Whether they only put a table's rows in another order. */
  isOrder?: boolean;
}

export type Side = "mine" | "theirs";

/** Conditions are one cell on the screen, and half of each person's would be a rule that nobody wrote. */
const ONE_CELL = ["when", "unless"];
/** Beyond this many pairs, changed rows are paired by their places alone. */
const MOST_COMPARED = 40_000;

const hasFields = (value: unknown): value is Record<string, unknown> => isRecord(value) && !isUnreadable(value);
const isRow = (value: unknown) => hasFields(value) || Array.isArray(value);
const isTable = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isRow);

/** The share of cells that two rows have in common, and one more if they have the same name. */
function likeness(one: object, other: object): number {
  const keys = [...new Set([...Object.keys(one), ...Object.keys(other)])];
  const same = keys.filter((key) => isSame(Reflect.get(one, key), Reflect.get(other, key)));
  return same.length / keys.length + (same.includes("name") ? 1 : 0);
}

/**
 * Where each row of `base` is in `edited`, if it still is. Rows have no ids, so a row is known by being unchanged, or
 * else by being mostly the same, or partly so between the same neighbours, or else by standing where the other stood.
 */
function follow(base: unknown[], edited: unknown[]): (number | undefined)[] {
  const places: (number | undefined)[] = base.map(() => undefined);
  const free = new Set(edited.keys());
  const pair = (from: number, to: number | undefined) => {
    if (to !== undefined && places[from] === undefined && free.delete(to)) {
      places[from] = to;
    }
  };
  const [was, is] = [base.map(canonical), edited.map(canonical)];
  for (const [from, text] of was.entries()) {
    pair(from, is[from] === text ? from : undefined);
  }
  const byText = new Map<string, number[]>();
  for (const to of free) {
    byText.set(is[to] ?? "", [...(byText.get(is[to] ?? "") ?? []), to]);
  }
  const unpaired = () => [...base.keys()].filter((from) => places[from] === undefined);
  for (const from of unpaired()) {
    pair(from, byText.get(was[from] ?? "")?.shift());
  }
  if (unpaired().length * free.size <= MOST_COMPARED) {
    const alike = unpaired()
      .flatMap((from) =>
        [...free].map((to) => ({ from, to, by: likeness(base[from] as object, edited[to] as object) })),
      )
      .filter(({ by }) => by > 0)
      .sort((a, b) => b.by - a.by || Math.abs(a.from - a.to) - Math.abs(b.from - b.to));
    const isBetweenNeighbours = (from: number, to: number) =>
      places.every((place, other) => place === undefined || other < from === place < to);
    for (const { from, to, by } of alike) {
      const isFree = places[from] === undefined && free.has(to);
      pair(from, isFree && (by >= 0.5 || isBetweenNeighbours(from, to)) ? to : undefined);
    }
  }
  for (const from of unpaired()) {
    const above = from === 0 ? -1 : places[from - 1];
    pair(from, above === undefined ? undefined : above + 1);
  }
  return places;
}

const isReordered = (places: (number | undefined)[]) =>
  places.filter((place) => place !== undefined).some((place, index, all) => place < (all[index - 1] ?? -1));

/** A row, by its place in each of the three copies. */
type Places = Partial<Record<Side | "base", number>>;

/** Every row of the three copies once, in their order unless only I changed it. Rows that are added follow the row above. */
function inOrder(base: unknown[], copies: Record<Side, unknown[]>): { rows: Places[]; theyReordered: boolean } {
  const at = { mine: follow(base, copies.mine), theirs: follow(base, copies.theirs) };
  const theyReordered = isReordered(at.theirs);
  const [lead, other]: [Side, Side] = isReordered(at.mine) && !theyReordered ? ["mine", "theirs"] : ["theirs", "mine"];
  const known: Places[] = base.map((_, from) => ({ base: from, mine: at.mine[from], theirs: at.theirs[from] }));
  const rowsOf = (side: Side): Places[] => {
    const byPlace = new Map(known.map((row) => [row[side], row]));
    return copies[side].map((_, place) => byPlace.get(place) ?? { [side]: place });
  };
  const leading = rowsOf(lead);
  const added = new Map(
    leading.filter((row) => row.base === undefined).map((row) => [canonical(copies[lead][row[lead] ?? 0]), row]),
  );
  const before = new Map<Places | undefined, Places[]>();
  let pending: Places[] = [];
  for (const row of rowsOf(other)) {
    const twin = row.base === undefined ? added.get(canonical(copies[other][row[other] ?? 0])) : undefined;
    if (twin && twin[other] === undefined) {
      twin[other] = row[other];
    } else if (row[lead] === undefined) {
      pending.push(row);
    } else {
      before.set(row, pending);
      pending = [];
    }
  }
  return { rows: [...leading.flatMap((row) => [...(before.get(row) ?? []), row]), ...pending], theyReordered };
}

/**
 * Joins two people's edits of `base`, cell by cell, and lists theirs. Where both changed a cell, or one removed what
 * the other changed, `choose` decides.
 */
export function merge<Document>(
  base: Document,
  mine: Document,
  theirs: Document,
  choose: (key: string) => Side | undefined = () => "mine",
): { merged: Document; changes: Change[] } {
  const changes: Change[] = [];

  function join(was: unknown, my: unknown, their: unknown, path: Path, key: string): unknown {
    if (isSame(was, their) || isSame(my, their)) {
      return my;
    }
    const last = path.at(-1) ?? "";
    const isInTable = typeof last === "number";
    if (!isInTable && [was, my, their].every((each) => each === undefined || isTable(each))) {
      const rows = joinRows((was ?? []) as unknown[], (my ?? []) as unknown[], (their ?? []) as unknown[], path, key);
      return rows.length === 0 && !(my && their) ? undefined : rows;
    }
    const inner = (name: string | number) => {
      const [a, b, c] = [was, my, their].map((each) => getIn(each, [name]));
      return join(a, b, c, [...path, name], `${key}/${JSON.stringify(name)}`);
    };
    if (hasFields(my) && hasFields(their) && (was === undefined || hasFields(was)) && !ONE_CELL.includes(`${last}`)) {
      const names = [...new Set([my, their, was ?? {}].flatMap(Object.keys))];
      return Object.fromEntries(names.map((name) => [name, inner(name)]).filter(([, value]) => value !== undefined));
    }
    if (
      isInTable &&
      Array.isArray(was) &&
      [my, their].every((row) => Array.isArray(row) && row.length === was.length)
    ) {
      return was.map((_, column) => inner(column));
    }
    const isConflict = !isSame(was, my);
    changes.push({ key, path, was, theirs: their, mine: my, isConflict });
    return isConflict && choose(key) !== "theirs" ? my : their;
  }

  function joinRows(was: unknown[], my: unknown[], their: unknown[], path: Path, key: string): unknown[] {
    const { rows, theyReordered } = inOrder(was, { mine: my, theirs: their });
    if (theyReordered) {
      changes.push({ key, path, was, theirs: their, mine: my, isConflict: false, isOrder: true });
    }
    return rows
      .map((at) =>
        join(
          was[at.base ?? -1],
          my[at.mine ?? -1],
          their[at.theirs ?? -1],
          [...path, at.mine ?? at.theirs ?? 0],
          `${key}/${at.base ?? `+${at.theirs}`}`,
        ),
      )
      .filter((row) => row !== undefined);
  }

  return { merged: join(base, mine, theirs, [], "") as Document, changes };
}
