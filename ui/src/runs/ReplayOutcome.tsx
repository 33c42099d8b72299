import type { Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Notice } from "../components/Layout";
import { NUMBER } from "../format/numbers";

export function ReplayOutcome({ replay }: { replay: Schema<"Replay"> }) {
  return (
    <Notice tone={replay.identical ? "good" : "bad"}>
      <p>
        <strong>{replay.identical ? "Identical." : "Not identical."}</strong> {replay.message}
      </p>
      {replay.differences.length > 0 && (
        <DataTable
          title="The largest differences"
          rows={replay.differences}
          columns={[
            { label: "Field", value: (each) => each.field },
            { label: "Stored", value: (each) => JSON.stringify(each.stored) },
            { label: "Replayed", value: (each) => JSON.stringify(each.replayed) },
            { label: "Difference", unit: NUMBER, value: (each) => each.amount },
          ]}
        />
      )}
    </Notice>
  );
}
