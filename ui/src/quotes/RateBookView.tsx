import type { Calculated } from "../api/calculations";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { NUMBER } from "../format/numbers";
import { place, words } from "../format/words";
import { flag } from "../forms/codecs";
import { t } from "../language/t";
import { Warnings } from "../results/Projection";

const TABLES = ["premiums", "cashValues", "reserves", "allocation", "charges", "insuranceRates"] as const;
const MOST_ROWS = 100;

/** The start of each table. A book is for loading, and its downloads hold it whole. */
export function RateBookView({ result }: Calculated<"rate-book">) {
  const tests = t("{count, plural, one {# test policy} other {# test policies}}", {
    count: result.testPolicies.length,
  });
  return (
    <>
      <Headline
        sentence={t("The book covers {classes, plural, one {# class} other {# classes}} of policy, with {tests}.", {
          classes: result.classes,
          tests,
        })}
      />
      <Warnings {...result} />
      {TABLES.filter((name) => result[name].length > 0).map((name) => {
        const rows = result[name].slice(0, MOST_ROWS);
        return (
          <TableCard
            key={name}
            title={words(name)}
            tall
            rows={rows}
            note={
              rows.length < result[name].length &&
              t("The first {count} rows. The run's downloads have all.", { count: MOST_ROWS })
            }
            columns={[...new Set(rows.flatMap(Object.keys))].map((column) => ({
              label: place(column),
              unit: rows.some((row) => typeof row[column] === "number") ? NUMBER : undefined,
              value: (row: (typeof rows)[number]) => {
                const cell = row[column];
                return typeof cell === "boolean"
                  ? flag.format(cell)
                  : /(^|\.)sex$/.test(column) && cell
                    ? words(String(cell))
                    : cell;
              },
            }))}
          />
        );
      })}
    </>
  );
}
