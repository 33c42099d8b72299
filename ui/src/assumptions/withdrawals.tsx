import { useQuery } from "@tanstack/react-query";
import { useSession } from "../access/session";
import { codesOf } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { Badge } from "../components/Layout";
import { Failure } from "../components/States";
import { t } from "../language/t";

type Kind = Schema<"Withdrawal">["kind"];

/** The codes, or the ids of lists, that the pickers no longer offer. */
export function useWithdrawn(kind: Kind): string[] {
  const { data = [] } = useQuery({
    queryKey: ["withdrawals"],
    queryFn: async () => (await answer(api.GET("/api/v1/withdrawals"))).items,
  });
  return data.filter((each) => each.kind === kind).map(({ subject }) => subject);
}

/** The codes for a picker. What already names a withdrawn one keeps it. */
export function useOffered(kind: Kind, stored: { code: string }[] | undefined): string[] {
  const withdrawn = useWithdrawn(kind);
  return codesOf(stored).filter((code) => !withdrawn.includes(code));
}

/** Says whether something is withdrawn, and lets a designer change that. */
export function Withdraw({ kind, subject }: { kind: Kind; subject: string }) {
  const isWithdrawn = useWithdrawn(kind).includes(subject);
  const change = useChange(async () => {
    await (isWithdrawn
      ? api.DELETE("/api/v1/withdrawals/{kind}/{subject}", { params: { path: { kind, subject } } })
      : api.POST("/api/v1/withdrawals", { body: { kind, subject } }));
  });
  const action = isWithdrawn ? t("Offer again") : t("Withdraw");
  return (
    <div className="actions">
      {isWithdrawn && <Badge tone="warn">{t("Withdrawn")}</Badge>}
      {useSession().can("designer") && (
        <button
          type="button"
          className="no-print"
          aria-label={`${action}: ${subject}`}
          disabled={change.isPending}
          onClick={() => change.mutate()}
        >
          {action}
        </button>
      )}
      <Failure error={change.error} />
    </div>
  );
}
