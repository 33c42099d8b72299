import { useNavigate } from "react-router";
import { useSession } from "../access/session";
import { type Request, storeRun } from "../api/calculations";
import { isTooLong } from "../api/problems";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { ResultButton } from "../components/outdated";
import { Failure } from "../components/States";
import { t } from "../language/t";
import { sendJob } from "../portfolios/jobs";
import { address } from "../shell/addresses";

interface Props {
  request: Request | undefined;
  error: Error | null;
  /** Where it stores only a part of the screen. */
  label?: string;
}

/** Stores what is on the screen as a run, and opens it. A request that was refused as too long goes as a job. */
export function StoreButton({ request, error, label }: Props) {
  const navigate = useNavigate();
  const asJob = isTooLong(error);
  const store = useChange(
    async (body: Request) => (asJob ? sendJob(body) : address.run((await storeRun(body)).id)),
    (page) => navigate(page),
  );
  return (
    useSession().can("designer") && (
      <>
        <ResultButton
          title={t("Keeps it in the ledger, with its workbook and evidence")}
          className={asJob ? "primary" : undefined}
          disabled={!request || (error !== null && !asJob) || store.isPending}
          onClick={() => request && store.mutate(request)}
        >
          {asJob ? t("Run in the background") : (label ?? t("Store as a run"))}
        </ResultButton>
        {store.error && (
          <Dialog title={t("The run was not stored")} onClose={store.reset}>
            <Failure error={store.error} />
          </Dialog>
        )}
      </>
    )
  );
}
