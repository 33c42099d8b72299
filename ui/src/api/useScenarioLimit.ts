import { useState } from "react";
import type { Schema } from "./client";
import { problemsOf } from "./problems";
import type { Live } from "./useLive";

/** The size of a scenario set that has too few, which a refusal may give inside another message. */
function sizeIn({ code, arguments: given = {} }: Partial<Schema<"Message">>): number[] {
  return code === "scenarios.beyond-set"
    ? [Number(given.count?.value)]
    : Object.values(given).flatMap(({ message }) => (message ? sizeIn(message) : []));
}

/**
 * Holds a number of scenarios that the app chose, and not the user, to what a scenario set has. Only the server knows
 * which set that is, through pins and assumption sets, so its refusal gives the size. That is kept while `subject` is.
 */
export function useScenarioLimit(subject: unknown) {
  const key = JSON.stringify([subject]);
  const [known, setKnown] = useState<{ key: string; most: number }>();
  const most = known?.key === key ? known.most : Number.POSITIVE_INFINITY;
  return {
    cap: (usual: number) => Math.min(usual, most),
    /** The preview, without a refusal that is being mended. */
    watch<Data>(preview: Live<Data>): Live<Data> {
      const size = Math.min(...problemsOf(preview.error).flatMap(sizeIn));
      if (size < most && !preview.busy) {
        setKnown({ key, most: size });
      }
      return Number.isFinite(size) && preview.busy ? { ...preview, error: null } : preview;
    },
  };
}
