import { type Definition, pathTo, type Version } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { type Live, useLive } from "../api/useLive";

/** The checks cover every eligible policy, so they wait for the typing to stop. */
const CHECKS_PAUSE = 600;

export type Checked = Live<Schema<"Review">>;

export const errorsIn = ({ data }: Checked) => data?.findings.filter(({ severity }) => severity === "error") ?? [];

/** A version with an error could never be approved, and once submitted it could not be mended either. */
export const hasErrors = (findings: Checked) => errorsIn(findings).length > 0;

/** The findings on a version or, where there are unsaved edits, on those. They give way to a save, as to an edit. */
export function useFindings({ code, version, revision }: Version, edited?: Definition, isSaving = false) {
  const check = ({ edited: body }: { edited?: Definition }, signal: AbortSignal | null) =>
    body
      ? answer(api.POST("/api/v1/definitions/findings", { body, signal }))
      : answer(
          api.GET("/api/v1/products/{code}/versions/{version}/findings", { params: pathTo({ code, version }), signal }),
        );
  const live = useLive("findings", { code, version, revision, edited, isSaving }, check, CHECKS_PAUSE, {
    givesWay: true,
  });
  // The checks take seconds, and would go on blaming a cell that has been mended.
  return live.busy ? { ...live, error: null } : live;
}
