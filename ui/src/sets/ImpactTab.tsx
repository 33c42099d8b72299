import { useQueries, useQuery, useQueryClient } from "@tanstack/react-query";
import { Fragment, useEffect, useState } from "react";
import { Link } from "react-router";
import { useSession } from "../access/session";
import { type RequestOf, usePreview } from "../api/calculations";
import { answer, api, type Schema } from "../api/client";
import { problemsOf } from "../api/problems";
import { Card, Notice } from "../components/Layout";
import { Empty, Failure, Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { day, moment } from "../format/words";
import { date, flag, named, options } from "../forms/codecs";
import { FieldList } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { rich, t } from "../language/t";
import { jobAddress, listAddress } from "../portfolios/addresses";
import { JobProgress } from "../portfolios/JobParts";
import { failureOf, isUnderWay, type Job, useJob } from "../portfolios/jobs";
import { BAD_ROWS } from "../portfolios/RunForm";
import { StoreButton } from "../runs/StoreButton";
import { address } from "../shell/addresses";
import { ImpactView } from "./ImpactView";
import { type SetVersion, setAddress, versionOptions } from "./sets";

type Settings = Pick<
  RequestOf<"impact">,
  "from" | "reprice" | "policyList" | "product" | "valuationDate" | "versionAtIssue" | "badRows"
>;

const TYPING_PAUSE = 400;

/** The runs of a version are few, but nothing limits them. */
const MOST_READ = 10;

interface StoredProps {
  version: SetVersion;
  replaces: number | undefined;
}

/** A submission's job adds the policies in force, and its run is shown as soon as it ends. */
export function StoredImpact(props: StoredProps) {
  const { impactJob, status } = props.version;
  return impactJob && status !== "draft" ? <AfterJob id={impactJob} {...props} /> : <BestRun {...props} />;
}

function AfterJob({ id, ...props }: StoredProps & { id: number }) {
  const job = useJob(id);
  const [wasUnderWay, setWasUnderWay] = useState(false);
  const client = useQueryClient();
  const isRunning = job.data !== undefined && isUnderWay(job.data);
  useEffect(() => {
    if (wasUnderWay && !isRunning) {
      void client.invalidateQueries();
    }
    setWasUnderWay(isRunning);
  }, [client, isRunning, wasUnderWay]);
  return (
    <>
      <Failure error={job.error} />
      <BestRun {...props} job={job.data} />
    </>
  );
}

function JobNotice({ job }: { job: Job }) {
  const link = <Link to={jobAddress(job.id)}>{t("job {id}", { id: job.id })}</Link>;
  return isUnderWay(job) ? (
    <Notice tone="warn">
      <p>{rich("The policies in force are being valued in {link}. Wait for them before you decide.", { link })}</p>
      <JobProgress job={job} />
    </Notice>
  ) : (
    job.run === undefined && (
      <>
        <Notice tone="warn">
          <p>
            {job.status === "cancelled"
              ? rich("The policies in force were not valued, because {link} was cancelled.", { link })
              : rich("The policies in force were not valued, because {link} failed.", { link })}
          </p>
        </Notice>
        {job.status === "failed" && <Failure error={failureOf(job)} />}
      </>
    )
  );
}

function InForce({ policyList, valuationDate }: RequestOf<"impact">) {
  return (
    policyList !== undefined && (
      <p>
        {rich(
          "The policies in force are those of <link>policy list {id}</link>{isDated, select, true {, valued on {date}} other {}}.",
          {
            link: (name) => <Link to={listAddress(policyList)}>{name}</Link>,
            id: policyList,
            isDated: valuationDate !== undefined,
            date: valuationDate ? day(valuationDate) : "",
          },
        )}
      </p>
    )
  );
}

/** Another version has been approved since the submission, or the approver has another date in mind. */
function FreshImpact({ version, replaces }: { version: SetVersion; replaces: number }) {
  const preview = usePreview({ type: "impact", set: version.code, from: replaces, to: version.version });
  return (
    <>
      <Notice tone="warn">
        {t(
          "No stored run starts from v{replaces}, which this version replaces. These figures are worked out now, and leave out the policies in force.",
          { replaces },
        )}
      </Notice>
      <Loaded of={preview}>{({ result }) => <ImpactView result={result} />}</Loaded>
    </>
  );
}

/** Whatever else has been stored, an approver must first see the change from the version that this one replaces. */
function BestRun({ version, replaces, job }: StoredProps & { job?: Job }) {
  const { impactRuns } = version;
  const { can } = useSession();
  const read = useQueries({
    queries: impactRuns.slice(0, MOST_READ).map((id) => ({
      queryKey: ["run", id],
      queryFn: () => answer(api.GET("/api/v1/runs/{id}", { params: { path: { id } } })),
    })),
  });
  const runs = read.flatMap(({ data }) => data ?? []);
  const fromOf = (run: (typeof runs)[number]) => (run.result as Schema<"Impact">).from;
  const fitting = runs.filter((run) => replaces === undefined || fromOf(run) === replaces);
  const shown = fitting.find(({ result }) => "inForceMeasure" in result) ?? fitting[0] ?? runs[0];
  const error = read.find((each) => each.error)?.error ?? null;
  if (replaces !== undefined && runs.length === read.length && fitting.length === 0) {
    return <FreshImpact version={version} replaces={replaces} />;
  }
  return (
    <Loaded of={{ data: runs.length === read.length ? shown : undefined, error }}>
      {(run) => (
        <>
          <Notice>
            <p>
              {rich("This is {link}, stored by {createdBy} on {createdAt}.", {
                link: <Link to={address.run(run.id)}>{t("run {id}", { id: run.id })}</Link>,
                createdBy: run.createdBy,
                createdAt: moment(run.createdAt),
              })}
              {impactRuns
                .filter((id) => id !== run.id)
                .map((id, place) => (
                  <Fragment key={id}>
                    {place === 0 ? ` ${t("See also")} ` : ", "}
                    <Link to={address.run(id)}>{t("run {id}", { id })}</Link>
                  </Fragment>
                ))}
            </p>
            <InForce {...(run.request as RequestOf<"impact">)} />
          </Notice>
          {!("inForceMeasure" in run.result) && job && <JobNotice job={job} />}
          {!("inForceMeasure" in run.result) && !(job && isUnderWay(job)) && (
            <Notice tone="warn">
              <p>
                {rich(
                  "This run leaves out the policies in force. Choose their list under <link>Try its impact</link> {mayStore, select, true {and store that run, and the approver will see it here} other {to see them, or ask a designer to store that run}}.",
                  {
                    link: (name) => <Link to={`${setAddress(version)}?tab=impact`}>{name}</Link>,
                    mayStore: can("designer"),
                  },
                )}
              </p>
            </Notice>
          )}
          <ImpactView result={run.result as Schema<"Impact">} />
        </>
      )}
    </Loaded>
  );
}

/** The impact of the version as it is saved, worked out as the settings change. */
export function ImpactTab({
  version,
  replaces,
  set,
  isEdited,
}: {
  version: SetVersion;
  replaces: number | undefined;
  set: Schema<"SetSummary">;
  isEdited: boolean;
}) {
  const here = useAddress();
  const lists = useQuery({
    queryKey: ["policy-lists", "to choose from"],
    queryFn: async () => (await answer(api.GET("/api/v1/policy-lists", { params: { query: { limit: 500 } } }))).items,
  });
  const settings: Settings = { from: replaces ?? Math.max(1, version.version - 1), ...here.json<Settings>("impact") };
  const { from, reprice, ...inForce } = settings;
  const hasList = settings.policyList !== undefined;
  const needsProduct = lists.data
    ?.find(({ id }) => id === settings.policyList)
    ?.products.some(({ product }) => !product);
  const request: RequestOf<"impact"> = {
    type: "impact",
    set: set.code,
    from,
    to: version.version,
    reprice,
    ...(hasList ? { ...inForce, product: needsProduct ? inForce.product : undefined } : {}),
  };
  const preview = usePreview(isEdited ? undefined : request, TYPING_PAUSE);
  const fields = [
    field("from", t("Against"), options(versionOptions(set))),
    field("reprice", t("Price again"), flag, { blank: t("No") }),
    field(
      "policyList",
      t("Policies in force"),
      options((lists.data ?? []).map(({ id, name }) => ({ value: id, label: `${id}: ${name}` }))),
      { blank: t("None") },
    ),
    ...(hasList
      ? [
          ...(needsProduct
            ? [field("product", t("Product of the rows"), named(set.users.map(({ product }) => product)))]
            : []),
          field("valuationDate", t("Valuation date"), date),
          field("versionAtIssue", t("Each on its version at issue"), flag, { blank: t("No") }),
          field("badRows", t("If rows are declined"), BAD_ROWS, { blank: t("Stop the run") }),
        ]
      : []),
  ];
  if (isEdited) {
    return <Empty>{t("Save the draft to see its impact.")}</Empty>;
  }
  return (
    <>
      <Card>
        <div className="toolbar">
          <Form
            schema="ImpactRequest"
            value={settings}
            onChange={(next) => here.set({ impact: next })}
            problems={problemsOf(preview.error)}
            currency=""
          >
            <FieldList specs={fields} />
          </Form>
          <div className="actions end no-print">
            <StoreButton request={preview.busy ? undefined : request} error={preview.error} />
          </div>
        </div>
        <Failure error={lists.error} />
      </Card>
      <Loaded of={preview}>{({ result }) => <ImpactView result={result} />}</Loaded>
    </>
  );
}
