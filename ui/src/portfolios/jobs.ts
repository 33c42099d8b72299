import { useQuery } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import type { RequestOf } from "../api/calculations";
import { answer, api, type Schema } from "../api/client";
import { Refusal } from "../api/problems";
import { useChange } from "../api/useChange";
import { counted } from "../format/words";
import { jobAddress } from "./addresses";

export type Job = Schema<"JobStatus">;

const POLL_MS = 500;

export const isUnderWay = (job: Job) => job.status === "queued" || job.status === "running";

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

/** Sends a portfolio run and opens its job. The request goes along in the history, so that it can be sent again. */
export function useStart() {
  const navigate = useNavigate();
  return useChange(
    (body: RequestOf<"portfolio">) => answer(api.POST("/api/v1/jobs", { body })),
    (job, request) => navigate(jobAddress(job.id), { state: request }),
  );
}

export function failureOf({ errors = [] }: Job): Refusal {
  return new Refusal("The job failed, and stored no run", 422, errors);
}

export function duration(seconds: number): string {
  if (seconds < 90) {
    return counted(Math.max(1, Math.round(seconds)), "second");
  }
  return seconds < 2 * 3600 ? counted(Math.round(seconds / 60), "minute") : counted(Math.round(seconds / 3600), "hour");
}

export function timeTaken({ startedAt, endedAt }: Job): string | undefined {
  return startedAt && endedAt && duration((Date.parse(endedAt) - Date.parse(startedAt)) / 1000);
}
