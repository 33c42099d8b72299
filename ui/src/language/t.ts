import { IntlMessageFormat } from "intl-messageformat";
import { createElement, Fragment, type ReactNode } from "react";
import { locale } from "../format/locale";
import { language, translation } from "./language";
import { inTerms } from "./terms";

/** Words follow the language, and digits the number format, which a user chooses apart. */
const formatters = {
  getNumberFormat: () => new Intl.NumberFormat(locale, { numberingSystem: "latn" }),
  getDateTimeFormat: () => new Intl.DateTimeFormat(locale),
  getPluralRules: () => new Intl.PluralRules(language),
};

const parsed = new Map<string, IntlMessageFormat>();

function message(template: string, ignoreTag: boolean): IntlMessageFormat {
  const key = `${ignoreTag}${template}`;
  const found = parsed.get(key) ?? new IntlMessageFormat(template, language, undefined, { formatters, ignoreTag });
  parsed.set(key, found);
  return found;
}

/** English with two meanings starts with the one that is meant, as in `verb|Run`. */
const templateOf = (english: string) => inTerms(translation("screens", english) ?? english.replace(/^[a-z]+\|/, ""));

/**
 * Words for the screen, in the user's language. `english` is a literal and a whole sentence or label, in ICU's notation:
 * `{count, plural, one {# row} other {# rows}} of {name}`. Values are never read as a part of the message.
 */
export function t(english: string, values?: Record<string, string | number | boolean | null | undefined>): string {
  return values ? String(message(templateOf(english), true).format(values)) : templateOf(english);
}

/** {@link t} with elements among the values. A function wraps what is between the tags of its name: `<link>Runs</link>`. */
export function rich(english: string, values: Record<string, ReactNode | ((within: ReactNode) => ReactNode)>) {
  const joined = (parts: ReactNode) => createElement(Fragment, null, ...[parts].flat());
  const given = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === "function" ? (parts: ReactNode) => value(joined(parts)) : value,
  ]);
  return joined(message(templateOf(english), false).format<ReactNode>(Object.fromEntries(given)));
}
