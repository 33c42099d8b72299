import type { ReactNode } from "react";
import { t } from "../language/t";
import { Card, Scroll } from "./Layout";
import { Empty } from "./States";
import { type Column, cellText, downloadCsv, heading, type Table } from "./table";

interface Props<Row> extends Table<Row> {
  title: string;
  /** What to say when there are no rows. */
  empty?: string;
  /** Scrolls within a fixed height, under headings that stay. */
  tall?: boolean;
  isTotal?(row: Row): boolean;
}

const LONGEST_UNBROKEN = 28;

/** Names, dates and codes stay on one line, and leave the wrapping to the sentences. */
function classOf<Row>(column: Column<Row>, row: Row): string | undefined {
  return column.unit ? "numeric" : cellText(column, row).length <= LONGEST_UNBROKEN ? "unbroken" : undefined;
}

export function DataTable<Row>({ title, columns, rows, empty = t("Nothing to show."), tall, isTotal }: Props<Row>) {
  if (rows.length === 0) {
    return <Empty>{empty}</Empty>;
  }
  return (
    <Scroll label={t("{title}: table", { title })} tall={tall}>
      <table className="data">
        <thead>
          <tr>
            {[...columns.entries()].map(([place, column]) => (
              <th key={place} scope="col" className={column.unit && "numeric"}>
                {heading(column) || <span className="unseen">{t("Actions")}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([index, row]) => (
            <tr key={index} className={isTotal?.(row) ? "total" : undefined}>
              {[...columns.entries()].map(([place, column]) => (
                <td key={place} className={classOf(column, row)}>
                  {column.render ? column.render(row) : cellText(column, row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

export function CsvButton<Row>({ title, table }: { title: string; table: Table<Row> }) {
  return (
    <button
      type="button"
      className="quiet"
      aria-label={t("CSV of {title}", { title })}
      onClick={() => downloadCsv(title, table)}
    >
      CSV
    </button>
  );
}

interface SwitchProps<Row> {
  title: string;
  table: Table<Row>;
  asTable: boolean;
  onSwitch(asTable: boolean): void;
}

/** What every picture offers: its figures in its place, and as a download. */
export function TableButtons<Row>({ title, table, asTable, onSwitch }: SwitchProps<Row>) {
  return (
    <>
      <button
        type="button"
        className="quiet"
        aria-label={t("Table of {title}", { title })}
        aria-pressed={asTable}
        onClick={() => onSwitch(!asTable)}
      >
        {t("Table")}
      </button>
      <CsvButton title={title} table={table} />
    </>
  );
}

/** A table of results under its title, with its download. */
export function TableCard<Row>({ note, ...table }: Props<Row> & { note?: ReactNode }) {
  return (
    <Card title={table.title} note={note} actions={<CsvButton title={table.title} table={table} />}>
      <DataTable {...table} />
    </Card>
  );
}
