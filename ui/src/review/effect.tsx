import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { familyOf, pathTo, type Stored } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { Card } from "../components/Layout";
import { useAddress } from "../components/state";
import { day } from "../format/words";
import { Input } from "../forms/ActionForm";
import { t } from "../language/t";
import { usePlace } from "../products/Status";
import { Warnings } from "../results/Projection";

type Effect = Schema<"VersionEffect">;

export const isUndecided = ({ status }: Pick<Stored, "status">) => status === "draft" || status === "submitted";

/** What a version replaces, and the warnings of deciding on it with effect from `date`, or from today. */
export function useEffectOf(version: Stored, date?: string) {
  const family = familyOf(version);
  return useQuery({
    queryKey: ["version", "effect", version.code, version.version, date || undefined],
    queryFn: () =>
      answer(
        api.GET(`/api/v1/${family}/{code}/versions/{version}/effect`, {
          params: { ...pathTo(version), query: { date: date || undefined } },
        }),
      ),
    placeholderData: keepPreviousData,
  });
}

/** The effect that a review shows. Its date is in the address, since only the approver's decision will fix it. */
export function useReviewed(version: Stored) {
  const here = useAddress();
  const date = isUndecided(version) ? here.text("on") : undefined;
  // What an approver had typed before going back to review another change.
  const [reason, keepReason] = useState("");
  return {
    effect: useEffectOf(version, date),
    date,
    reason,
    keepReason,
    choose: (on: string) => here.set({ on: on || undefined }),
  };
}

export type Reviewed = ReturnType<typeof useReviewed>;

/** When an approved version is in force, which may be less than it was approved for. */
export function useTenure(version: Stored): string | undefined {
  const place = usePlace(version);
  if (!place || !version.effectiveDate) {
    return undefined;
  }
  if (!place.from) {
    return t("approved for {date}, but never in force", { date: day(version.effectiveDate) });
  }
  return place.until
    ? t("in force from {from} until {until}", { from: day(place.from), until: day(place.until) })
    : t("in force from {effectiveDate}", { effectiveDate: day(place.from) });
}

export function wouldReplace({ date, replaces }: Effect): string {
  return replaces === undefined
    ? t("On {date} no version is in force, so it would replace none.", { date: day(date) })
    : t("On {date} it would replace version {replaces}.", { date: day(date), replaces });
}

export function TakingEffect({ effect, date, choose }: Reviewed) {
  return (
    <Card title={t("If it is approved")}>
      <div className="toolbar taking-effect">
        <Input
          label={t("Compare as of")}
          type="date"
          max="9999-12-31"
          required={false}
          value={date ?? effect.data?.date ?? ""}
          onChange={(event) => choose(event.target.value)}
        />
        {effect.data && <p aria-busy={effect.isPlaceholderData}>{wouldReplace(effect.data)}</p>}
      </div>
      <Warnings {...effect.data} />
    </Card>
  );
}
