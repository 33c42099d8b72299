import { useQueries } from "@tanstack/react-query";
import { useState } from "react";
import { useSession } from "../access/session";
import { tableQuery, useTables, type VersionId } from "../api/catalog";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { DataTable } from "../components/DataTable";
import { useOpen } from "../components/kept";
import { Card, Code, Notice } from "../components/Layout";
import { Popover } from "../components/Popover";
import { Empty, Failure, Loaded, Loading } from "../components/States";
import { useAddress } from "../components/state";
import type { Column } from "../components/table";
import { PERCENT } from "../format/numbers";
import { moment, words } from "../format/words";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { parseVersionKey, versionKey, versionName } from "../shell/addresses";
import { RatesChart } from "./RatesChart";
import { type Added, TableUploadDialog } from "./TableUploadDialog";
import { asTable } from "./targets";
import { UseInDraft } from "./UseInDraft";
import { Withdraw } from "./withdrawals";

type Stored = Pick<Schema<"TableSummary">, "source" | "mapping" | "originalHash" | "createdBy" | "createdAt">;

export const PROVENANCE: Column<Stored>[] = [
  { label: t("Source"), value: (stored) => stored.source },
  {
    label: t("Stored"),
    value: (stored) =>
      t("{createdAt}, by {createdBy}", { createdAt: moment(stored.createdAt), createdBy: stored.createdBy }),
  },
  {
    label: t("Mapping"),
    value: ({ mapping }) => mapping && JSON.stringify(mapping),
    render: ({ mapping }) =>
      mapping && (
        <Popover label={t("Mapping")} trigger={<button type="button">{t("Show")}</button>}>
          <Code label={t("The mapping")} text={JSON.stringify(mapping, null, 2)} />
        </Popover>
      ),
  },
  {
    label: t("Original's SHA-256"),
    value: (stored) => stored.originalHash,
    render: ({ originalHash }) => <code title={originalHash}>{originalHash?.slice(0, 12)}</code>,
  },
];

type Table = Schema<"StoredTable"> & { name: string };

/** Each table over one of them, at the ages that both have. The 1 that closes a table is no rate to compare. */
function Ratios({ tables, base }: { tables: Table[]; base: Table }) {
  const ages = base.rates.map((_, index) => base.fromAge + index);
  const ratio = ({ fromAge, rates }: Table, age: number) => {
    const [rate, under] = [rates[age - fromAge], base.rates[age - base.fromAge]];
    return rate === undefined || !under || rate === 1 || under === 1 ? undefined : rate / under;
  };
  return (
    <SeriesChart
      title={t("Rates as a share of {name}", { name: base.name })}
      height={340}
      xLabel={t("Age")}
      x={ages}
      unit={PERCENT}
      series={tables
        .filter((table) => table !== base)
        .map((table) => ({ name: table.name, values: ages.map((age) => ratio(table, age)) }))}
    />
  );
}

function Compared({ ids }: { ids: VersionId[] }) {
  const here = useAddress();
  const read = useQueries({ queries: ids.map(tableQuery) });
  const tables = read.flatMap(({ data }) => (data ? [{ ...data, name: versionName(data) }] : []));
  const base = tables.length > 1 ? tables.find((table) => versionKey(table) === here.text("over")) : undefined;
  const title = tables.every(({ kind }) => kind === "mortality") ? t("Death rates") : t("Rates");
  return (
    <>
      <Failure error={read.find(({ error }) => error)?.error} />
      {tables.length > 1 && (
        <div className="fields no-print">
          <Labelled
            label={t("As a ratio to")}
            codec={options(tables.map((table) => ({ value: versionKey(table), label: table.name })))}
            blank={t("None")}
            value={base && versionKey(base)}
            onChange={(over) => here.set({ over: over as string | undefined })}
          />
        </div>
      )}
      {base ? (
        <Ratios tables={tables} base={base} />
      ) : (
        tables.length > 0 && <RatesChart title={title} height={340} tables={tables} />
      )}
      {tables.length === 0 && (ids.length > 0 ? <Loading /> : <Empty>{t("Tick the tables to compare.")}</Empty>)}
    </>
  );
}

export function TablesTab() {
  const here = useAddress();
  const tables = useTables();
  const [uploading, setUploading] = useOpen("uploading a table");
  const [added, setAdded] = useState<Added[]>([]);
  const usual = (tables.data ?? []).filter(({ code }) => code.startsWith("TMI-")).map(versionKey);
  const keys = here.text("tables")?.split(" ").filter(Boolean) ?? usual;
  const show = (next: string[]) => here.set({ tables: next.join(" ") });
  const tick = (table: VersionId) => {
    const key = versionKey(table);
    const toggle = () => show(keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key]);
    return (
      <label className="tick">
        <input type="checkbox" checked={keys.includes(key)} onChange={toggle} /> {versionName(table)}
      </label>
    );
  };
  const upload = useSession().can("designer") && (
    <button type="button" className="primary" onClick={() => setUploading(true)}>
      {t("Upload a table")}
    </button>
  );
  return (
    <Loaded of={tables}>
      {(rows) => (
        <>
          <Compared ids={keys.flatMap((key) => parseVersionKey(key) ?? [])} />
          {added.map((table) => (
            <Notice key={versionKey(table)} tone="good">
              {t("{name} is stored.", { name: versionName(table) })}{" "}
              {table.followedBy.length > 0 &&
                t("These drafts now follow it: {followedBy}.", {
                  followedBy: table.followedBy.map(versionName).join(", "),
                })}
            </Notice>
          ))}
          <Card title={t("Stored tables")} actions={upload}>
            <DataTable<Schema<"TableSummary">>
              title={t("Stored tables")}
              rows={rows}
              columns={[
                { label: t("Table"), value: versionName, render: tick },
                { label: t("Kind"), value: ({ kind }) => words(kind) },
                ...PROVENANCE,
                {
                  label: t("Use"),
                  value: () => undefined,
                  render: (table) => (
                    <div className="actions">
                      {!rows.some(({ code, version }) => code === table.code && version > table.version) && (
                        <>
                          <UseInDraft
                            of={table.code}
                            targets={asTable(table, added.find(({ code }) => code === table.code)?.when)}
                          />
                          <Withdraw kind="table" subject={table.code} />
                        </>
                      )}
                    </div>
                  ),
                },
              ]}
            />
          </Card>
          {uploading && (
            <TableUploadDialog
              onClose={() => setUploading(false)}
              onStored={(stored) => {
                setAdded(stored);
                setUploading(false);
                show([...keys, ...stored.map(versionKey)]);
              }}
            />
          )}
        </>
      )}
    </Loaded>
  );
}
