import { useState } from "react";
import { Link } from "react-router";
import { familyOf, pathTo, type Stored } from "../api/catalog";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { useKeptForm } from "../components/kept";
import { Notice } from "../components/Layout";
import { Failure } from "../components/States";
import { worded } from "../format/messages";
import { sentence } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { rich, t } from "../language/t";
import { Warnings } from "../results/Projection";
import { asPinned, useUsedSets } from "../sets/attributes";
import { setAddress } from "../sets/sets";
import { versionName } from "../shell/addresses";
import { isUndecided, type Reviewed, useEffectOf, wouldReplace } from "./effect";
import { type Checked, errorsIn } from "./useFindings";

const EFFECTS = {
  submit: t("Submitting freezes this version and pins its tables. Someone else must then approve it."),
  approve: t("Your name and reason go into the ledger, and cannot be taken back."),
  reject: t("A rejected version stays on record. Its designer can start a new draft from it."),
  retire: t("From that day it is no longer in force. Its runs stay as they are."),
  withdraw: t("A withdrawn draft stays on record, and can no longer be edited. A new draft can be started from it."),
};

export type Step = keyof typeof EFFECTS;

export const STEPS: Record<Step, string> = {
  submit: t("Submit"),
  approve: t("Approve"),
  reject: t("Reject"),
  retire: t("Retire"),
  withdraw: t("Withdraw"),
};

interface Answers {
  reason: string;
  effectiveDate: string;
  /** A reason for each regulatory check that fails, in their order. */
  waivers: string[];
}

interface Props {
  step: Step;
  version: Stored;
  findings: Checked;
  /** What the page behind shows, which must be what an approval does. */
  reviewed?: Reviewed;
  onClose(): void;
}

/** Moves a version of a product or of an assumption set on in its life, with a reason. */
export function DecisionDialog({ step, version, findings, reviewed, onClose }: Props) {
  const { register, handleSubmit, watch } = useKeptForm<Answers>("decision", {
    defaultValues: {
      reason: (step === "approve" && reviewed?.reason) || "",
      effectiveDate: (step === "approve" && reviewed?.date) || "",
      waivers: [],
    },
  });
  const isChecked = step === "submit" || step === "approve";
  const isDated = step === "approve" || step === "retire";
  const date = watch("effectiveDate");
  const effect = useEffectOf(version, isDated ? date : undefined);
  // As it was when the dialog opened: the page behind may change unseen, after a colleague's decision.
  const [compared, setCompared] = useState(reviewed?.effect.data);
  if (!compared && reviewed?.effect.data) {
    setCompared(reviewed.effect.data);
  }
  const isUnseen = step === "approve" && !!effect.data && !!compared && effect.data.replaces !== compared.replaces;
  const errors = isChecked ? errorsIn(findings) : [];
  const found = findings.data?.findings ?? [];
  const regulatory = found.filter(({ severity }) => severity === "regulatory");
  const codes = step === "approve" ? [...new Set(regulatory.map(({ code }) => code))] : [];
  const used = useUsedSets(step === "submit" && "definition" in version ? [asPinned(version)] : []);
  const unapproved = used.versions.filter(isUndecided);
  const decide = useChange(({ reason, effectiveDate, waivers }: Answers) => {
    const body = {
      reason,
      effectiveDate: effectiveDate || undefined,
      revision: version.revision,
      replaces: step === "approve" && compared ? (compared.replaces ?? 0) : undefined,
      waivers: codes.length > 0 ? codes.map((code, index) => ({ code, reason: waivers[index] ?? "" })) : undefined,
    };
    const route = `/api/v1/${familyOf(version)}/{code}/versions/{version}/${step}` as const;
    return answer(api.POST(route, { params: pathTo(version), body }));
  }, onClose);
  const isAwaited =
    (isChecked && findings.busy) || (isDated && effect.isPlaceholderData) || (step === "approve" && !compared);
  const request = { error: decide.error, isPending: decide.isPending || isAwaited || isUnseen || errors.length > 0 };
  return (
    <Dialog title={`${STEPS[step]} ${versionName(version)}`} onClose={onClose}>
      <ActionForm action={STEPS[step]} request={request} onSubmit={handleSubmit((answers) => decide.mutate(answers))}>
        <p>{EFFECTS[step]}</p>
        {errors.length > 0 && (
          <Notice tone="bad">
            {step === "submit"
              ? t("The checks found {count, plural, one {# error} other {# errors}}, so it cannot be submitted.", {
                  count: errors.length,
                })
              : t("The checks found {count, plural, one {# error} other {# errors}}, so it cannot be approved.", {
                  count: errors.length,
                })}
          </Notice>
        )}
        {step === "submit" && regulatory.length > 0 && (
          <Notice tone="warn">
            {t(
              "It has {count, plural, one {# regulatory finding} other {# regulatory findings}}, which the approver would have to waive.",
              { count: regulatory.length },
            )}
          </Notice>
        )}
        {unapproved.map((set) => (
          <Notice key={versionName(set)} tone="warn">
            <p>
              {rich("The assumption set {link} must be approved first.", {
                link: <Link to={setAddress(set)}>{versionName(set)}</Link>,
              })}
            </p>
          </Notice>
        ))}
        <Input label={t("Reason")} autoComplete="off" {...register("reason")} />
        {isDated && (
          <Input
            label={t("Takes effect on")}
            type="date"
            max="9999-12-31"
            required={false}
            hint={t("Today, if left blank.")}
            {...register("effectiveDate")}
          />
        )}
        {isDated && <Failure error={effect.error} />}
        {effect.data && (isDated || step === "submit") && (
          <>
            {step !== "retire" && <p>{wouldReplace(effect.data)}</p>}
            <Warnings {...effect.data} />
          </>
        )}
        {isUnseen && (
          <Notice tone="warn">
            {t("That is not the change that you have reviewed.")}
            <div className="actions">
              <button
                type="button"
                onClick={() => {
                  reviewed?.keepReason(watch("reason"));
                  reviewed?.choose(date);
                  onClose();
                }}
              >
                {t("Review it as of that day")}
              </button>
            </div>
          </Notice>
        )}
        {codes.map((code, index) => (
          <Input
            key={code}
            label={t("Reason for waiving {code}", { code })}
            hint={regulatory
              .flatMap((finding) =>
                finding.code === code ? sentence(worded(finding.message, finding.coded?.message)) : [],
              )
              .join(" ")}
            autoComplete="off"
            {...register(`waivers.${index}`)}
          />
        ))}
        {isChecked && findings.busy && (
          <p className="note" role="status">
            {t("Waiting for the checks before launch…")}
          </p>
        )}
      </ActionForm>
    </Dialog>
  );
}
