import type { ReactNode } from "react";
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

/** Every problem with a request, each under the name of its place. */
export function Failure({ error }: { error: Error | null | undefined }) {
  if (!error) {
    return null;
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
    </Notice>
  );
}

interface Props<Data> {
  of: { data: Data | undefined; error: Error | null; busy?: boolean };
  /** Keeps the last answer in view, faded, under a refusal. */
  keep?: boolean;
  children(data: Data): ReactNode;
}

/** An answer from the server, or that it is awaited, or why there is none. */
export function Loaded<Data>({ of: { data, error, busy }, keep, children }: Props<Data>) {
  if (data === undefined || (error && !keep)) {
    return error ? <Failure error={error} /> : <Loading />;
  }
  return (
    <>
      <Failure error={error} />
      <div className={error ? "stack outdated" : "stack"} aria-busy={busy} inert={error !== null}>
        <ResultOf live={{ busy, error }}>{children(data)}</ResultOf>
      </div>
    </>
  );
}
