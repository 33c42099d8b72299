import { useQuery } from "@tanstack/react-query";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { useKeptForm } from "../components/kept";
import { Badge, type Tone } from "../components/Layout";
import { words } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { t } from "../language/t";

export type Decision = Schema<"ReviewDecision">;
type Outcome = Schema<"ReviewOutcome">;

const TONES: Record<Outcome, Tone> = { continue: "good", change: "warn", withdraw: "bad" };

/** Those on a product or on a review, or with neither each product's latest. */
export function useDecisions(query: { product?: string; run?: number } = {}) {
  return useQuery({
    queryKey: ["review-decisions", query],
    queryFn: async () => (await answer(api.GET("/api/v1/review-decisions", { params: { query } }))).items,
  });
}

export function OutcomeBadge({ decision }: Decision) {
  return <Badge tone={TONES[decision]}>{words(decision)}</Badge>;
}

interface Answers {
  decision: Outcome;
  reason: string;
  date: string;
}

export function RecordDialog({ product, run, onClose }: { product: string; run: number; onClose(): void }) {
  const { register, handleSubmit } = useKeptForm<Answers>("decision", { defaultValues: { reason: "", date: "" } });
  const record = useChange(
    ({ date, ...answers }: Answers) =>
      answer(api.POST("/api/v1/review-decisions", { body: { product, run, ...answers, date: date || undefined } })),
    onClose,
  );
  return (
    <Dialog title={t("The committee's decision on {product}", { product })} onClose={onClose}>
      <ActionForm action={t("Record it")} request={record} onSubmit={handleSubmit((answers) => record.mutate(answers))}>
        <p>
          {t(
            "The decision goes into the ledger with your name and run {run}, and cannot be taken back. It changes no version: a change needs a new one, and a withdrawal needs the one in force to be retired.",
            { run },
          )}
        </p>
        <fieldset className="group-by">
          <legend>{t("Decision")}</legend>
          {Object.keys(TONES).map((outcome) => (
            <label key={outcome} className="tick">
              <input type="radio" value={outcome} required {...register("decision")} />
              {words(outcome)}
            </label>
          ))}
        </fieldset>
        <Input label={t("Reason")} autoComplete="off" {...register("reason")} />
        <Input
          label={t("Date of the meeting")}
          type="date"
          required={false}
          hint={t("Today, if left blank.")}
          {...register("date")}
        />
      </ActionForm>
    </Dialog>
  );
}
