import { type ReactNode, useState } from "react";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { Tabs } from "../components/Tabs";
import { exact, NUMBER, PERCENT } from "../format/numbers";
import { named } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import type { FieldSpec } from "../forms/Form";
import { CORRECTIONS, FileReading, Understood } from "../uploads/FileReading";
import { useUpload } from "../uploads/useUpload";
import { asImprovement, asTariff, inEachBasis } from "./targets";
import { UseInDraft } from "./UseInDraft";

interface Found {
  name: string;
  understood: Schema<"FileUnderstanding">;
}

function Tables<Table extends Found>(props: { kind: string; fields?: FieldSpec[]; children(table: Table): ReactNode }) {
  const upload = useUpload<{ tables: Table[]; warnings: string[] }>(`/api/v1/files/${props.kind}/preview`);
  const [chosen, setChosen] = useState<unknown>();
  return (
    <FileReading upload={upload} fields={props.fields}>
      {({ tables }) => {
        const table = tables.find(({ name }) => name === chosen) ?? tables[0];
        const names = named(tables.map(({ name }) => name));
        return (
          table && (
            <>
              {tables.length > 1 && (
                <Labelled label="Which table" codec={names} value={table.name} onChange={setChosen} />
              )}
              <Understood of={table.understood} />
              {props.children(table)}
            </>
          )
        );
      }}
    </FileReading>
  );
}

const agesFrom = (first: number, values: unknown[]) => values.map((_, index) => first + index);

function Lapses({ name, lapses }: Schema<"LapseFileFoundLapses">) {
  return (
    <>
      <SeriesChart
        title="Lapses in the file"
        xLabel="Policy years"
        x={lapses.map(({ years }) => String(years))}
        unit={PERCENT}
        series={[{ name, values: lapses.map(({ rate }) => rate), as: "bars" }]}
      />
      <UseInDraft targets={inEachBasis("lapses", lapses)} />
    </>
  );
}

function Improvement({ name, improvement }: Schema<"ImprovementFileFoundScale">) {
  const { fromAge = 0, rates = [] } = improvement;
  return (
    <>
      <SeriesChart
        title="Improvement in the file"
        xLabel="Age"
        x={agesFrom(fromAge, rates)}
        unit={PERCENT}
        series={[{ name, values: rates }]}
      />
      <UseInDraft targets={asImprovement(improvement)} />
    </>
  );
}

function Tariff({ premiumRate }: Schema<"PremiumRateFileFoundTariff">) {
  const { fromAge = 0, rates = [], terms, per } = premiumRate;
  return (
    <>
      <SeriesChart
        title={`Premium for each ${exact(per)} of sum assured`}
        xLabel="Age"
        x={agesFrom(fromAge, rates)}
        unit={NUMBER}
        series={(terms ?? [undefined]).map((term, column) => ({
          name: term ? `${term} years` : "Premium",
          values: rates.map((row) => row[column]),
        }))}
      />
      <UseInDraft targets={asTariff(premiumRate)} />
    </>
  );
}

/** Files whose content goes straight into a definition. */
export function OtherFilesTab() {
  const tabs = [
    { id: "lapses", label: "Lapses", content: <Tables kind="lapses">{Lapses}</Tables> },
    { id: "improvement", label: "Mortality improvement", content: <Tables kind="improvement">{Improvement}</Tables> },
    {
      id: "tariff",
      label: "Premium rates",
      content: (
        <Tables kind="premium-rates" fields={CORRECTIONS.tariff}>
          {Tariff}
        </Tables>
      ),
    },
  ];
  return <Tabs label="Kind of file" tabs={tabs} />;
}
