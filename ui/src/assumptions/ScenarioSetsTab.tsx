import { useSession } from "../access/session";
import { codesOf, useScenarioSets } from "../api/catalog";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { useKept, useOpen } from "../components/kept";
import { Card } from "../components/Layout";
import { Loaded } from "../components/States";
import { COUNT, NUMBER, PERCENT } from "../format/numbers";
import { words } from "../format/words";
import { Input } from "../forms/ActionForm";
import { t } from "../language/t";
import { versionName } from "../shell/addresses";
import { FileReading, Understood } from "../uploads/FileReading";
import { KINDS } from "../uploads/kinds";
import { StoreForm, storeAs } from "../uploads/StoreForm";
import { useUpload } from "../uploads/useUpload";
import { PROVENANCE } from "./TablesTab";
import { Withdraw } from "./withdrawals";

const DRAWN = 7;

function growth(returns: number[]): number[] {
  const values = [1];
  for (const each of returns) {
    values.push((values.at(-1) ?? 1) * (1 + each));
  }
  return values;
}

function UploadDialog({ codes, onClose }: { codes: string[]; onClose(): void }) {
  const upload = useUpload<Schema<"ScenarioPreview">>("/api/v1/scenario-sets/preview");
  const [code, setCode] = useKept("code of the scenarios", "");
  return (
    <Dialog title={t("Upload a scenario set")} onClose={onClose} wide>
      <FileReading upload={upload} kind={KINDS.scenarios} understood={({ understood }) => [understood]}>
        {(found) => (
          <>
            <SeriesChart
              title={t("What 1 grows to in the first scenarios")}
              height={200}
              xLabel={t("Period")}
              unit={NUMBER}
              series={found.firstScenarios
                .slice(0, DRAWN)
                .map((returns, index) => ({ name: t("No. {index}", { index: index + 1 }), values: growth(returns) }))}
            />
            <Understood
              of={found.understood}
              more={{
                [t("Scenarios")]: t("{scenarios}, in {scenariosIn, select, rows {rows} other {columns}}", {
                  scenarios: COUNT.text(found.scenarios),
                  scenariosIn: found.scenariosIn,
                }),
                [t("Periods")]: t("{periods}, at {periodsPerYear} a year", {
                  periods: found.periods,
                  periodsPerYear: found.periodsPerYear,
                }),
                [t("Values are")]: words(found.valuesAre),
                [t("Mean return a period")]: PERCENT.text(found.meanReturn),
              }}
            />
            <StoreForm
              address="/api/v1/scenario-sets/import"
              upload={upload}
              naming={{ code }}
              action={storeAs(code, codes)}
              onStored={onClose}
            >
              <Input
                label={t("Code")}
                autoComplete="off"
                value={code}
                onChange={({ target }) => setCode(target.value)}
              />
            </StoreForm>
          </>
        )}
      </FileReading>
    </Dialog>
  );
}

export function ScenarioSetsTab() {
  const sets = useScenarioSets();
  const [uploading, setUploading] = useOpen("uploading scenarios");
  const upload = useSession().can("designer") && (
    <button type="button" className="primary" onClick={() => setUploading(true)}>
      {t("Upload a scenario set")}
    </button>
  );
  return (
    <Card
      title={t("Stored scenario sets")}
      actions={upload}
      note={t("A basis can use one as its fund return, in place of a model.")}
    >
      <Loaded of={sets}>
        {(rows) => (
          <DataTable<Schema<"ScenarioSetSummary">>
            title={t("Stored scenario sets")}
            empty={t("No scenario set has been stored.")}
            rows={rows}
            columns={[
              { label: t("Set"), value: versionName },
              { label: t("Scenarios"), unit: COUNT, value: (set) => set.scenarios },
              { label: t("Periods"), unit: COUNT, value: (set) => set.periods },
              { label: t("Periods a year"), unit: COUNT, value: (set) => set.periodsPerYear },
              ...PROVENANCE,
              {
                label: t("In the pickers"),
                value: () => undefined,
                render: ({ code }) => <Withdraw kind="scenario-set" subject={code} />,
              },
            ]}
          />
        )}
      </Loaded>
      {uploading && <UploadDialog codes={codesOf(sets.data)} onClose={() => setUploading(false)} />}
    </Card>
  );
}
