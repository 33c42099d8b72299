import { Link, useParams } from "react-router";
import { useSession } from "../access/session";
import type { Version } from "../api/catalog";
import { usePlan } from "../api/usePlan";
import { Comparison } from "../compare/Comparison";
import { DataTable } from "../components/DataTable";
import { useOpen } from "../components/kept";
import { Card, Notice, Page } from "../components/Layout";
import { Loaded } from "../components/States";
import { Editor } from "../designer/Editor";
import { SalesMargin } from "../designer/ExpectedSales";
import { LivePanel, useLiveResults } from "../designer/LivePanel";
import { moment, words } from "../format/words";
import { t } from "../language/t";
import { awaitsApprovalBy, Status } from "../products/Status";
import { address, versionKey } from "../shell/addresses";
import { Comments } from "./Comments";
import { DecisionDialog, STEPS, type Step } from "./DecisionDialog";
import { isUndecided, TakingEffect, useReviewed, useTenure } from "./effect";
import { Findings } from "./Findings";
import { Remarks } from "./Remarks";
import { useFindings } from "./useFindings";

export function History({ version: { history, pins } }: { version: Pick<Version, "history" | "pins"> }) {
  const pinned = [pins.assumptionSets ?? {}, pins.tables, pins.scenarioSets, pins.lookups ?? {}]
    .flatMap((ofKind) => Object.entries(ofKind))
    .map(([code, number]) => `${code} v${number}`);
  return (
    <Card
      title={t("History")}
      note={pinned.length > 0 && t("Pinned at submission: {pinned}.", { pinned: pinned.join(", ") })}
    >
      <DataTable
        title={t("History")}
        tall
        rows={history.toReversed()}
        columns={[
          { label: t("Step"), value: (event) => words(event.withdrawn ? "withdrawn" : event.action) },
          { label: t("By"), value: (event) => event.actor },
          { label: t("When"), value: (event) => moment(event.at) },
          { label: t("Reason"), value: (event) => event.reason },
        ]}
      />
    </Card>
  );
}

/** A version that replaces none has nothing to be compared with, so it is shown whole. */
function Whole({ version }: { version: Version }) {
  const live = useLiveResults(version.definition, version, false);
  return (
    <div className="with-live">
      <Editor definition={version.definition} sample={{ policy: live.policy, stored: version }} />
      <LivePanel live={live} />
    </div>
  );
}

function Review({ version }: { version: Version }) {
  const { name, can } = useSession();
  const [step, setStep] = useOpen<Step>("deciding");
  const reviewed = useReviewed(version);
  const replaces = reviewed.effect.data?.replaces;
  const baseline = replaces === undefined ? undefined : { code: version.code, version: replaces };
  const tenure = useTenure(version);
  const findings = useFindings(version);
  const decides = can("approver");
  const isOwn = version.status === "submitted" && !awaitsApprovalBy(name, version);
  const button = (offered: Step, className: string) => (
    <button type="button" className={className} onClick={() => setStep(offered)}>
      {STEPS[offered]}…
    </button>
  );
  const actions = (
    <>
      <Link className="button" to={address.product(version)}>
        {t("Timeline")}
      </Link>
      <Link className="button" to={address.design(version)}>
        {t("Definition")}
      </Link>
      <Link className="button" to={address.runsOf(version)}>
        {t("Its runs")}
      </Link>
      <Link className="button" to={`${address.design(version)}/exports`}>
        {t("Exports")}
      </Link>
      <Link className="button" to={address.documents(version)}>
        {t("Documents")}
      </Link>
      {decides && version.status === "submitted" && button("reject", "danger")}
      {decides && awaitsApprovalBy(name, version) && button("approve", "primary")}
      {decides && version.status === "approved" && button("retire", "danger")}
    </>
  );
  const record = (
    <>
      <div className="columns">
        <Findings of={findings} />
        <History version={version} />
      </div>
      <Comments version={version} />
    </>
  );
  const subtitle = [
    t("{code}, version {version}", { code: version.code, version: version.version }),
    tenure,
    baseline && t("against version {version}", { version: baseline.version }),
  ];
  return (
    <Page
      title={t("Review: {name}", { name: version.name })}
      subtitle={subtitle.filter(Boolean).join(", ")}
      badge={<Status of={version} />}
      actions={actions}
    >
      {decides && isOwn && (
        <Notice>{t("You wrote, edited or submitted this version, so someone else must approve it.")}</Notice>
      )}
      <Remarks version={version}>
        {can("designer") && (
          <p>
            <Link to={address.design(version)}>{t("Open its definition to start a new draft from it.")}</Link>
          </p>
        )}
      </Remarks>
      {isUndecided(version) && <TakingEffect {...reviewed} />}
      <SalesMargin definition={version.definition} stored={version} />
      <Loaded of={{ ...reviewed.effect, busy: reviewed.effect.isPlaceholderData }}>
        {() =>
          baseline ? (
            <Comparison key={replaces} ids={[baseline, version]} last={version} afterChanges={record} />
          ) : (
            <>
              {record}
              <Whole version={version} />
            </>
          )
        }
      </Loaded>
      {step && (
        <DecisionDialog
          step={step}
          version={version}
          findings={findings}
          reviewed={reviewed}
          onClose={() => setStep(undefined)}
        />
      )}
    </Page>
  );
}

export function ReviewPage() {
  const { code = "", version } = useParams();
  return (
    <Loaded of={usePlan({ code, version: Number(version) })}>
      {(found) => <Review key={versionKey(found)} version={found} />}
    </Loaded>
  );
}
