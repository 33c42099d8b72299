import { useNavigate } from "react-router";
import { useSession } from "../access/session";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { Badge, type Tone } from "../components/Layout";
import { Failure } from "../components/States";
import { percent } from "../format/numbers";
import { words } from "../format/words";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { jobAddress } from "./addresses";
import { duration, isUnderWay, type Job } from "./jobs";

const TONES: Record<Job["status"], Tone> = {
  queued: "neutral",
  running: "info",
  succeeded: "good",
  failed: "bad",
  cancelled: "neutral",
};

export function JobBadge({ job }: { job: Job }) {
  return <Badge tone={TONES[job.status]}>{words(job.status)}</Badge>;
}

function progressText({ status, progress, secondsLeft }: Job): string {
  if (status === "queued") {
    return t("Waiting for its turn");
  }
  const done = percent(Math.floor(progress * 100) / 100, 0);
  return secondsLeft === undefined
    ? t("{done} done", { done })
    : t("{done} done, about {time} left", { done, time: duration(secondsLeft) });
}

export function JobProgress({ job }: { job: Job }) {
  return (
    <div className="job-progress">
      <progress aria-label={t("Progress of job {id}", { id: job.id })} value={job.progress} />
      <span>{progressText(job)}</span>
    </div>
  );
}

/** Sends what a job was sent, as a new one. */
async function sendAgain({ id, type, replayOf }: Job) {
  if (replayOf !== undefined) {
    return answer(api.POST("/api/v1/runs/{id}/replay-jobs", { params: { path: { id: replayOf } } }));
  }
  const body = await answer(api.GET("/api/v1/jobs/{id}/request", { params: { path: { id } } }));
  const name = String(getIn(body, ["correction"]));
  return type === "correction"
    ? answer(api.POST("/api/v1/corrections/{name}/jobs", { params: { path: { name } } }))
    : answer(api.POST("/api/v1/jobs", { body }));
}

function AgainButton({ job }: { job: Job }) {
  const navigate = useNavigate();
  const storesRun = job.replayOf === undefined && job.type !== "correction";
  const mayStart = useSession().can("designer") || !storesRun;
  const again = useChange(sendAgain, ({ id }) => navigate(jobAddress(id)));
  return (
    mayStart && (
      <>
        <button
          type="button"
          aria-label={t("Start again: job {id}", { id: job.id })}
          disabled={again.isPending}
          onClick={() => again.mutate(job)}
        >
          {t("Start again")}
        </button>
        {again.error && (
          <Dialog title={t("The job was not started")} onClose={again.reset}>
            <Failure error={again.error} />
          </Dialog>
        )}
      </>
    )
  );
}

/** Stops a job that is under way, or starts a cancelled one again. */
export function JobButton({ job }: { job: Job }) {
  return job.status === "cancelled" ? <AgainButton job={job} /> : <CancelButton job={job} />;
}

function CancelButton({ job }: { job: Job }) {
  const { id } = job;
  const session = useSession();
  const mayCancel = (session.can("designer") || session.name === job.createdBy) && isUnderWay(job);
  const cancel = useChange(() => answer(api.POST("/api/v1/jobs/{id}/cancel", { params: { path: { id } } })));
  return (
    <>
      {mayCancel && (
        <button
          type="button"
          aria-label={t("Cancel job {id}", { id })}
          disabled={cancel.isPending}
          onClick={() => cancel.mutate()}
        >
          {t("Cancel")}
        </button>
      )}
      {cancel.error && (
        <Dialog title={t("The job was not cancelled")} onClose={cancel.reset}>
          <Failure error={cancel.error} />
        </Dialog>
      )}
    </>
  );
}
