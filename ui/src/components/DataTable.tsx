import { Fragment, type ReactNode, useRef } from "react";
import { WHOLE } from "../format/numbers";
import { t } from "../language/t";
import { useColumnParts } from "./fitting";
import { Card, Scroll } from "./Layout";
import { ResultButton } from "./outdated";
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

export function DataTable<Row>({ empty = t("Nothing to show."), ...table }: Props<Row>) {
  return table.rows.length === 0 ? <Empty>{empty}</Empty> : <Fitted {...table} />;
}

/** Columns that do not fit go on in a table below, which repeats those that name the row. */
function Fitted<Row>({ title, columns, ...rest }: Props<Row>) {
  const frame = useRef<HTMLDivElement>(null);
  const parts = useColumnParts(frame, columns.length, columns[0]?.unit === WHOLE && columns[1]?.unit === WHOLE ? 2 : 1);
  return (
    <div ref={frame} className="fitted">
      {[...parts.entries()].map(([index, places]) => (
        <Fragment key={index}>
          {index > 0 && <p className="note">{t("{title}, continued", { title })}</p>}
          <Part
            {...rest}
            title={index > 0 ? t("{title}, continued", { title }) : title}
            columns={places.flatMap((place) => columns[place] ?? [])}
          />
        </Fragment>
      ))}
    </div>
  );
}

function Part<Row>({ title, columns, rows, tall, isTotal }: Props<Row>) {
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
    <ResultButton
      className="quiet"
      aria-label={t("CSV of {title}", { title })}
      onClick={() => downloadCsv(title, table)}
    >
      CSV
    </ResultButton>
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
