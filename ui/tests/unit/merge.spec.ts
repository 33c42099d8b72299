import { expect, test } from "@playwright/test";
import { merge } from "../../src/drafts/merge";

const row = (years: string, rate: number, more = {}) => ({ years, rate, ...more });
const [first, second, third] = [row("1", 0.6), row("2", 0.8), row("3+", 1)];
const plan = (...allocation: object[]) => ({ name: "Plan", allocation });
const base = plan(first, second, third);

test("changes to different cells are joined, even in one row", () => {
  const { merged, changes } = merge(base, plan(row("1", 0.5), second, third), {
    ...plan(row("1", 0.6, { name: "First" }), second, third),
    name: "Theirs",
  });
  expect(merged).toEqual({ ...plan(row("1", 0.5, { name: "First" }), second, third), name: "Theirs" });
  expect(changes).toMatchObject([
    { path: ["name"], was: "Plan", theirs: "Theirs", isConflict: false },
    { path: ["allocation", 0, "name"], was: undefined, theirs: "First", isConflict: false },
  ]);
});

test("an edit follows its row when rows are removed, added or moved", () => {
  const mine = plan(first, second, row("3+", 0.9), row("9", 0.1));
  const edited = row("3+", 0.9);
  expect(merge(base, mine, plan(second, third, row("8", 0.2))).merged).toEqual(
    plan(second, edited, row("8", 0.2), row("9", 0.1)),
  );
  expect(merge(base, mine, plan(row("0", 0), first, second, third)).merged).toEqual(
    plan(row("0", 0), first, second, edited, row("9", 0.1)),
  );
  const moved = merge(base, mine, plan(third, first, second));
  expect(moved.merged).toEqual(plan(edited, first, second, row("9", 0.1)));
  expect(moved.changes).toMatchObject([{ isOrder: true }]);
  const both = plan(first, second, third, row("9", 0.1));
  expect(merge(base, { ...both, name: "Mine" }, plan(second, third, row("9", 0.1))).merged.allocation).toHaveLength(3);
});

test("each cell that both changed is chosen by itself", () => {
  const [mine, theirs] = [plan(row("1", 0.1), row("2", 0.2), third), plan(row("1", 0.3), row("2-3", 0.4), third)];
  const conflicts = merge(base, mine, theirs).changes.filter(({ isConflict }) => isConflict);
  expect(conflicts.map(({ path }) => path.join())).toEqual(["allocation,0,rate", "allocation,1,rate"]);
  const chosen = merge(base, mine, theirs, (key) => (key === conflicts[0]?.key ? "theirs" : "mine"));
  expect(chosen.merged).toEqual(plan(row("1", 0.3), row("2-3", 0.2), third));
});

test("removing a row that the other edited is a conflict, whoever removed it", () => {
  const [edited, removed] = [plan(first, row("2", 0.7), third), plan(first, third)];
  for (const [mine, theirs] of [
    [edited, removed],
    [removed, edited],
  ]) {
    expect(merge(base, mine, theirs).changes).toMatchObject([{ isConflict: true }]);
    expect(merge(base, mine, theirs, () => "mine").merged).toEqual(mine);
    expect(merge(base, mine, theirs, () => "theirs").merged).toEqual(theirs);
  }
});

test("conditions are one cell, a lookup's row is several, and unreadable text is kept whole", () => {
  const when = (conditions: object) => plan(row("1", 0.6, { when: conditions }));
  expect(merge(when({ age: 1 }), when({ age: 2 }), when({ age: 1, sex: "male" })).changes).toMatchObject([
    { isConflict: true },
  ]);
  const lookup = (key: string, figure: unknown) => ({ rows: [[key, figure]] });
  const typo = { unreadableText: "x", message: "must be a number" };
  expect(merge(lookup("1", 5), lookup("1", typo), lookup("1-2", 5)).merged).toEqual(lookup("1-2", typo));
});

test("of rows that are alike, one that each removes is removed once", () => {
  const twins = plan(first, first, second);
  expect(merge(twins, plan(first, row("2", 0.5)), plan(first, second)).merged).toEqual(plan(first, row("2", 0.5)));
});

test("a row that is mostly rewritten is not taken for one put in above it", () => {
  const theirs = plan(row("0", 0.1), row("1", 0.5, { name: "First" }));
  const { merged } = merge(plan(first), plan(row("1", 0.6, { ages: "18+" })), theirs);
  expect(merged).toEqual(plan(row("0", 0.1), row("1", 0.5, { name: "First", ages: "18+" })));
});
