import { Link, useParams } from "react-router";
import { addVersion, type Definition, pathTo, useVersion, type Version, versionQuery } from "../api/catalog";
import { answer, api } from "../api/client";
import { problemsOf, unreadableIn, within } from "../api/problems";
import { useLive } from "../api/useLive";
import { Badge, Page } from "../components/Layout";
import { Loaded } from "../components/States";
import { useDraft } from "../drafts/useDraft";
import { t } from "../language/t";
import { Status } from "../products/Status";
import { DecisionDialog } from "../review/DecisionDialog";
import { Findings } from "../review/Findings";
import { Remarks } from "../review/Remarks";
import { hasErrors, useFindings } from "../review/useFindings";
import { address, versionKey } from "../shell/addresses";
import { Editor } from "./Editor";
import { LivePanel, useLiveResults } from "./LivePanel";

const validate = (body: Definition) => answer(api.POST("/api/v1/definitions/validate", { body }));

/** Behind the calculation, which matters more to someone typing. */
const VALIDATION_PAUSE = 250;

function Designer({ version }: { version: Version }) {
  const draft = useDraft(version, {
    queryKey: versionQuery(version).queryKey,
    save(body, revision) {
      const params = { ...pathTo(version), query: { revision } };
      return answer(api.PUT("/api/v1/products/{code}/versions/{version}", { params, body }));
    },
    documentOf: (saved) => saved.definition,
    add: addVersion,
    addressOf: address.design,
  });
  const { work, step, setStep } = draft;
  const { definition } = work;
  const live = useLiveResults(definition, version, work.isEdited);
  const validated = useLive("validate", definition, validate, VALIDATION_PAUSE);
  const findings = useFindings(version, work.isEdited ? definition : undefined, draft.isSaving);
  const calculated = within("definition", problemsOf(live.main.error));
  const checked = validated.busy ? [] : problemsOf(validated.error);
  const problems = [...unreadableIn(definition), ...calculated, ...within("definition", checked)].filter(
    (problem, index, all) => all.findIndex(({ field }) => field === problem.field) === index,
  );
  const button = (label: string, onClick: () => void, disabled: boolean, primary = false) => (
    <button type="button" className={primary ? "primary" : undefined} disabled={disabled} onClick={onClick}>
      {label}
    </button>
  );
  const actions = (
    <>
      <Link className="button" to={address.calculate(version)}>
        {t("Calculate")}
      </Link>
      <Link className="button" to={address.review(version)}>
        {t("Review and history")}
      </Link>
      {draft.buttons}
      {draft.isDraft &&
        button(t("Submit…"), () => setStep("submit"), work.isEdited || hasErrors(findings), !work.isEdited)}
    </>
  );
  const found = (!findings.error && findings.data?.findings) || [];
  const badge = (
    <>
      <Status of={version} />
      {found.length > 0 && (
        <a href="#findings">
          <Badge tone={found.every(({ severity }) => severity === "warning") ? "warn" : "bad"}>
            {t("{count, plural, one {# finding} other {# findings}}", { count: found.length })}
          </Badge>
        </a>
      )}
      {draft.badge}
    </>
  );
  return (
    <Page
      title={version.name}
      subtitle={t("{code}, version {version}", { code: version.code, version: version.version })}
      badge={badge}
      actions={actions}
    >
      <Remarks version={version} />
      {draft.notices}
      <div className="with-live" inert={draft.isSaving}>
        <Editor
          definition={definition}
          onChange={draft.edit}
          problems={problems}
          validated={validated}
          sample={{ policy: live.policy, stored: work.isEdited ? undefined : version }}
        />
        <LivePanel live={live}>
          {!validated.error && (
            <div id="findings">
              <Findings of={findings} />
            </div>
          )}
        </LivePanel>
      </div>
      {step && <DecisionDialog step={step} version={version} findings={findings} onClose={() => setStep(undefined)} />}
      {draft.readFirst}
    </Page>
  );
}

export function DesignerPage() {
  const { code = "", version } = useParams();
  return (
    <Loaded of={useVersion({ code, version: Number(version) })}>
      {(found) => <Designer key={versionKey(found)} version={found} />}
    </Loaded>
  );
}
