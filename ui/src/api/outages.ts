import type { QueryClient } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import { t } from "../language/t";
import { Refusal } from "./problems";

/** A request that got no answer. A change may have been stored all the same. */
export class Unreachable extends Error {
  constructor() {
    super(t("The server cannot be reached. Check the connection."));
  }
}

/** Whether the same request may succeed later, as nothing was wrong with what it asked. */
export function mayPass(error: Error): boolean {
  return !(error instanceof Refusal) || error.status >= 500 || [401, 408, 429].includes(error.status);
}

export const rereadFailed = (queries: QueryClient) =>
  queries.invalidateQueries({ predicate: ({ state }) => state.error !== null && mayPass(state.error) });

const FIRST_PROBE_MS = 1000;
const SLOWEST_PROBE_MS = 15_000;

/** The failures that a connection or a sign-in would mend, and those that one has mended since. */
const waiting = { connection: new Set<Error>(), signIn: new Set<Error>() };
const mended = new WeakSet<Error>();
const watchers = new Set<() => void>();
let changes = 0;
let probes = { timer: undefined as ReturnType<typeof setTimeout> | undefined, delay: 0, at: 0 };

type Want = keyof typeof waiting;

export const outages = { onReconnected: () => {} };

function announce() {
  changes += 1;
  for (const watcher of watchers) {
    watcher();
  }
}

export function awaiting<Failed extends Error>(want: Want, error: Failed): Failed {
  waiting[want].add(error);
  if (want === "connection" && probes.timer === undefined) {
    probeLater();
  }
  announce();
  return error;
}

export function regained(want: Want) {
  for (const error of waiting[want]) {
    mended.add(error);
  }
  waiting[want].clear();
  announce();
}

/** The wait doubles while failures keep coming, so a request that alone cannot get through is not sent in a loop. */
function probeLater() {
  const isRecent = Date.now() - probes.at < 2 * SLOWEST_PROBE_MS;
  const delay = isRecent ? Math.min(2 * probes.delay, SLOWEST_PROBE_MS) : FIRST_PROBE_MS;
  probes = { timer: setTimeout(probe, delay), delay, at: Date.now() };
}

/** Asks whether the server answers again. The browser's own idea of being online says nothing of the server. */
export async function probe() {
  if (waiting.connection.size === 0) {
    return;
  }
  const isBack = await fetch("/api/v1/session", { signal: AbortSignal.timeout(SLOWEST_PROBE_MS) }).then(
    ({ status }) => status < 500,
    () => false,
  );
  clearTimeout(probes.timer);
  probes.timer = undefined;
  if (isBack) {
    regained("connection");
    outages.onReconnected();
  } else if (waiting.connection.size > 0) {
    probeLater();
  }
}

globalThis.window?.addEventListener("online", probe);

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export function useOutage() {
  useSyncExternalStore(watch, () => changes);
  return { isCutOff: waiting.connection.size > 0, isMended: (error: Error) => mended.has(error) };
}
