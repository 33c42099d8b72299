import type { ReactNode } from "react";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { useKept } from "../components/kept";
import { Tabs } from "../components/Tabs";
import { exact, NUMBER, PERCENT } from "../format/numbers";
import { named } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { FileReading, Understood } from "../uploads/FileReading";
import { type FileKind, KINDS } from "../uploads/kinds";
import { useUpload } from "../uploads/useUpload";
import { asImprovement, asLapses, asTariff, inEachBasis, inWords } from "./targets";
import { UseInDraft } from "./UseInDraft";

interface Found {
  name: string;
  understood: Schema<"FileUnderstanding">;
}

function Tables<Table extends Found>(props: { kind: FileKind; children(table: Table, all: Table[]): ReactNode }) {
  const upload = useUpload<{ tables: Table[]; warnings: string[] }>(`/api/v1/files/${props.kind.name}/preview`);
  const [chosen, setChosen] = useKept<unknown>(`table of ${props.kind.name}`);
  return (
    <FileReading upload={upload} kind={props.kind} understood={({ tables }) => tables.map((table) => table.understood)}>
      {({ tables }) => {
        const table = tables.find(({ name }) => name === chosen) ?? tables[0];
        const names = named(tables.map(({ name }) => name));
        return (
          table && (
            <>
              {tables.length > 1 && (
                <Labelled label={t("Which table")} codec={names} value={table.name} onChange={setChosen} />
              )}
              <Understood of={table.understood} />
              {props.children(table, tables)}
            </>
          )
        );
      }}
    </FileReading>
  );
}

const agesFrom = (first: number, values: unknown[]) => values.map((_, index) => first + index);

type FoundLapses = Schema<"LapseFileFoundLapses">;
type FoundTariff = Schema<"PremiumRateFileFoundTariff">;

function Lapses({ name, lapses }: FoundLapses, all: FoundLapses[]) {
  return (
    <>
      <SeriesChart
        title={t("Lapses in the file")}
        note={lapses[0]?.when && t("For {when}.", { when: inWords(lapses[0].when) })}
        xLabel={t("Policy years")}
        x={lapses.map(({ years }) => String(years))}
        unit={PERCENT}
        series={[{ name, values: lapses.map(({ rate }) => rate), as: "bars" }]}
      />
      <UseInDraft
        targets={asLapses(
          { name, rows: lapses },
          all.map((each) => ({ name: each.name, rows: each.lapses })),
        )}
      />
    </>
  );
}

function Improvement({ name, improvement, when }: Schema<"ImprovementFileFoundScale">) {
  const { fromAge = 0, rates = [] } = improvement;
  return (
    <>
      <SeriesChart
        title={t("Improvement in the file")}
        xLabel={t("Age")}
        x={agesFrom(fromAge, rates)}
        unit={PERCENT}
        series={[{ name, values: rates }]}
      />
      <UseInDraft targets={asImprovement(improvement, when)} />
    </>
  );
}

function Tariff({ name, premiumRate }: FoundTariff, all: FoundTariff[]) {
  const { fromAge = 0, rates = [], terms, per, when } = premiumRate;
  return (
    <>
      <SeriesChart
        title={per === undefined ? t("Premium") : t("Premium for each {per} of sum assured", { per: exact(per) })}
        note={when && t("For {when}.", { when: inWords(when) })}
        xLabel={t("Age")}
        x={agesFrom(fromAge, rates)}
        unit={NUMBER}
        series={(terms ?? [undefined]).map((term, column) => ({
          name: term ? t("{term} years", { term }) : t("Any term"),
          values: rates.map((row) => row[column] || undefined),
        }))}
      />
      <UseInDraft
        targets={asTariff(
          { name, rows: [premiumRate] },
          all.map((each) => ({ name: each.name, rows: [each.premiumRate] })),
        )}
      />
    </>
  );
}

function Curve({ name, interest }: Schema<"CurveFileFoundCurve">) {
  const { model, rates } = interest as Schema<"InterestSpot" | "InterestByYear">;
  return (
    <>
      <SeriesChart
        title={model === "spot" ? t("Spot rates") : t("Forward rates")}
        xLabel={t("Years")}
        x={agesFrom(model === "spot" ? 0 : 1, rates)}
        unit={PERCENT}
        series={[{ name, values: rates }]}
      />
      <UseInDraft targets={inEachBasis("interest", interest)} />
    </>
  );
}

/** Files whose content goes straight into a definition. */
export function OtherFilesTab() {
  const tabs = [
    {
      id: "lapses",
      label: t("Lapses"),
      content: (
        <Tables key="lapses" kind={KINDS.lapses}>
          {Lapses}
        </Tables>
      ),
    },
    {
      id: "improvement",
      label: t("Mortality improvement"),
      content: (
        <Tables key="improvement" kind={KINDS.improvement}>
          {Improvement}
        </Tables>
      ),
    },
    {
      id: "tariff",
      label: t("Premium rates"),
      content: (
        <Tables key="tariff" kind={KINDS.tariffs}>
          {Tariff}
        </Tables>
      ),
    },
    {
      id: "curves",
      label: t("Yield curves"),
      content: (
        <Tables key="curves" kind={KINDS.curves}>
          {Curve}
        </Tables>
      ),
    },
  ];
  return <Tabs label={t("Kind of file")} tabs={tabs} />;
}
