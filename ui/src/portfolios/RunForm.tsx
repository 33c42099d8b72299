import type { RequestOf } from "../api/calculations";
import type { Schema } from "../api/client";
import { problemsOf } from "../api/problems";
import { LEVEL_RISKS } from "../calculate/calculations";
import { useKept } from "../components/kept";
import { Card } from "../components/Layout";
import { ActionForm } from "../forms/ActionForm";
import { choice, count, date, flag, options, whole } from "../forms/codecs";
import { FieldList } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";
import { SetChoices } from "../sets/SetChoices";
import { RowsFailure } from "./BadRows";
import { columnLabel, UNGROUPED } from "./columns";
import { GroupBy } from "./GroupBy";
import { useStart } from "./jobs";
import { VersionChoices, type Versions } from "./VersionChoices";

type Options = Pick<RequestOf<"portfolio">, "valuationDate" | "period" | "badRows" | "simulation" | "assumptionSets">;

export const BAD_ROWS = options([
  { value: "stop", label: t("Stop the run") },
  { value: "skip", label: t("Go on without") },
]);

const VALUATION_DATE = field("valuationDate", t("Valuation date"), date);

const FIELDS = [
  field("period", t("Period"), choice("year", "month")),
  field("simulation.scenarios", t("Scenarios"), count, { blank: t("No simulation") }),
  field("simulation.seed", t("Seed"), whole, { blank: t("Any") }),
  field("badRows", t("If rows are declined"), BAD_ROWS),
];

const RISKS = [...LEVEL_RISKS, field("simulation.risks.randomClaims", t("Random claims"), flag, { blank: t("No") })];

export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

export function RunForm({ list }: { list: Schema<"PolicyListSummary"> }) {
  const hasAny = (columns: string[]) => columns.some((column) => list.columns.includes(column));
  const hasSold = hasAny(["issueDate", "durationMonths"]);
  const isDated = hasSold || hasAny(["dateOfBirth", "secondLife.dateOfBirth", "exitDate"]);
  const [chosen, setChosen] = useKept<Options>("options of a run", {
    period: "year",
    badRows: "stop",
    valuationDate: isDated ? today() : undefined,
  });
  const [versions, setVersions] = useKept<Versions>("versions for a run", {});
  const [groupBy, setGroupBy] = useKept("groups of a run", list.products.length > 1 ? ["product"] : []);
  const start = useStart(list.rows);
  // A field has room for one problem, and the notice below has them all.
  const marked = problemsOf(start.error).filter((problem, index, all) => problem.field !== all[index - 1]?.field);
  const send = () =>
    start.mutate({
      type: "portfolio",
      policyList: list.id,
      ...versions,
      versionAtIssue: hasSold || undefined,
      groupBy,
      ...chosen,
      simulation: chosen.simulation?.scenarios === undefined ? undefined : chosen.simulation,
    });
  const goOn = () => start.variables && start.mutate({ ...start.variables, badRows: "skip" });
  const action = start.isPending ? t("Working…") : t("Start the run");
  return (
    <>
      <Card title={t("Run it")}>
        <ActionForm action={action} onSubmit={send} request={{ isPending: start.isPending, error: null }}>
          <Form schema="PortfolioRequest" value={chosen} onChange={setChosen} problems={marked} currency="">
            <div className="fields short">
              <VersionChoices named={list.products} hasSold={hasSold} value={versions} onChange={setVersions} />
              <SetChoices
                offers={(_, users) =>
                  list.products.some(({ product = versions.product }) => users.includes(product ?? ""))
                }
              />
              <FieldList specs={isDated ? [VALUATION_DATE, ...FIELDS] : FIELDS} />
              {chosen.simulation?.scenarios !== undefined && <FieldList specs={RISKS} />}
            </div>
            <GroupBy
              columns={list.columns.filter((column) => !UNGROUPED.includes(column))}
              label={columnLabel}
              value={groupBy}
              onChange={setGroupBy}
            />
          </Form>
        </ActionForm>
      </Card>
      <RowsFailure error={start.error} busy={start.isPending} onSkip={goOn} />
    </>
  );
}
