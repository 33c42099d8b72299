import type { ReactNode } from "react";
import type { Stored } from "../api/catalog";
import { Notice } from "../components/Layout";
import { phrase } from "../format/words";
import { t } from "../language/t";

/** What anyone who opens a version should know of its history. `children` lead on from a rejection. */
export function Remarks({ version: { history }, children }: { version: Stored; children?: ReactNode }) {
  const rejection = history.find(({ action, withdrawn }) => action === "rejected" && !withdrawn);
  return (
    <>
      {rejection && (
        <Notice tone="warn">
          <p>{t("{actor} rejected this version: {reason}", { actor: rejection.actor, reason: rejection.reason })}</p>
          {children}
        </Notice>
      )}
      {history.map(
        ({ flag, at }) =>
          flag && (
            <Notice key={at} tone="warn">
              {phrase(flag)}
            </Notice>
          ),
      )}
    </>
  );
}
