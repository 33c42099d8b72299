import { Link, Navigate, useLocation, useParams } from "react-router";
import { useSession } from "../access/session";
import type { RequestOf } from "../api/calculations";
import { Card, Facts, Notice, Page } from "../components/Layout";
import { Failure, Loading } from "../components/States";
import { COUNT } from "../format/numbers";
import { moment, words } from "../format/words";
import { address } from "../shell/addresses";
import { listAddress } from "./addresses";
import { RowsFailure } from "./BadRows";
import { CancelButton, JobBadge, JobProgress } from "./JobParts";
import { failureOf, isUnderWay, timeTaken, useJob, useStart } from "./jobs";

/** A job while it runs, or why it has no run. Once it has one, the run's page takes its place. */
export function JobPage() {
  const { data: job, error } = useJob(Number(useParams().id));
  const request: RequestOf<"portfolio"> | null = useLocation().state;
  const mayStart = useSession().can("designer");
  const start = useStart();
  if (!job) {
    return error ? <Failure error={error} /> : <Loading />;
  }
  if (job.run !== undefined) {
    return <Navigate to={address.run(job.run)} replace />;
  }
  const list = request?.policyList;
  return (
    <Page
      title={`Job ${job.id}: ${words(job.type).toLowerCase()}`}
      badge={<JobBadge job={job} />}
      actions={<CancelButton job={job} />}
    >
      <Failure error={error ?? start.error} />
      <Card>
        <Facts
          facts={{
            Policies: list && <Link to={listAddress(list)}>List {list}</Link>,
            Scenarios: request?.simulation && COUNT.text(request.simulation.scenarios),
            "Sent by": job.createdBy,
            When: moment(job.createdAt),
            "Ran for": timeTaken(job),
            Engine: job.engineVersion,
          }}
        />
      </Card>
      {isUnderWay(job) && (
        <Card title="Progress" note="The job goes on if you leave. Its result will open here, and be among the runs.">
          <JobProgress job={job} />
        </Card>
      )}
      {job.status === "cancelled" && (
        <Notice>
          <p>{job.errors?.[0]?.message} No run was stored.</p>
        </Notice>
      )}
      {job.status === "failed" && (
        <RowsFailure
          error={failureOf(job)}
          busy={start.isPending}
          onSkip={request && mayStart ? () => start.mutate({ ...request, badRows: "skip" }) : undefined}
        />
      )}
    </Page>
  );
}
