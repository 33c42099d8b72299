import type { Schema } from "../api/client";
import { Badge, Card, type Tone } from "../components/Layout";
import { Loaded } from "../components/States";
import { place, words } from "../format/words";

type Review = Schema<"Review">;
type Finding = Schema<"Finding">;

const TONES: Record<Finding["severity"], Tone> = { error: "bad", regulatory: "bad", warning: "warn" };

function Item({ finding, waiver }: { finding: Finding; waiver?: Schema<"Waiver"> }) {
  return (
    <li>
      <p>
        <Badge tone={TONES[finding.severity]}>{words(finding.severity)}</Badge> {finding.message}
      </p>
      <p className="note">
        {place(finding.row)}. Is {finding.actual}; needs {finding.required}. {finding.fix}
      </p>
      {finding.source && <p className="note">Source: {finding.source}</p>}
      {waiver && (
        <p>
          <Badge tone="info">Waived</Badge> {waiver.reason}
        </p>
      )}
    </li>
  );
}

/** What the checks before launch have against a definition. */
export function Findings({ of }: { of: { data: Review | undefined; error: Error | null; busy?: boolean } }) {
  return (
    <Card title="Checks before launch">
      <Loaded of={of}>
        {({ findings, waivers }) =>
          findings.length === 0 ? (
            <p className="gain">The checks found nothing.</p>
          ) : (
            <ul className="items">
              {[...findings.entries()].map(([index, finding]) => (
                <Item key={index} finding={finding} waiver={waivers.find(({ code }) => code === finding.code)} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}
