import type { RequestOf } from "../api/calculations";
import type { Schema } from "../api/client";
import { problemsOf } from "../api/problems";
import { useKept } from "../components/kept";
import { Card } from "../components/Layout";
import { ActionForm } from "../forms/ActionForm";
import { count, date, whole } from "../forms/codecs";
import { FieldList } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";
import { RowsFailure } from "../portfolios/BadRows";
import { useStart } from "../portfolios/jobs";
import { today } from "../portfolios/RunForm";
import { VersionChoices, type Versions } from "../portfolios/VersionChoices";
import { MarginChoices } from "./MarginChoices";

const FIELDS = [
  field("valuationDate", t("Date of the list"), date),
  field("simulation.scenarios", t("Scenarios, for guarantees"), count, { blank: t("No simulation") }),
  field("simulation.seed", t("Seed of those"), whole, { blank: t("Any") }),
];

/** Measures a stored list under PSAK 117. */
export function ListMarginsForm({ list }: { list: Schema<"PolicyListSummary"> }) {
  const [isOpen, setOpen] = useKept("measuring", false);
  const hasSold = list.columns.includes("issueDate") || list.columns.includes("durationMonths");
  const [chosen, setChosen] = useKept<Partial<RequestOf<"psak117">>>("options of the measure", {
    valuationDate: today(),
  });
  const [versions, setVersions] = useKept<Versions>("versions to measure", {});
  const start = useStart(list.rows);
  const send = (badRows?: "skip") =>
    start.mutate({
      ...chosen,
      ...versions,
      type: "psak117",
      policyList: list.id,
      versionAtIssue: hasSold || undefined,
      simulation: chosen.simulation?.scenarios === undefined ? undefined : chosen.simulation,
      badRows,
    });
  const marked = problemsOf(start.error).filter(({ field: at }) => at !== "policyList" && at !== "badRows");
  const open = !isOpen && (
    <button type="button" onClick={() => setOpen(true)}>
      {t("Measure under PSAK 117")}
    </button>
  );
  return (
    <>
      <Card
        title="PSAK 117"
        actions={open}
        note={t(
          "Each policy is measured as at its own issue, and grouped by product, by year of issue and by whether it is onerous.",
        )}
      >
        {isOpen && (
          <ActionForm
            action={start.isPending ? t("Working…") : t("Measure the list")}
            onSubmit={() => send()}
            request={{ isPending: start.isPending, error: null }}
          >
            <Form schema="Psak117Request" value={chosen} onChange={setChosen} problems={marked} currency="">
              <div className="fields short">
                <VersionChoices named={list.products} hasSold={hasSold} value={versions} onChange={setVersions} />
                <FieldList specs={FIELDS} />
              </div>
              <MarginChoices hasUnits />
            </Form>
          </ActionForm>
        )}
      </Card>
      <RowsFailure error={start.error} busy={start.isPending} onSkip={() => send("skip")} />
    </>
  );
}
