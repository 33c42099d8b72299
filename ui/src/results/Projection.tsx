import { useContext } from "react";
import { TableCard } from "../components/DataTable";
import { ExplainContext } from "../components/explain";
import { Notice } from "../components/Layout";
import { type Column, cellText } from "../components/table";
import { allWorded, type Message } from "../format/messages";
import { money, NUMBER, PERCENT, PROBABILITY, type Unit, WHOLE } from "../format/numbers";
import { hasTabarru, lineWords } from "../format/sharia";
import { sentence } from "../format/words";
import { t } from "../language/t";

type Row = Record<string, number>;

export function unitOfColumn(name: string, currency: string): Unit {
  if (["year", "month", "age"].includes(name)) {
    return WHOLE;
  }
  if (["inForce", "q", "discountFactor"].includes(name)) {
    return PROBABILITY;
  }
  if (name === "annuity") {
    return NUMBER;
  }
  return /Rate$|^fundReturn|^margin$/.test(name) ? PERCENT : money(currency);
}

/** The step-by-step table behind a result. */
export function Projection({
  rows,
  currency,
  title = t("Projection"),
}: {
  rows: Row[];
  currency: string;
  title?: string;
}) {
  const explain = useContext(ExplainContext);
  const columns = Object.keys(rows[0] ?? {}).map((name) => {
    const column: Column<Row> = {
      label: lineWords(name, hasTabarru(rows[0])),
      unit: unitOfColumn(name, currency),
      value: (row) => row[name],
    };
    const render = (row: Row) => (
      <button
        type="button"
        className="explainable"
        // One stop for each row keeps the table passable by keyboard; that explanation covers the whole year.
        tabIndex={name === "year" ? 0 : -1}
        onClick={() => explain?.({ name, year: row.year ?? 0, month: row.month || undefined })}
      >
        {cellText(column, row)}
      </button>
    );
    return explain && name !== "age" && name !== "month" ? { ...column, render } : column;
  });
  const note = t("For each policy in force at the start of the step, with outgo negative.");
  return (
    <TableCard
      title={title}
      columns={columns}
      rows={rows}
      tall
      note={explain ? `${t("Click any number to see its formula and rules.")} ${note}` : note}
    />
  );
}

export function Warnings({
  warnings,
  codedWarnings,
  referrals = [],
}: {
  warnings?: string[];
  codedWarnings?: Message[];
  referrals?: string[];
}) {
  const lines = [
    ...referrals.map((reason) => t("Refer to an underwriter: {reason}", { reason })),
    ...allWorded(warnings, codedWarnings).map(sentence),
  ];
  return (
    lines.length > 0 && (
      <Notice tone="warn">
        <ul>
          {[...new Set(lines)].map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </Notice>
    )
  );
}
