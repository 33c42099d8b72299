import type { Schema } from "../api/client";
import { Badge, type Tone } from "../components/Layout";
import { midSentence, words } from "../format/words";

/** As it reads after a version's name. */
export const statusWord = (status: Schema<"VersionStatus">) => midSentence(words(status));

const TONES: Record<Schema<"VersionStatus">, Tone> = {
  draft: "neutral",
  submitted: "warn",
  approved: "good",
  rejected: "bad",
  retired: "neutral",
};

export function Status({ status, prefix = "" }: { status: Schema<"VersionStatus">; prefix?: string }) {
  return (
    <Badge tone={TONES[status]}>
      {prefix}
      {words(status)}
    </Badge>
  );
}

/** No one approves what they wrote, edited or submitted. */
export function awaitsApprovalBy(name: string, version: Pick<Schema<"VersionSummary">, "status" | "authors">): boolean {
  return version.status === "submitted" && !version.authors.includes(name);
}
