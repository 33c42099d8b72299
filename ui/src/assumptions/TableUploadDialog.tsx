import { useState } from "react";
import { codesOf, useTables, type VersionId } from "../api/catalog";
import type { Schema } from "../api/client";
import { Dialog } from "../components/Dialog";
import { counted } from "../format/words";
import { named } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { CORRECTIONS, FileReading, Understood } from "../uploads/FileReading";
import { StoreForm } from "../uploads/StoreForm";
import { useUpload } from "../uploads/useUpload";
import { type Rates, RatesChart } from "./RatesChart";

function curves({ name, fromAge, rates, select }: Schema<"FoundTable">): Rates[] {
  const firstYear = select?.rates.map(([rate = 0]) => rate);
  return [
    { name, fromAge, rates },
    ...(select && firstYear
      ? [{ name: "First select year", fromAge: select.fromAge, rates: firstYear, as: "dashed" as const }]
      : []),
  ];
}

export function TableUploadDialog({ onStored, onClose }: { onStored(id: VersionId): void; onClose(): void }) {
  const upload = useUpload<Schema<"MortalityFile">>("/api/v1/tables/preview");
  const codes = codesOf(useTables().data);
  const [chosen, setChosen] = useState<unknown>();
  return (
    <Dialog title="Upload a mortality table" onClose={onClose} wide>
      <FileReading upload={upload} fields={CORRECTIONS.mortality}>
        {({ tables }) => {
          const table = tables.find(({ name }) => name === chosen) ?? tables[0];
          return (
            table && (
              <>
                {tables.length > 1 && (
                  <Labelled
                    label={`Which of its ${tables.length} tables`}
                    codec={named(tables.map(({ name }) => name))}
                    value={table.name}
                    onChange={setChosen}
                  />
                )}
                <RatesChart title="Rates in the file" height={200} tables={curves(table)} />
                <Understood
                  of={table.understood}
                  more={{
                    Ages: `${table.fromAge} to ${table.toAge}`,
                    "Values are": table.valuesAre,
                    "Closes with q = 1": table.closing === "added" ? "At an added age" : "In the file",
                    "Select period": table.select && counted(table.select.rates[0]?.length ?? 0, "year"),
                  }}
                />
                <StoreForm
                  address="/api/v1/tables/import"
                  upload={upload}
                  table={table.name}
                  codes={codes}
                  onStored={onStored}
                />
              </>
            )
          );
        }}
      </FileReading>
    </Dialog>
  );
}
