import type { ReactNode } from "react";
import { Link } from "react-router";
import { answer, api } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Paged } from "../components/Paged";
import type { Column } from "../components/table";
import { problemWords } from "../format/messages";
import { moment, sentence } from "../format/words";
import { t } from "../language/t";
import { address } from "../shell/addresses";
import { jobAddress, listAddress } from "./addresses";
import { JobBadge, JobButton, JobProgress } from "./JobParts";
import { isUnderWay, type Job, kindOf, useJob } from "./jobs";

function whyEnded({ errors: [first] = [] }: Job): string | undefined {
  return first && sentence(problemWords(first));
}

function Outcome({ job }: { job: Job }) {
  if (isUnderWay(job)) {
    return <JobProgress job={job} />;
  }
  if (job.replay) {
    return job.replay.identical
      ? job.replay.today?.differs
        ? t("Identical, since corrected")
        : t("Identical")
      : t("Not identical");
  }
  if (job.moved) {
    return t("{count, plural, one {# run} other {# runs}} moved", { count: job.moved.runs.length });
  }
  if (job.run === undefined) {
    const reason = job.rejectedRows
      ? t("{rejected, plural, one {# row is} other {# rows are}} bad or declined.", {
          rejected: job.rejectedRows.rejected,
        })
      : whyEnded(job);
    return <span className="job-reason">{reason}</span>;
  }
  return <Link to={address.run(job.run)}>{t("Run {id}", { id: job.run })}</Link>;
}

/** A cell that keeps up with its job, while the list around it stays still. */
function Followed({ listed, Cell }: { listed: Job; Cell: (props: { job: Job }) => ReactNode }) {
  return <Cell job={useJob(listed.id, listed).data ?? listed} />;
}

const COLUMNS: Column<Job>[] = [
  {
    label: t("Job"),
    value: (job) => job.id,
    render: (job) => <Link to={jobAddress(job.id)}>{t("Job {id}", { id: job.id })}</Link>,
  },
  { label: t("Type"), value: kindOf },
  { label: t("Products"), value: (job) => job.products.join(", ") },
  {
    label: t("Policies"),
    value: (job) => job.policyList,
    render: ({ policyList: list }) => list && <Link to={listAddress(list)}>{t("List {list}", { list })}</Link>,
  },
  { label: t("By"), value: (job) => job.createdBy },
  { label: t("When"), value: (job) => moment(job.createdAt) },
  { label: t("Status"), value: (job) => job.status, render: (job) => <Followed listed={job} Cell={JobBadge} /> },
  {
    label: t("Outcome"),
    value: whyEnded,
    render: (job) => <Followed listed={job} Cell={Outcome} />,
  },
  { label: "", value: () => "", render: (job) => <Followed key={job.id} listed={job} Cell={JobButton} /> },
];

export function JobsTable() {
  return (
    <Paged queryKey={["jobs"]} read={(before) => answer(api.GET("/api/v1/jobs", { params: { query: { before } } }))}>
      {(jobs) => (
        <DataTable title={t("Background jobs")} columns={COLUMNS} rows={jobs} empty={t("No job has been sent yet.")} />
      )}
    </Paged>
  );
}
