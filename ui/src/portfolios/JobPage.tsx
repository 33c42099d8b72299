import { useQuery } from "@tanstack/react-query";
import { Link, Navigate, useParams } from "react-router";
import { useSession } from "../access/session";
import { answer, api } from "../api/client";
import { Card, Facts, Notice, Page } from "../components/Layout";
import { Failure, Loading } from "../components/States";
import { problemWords } from "../format/messages";
import { COUNT } from "../format/numbers";
import { midSentence, moment } from "../format/words";
import { t } from "../language/t";
import { MovedRuns } from "../runs/Corrections";
import { ReplayOutcome } from "../runs/ReplayOutcome";
import { address } from "../shell/addresses";
import { listAddress } from "./addresses";
import { RowsFailure } from "./BadRows";
import { JobBadge, JobButton, JobProgress } from "./JobParts";
import { failureOf, isUnderWay, kindOf, timeTaken, useJob, useStart } from "./jobs";

/** A job while it runs, or why it has no run. Once it has one, the run's page takes its place. */
export function JobPage() {
  const id = Number(useParams().id);
  const { data: job, error } = useJob(id);
  const { data: request } = useQuery({
    queryKey: ["job-request", id],
    queryFn: () => answer(api.GET("/api/v1/jobs/{id}/request", { params: { path: { id } } })),
  });
  const mayStart = useSession().can("designer");
  const start = useStart();
  if (!job) {
    return error ? <Failure error={error} /> : <Loading />;
  }
  if (job.run !== undefined) {
    return <Navigate to={address.run(job.run)} replace />;
  }
  const { policyList: list, replayOf } = job;
  const simulation = request && "simulation" in request ? request.simulation : undefined;
  const readsList =
    request?.type === "portfolio" ||
    request?.type === "psak117" ||
    request?.type === "experience" ||
    request?.type === "review";
  const again = readsList && mayStart && replayOf === undefined ? request : undefined;
  const ending =
    replayOf || job.type === "correction"
      ? t("What it finds will show here.")
      : t("Its result will open here, and be among the runs.");
  return (
    <Page
      title={t("Job {id}: {job}", { id: job.id, job: midSentence(kindOf(job)) })}
      badge={<JobBadge job={job} />}
      actions={<JobButton job={job} />}
    >
      <Failure error={error ?? start.error} />
      <Card>
        <Facts
          facts={{
            [t("Replay of")]: replayOf && <Link to={address.run(replayOf)}>{t("Run {id}", { id: replayOf })}</Link>,
            [t("Products")]: job.products.join(", ") || undefined,
            [t("Policies")]: list && <Link to={listAddress(list)}>{t("List {list}", { list })}</Link>,
            [t("Scenarios")]: simulation && COUNT.text(simulation.scenarios),
            [t("Sent by")]: job.createdBy,
            [t("When")]: moment(job.createdAt),
            [t("Ran for")]: timeTaken(job),
            [t("Engine")]: job.engineVersion,
          }}
        />
      </Card>
      {isUnderWay(job) && (
        <Card title={t("Progress")} note={`${t("The job goes on if you leave.")} ${ending}`}>
          <JobProgress job={job} />
        </Card>
      )}
      {job.replay && <ReplayOutcome replay={job.replay} />}
      {job.moved && <MovedRuns moved={job.moved} />}
      {job.status === "cancelled" && (
        <Notice>
          <p>
            {job.errors?.map(problemWords).join(" ")} {t("No run was stored.")}
          </p>
        </Notice>
      )}
      {job.status === "failed" && (
        <RowsFailure
          error={failureOf(job)}
          busy={start.isPending}
          onSkip={again && (() => start.mutate({ ...again, badRows: "skip" }))}
        />
      )}
    </Page>
  );
}
