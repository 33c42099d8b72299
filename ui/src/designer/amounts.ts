import type { Definition } from "../api/catalog";

import { amount, type Codec, whole } from "../forms/codecs";
import { getIn, toPath } from "../forms/paths";
import { rowTables } from "./tables";

export interface Amount {
  /** As the API names it: `charges[0].ofFund`. */
  path: string;
  label: string;
  codec: Codec;
  value: number;
}

/** Every amount in a definition's rows, which a goal seek or a sensitivity can move. */
export function amountsIn(definition: Definition): Amount[] {
  const tables = Object.entries(rowTables({ attributes: [], tables: [], scenarioSets: [], funds: [] }));
  const homes = ["", ...Object.keys(definition.bases ?? {}).map((purpose) => `bases.${purpose}.`)];
  return homes.flatMap((home) =>
    tables.flatMap(([table, { title, columns }]) => {
      const rows = table === "funds" ? [] : getIn(definition, toPath(home + table));
      const basis = home && `${home.split(".")[1]} basis, `;
      return (Array.isArray(rows) ? rows : []).flatMap((row, index) =>
        columns.flatMap(({ path, label, codec }) => {
          const value = getIn(row, toPath(path));
          const name = `${row.name ?? `${title} ${index + 1}`} (${basis}${label.toLowerCase()})`;
          return typeof value === "number" && codec.numeric && codec !== whole
            ? [{ path: `${home}${table}[${index}].${path}`, label: name, codec, value }]
            : [];
        }),
      );
    }),
  );
}

/** What is not in a row is the policy's premium or sum assured. */
export function codecOfAmount(amounts: Amount[], path: string): Codec {
  return amounts.find((each) => each.path === path)?.codec ?? amount;
}
