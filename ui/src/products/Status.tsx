import { useQuery } from "@tanstack/react-query";
import { familyOf, type Stored } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { Badge, type Tone } from "../components/Layout";
import { midSentence } from "../format/words";
import { t } from "../language/t";

const STANDINGS: Record<Schema<"VersionStanding"> | Schema<"VersionStatus">, [string, Tone]> = {
  draft: [t("standing|Draft"), "neutral"],
  submitted: [t("standing|Submitted"), "warn"],
  rejected: [t("standing|Rejected"), "bad"],
  scheduled: [t("standing|Scheduled"), "info"],
  current: [t("standing|Current"), "good"],
  superseded: [t("standing|Superseded"), "neutral"],
  withdrawn: [t("standing|Withdrawn"), "neutral"],
  // Shown only until the timeline has been read.
  approved: [t("standing|Approved"), "neutral"],
  retired: [t("standing|Retired"), "neutral"],
};

interface Stands {
  standing: keyof typeof STANDINGS;
  withdrawn?: boolean;
}

/** Each version of a product or of an assumption set, with its place on the timeline. */
export function placed<Summary extends { version: number }>(of: {
  versions: Summary[];
  timeline: Schema<"VersionPlace">[];
}) {
  return of.versions.flatMap((each) =>
    of.timeline.filter(({ version }) => version === each.version).map((place) => ({ ...each, ...place })),
  );
}

export const standingWords = ({ standing, withdrawn }: Stands) =>
  withdrawn ? t("Withdrawn draft") : STANDINGS[standing][0];

/** As it reads after a version's name. */
export const standingWord = (version: Stands) => midSentence(standingWords(version));

export function Standing({ prefix = "", ...version }: Stands & { prefix?: string }) {
  return (
    <Badge tone={version.withdrawn ? "neutral" : STANDINGS[version.standing][1]}>
      {prefix}
      {standingWords(version)}
    </Badge>
  );
}

/** Where an approved version stands depends on the other versions, and on the day. */
export function usePlace(version: Stored) {
  const { code } = version;
  const family = familyOf(version);
  const { data } = useQuery({
    queryKey: ["timeline", code, version.status],
    queryFn: async () => (await answer(api.GET(`/api/v1/${family}/{code}`, { params: { path: { code } } }))).timeline,
    enabled: version.effectiveDate !== undefined,
  });
  return data?.find((place) => place.version === version.version);
}

export function Status({ of, prefix }: { of: Stored; prefix?: string }) {
  return <Standing standing={usePlace(of)?.standing ?? of.status} withdrawn={of.withdrawn} prefix={prefix} />;
}

/** No one approves what they wrote, edited or submitted. */
export function awaitsApprovalBy(name: string, version: Pick<Schema<"VersionSummary">, "status" | "authors">): boolean {
  return version.status === "submitted" && !version.authors.includes(name);
}
