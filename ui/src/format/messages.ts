import type { Schema } from "../api/client";
import type { Problem } from "../api/problems";
import { translation } from "../language/language";
import { t } from "../language/t";
import { inTerms } from "../language/terms";
import { currencySign, exact, fixed, percent } from "./numbers";
import { day, midSentence, ownWords, phrase, place, sentence, words } from "./words";

export type Message = Schema<"Message">;
type Argument = Schema<"MessageArgument">;

/** Templates by code, in the place of those that the messages bring. */
type Templates = Record<string, string>;

/** Where the server's English is for a program's author: it names a route, or a notation that the screens do not use. */
const ON_SCREEN: Templates = {
  "access.altered-account":
    "Your account does not match the ledger: it was altered in the database, or the server has the wrong keys. An auditor can verify the ledger to find the broken entry.",
  "access.csrf": "The page is out of date. Reload it, and try again.",
  "access.own-password": "Change your own password on your account's page.",
  "access.roles": "Your roles do not allow this.",
  "access.sign-in-first": "Sign in first.",
  "body.wrong-shape": "The server could not read the request. Reload the page, and try again.",
  "ledger.bad-checkpoint": "must be a checkpoint as it was saved: a number, a colon and a hash",
  "number.not-decimal": "{range}",
  "parameter.none-taken": "is not known to the server. Reload the page, and try again.",
  "parameter.unknown": "is not known to the server. Reload the page, and try again.",
  "product.exists": "There is already a product {product}. Open it to add a version, or choose another code.",
  "replay.needs-job": "Run {id} is too long to replay while you wait. It can be replayed in the background.",
  "route.media-type": "The server does not read that kind of content.",
  "route.method": "The server does not take that request. Reload the page, and try again.",
  "route.not-acceptable": "The server cannot answer in that form.",
  "route.unknown": "There is nothing here.",
  "run.needs-stored-product": "is for previews only. Save the product before storing a run of it.",
  "version.needs-revision": "is missing. Reload the page, and try again.",
  "work.needs-job": "{problem}. As a job it may be larger: a designer can run it in the background.",
};

/** In a cell, the place of the policy is plain from the row and the column. */
const DECLINED: Templates = {
  "problem.at": "{problem}",
  "policy.declined": translation("messages", "policy.declined") ?? "declined by {row}: {reason}",
  "policy.life-declined":
    translation("messages", "policy.life-declined") ?? "declined by {row}, which tests the {life} life: {reason}",
};

const BETWEEN: Partial<Record<Argument["type"], string>> = {
  all: ` ${t("and")} `,
  any: ` ${t("or")} `,
  clauses: "; ",
  terms: "",
};

/** A number that is given in full. One below 10,000 may be a year, so it is not grouped. */
function inFull(value: number): string {
  return Number.isInteger(value) && value >= 0 && value < 10_000 ? String(value) : exact(value);
}

function written(argument: Argument, templates: Templates): string {
  const { type, text, value = 0, decimals, currency, message, items = [] } = argument;
  switch (type) {
    case "text":
      return text;
    case "number":
    case "money": {
      const digits = decimals === undefined ? inFull(value) : fixed(value, decimals);
      return currency ? `${currencySign(currency)}\u00a0${digits}` : digits;
    }
    case "rate":
      return decimals === undefined ? exact(value, "percent") : percent(value, decimals);
    case "date":
      return day(text);
    case "field": {
      const path = argument.name ?? text;
      const declared = /^attributes\.(\w+)$/.exec(path)?.[1];
      return midSentence(declared ? ownWords(declared) : place(path).replaceAll(",", "")) || text;
    }
    case "phrase":
      return phrase(text);
    case "choice":
      return midSentence(words(argument.name ?? text));
    case "message":
      return message ? say(message, templates) : text;
    default: {
      const shown = items.map((item) => sayArgument(item, templates));
      // A comma may be the decimal mark.
      const hasFractions = items.some((item) => !Number.isInteger(item.value ?? 0));
      return shown.join(BETWEEN[type] ?? (hasFractions ? "; " : ", "));
    }
  }
}

/** An argument that starts a sentence in the English starts one here too. */
export function sayArgument(argument: Argument, templates: Templates = {}): string {
  const shown = written(argument, templates);
  return /^\p{Lu}/u.test(argument.text) ? sentence(shown) : shown;
}

/** A message with its numbers in the user's locale, and its rows and fields as the screens call them. */
export function say({ code, template, arguments: given }: Message, templates: Templates = {}): string {
  return inTerms(templates[code] ?? translation("messages", code) ?? ON_SCREEN[code] ?? template).replace(
    /\{([a-z]\w*)\}/g,
    (found, name: string) => {
      const argument = Object.hasOwn(given, name) ? given[name] : undefined;
      return argument ? sayArgument(argument, templates) : found;
    },
  );
}

/** Words that came with no code, such as an earlier release stored, are shown as they are. */
export function worded(english: string, coded: Message | undefined): string {
  return coded ? say(coded) : english;
}

export function allWorded(english: string[] = [], coded?: Message[]): string[] {
  return coded?.map((message) => say(message)) ?? english;
}

export function problemWords({ message, code, template, arguments: given }: Problem): string {
  return code && template && given ? say({ code, template, arguments: given }) : message;
}

/** A problem under the name of its place. A whole sentence about a plain field, such as an id, needs none. */
export function problemLine(problem: Problem): string {
  const { field } = problem;
  const said = problemWords(problem);
  const standsAlone = !place(field) || (/^[\w-]+$/.test(field) && /^\p{Lu}/u.test(said));
  return standsAlone ? sentence(said) : `${place(field)}: ${said}`;
}

/** Why a cell of a rate card or a grid has no figure, if it has none. */
export function whyNone(cell: { declined?: string; refused?: string; codedReason?: Message }): string {
  const { declined, refused, codedReason } = cell;
  return codedReason ? sentence(say(codedReason, declined ? DECLINED : {})) : (declined ?? refused ?? "");
}
