import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { Link } from "react-router";
import { answer, api, type Schema } from "../api/client";
import { saveFile } from "../api/download";
import { DataTable } from "../components/DataTable";
import { Filters, useFilters } from "../components/Filters";
import { Card, Notice, Page } from "../components/Layout";
import { Paged } from "../components/Paged";
import { Loaded } from "../components/States";
import type { Column } from "../components/table";
import { problemWords, say } from "../format/messages";
import { WHOLE } from "../format/numbers";
import { moment } from "../format/words";
import { Input } from "../forms/ActionForm";
import { text } from "../forms/codecs";
import { field } from "../forms/Form";
import { rich, t } from "../language/t";
import { address } from "../shell/addresses";

const FILTERS = [
  field("kind", t("Kind"), text, { blank: t("Any") }),
  field("subject", t("Subject"), text, { blank: t("Any"), wide: true }),
  field("actor", t("Person"), text, { blank: t("Anyone") }),
];

const COLUMNS: Column<Schema<"LedgerEntry">>[] = [
  { label: t("Entry"), unit: WHOLE, value: (entry) => entry.sequence },
  { label: t("When"), value: (entry) => entry.recordedAt && moment(entry.recordedAt) },
  { label: t("Kind"), value: (entry) => entry.kind },
  {
    label: t("Subject"),
    value: (entry) => entry.subject,
    render: ({ kind, subject }) =>
      kind === "run" ? <Link to={address.run(Number(subject))}>{t("Run {id}", { id: subject })}</Link> : subject,
  },
  { label: t("By"), value: (entry) => entry.actor },
  { label: t("Note"), value: (entry) => entry.note },
  {
    label: t("Hash"),
    value: (entry) => entry.hash,
    render: ({ hash }) => <code title={hash}>{hash?.slice(0, 12)}</code>,
  },
];

const BREAKS: Column<Schema<"LedgerVerdictBreak">>[] = [
  { label: t("Entry"), unit: WHOLE, value: (broken) => broken.sequence },
  { label: t("Kind"), value: (broken) => broken.kind },
  { label: t("Subject"), value: (broken) => broken.subject },
  { label: t("What is wrong"), value: (broken) => problemWords({ ...broken, field: "", message: broken.problem }) },
];

const NOTES: Column<Schema<"LedgerNote">>[] = [
  { label: t("Entry"), unit: WHOLE, value: (note) => note.sequence },
  { label: t("Note"), value: (note) => say(note) },
];

function Notes({ notes = [] }: Schema<"LedgerVerdict">) {
  return (
    notes.length > 0 && (
      <>
        <Notice tone="warn">
          {t(
            "Ask the operators about {count, plural, one {# note} other {# notes}} below. A note does not break the ledger.",
            { count: notes.length },
          )}
        </Notice>
        <DataTable title={t("Notes")} columns={NOTES} rows={notes} tall />
      </>
    )
  );
}

function Verdict({ verdict, against }: { verdict: Schema<"LedgerVerdict">; against: string }) {
  const { breaks = [], breakCount = 0, checkpoint, entries = 0, signers = [] } = verdict;
  if (!verdict.intact) {
    return (
      <>
        <Notice tone="bad">
          <strong>
            {t("The ledger is broken in {breakCount, plural, one {# place} other {# places}}.", { breakCount })}
          </strong>
          {breakCount > breaks.length &&
            t("The table holds the first {count, plural, one {# place} other {# places}}.", { count: breaks.length })}
        </Notice>
        <DataTable title={t("What is broken")} columns={BREAKS} rows={breaks} tall />
      </>
    );
  }
  return (
    <>
      <Notice tone="good">
        <p>
          {rich(
            "<strong>The ledger is intact.</strong> All {entries, plural, one {# entry} other {# entries}} match their signatures and what is stored{hasCheckpoint, select, true {, and your checkpoint is among them} other {}}.",
            { strong: (verdict) => <strong>{verdict}</strong>, entries, hasCheckpoint: against !== "" },
          )}
        </p>
      </Notice>
      <p className="note">{rich("Signed by {code}", { code: <code>{signers.join(", ")}</code> })}</p>
      {checkpoint && (
        <div className="actions">
          <span className="note">{rich("Checkpoint {code}", { code: <code>{checkpoint}</code> })}</span>
          <button
            type="button"
            className="no-print"
            onClick={() => saveFile(new Blob([checkpoint]), "ledger-checkpoint.txt")}
          >
            {t("Download checkpoint")}
          </button>
        </div>
      )}
    </>
  );
}

function Verification() {
  const [asked, setAsked] = useState({ checkpoint: "", times: 0 });
  const { register, handleSubmit } = useForm({ defaultValues: { checkpoint: "" } });
  const verdict = useQuery({
    queryKey: ["verdict", asked],
    queryFn: () =>
      answer(api.GET("/api/v1/audit/verify", { params: { query: { checkpoint: asked.checkpoint || undefined } } })),
    gcTime: 0,
  });
  return (
    <Card
      title={t("Status")}
      note={t("Keep a checkpoint outside this system. Given back later, it shows that no entry up to it was cut off.")}
    >
      <Loaded of={verdict}>
        {(found) => (
          <>
            <Verdict verdict={found} against={asked.checkpoint} />
            <Notes {...found} />
          </>
        )}
      </Loaded>
      <form
        className="removable no-print"
        onSubmit={handleSubmit(({ checkpoint }) => setAsked({ checkpoint: checkpoint.trim(), times: asked.times + 1 }))}
      >
        <Input
          label={t("A checkpoint that you kept")}
          required={false}
          autoComplete="off"
          {...register("checkpoint")}
        />
        <button type="submit" disabled={verdict.isFetching}>
          {t("Verify again")}
        </button>
      </form>
    </Card>
  );
}

export function LedgerPage() {
  const filters = useFilters(FILTERS);
  return (
    <Page
      title={t("Ledger")}
      subtitle={t("Every version event, table, run, job and change of user, chained and signed.")}
    >
      <Verification />
      <Card title={t("Entries")}>
        <Filters specs={FILTERS} />
        <Paged
          queryKey={["ledger", filters]}
          read={(before) => answer(api.GET("/api/v1/audit/entries", { params: { query: { ...filters, before } } }))}
        >
          {(entries) => (
            <DataTable
              title={t("Entries")}
              columns={COLUMNS}
              rows={entries}
              empty={t("No entry matches these filters.")}
            />
          )}
        </Paged>
      </Card>
    </Page>
  );
}
