import { useState } from "react";
import { Link, useNavigate, useParams } from "react-router";
import { useSession } from "../access/session";
import { addVersion, type Definition, pathTo, useVersion, type Version } from "../api/catalog";
import { answer, api } from "../api/client";
import { problemsOf, unreadableIn, within } from "../api/problems";
import { useChange } from "../api/useChange";
import { useLive } from "../api/useLive";
import { Badge, Notice, Page } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import { t } from "../language/t";
import { Status } from "../products/Status";
import { DecisionDialog } from "../review/DecisionDialog";
import { Findings } from "../review/Findings";
import { useFindings } from "../review/useFindings";
import { address, versionKey } from "../shell/addresses";
import { Editor } from "./Editor";
import { LivePanel, useLiveResults } from "./LivePanel";
import { useWork } from "./work";

const validate = (body: Definition) => answer(api.POST("/api/v1/definitions/validate", { body }));

/** Behind the calculation, which matters more to someone typing. */
const VALIDATION_PAUSE = 250;

function Designer({ version }: { version: Version }) {
  const navigate = useNavigate();
  const mayDesign = useSession().can("designer");
  const work = useWork(version);
  const { definition } = work;
  const [submitting, setSubmitting] = useState(false);
  const live = useLiveResults(definition, version, work.isEdited);
  const validated = useLive("validate", definition, validate, VALIDATION_PAUSE);
  const findings = useFindings(version, work.isEdited ? definition : undefined);
  const save = useChange(() => {
    const params = { ...pathTo(version), query: { revision: work.revision } };
    return answer(api.PUT("/api/v1/products/{code}/versions/{version}", { params, body: definition }));
  }, work.forget);
  const branch = useChange(
    () => addVersion(definition),
    (added) => {
      work.forget();
      return navigate(address.design(added));
    },
  );
  const calculated = within("definition", problemsOf(live.main.error));
  const checked = validated.busy ? [] : problemsOf(validated.error);
  const problems = [...unreadableIn(definition), ...calculated, ...within("definition", checked)].filter(
    (problem, index, all) => all.findIndex(({ field }) => field === problem.field) === index,
  );
  const editable = mayDesign && version.status === "draft";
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
      {mayDesign && !editable && button(t("New draft from this"), branch.mutate, branch.isPending, true)}
      {editable && (
        <>
          {button(t("Undo"), work.undo, !work.canUndo)}
          {button(t("Discard"), work.discard, !work.isEdited)}
          {button(t("Save"), save.mutate, !work.isEdited || work.isOvertaken || save.isPending, work.isEdited)}
          {button(t("Submit…"), () => setSubmitting(true), work.isEdited, !work.isEdited)}
        </>
      )}
    </>
  );
  const found = (!findings.error && findings.data?.findings) || [];
  const badge = (
    <>
      <Status status={version.status} />
      {found.length > 0 && (
        <a href="#findings">
          <Badge tone={found.every(({ severity }) => severity === "warning") ? "warn" : "bad"}>
            {t("{count, plural, one {# finding} other {# findings}}", { count: found.length })}
          </Badge>
        </a>
      )}
      {work.isEdited && <Badge tone="info">{t("Unsaved changes")}</Badge>}
    </>
  );
  return (
    <Page
      title={version.name}
      subtitle={t("{code}, version {version}", { code: version.code, version: version.version })}
      badge={badge}
      actions={actions}
    >
      {work.isOvertaken && !save.isPending && (
        <Notice tone="warn">
          {t(
            "This version has been changed or submitted since you began these edits, so they cannot be saved over it.",
          )}
          <div className="actions">
            {mayDesign && button(t("Save mine as a new version"), branch.mutate, branch.isPending)}
            {button(t("Discard mine"), work.discard, false)}
          </div>
        </Notice>
      )}
      <Failure error={(work.isEdited && !work.isOvertaken ? save.error : null) ?? branch.error} />
      <div className="with-live" inert={save.isPending}>
        <Editor
          definition={definition}
          onChange={editable ? work.edit : undefined}
          problems={problems}
          validated={validated}
          sample={{ policy: live.policy, stored: work.isEdited ? undefined : version }}
        />
        <LivePanel definition={definition} live={live}>
          {!validated.error && (
            <div id="findings">
              <Findings of={findings} />
            </div>
          )}
        </LivePanel>
      </div>
      {submitting && <DecisionDialog step="submit" version={version} onClose={() => setSubmitting(false)} />}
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
