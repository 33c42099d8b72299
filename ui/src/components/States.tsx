import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { mayPass, rereadFailed, Unreachable, useOutage } from "../api/outages";
import { problemsOf, Refusal } from "../api/problems";
import { problemLine } from "../format/messages";
import { t } from "../language/t";
import { Notice } from "./Layout";
import { ResultOf } from "./outdated";

export function Empty({ children }: { children: ReactNode }) {
  return <p className="empty">{children}</p>;
}

export function Loading() {
  return (
    <p className="empty loading" role="status">
      {t("Working…")}
    </p>
  );
}

/** Every problem with a request, each under the name of its place. A reading that may yet succeed can be tried again. */
export function Failure({ error }: { error: Error | null | undefined }) {
  const queries = useQueryClient();
  const { isMended } = useOutage();
  if (!error) {
    return null;
  }
  const isReading = queries
    .getQueryCache()
    .getAll()
    .some(({ state }) => state.error === error);
  if (isMended(error)) {
    // A reading is repeated unasked. A change is not, as its user may have thought better of it.
    return isReading ? null : (
      <Notice>{t("That did not finish, but you are connected again. Try it once more.")}</Notice>
    );
  }
  const lines = problemsOf(error).map(problemLine);
  return (
    <Notice tone="bad">
      {error instanceof Refusal && <strong>{error.message}</strong>}
      <ul>
        {[...new Set(lines)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {isReading && mayPass(error) && (
        <div className="actions">
          <button type="button" onClick={() => rereadFailed(queries)}>
            {t("Try again")}
          </button>
        </div>
      )}
    </Notice>
  );
}

/** Says once, for the whole page, that the server is out of reach. */
export function CutOff() {
  return (
    useOutage().isCutOff && (
      <div className="cut-off no-print">
        <Notice tone="warn">{t("No connection. What you typed is still here, and the app keeps trying.")}</Notice>
      </div>
    )
  );
}

interface Props<Data> {
  /** With `isRefetchError`, the data answers the same question as the request that failed. */
  of: { data: Data | undefined; error: Error | null; busy?: boolean; isRefetchError?: boolean };
  /** Keeps the last answer in view, faded, under a refusal. */
  keep?: boolean;
  children(data: Data): ReactNode;
}

/**
 * An answer from the server, or that it is awaited, or why there is none. What is on the screen stays when a request
 * fails: in use if it was only being read again, and faded if it is of an earlier input.
 */
export function Loaded<Data>({ of: { data, error, busy, isRefetchError }, keep, children }: Props<Data>) {
  const isOutdated = error !== null && !isRefetchError;
  if (data === undefined || (isOutdated && !keep && !mayPass(error))) {
    return error ? <Failure error={error} /> : <Loading />;
  }
  return (
    <>
      <Failure error={isRefetchError && error instanceof Unreachable ? null : error} />
      <div className={isOutdated ? "stack outdated" : "stack"} aria-busy={busy} inert={isOutdated}>
        <ResultOf live={{ busy, error: isOutdated ? error : null }}>{children(data)}</ResultOf>
      </div>
    </>
  );
}
