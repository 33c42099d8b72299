import type { Definition } from "../api/catalog";
import { basisName, midSentence } from "../format/words";
import { amount, type Codec, number, rate, show, whole } from "../forms/codecs";
import { numbersIn } from "../forms/formulas";
import { getIn, toPath } from "../forms/paths";
import { t } from "../language/t";
import { key } from "./lookups";
import { rowTables } from "./tables";

export interface Amount {
  /** As the API names it: `charges[0].ofFund`. */
  path: string;
  label: string;
  codec: Codec;
  value: number;
  /** For a picker, where the label alone would not tell it from its neighbours. */
  choice?: string;
  /** Of what a shock adds, where that is not in the unit of the value. */
  added?: Codec;
}

/** A formula's whole result, whose multiple is 1 as it stands, and then each number that it holds. */
function inFormula(formula: string, path: string, name: (part: string) => string, result: Codec): Amount[] {
  const noun = path.endsWith(".charge") ? t("charge") : t("formula");
  const numbers = numbersIn(formula).flatMap(({ written, value, isPercent, isYears }, index) => {
    const label = name(t("number {index} of its {noun}", { index: index + 1, noun }));
    const codec = isPercent ? rate : number;
    return isYears ? [] : [{ path: `${path}#${index + 1}`, label, choice: `${label}: ${written}`, codec, value }];
  });
  return [
    { path, label: name(t("multiple of its {noun}", { noun })), codec: number, value: 1, added: result },
    ...numbers,
  ];
}

function inLookups({ lookups = [] }: Definition): Amount[] {
  return lookups.flatMap(({ name, keys, rows = [] }, lookup) =>
    rows.map((cells, row) => ({
      path: `lookups[${lookup}].rows[${row}][${keys.length}]`,
      label: t("Lookup {name} ({keys})", {
        name,
        keys: keys.map((each, place) => `${each} ${show(key, cells[place])}`).join(", "),
      }),
      codec: number,
      value: Number(cells.at(-1)),
    })),
  );
}

/** Every amount in a definition's rows, formulas and lookups, which a goal seek or a sensitivity can move. */
export function amountsIn(definition: Definition): Amount[] {
  const tables = Object.entries(rowTables({ attributes: [], tables: [], scenarioSets: [], funds: [] }));
  const homes = ["", ...Object.keys(definition.bases ?? {}).map((purpose) => `bases.${purpose}.`)];
  const inRows = homes.flatMap((home) =>
    tables.flatMap(([table, { title, columns }]) => {
      const rows = table === "funds" ? [] : getIn(definition, toPath(home + table));
      const basis = home && `${basisName(home.split(".")[1] ?? "")}, `;
      return (Array.isArray(rows) ? rows : []).flatMap((row, index) =>
        columns.flatMap(({ path, label, codec }): Amount[] => {
          const value = getIn(row, toPath(path));
          const name = (part: string) => `${row.name ?? `${title} ${index + 1}`} (${basis}${part})`;
          const place = `${home}${table}[${index}].${path}`;
          if ((path === "formula" || path === "charge") && typeof value === "string") {
            return inFormula(
              value,
              place,
              name,
              ["allocation", "lapses", "transitions"].includes(table) ? rate : amount,
            );
          }
          return typeof value === "number" && codec.numeric && codec !== whole
            ? [{ path: place, label: name(midSentence(label)), codec, value }]
            : [];
        }),
      );
    }),
  );
  return [...inRows, ...inLookups(definition)];
}

export function choicesOf(amounts: Amount[]) {
  return amounts.map(({ path, label, choice }) => ({ value: path, label: choice ?? label }));
}

/** What is not in a row is the policy's premium or sum assured. */
export function codecOfAmount(amounts: Amount[], path: string): Codec {
  return amounts.find((each) => each.path === path)?.codec ?? amount;
}
