import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { Link } from "react-router";
import { useSession } from "../access/session";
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
import { options, text } from "../forms/codecs";
import { field } from "../forms/Form";
import { rich, t } from "../language/t";
import { jobAddress, listAddress } from "../portfolios/addresses";
import { address } from "../shell/addresses";
import { actorWords, KIND_CHOICES, kindWords, noteWords, searchOf, subjectWords } from "./reading";

const ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

const FILTERS = [
  field("search", t("Search"), text, { blank: t("A code, a run, a person"), wide: true }),
  field("kind", t("Kind"), options(KIND_CHOICES), { blank: t("Any"), wide: true }),
];

/** These must match exactly, and are shown only when a link gives them. */
const LINKED = [field("subject", t("Subject"), text, { wide: true }), field("actor", t("Person"), text)];

const PAGES: Record<string, (id: number) => string> = {
  run: address.run,
  job: jobAddress,
  "job-end": jobAddress,
  "policy-list": listAddress,
};

function Subject({ kind = "", subject = "" }: { kind?: string; subject?: string }) {
  const page = useSession().can("designer", "approver", "auditor") && PAGES[kind]?.(Number(subject));
  const name = subjectWords(kind, subject);
  return page ? <Link to={page}>{name}</Link> : <span title={subject}>{name}</span>;
}

const WHAT: Column<{ sequence?: number; kind?: string; subject?: string }>[] = [
  { label: t("Entry"), unit: WHOLE, value: (entry) => entry.sequence },
  { label: t("Kind"), value: ({ kind }) => kind && kindWords(kind) },
  {
    label: t("Subject"),
    value: ({ kind = "", subject }) => subject && subjectWords(kind, subject),
    render: ({ kind, subject }) => <Subject kind={kind} subject={subject} />,
  },
];

const COLUMNS: Column<Schema<"LedgerEntry">>[] = [
  ...WHAT,
  { label: t("When"), value: (entry) => entry.recordedAt && moment(entry.recordedAt) },
  { label: t("By"), value: (entry) => actorWords(entry.actor) },
  { label: t("Note"), value: noteWords, render: (entry) => <span title={entry.note}>{noteWords(entry)}</span> },
  {
    label: t("Hash"),
    value: (entry) => entry.hash,
    render: ({ hash }) => <code title={hash}>{hash?.slice(0, 12)}</code>,
  },
];

const BREAKS: Column<Schema<"LedgerVerdictBreak">>[] = [
  ...WHAT,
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
  const filters = useFilters([...FILTERS, ...LINKED]);
  const read = (before: number | undefined) => {
    const words = filters.search && { search: searchOf(filters.search), zone: ZONE };
    return answer(api.GET("/api/v1/audit/entries", { params: { query: { ...filters, ...words, before } } }));
  };
  return (
    <Page
      title={t("Ledger")}
      subtitle={t("Every version event, table, run, job and change of user, chained and signed.")}
    >
      <Verification />
      <Card title={t("Entries")}>
        <Filters specs={[...FILTERS, ...LINKED.filter(({ path }) => path in filters)]} />
        <Paged queryKey={["ledger", filters]} read={read}>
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
