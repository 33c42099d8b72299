import { useQueries } from "@tanstack/react-query";
import { useState } from "react";
import { useSession } from "../access/session";
import { tableQuery, useTables, type VersionId } from "../api/catalog";
import type { Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Card } from "../components/Layout";
import { Empty, Failure, Loaded, Loading } from "../components/States";
import { useAddress } from "../components/state";
import type { Column } from "../components/table";
import { moment } from "../format/words";
import { parseVersionKey, versionKey, versionName } from "../shell/addresses";
import { RatesChart } from "./RatesChart";
import { TableUploadDialog } from "./TableUploadDialog";

type Stored = Pick<Schema<"TableSummary">, "source" | "originalHash" | "createdBy" | "createdAt">;

export const PROVENANCE: Column<Stored>[] = [
  { label: "Source", value: (stored) => stored.source },
  { label: "Stored", value: (stored) => `${moment(stored.createdAt)}, by ${stored.createdBy}` },
  {
    label: "Original's SHA-256",
    value: (stored) => stored.originalHash,
    render: ({ originalHash }) => <code title={originalHash}>{originalHash?.slice(0, 12)}</code>,
  },
];

function Compared({ ids }: { ids: VersionId[] }) {
  const read = useQueries({ queries: ids.map(tableQuery) });
  const tables = read.flatMap(({ data }) => (data ? [{ ...data, name: versionName(data) }] : []));
  return (
    <>
      <Failure error={read.find(({ error }) => error)?.error} />
      {tables.length > 0 && <RatesChart title="Death rates" height={340} tables={tables} />}
      {tables.length === 0 && (ids.length > 0 ? <Loading /> : <Empty>Tick the tables to compare.</Empty>)}
    </>
  );
}

export function TablesTab() {
  const here = useAddress();
  const tables = useTables();
  const [uploading, setUploading] = useState(false);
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
      Upload a table
    </button>
  );
  return (
    <Loaded of={tables}>
      {(rows) => (
        <>
          <Compared ids={keys.flatMap((key) => parseVersionKey(key) ?? [])} />
          <Card title="Stored tables" actions={upload}>
            <DataTable<Schema<"TableSummary">>
              title="Stored tables"
              rows={rows}
              columns={[{ label: "Table", value: versionName, render: tick }, ...PROVENANCE]}
            />
          </Card>
          {uploading && (
            <TableUploadDialog
              onClose={() => setUploading(false)}
              onStored={(id) => {
                setUploading(false);
                show([...keys, versionKey(id)]);
              }}
            />
          )}
        </>
      )}
    </Loaded>
  );
}
