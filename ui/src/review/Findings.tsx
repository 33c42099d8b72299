import { Fragment, memo } from "react";
import type { Schema } from "../api/client";
import { Badge, Card, type Tone } from "../components/Layout";
import { Loaded } from "../components/States";
import { worded } from "../format/messages";
import { phrase, place, sentence, words } from "../format/words";
import { t } from "../language/t";

type Review = Schema<"Review">;
type Finding = Schema<"Finding">;

const TONES: Record<Finding["severity"], Tone> = { error: "bad", regulatory: "bad", warning: "warn" };

const Item = memo(function Item({ finding, waiver }: { finding: Finding; waiver?: Schema<"Waiver"> }) {
  const details = {
    [t("Where")]: place(finding.row),
    [t("finding|Actual")]: worded(finding.actual, finding.coded?.actual),
    [t("Required")]: worded(finding.required, finding.coded?.required),
    [t("Fix")]: worded(finding.fix, finding.coded?.fix),
    [t("Source")]: finding.source && phrase(finding.source),
  };
  return (
    <li>
      <p>
        <Badge tone={TONES[finding.severity]}>{words(finding.severity)}</Badge>{" "}
        {sentence(worded(finding.message, finding.coded?.message))}
      </p>
      <dl className="finding">
        {Object.entries(details).map(
          ([label, text]) =>
            text && (
              <Fragment key={label}>
                <dt>{label}</dt>
                <dd>{sentence(text)}</dd>
              </Fragment>
            ),
        )}
      </dl>
      {waiver && (
        <p>
          <Badge tone="info">{t("finding|Waived")}</Badge> {waiver.reason}
        </p>
      )}
    </li>
  );
});

/** What the checks before launch have against a definition. */
export function Findings({ of }: { of: { data: Review | undefined; error: Error | null; busy?: boolean } }) {
  return (
    <Card title={t("Checks before launch")}>
      <Loaded of={of}>
        {({ findings, waivers }) =>
          findings.length === 0 ? (
            <p className="gain">{t("The checks found nothing.")}</p>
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
