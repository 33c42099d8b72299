import { useForm } from "react-hook-form";
import { pathTo, type Version } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { Notice } from "../components/Layout";
import { worded } from "../format/messages";
import { sentence } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { t } from "../language/t";
import { versionName } from "../shell/addresses";
import { useFindings } from "./useFindings";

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
  version: Pick<Version, "code" | "version" | "revision">;
  findings: Schema<"Finding">[];
  send(decision: Schema<"Decision">): Promise<unknown>;
  onClose(): void;
}

export function DecisionDialog(props: { step: Step; version: Version; onClose(): void }) {
  const { step, version } = props;
  const send = (body: Schema<"Decision">) =>
    answer(api.POST(`/api/v1/products/{code}/versions/{version}/${step}`, { params: pathTo(version), body }));
  return <Decision {...props} findings={useFindings(version).data?.findings ?? []} send={send} />;
}

/** Moves a version of a product or of an assumption set on in its life, with a reason. */
export function Decision({ step, version, findings, send, onClose }: Props) {
  const { register, handleSubmit } = useForm<Answers>({
    defaultValues: { reason: "", effectiveDate: "", waivers: [] },
  });
  const errors = step === "submit" || step === "approve" ? findings.filter(({ severity }) => severity === "error") : [];
  const regulatory = step === "approve" ? findings.filter(({ severity }) => severity === "regulatory") : [];
  const codes = [...new Set(regulatory.map(({ code }) => code))];
  const decide = useChange(({ reason, effectiveDate, waivers }: Answers) => {
    const body = {
      reason,
      effectiveDate: effectiveDate || undefined,
      revision: version.revision,
      waivers: codes.length > 0 ? codes.map((code, index) => ({ code, reason: waivers[index] ?? "" })) : undefined,
    };
    return send(body);
  }, onClose);
  return (
    <Dialog title={`${STEPS[step]} ${versionName(version)}`} onClose={onClose}>
      <ActionForm action={STEPS[step]} request={decide} onSubmit={handleSubmit((answers) => decide.mutate(answers))}>
        <p>{EFFECTS[step]}</p>
        {errors.length > 0 && (
          <Notice tone="bad">
            {t("The checks found {count, plural, one {# error} other {# errors}}, so it cannot be approved.", {
              count: errors.length,
            })}
          </Notice>
        )}
        <Input label={t("Reason")} autoComplete="off" {...register("reason")} />
        {(step === "approve" || step === "retire") && (
          <Input
            label={t("Takes effect on")}
            type="date"
            required={false}
            hint={t("Today, if left blank.")}
            {...register("effectiveDate")}
          />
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
      </ActionForm>
    </Dialog>
  );
}
