import { Link, useNavigate, useParams } from "react-router";
import { useSession } from "../access/session";
import { pathTo } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { problemsOf, unreadableIn, within } from "../api/problems";
import { useLive } from "../api/useLive";
import { Notice, Page, Scroll } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { type Tab, Tabs } from "../components/Tabs";
import { Source } from "../designer/Editor";
import { useDraft } from "../drafts/useDraft";
import { Control } from "../forms/Control";
import { options } from "../forms/codecs";
import { t } from "../language/t";
import { awaitsApprovalBy, Status } from "../products/Status";
import { Comments } from "../review/Comments";
import { DecisionDialog, STEPS, type Step } from "../review/DecisionDialog";
import { isUndecided, TakingEffect, useReviewed, useTenure } from "../review/effect";
import { Findings } from "../review/Findings";
import { Remarks } from "../review/Remarks";
import { History } from "../review/ReviewPage";
import { hasErrors } from "../review/useFindings";
import { address, versionKey, versionName } from "../shell/addresses";
import { ImpactTab, StoredImpact } from "./ImpactTab";
import { SetChanges } from "./SetChanges";
import { SetEditor } from "./SetEditor";
import {
  type AssumptionSet,
  addSetVersion,
  type SetVersion,
  setAddress,
  setHistoryAddress,
  setVersionQuery,
  useSets,
  useSetVersion,
  versionOptions,
} from "./sets";

const VALIDATION_PAUSE = 250;

const validate = (body: AssumptionSet) => answer(api.POST("/api/v1/definitions/validate-set", { body }));

/** Approving a set moves no product: each keeps the version that it was submitted on. */
function LeftBehind({ set: { inForce, users } }: { set: Schema<"SetSummary"> }) {
  const behind = users.filter(({ setVersion }) => setVersion !== undefined && setVersion !== inForce);
  return (
    behind.length > 0 && (
      <Notice>
        <p>
          {t("These products keep another version of the set. To move one to this version, submit a new draft of it.")}
        </p>
        <ul>
          {behind.map(({ product: code, version, setVersion }) => (
            <li key={code}>
              <Link to={`${address.design({ code, version })}?tab=bases`}>{versionName({ code, version })}</Link> (
              {t("on v{version}", { version: setVersion })})
            </li>
          ))}
        </ul>
      </Notice>
    )
  );
}

function OneVersion({ version }: { version: SetVersion }) {
  const navigate = useNavigate();
  const here = useAddress();
  const { name, can } = useSession();
  const sets = useSets();
  const summary = sets.data?.find(({ code }) => code === version.code);
  const reviewed = useReviewed(version);
  const tenure = useTenure(version);
  const params = pathTo(version);
  const draft = useDraft(
    { ...version, definition: version.content },
    {
      queryKey: setVersionQuery(version).queryKey,
      save: (body, revision) =>
        answer(
          api.PUT("/api/v1/assumption-sets/{code}/versions/{version}", {
            params: { ...params, query: { revision } },
            body,
          }),
        ),
      documentOf: (saved) => saved.content,
      add: addSetVersion,
      addressOf: setAddress,
    },
  );
  const { work, step, setStep } = draft;
  const set = work.definition;
  const validated = useLive("validate a set", set, validate, VALIDATION_PAUSE);
  const findings = useLive("findings of a set", { ...params, revision: version.revision }, () =>
    answer(api.GET("/api/v1/assumption-sets/{code}/versions/{version}/findings", { params })),
  );
  const problems = [...unreadableIn(set), ...within("set", validated.busy ? [] : problemsOf(validated.error))];
  const button = (label: string, onClick: () => void, disabled = false, className?: string) => (
    <button type="button" className={className} disabled={disabled} onClick={onClick}>
      {label}
    </button>
  );
  const decide = (offered: Step, className: string) =>
    button(`${STEPS[offered]}…`, () => setStep(offered), false, className);
  const actions = (
    <>
      <Link className="button" to={setHistoryAddress(version)}>
        {t("Timeline")}
      </Link>
      {summary && (
        <Control
          label={t("Version")}
          codec={options(versionOptions(summary))}
          value={version.version}
          onChange={(chosen) => navigate(setAddress({ code: version.code, version: Number(chosen) }))}
        />
      )}
      {draft.buttons}
      {draft.isDraft &&
        button(
          t("Submit…"),
          () => setStep("submit"),
          work.isEdited || hasErrors(findings),
          work.isEdited ? undefined : "primary",
        )}
      {can("approver") && version.status === "submitted" && decide("reject", "danger")}
      {can("approver") && awaitsApprovalBy(name, version) && decide("approve", "primary")}
      {can("approver") && version.status === "approved" && decide("retire", "danger")}
    </>
  );
  const source = (id: "yaml" | "rules", label: string, title: string): Tab => ({
    id,
    label,
    content: (
      <Loaded of={validated}>
        {(valid) => <Source title={title} file={`${version.code}.${label.toLowerCase()}`} text={valid[id]} />}
      </Loaded>
    ),
  });
  const unsaved = work.isEdited && (
    <Notice tone="warn">{t("This draft has unsaved changes, which are not in these figures.")}</Notice>
  );
  const tabs: Tab[] = [
    {
      id: "parts",
      label: t("Assumptions"),
      problems: problems.length,
      content: (
        <div className={draft.isDraft ? "with-live" : undefined}>
          <div className="stack">
            <SetEditor set={set} onChange={draft.edit} problems={problems} />
          </div>
          {draft.isDraft && (
            <aside className="stack live">
              {!validated.error && unsaved}
              <Scroll label={t("Findings")}>
                {validated.error ? <Failure error={validated.error} /> : <Findings of={findings} />}
              </Scroll>
            </aside>
          )}
        </div>
      ),
    },
    {
      id: "impact",
      label: t("Try its impact"),
      content: (
        <Loaded of={{ ...sets, data: summary }}>
          {(found) => (
            <ImpactTab
              version={version}
              replaces={reviewed.effect.data?.replaces}
              set={found}
              isEdited={work.isEdited}
            />
          )}
        </Loaded>
      ),
    },
    {
      id: "review",
      label: t("Review and history"),
      content: (
        <>
          {unsaved}
          {isUndecided(version) && <TakingEffect {...reviewed} />}
          <Loaded of={{ ...reviewed.effect, busy: reviewed.effect.isPlaceholderData }}>
            {({ replaces }) => (
              <>
                {version.impactRuns.length > 0 ? (
                  <StoredImpact version={version} replaces={replaces} />
                ) : (
                  <Notice>
                    {t("No impact run is stored for this version. Submitting stores one, if any product uses the set.")}
                  </Notice>
                )}
                {replaces && <SetChanges earlier={{ code: version.code, version: replaces }} version={version} />}
              </>
            )}
          </Loaded>
          <div className="columns">
            <Findings of={findings} />
            <History version={version} />
          </div>
          <Comments version={version} />
        </>
      ),
    },
    source("yaml", "YAML", t("The set as YAML")),
    source("rules", "DRL", t("The rules generated from it")),
  ];
  const subtitle = [
    t("Assumption set {code}, version {version}", { code: version.code, version: version.version }),
    tenure,
  ];
  const badge = (
    <>
      <Status of={version} />
      {draft.badge}
    </>
  );
  return (
    <Page title={version.name} subtitle={subtitle.filter(Boolean).join(", ")} badge={badge} actions={actions}>
      {can("approver") && version.status === "submitted" && !awaitsApprovalBy(name, version) && (
        <Notice>{t("You wrote, edited or submitted this version, so someone else must approve it.")}</Notice>
      )}
      <Remarks version={version} />
      {summary?.inForce === version.version && <LeftBehind set={summary} />}
      {draft.notices}
      <div inert={draft.isSaving}>
        <Tabs
          label={t("Assumption set")}
          tabs={tabs}
          value={here.text("tab") ?? (version.status === "submitted" ? "review" : "parts")}
          onChange={(tab) => here.set({ tab })}
        />
      </div>
      {step && (
        <DecisionDialog
          step={step}
          version={version}
          findings={findings}
          reviewed={reviewed}
          onClose={() => setStep(undefined)}
        />
      )}
      {draft.readFirst}
    </Page>
  );
}

export function SetPage() {
  const { code = "", version } = useParams();
  return (
    <Loaded of={useSetVersion({ code, version: Number(version) })}>
      {(found) => <OneVersion key={versionKey(found)} version={found} />}
    </Loaded>
  );
}
