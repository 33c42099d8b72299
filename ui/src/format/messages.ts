import { exact } from "./numbers";
import { localised } from "./parse";
import { place, sentence, words } from "./words";

/** Users' own names and the cells of their files come in quotes, and stay as they are. */
const QUOTED = /((?<!\w)'.*?'(?!\w))/;

function outsideQuotes(message: string, rewrite: (part: string) => string): string {
  return message
    .split(QUOTED)
    .map((part, index) => (index % 2 === 0 ? rewrite(part) : part))
    .join("");
}

/** The server's words, with its numbers in the user's locale. */
export function withLocalNumbers(message: string): string {
  const number = /(?<![\w.,])(\d{1,3}(,\d{3})+(\.\d+)?|\d+\.\d+|\d{4,}(?= scenarios))(?![.,]?\d)/g;
  return outsideQuotes(message, (part) =>
    part.replace(/\bIDR (?=-?\d)/g, "Rp ").replace(number, (found) => localised(found.replaceAll(",", ""))),
  );
}

/** The server writes for someone who has the YAML. This says `allocation[0]` and `sumAssured` as the screens do. */
export function plain(message: string): string {
  return outsideQuotes(withLocalNumbers(message), (part) =>
    part
      .replace("send it to POST /api/v1/jobs", "a designer can run it in the background")
      .replace(/\b[a-z][\w.]+\[\d+\]/g, (row) => place(row).toLowerCase().replaceAll(",", ""))
      .replace(/\b[a-z]+([A-Z][a-z]+)+\b/g, (name) => words(name).toLowerCase()),
  );
}

/** The server gives a rate's range in decimals, which is no help in a field of percentages. */
export function inPercent(message: string): string {
  const [, range] =
    /^((?:must be from|cannot be negative).*?but is \S+?)(?:\. Rates are decimals.*)?$/.exec(message) ?? [];
  return (
    range?.replace(/-?\d[\d,]*(\.\d+)?(?<!,)/g, (found) => exact(Number(found.replaceAll(",", "")), "percent")) ??
    plain(message)
  );
}

/** Only a rate's refusal speaks of decimals, and here rates are typed as percentages. */
const said = (message: string) => (message.includes("Rates are decimals") ? inPercent(message) : plain(message));

/** A problem under the name of its place. A whole sentence about a plain field, such as an id, needs none. */
export function problemLine({ field, message }: { field: string; message: string }): string {
  const standsAlone = !place(field) || (/^\w+$/.test(field) && /^[A-Z]/.test(message));
  return standsAlone ? sentence(said(message)) : `${place(field)}: ${said(message)}`;
}

/** Why a cell of a rate card or a grid has no figure, which the server writes as `field: message`. */
export function whyNone(reason: string): string {
  const [, field = "", message = reason] = /^([\w.[\]]+): (.*)$/s.exec(reason) ?? [];
  return message.startsWith("is declined")
    ? sentence(plain(message.slice("is ".length)))
    : problemLine({ field, message });
}
