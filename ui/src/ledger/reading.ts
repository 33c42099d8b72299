import { ROLES } from "../access/session";
import type { Schema } from "../api/client";
import { day, midSentence, moment, phrase, sentence, words } from "../format/words";
import { t } from "../language/t";
import { RUN_TYPES } from "../runs/types";
import { versionName } from "../shell/addresses";

type Parts = Record<string, string>;

/** What each kind of entry is called, and how it names its subject. */
const KINDS: Record<string, [string, (subject: string) => string]> = {
  version: [t("Version"), versioned],
  run: [t("Run"), (id) => t("Run {id}", { id })],
  job: [t("Job sent"), (id) => t("Job {id}", { id })],
  "job-end": [t("Job ended"), (id) => t("Job {id}", { id })],
  table: [t("Table"), versioned],
  "scenario-set": [t("Scenario set"), versioned],
  lookup: [t("Lookup"), versioned],
  "policy-list": [t("Policy list"), (id) => t("Policy list {id}", { id })],
  "review-decision": [t("Decision on a review"), (id) => t("Decision {id}", { id })],
  "filing-pack": [t("Filing pack"), (id) => t("Filing pack {id}", { id })],
  letterhead: [t("Letterhead"), (id) => t("Letterhead {id}", { id })],
  comment: [t("noun|Comment"), (id) => t("Comment {id}", { id })],
  user: [t("User"), String],
  token: [t("API token"), (id) => t("Token {id}", { id: id.slice(0, 8) })],
  key: [t("Signing key"), (id) => t("Key {id}", { id: id.slice(0, 12) })],
  restore: [t("Restore from a backup"), (id) => t("Key {id}", { id: id.slice(0, 12) })],
};

export const KIND_CHOICES = Object.entries(KINDS).map(([value, [label]]) => ({ value, label }));

export const kindWords = (kind: string) => KINDS[kind]?.[0] ?? words(kind);
export const subjectWords = (kind: string, subject: string) => KINDS[kind]?.[1](subject) ?? subject;

function versioned(subject: string): string {
  const [, code, version] = /^(.+)\/(\d+)$/.exec(subject) ?? [];
  return code ? versionName({ code, version: Number(version) }) : subject;
}

type Note = [signed: RegExp, say: (parts: Parts) => string];

/** The notes that each kind signs, which never change, and how they are read out. A table's note is its user's own. */
const NOTES: Record<string, Note[]> = {
  version: [
    [/created revision (?<number>\d+)/, (parts) => t("Created revision {number}", parts)],
    [/edited revision (?<number>\d+)/, (parts) => t("Saved revision {number}", parts)],
    [/submitted revision (?<number>\d+)/, (parts) => t("Submitted revision {number}", parts)],
    [/rejected revision (?<number>\d+)/, (parts) => t("Rejected revision {number}", parts)],
    [/withdrawn revision (?<number>\d+)/, (parts) => t("Withdrew revision {number}", parts)],
    [/approved with effect from (?<date>[\d-]{10})/, (parts) => t("Approved with effect from {date}", parts)],
    [/retired with effect from (?<date>[\d-]{10})/, (parts) => t("Retired with effect from {date}", parts)],
  ],
  run: [
    [/(?<name>[\w-]+) of (?<code>\S+) version (?<number>\d+)/, (parts) => t("{name} of {code} v{number}", parts)],
    [/(?<name>[\w-]+)/, ({ name = "" }) => name],
  ],
  job: [
    [/replay of run (?<number>\d+)/, (parts) => t("Replay of run {number}", parts)],
    [/(?<name>[\w-]+)/, ({ name = "" }) => name],
  ],
  "job-end": [
    [/cancelled/, () => t("Cancelled")],
    [/stored run (?<number>\d+)/, (parts) => t("Stored run {number}", parts)],
    [/replayed run (?<number>\d+): identical/, (parts) => t("Replayed run {number}: identical", parts)],
    [/replayed run (?<number>\d+): not identical/, (parts) => t("Replayed run {number}: not identical", parts)],
    [/runs moved by (?<name>[\w-]+): (?<number>\d+)/, (parts) => t("Runs moved by {name}: {number}", parts)],
  ],
  comment: [[/on (?<code>\S+) version (?<number>\d+)/, (parts) => t("On {code} v{number}", parts)]],
  "policy-list": [[/(?<number>\d+) rows/, (parts) => t("Rows: {number}", parts)]],
  "review-decision": [[/(?<name>[\w-]+) (?<code>\S+)/, ({ name, code }) => `${name}: ${code}`]],
  "filing-pack": [
    [
      /(?<code>\S+) version (?<number>\d+); PDF (?<pdf>\S+); docx (?<docx>\S+)/,
      ({ code, number, pdf, docx }) => `${code} v${number}; PDF ${pdf}; docx ${docx}`,
    ],
  ],
  user: [
    [/created with roles \[(?<roles>[a-z, ]*)\]/, (parts) => t("Created with roles: {roles}", parts)],
    [/enabled with roles \[(?<roles>[a-z, ]*)\]/, (parts) => t("Enabled with roles: {roles}", parts)],
    [/disabled with roles \[(?<roles>[a-z, ]*)\]/, (parts) => t("Disabled with roles: {roles}", parts)],
    [/password changed/, () => t("Password changed")],
    [/password reset/, () => t("Password reset")],
  ],
  token: [
    [/issued to (?<code>\S+)/, (parts) => t("Issued to {code}", parts)],
    [/revoked/, () => t("Revoked")],
  ],
  restore: [
    [
      /restored from a backup that ends at entry (?<number>\d+), of (?<time>\S+Z), and skipped (?<count>\d+) ids/,
      (parts) => t("Restored from a backup that ends at entry {number}, of {time}, and skipped {count} ids", parts),
    ],
  ],
};

/** The parts of a note that are not shown as they were signed. */
const PARTS: Record<string, (signed: string) => string> = {
  name: words,
  date: day,
  time: moment,
  roles: (roles) => roles.split(", ").map(words).join(", ") || t("None"),
};

/** What an approval signs about its reason: a flag before it, and waivers after. */
function withRemarks(rest: string): string {
  return rest
    .replace(/^ \(flagged: ([^)]*)\)/, (_, flag) => ` (${t("Flagged")}: ${phrase(flag)})`)
    .replace(/ \(waived ([\w-]+): /g, (_, code) => ` (${t("Waived")}, ${midSentence(words(code))}: `);
}

export const actorWords = (actor = "") => (actor === "(system)" ? t("(system)") : actor);

/** A note in the reader's words. What follows it, such as a reason, stays as its author wrote it. */
export function noteWords({ kind = "", note = "" }: Pick<Schema<"LedgerEntry">, "kind" | "note">): string {
  for (const [signed, say] of NOTES[kind] ?? []) {
    const found = new RegExp(`^${signed.source}(?=$|: | \\()`).exec(note);
    if (found) {
      const parts = Object.entries(found.groups ?? {}).map(([part, text]) => [part, PARTS[part]?.(text) ?? text]);
      return sentence(say(Object.fromEntries(parts))) + withRemarks(note.slice(found[0].length));
    }
  }
  return note;
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each word that the ledger shows, with the signed words that it stands for. */
function vocabulary(): [shown: string[], signed: string][] {
  const blanks = ({ source }: RegExp) =>
    Object.fromEntries([...source.matchAll(/<(\w+)>/g)].map(([, part]) => [part, ""]));
  const longest = ({ source }: RegExp) =>
    source.split(/\(.*?\)/).reduce((one, other) => (other.length > one.length ? other : one));
  const names = [...RUN_TYPES, "correction", ...ROLES, "continue", "change", "withdraw"];
  const pairs = [
    [t("Entry"), "entry"],
    [t("Flagged"), "flagged"],
    [t("Waived"), "waived"],
    [t("(system)"), "system"],
    ...Object.entries(KINDS).flatMap(([kind, [label, subject]]) => [
      [label, kind],
      [subject(""), kind],
    ]),
    ...Object.values(NOTES)
      .flat()
      .map(([signed, say]) => [say(blanks(signed)), longest(signed)]),
    ...names.map((name) => [words(name), name]),
  ];
  return pairs.map(([shown = "", signed = ""]) => [wordsIn(shown), wordsIn(signed).join("-")]);
}

/** Dates as the screen writes them, such as 1 Jan 2030, become 2030-01-01. A time of day after one is passed over. */
function withIsoDates(typed: string): string {
  let text = typed.toLowerCase();
  for (const year of new Set(text.match(/\b20\d\d\b/g))) {
    // From the year's end, so that 11 Jan is met before 1 Jan.
    for (let days = 366; days > 0; days--) {
      const date = new Date(Date.UTC(Number(year), 0, days)).toISOString().slice(0, 10);
      text = text.replaceAll(day(date).toLowerCase(), ` ${date} `);
    }
  }
  return text.replace(/(?<=\d{4}-\d\d-\d\d )[, ]*\d\d?[:.]\d\d(\s[ap]m)?(\s+(gmt\S*|utc\S*|wita?|wib)(?!\S))?/g, "");
}

/** Shorter words would be the start of too many. */
const SHORTEST_START = 3;

/** What a reader typed, as the server's `search`: each word, or else any signed words that are shown with it. */
export function searchOf(typed: string): string {
  const known = vocabulary();
  const choices = (word: string) => {
    const start = wordsIn(word).join(" ");
    const fits = (shown: string) => (start.length < SHORTEST_START ? shown === start : shown.startsWith(start));
    const others = known.filter(([shown]) => shown.some(fits)).map(([, signed]) => signed);
    // Signed words that hold the word itself would find nothing more.
    return [word, ...new Set(others.filter((signed) => signed && !signed.split("-").includes(start)))].join("|");
  };
  return withIsoDates(typed).split(/\s+/).filter(Boolean).map(choices).join(" ");
}
