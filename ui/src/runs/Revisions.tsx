import type { Schema } from "../api/client";
import { Notice, type Tone } from "../components/Layout";
import { t } from "../language/t";
import { versionName } from "../shell/addresses";

type Revision = Schema<"RunRevision">;

function verdict(read: Revision): string {
  const { revision, approvedRevision: approved, laterRevision: later } = read;
  const name = versionName(read);
  switch (read.match) {
    case "approved":
      return approved === revision
        ? t("Made on revision {revision} of {name}, which is the definition that was approved.", { name, revision })
        : t("Made on revision {revision} of {name}, which says the same as the approved revision {approved}.", {
            name,
            revision,
            approved,
          });
    case "other-assumptions":
      return t(
        "Made on revision {revision} of {name}. That is the definition that was approved, but it was approved on another version of {others}.",
        { name, revision, others: read.otherAssumptions?.join(", ") },
      );
    case "other-definition":
      return t(
        "Made on revision {revision} of {name}, which is not the definition that was approved. That is revision {approved}.",
        { name, revision, approved },
      );
    case "unknown":
      return t("Made on revision {revision} of {name}. The stored version no longer matches the ledger.", {
        name,
        revision,
      });
    default:
      return later === undefined
        ? t("Made on revision {revision} of {name}. No revision of it has been approved.", { name, revision })
        : t(
            "Made on revision {revision} of {name}, which has been edited since and is now at revision {later}. No revision of it has been approved.",
            { name, revision, later },
          );
  }
}

const toneOf = ({ match, laterRevision }: Revision): Tone =>
  match === "approved" ? "good" : match === "not-approved" && laterRevision === undefined ? "info" : "warn";

/** Whether a run's figures are those of what was approved. */
export function Revisions({ of }: { of: Revision[] }) {
  return (["warn", "info", "good"] as const).map((tone) => {
    const reads = of.filter((read) => toneOf(read) === tone);
    return (
      reads.length > 0 && (
        <Notice key={tone} tone={tone}>
          {reads.map((read) => (
            <p key={versionName(read)}>{verdict(read)}</p>
          ))}
        </Notice>
      )
    );
  });
}

/** For a list of runs, which knows the numbers alone. */
export function revisionsOf({ revisions }: Schema<"ListedRun">): string {
  return revisions
    .map(({ revision, approvedRevision: approved, laterRevision: later }) =>
      approved === undefined
        ? later === undefined
          ? String(revision)
          : t("{revision} (now {later})", { revision, later })
        : approved === revision
          ? t("{revision} (approved)", { revision })
          : t("{revision} ({approved} was approved)", { revision, approved }),
    )
    .join(", ");
}
