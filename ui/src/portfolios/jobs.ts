import { useQuery } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { type Request, type RequestOf, storeRun } from "../api/calculations";
import { answer, api, type Schema } from "../api/client";
import { isTooLong, Refusal } from "../api/problems";
import { useChange } from "../api/useChange";
import { words } from "../format/words";
import { t } from "../language/t";
import { address } from "../shell/addresses";
import { jobAddress } from "./addresses";

export type Job = Schema<"JobStatus">;

const POLL_MS = 500;

export const isUnderWay = (job: Job) => job.status === "queued" || job.status === "running";

export function kindOf({ replayOf, type }: Job): string {
  if (replayOf) {
    return t("Replay of run {replayOf}", { replayOf });
  }
  return type === "correction" ? t("Runs that a correction moves") : words(type);
}

/** A job, read again until it ends. One that a list has given as ended is not asked for. */
export function useJob(id: number, listed?: Job) {
  const hasEnded = listed !== undefined && !isUnderWay(listed);
  const { data, error } = useQuery({
    queryKey: ["job", id],
    queryFn: () => answer(api.GET("/api/v1/jobs/{id}", { params: { path: { id } } })),
    enabled: !hasEnded,
    // A job outlives a restart of the server, so a lost connection does not end the polling.
    refetchInterval: ({ state }) => (state.data && isUnderWay(state.data) ? POLL_MS : false),
  });
  return { data: hasEnded ? listed : (data ?? listed), error };
}

/** Up to these sizes a run takes seconds, and is not worth a page of progress. */
const MOST_AT_ONCE = { rows: 10_000, rowScenarios: 1_000_000 };

/** Sends any request as a job, and gives the address of the job's page. */
export async function sendJob(body: Request) {
  return jobAddress((await answer(api.POST("/api/v1/jobs", { body }))).id);
}

/** Starts a run on a list, and opens it or its job. Only a list that is known to have few `rows` is run at once. */
export function useStart(rows = Number.POSITIVE_INFINITY) {
  const navigate = useNavigate();
  const start = async (body: RequestOf<"portfolio" | "psak117" | "experience" | "review">) =>
    rows <= MOST_AT_ONCE.rows &&
    rows * (("simulation" in body && body.simulation?.scenarios) || 0) <= MOST_AT_ONCE.rowScenarios
      ? storeRun(body).then(
          (run) => address.run(run.id),
          (error) => (isTooLong(error) ? sendJob(body) : Promise.reject(error)),
        )
      : sendJob(body);
  return useChange(start, (page) => navigate(page));
}

export function failureOf({ errors = [], rejectedRows }: Job): Refusal {
  return new Refusal(t("The job failed, and stored no run"), 422, errors, rejectedRows);
}

export function duration(seconds: number): string {
  if (seconds < 90) {
    return t("{count, plural, one {# second} other {# seconds}}", { count: Math.max(1, Math.round(seconds)) });
  }
  return seconds < 2 * 3600
    ? t("{count, plural, one {# minute} other {# minutes}}", { count: Math.round(seconds / 60) })
    : t("{count, plural, one {# hour} other {# hours}}", { count: Math.round(seconds / 3600) });
}

export function timeTaken({ startedAt, endedAt }: Job): string | undefined {
  return startedAt && endedAt && duration((Date.parse(endedAt) - Date.parse(startedAt)) / 1000);
}
