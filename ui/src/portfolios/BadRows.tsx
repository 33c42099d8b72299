import type { ReactNode } from "react";
import { useState } from "react";
import type { Schema } from "../api/client";
import { mayPass } from "../api/outages";
import { Refusal } from "../api/problems";
import { DataTable } from "../components/DataTable";
import { Card, Notice } from "../components/Layout";
import { Failure } from "../components/States";
import type { Column } from "../components/table";
import { worded } from "../format/messages";
import { sentence } from "../format/words";
import { t } from "../language/t";

type Rejection = Schema<"RejectedRow">;

function RowsTable({ title, rows }: { title: string; rows: Rejection[] }) {
  const columns: Column<Rejection>[] = [
    { label: t("Line"), value: (row) => row.line },
    ...(rows.some((row) => row.id) ? [{ label: t("Policy"), value: (row: Rejection) => row.id }] : []),
    { label: t("Reason"), value: (row) => sentence(worded(row.reason, row.codedReason)) },
  ];
  return <DataTable title={title} columns={columns} rows={rows} tall />;
}

/** The rows that a stored list or run went on without: `first` of `count`. */
export function LeftOut({ first, count, download }: { first: Rejection[]; count: number; download?: ReactNode }) {
  const title = t("{count, plural, one {# row} other {# rows}} left out", { count });
  const note =
    count > first.length &&
    (download
      ? t("These are the first {count}. The download has them all.", { count: first.length })
      : t("These are the first {count}.", { count: first.length }));
  return (
    count > 0 && (
      <Card title={title} note={note} actions={download}>
        <RowsTable title={title} rows={first} />
      </Card>
    )
  );
}

export function RejectedRows({ first, count }: { first: Rejection[]; count: number }) {
  return (
    <Card
      title={t("Bad or declined rows")}
      note={count > first.length && t("These are the first {count}.", { count: first.length })}
    >
      <RowsTable title={t("Bad or declined rows")} rows={first} />
    </Card>
  );
}

interface Props {
  error: Error | null;
  busy: boolean;
  onSkip?(): void;
}

/** A failure. Where bad rows caused it, they are listed by line under the choice to go on without them. */
export function RowsFailure({ error, busy, onSkip }: Props) {
  // The rows stay in view if the request to go on without them does not get through.
  const [skipped, setSkipped] = useState<Refusal["rejectedRows"]>();
  const isPassing = error !== null && mayPass(error);
  if (skipped && !busy && error === null) {
    setSkipped(undefined);
  }
  const found = isPassing ? skipped : error instanceof Refusal ? error.rejectedRows : undefined;
  if (!found) {
    return <Failure error={error} />;
  }
  const { rejected: bad, rejections: rows } = found;
  const good = found.rows - bad;
  return (
    <>
      <Notice tone="bad">
        <p>
          <strong>
            {t("{bad, plural, one {# row is} other {# rows are}} bad or declined, and nothing has been stored.", {
              bad,
            })}
          </strong>{" "}
          {good > 0
            ? t("{good, plural, one {# other row} other {# other rows}} can go on.", { good })
            : t("No row is left to go on with.")}
        </p>
      </Notice>
      <RejectedRows first={rows} count={bad} />
      {isPassing && <Failure error={error} />}
      <div className="actions end no-print">
        {onSkip && good > 0 && (
          <button
            type="button"
            className="primary"
            disabled={busy}
            onClick={() => {
              setSkipped(found);
              onSkip();
            }}
          >
            {t("Go on without {bad, plural, one {# row} other {# rows}}", { bad })}
          </button>
        )}
      </div>
    </>
  );
}
