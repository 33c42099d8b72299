import type { Schema } from "../api/client";
import { Badge, type Tone } from "../components/Layout";
import { words } from "../format/words";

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
