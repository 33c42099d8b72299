import { useMutation, useQuery } from "@tanstack/react-query";
import { Fragment, useState } from "react";
import { Link, useNavigate, useParams } from "react-router";
import { useSession } from "../access/session";
import type { Calculated } from "../api/calculations";
import { answer, api, type Schema } from "../api/client";
import { download } from "../api/download";
import { isTooLong } from "../api/problems";
import { usePlan } from "../api/usePlan";
import { ExplainContext, type Explained } from "../components/explain";
import { Card, Facts, Page } from "../components/Layout";
import { Popover } from "../components/Popover";
import { Failure, Loaded } from "../components/States";
import { Tabs } from "../components/Tabs";
import { midSentence, moment, words } from "../format/words";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { describePolicy } from "../policy/sample";
import { jobAddress } from "../portfolios/addresses";
import { ValuedList } from "../portfolios/ValuedList";
import { address, versionName } from "../shell/addresses";
import { ExplainDialog } from "./ExplainDialog";
import { ReplayOutcome } from "./ReplayOutcome";
import { ResultTables } from "./ResultTables";
import { ResultView } from "./ResultView";
import { Revisions } from "./Revisions";
import { RunInputs, RunRules } from "./RunInputs";

function Provenance({ run }: { run: Schema<"RunDetail"> }) {
  const mayAudit = useSession().can("auditor", "admin");
  const versions = run.inputs.filter(({ kind }) => kind === "product");
  return (
    <Card>
      <Facts
        facts={{
          [versions.length > 1 ? t("Products") : t("Product")]:
            versions.length > 0
              ? versions.map((version, place) => (
                  <Fragment key={versionName(version)}>
                    {place > 0 && ", "}
                    <Link to={address.review(version)}>{versionName(version)}</Link>
                  </Fragment>
                ))
              : undefined,
          [t("Run by")]: run.createdBy,
          [t("When")]: moment(run.createdAt),
          [t("Seed")]: run.seed,
          [t("Engine")]: run.engineVersion,
          [t("Release")]: run.release,
          [t("Ledger entry")]: mayAudit ? (
            <Link to={`/ledger?kind=run&subject=${run.id}`}>{run.ledgerEntry}</Link>
          ) : (
            run.ledgerEntry
          ),
        }}
      />
    </Card>
  );
}

/** The versions that a run sets against each other, if any, and its policy. */
function describe({ request, result }: Schema<"RunDetail">): string {
  const ends = [getIn(result, ["fromVersion"]), getIn(result, ["toVersion"]), getIn(result, ["versions"])];
  const labels = ends.flat().filter(Boolean) as { product: string; version: number }[];
  const names = labels.map(({ product, version }) => versionName({ code: product, version }));
  const policy = "policy" in request && request.policy;
  return [
    names.length > 1 &&
      (names.length > 2 ? names.join(", ") : t("{before} to {after}", { before: names[0], after: names[1] })),
    policy && describePolicy(policy, String(getIn(result, ["currency"]))),
    "mix" in request &&
      request.mix &&
      t("A mix of {count, plural, one {# policy} other {# policies}}", { count: request.mix.length }),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The currency and the last year of a result that has years to explain. */
function yearsOf({ type, result }: Calculated) {
  if (type === "psak117") {
    return { currency: result.currency, term: result.runOff.csm.length - 1 };
  }
  if (type === "portfolio") {
    const periods = result.total.cashFlows.net?.length ?? 0;
    return {
      currency: result.currency,
      term: Math.ceil(periods / (result.period === "month" ? 12 : 1)),
      start: t("At the valuation date"),
    };
  }
  if (type === "business-plan") {
    return { currency: result.currency, term: result.years.length };
  }
  return type !== "calibration" && "table" in result ? result : undefined;
}

function Run({ run }: { run: Schema<"RunDetail"> }) {
  const { id, product, version } = run;
  usePlan(product && version ? { code: product, version } : undefined);
  const calculated = run as unknown as Calculated;
  const explainable = yearsOf(calculated);
  const [explained, setExplained] = useState<Explained>();
  const navigate = useNavigate();
  const target = { params: { path: { id } } };
  const replay = useMutation({
    mutationFn: () =>
      answer(api.POST("/api/v1/runs/{id}/replay", target)).catch(async (error) => {
        if (!isTooLong(error)) {
          throw error;
        }
        await navigate(jobAddress((await answer(api.POST("/api/v1/runs/{id}/replay-jobs", target))).id));
        return undefined;
      }),
  });
  const save = useMutation({
    mutationFn: ([part, name]: [string, string]) => download(`/api/v1/runs/${id}/${part}`, `run-${id}${name}`),
  });
  const actions = (
    <>
      <button type="button" disabled={save.isPending} onClick={() => save.mutate(["workbook", ".xlsx"])}>
        {t("Workbook")}
      </button>
      <Popover label={t("Tables as CSV")} trigger={<button type="button">{t("Tables as CSV")}</button>}>
        <ResultTables
          id={id}
          onChoose={(name) => save.mutate([`tables/${encodeURIComponent(name)}`, `-${name}.csv`])}
        />
      </Popover>
      <button type="button" disabled={save.isPending} onClick={() => save.mutate(["evidence", "-evidence.zip"])}>
        {t("Evidence")}
      </button>
      <button type="button" className="primary" disabled={replay.isPending} onClick={() => replay.mutate()}>
        {replay.isPending ? t("Replaying…") : t("Replay")}
      </button>
    </>
  );
  return (
    <Page
      title={t("Run {id}: {type}", { id, type: midSentence(words(run.type)) })}
      subtitle={
        <>
          {describe(run)}
          <ValuedList {...calculated} />
        </>
      }
      actions={actions}
    >
      <Failure error={replay.error ?? save.error} />
      {replay.data && <ReplayOutcome replay={replay.data} />}
      <Provenance run={run} />
      <Revisions of={run.revisions} />
      <Tabs
        label={t("Run")}
        tabs={[
          {
            id: "result",
            label: t("Result"),
            content: (
              <ExplainContext value={setExplained}>
                <ResultView calculated={calculated} />
              </ExplainContext>
            ),
          },
          { id: "inputs", label: t("Inputs"), content: <RunInputs run={run} /> },
          { id: "rules", label: t("Rules fired"), content: <RunRules run={run} /> },
        ]}
      />
      {explained && explainable && (
        <ExplainDialog run={id} {...explainable} number={explained} onChange={setExplained} />
      )}
    </Page>
  );
}

export function RunPage() {
  const id = Number(useParams().id);
  const run = useQuery({
    queryKey: ["run", id],
    queryFn: () => answer(api.GET("/api/v1/runs/{id}", { params: { path: { id } } })),
  });
  return <Loaded of={run}>{(found) => <Run key={id} run={found} />}</Loaded>;
}
