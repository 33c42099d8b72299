import { useNavigate } from "react-router";
import { useSession } from "../access/session";
import { type Request, storeRun } from "../api/calculations";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { Failure } from "../components/States";
import { address } from "../shell/addresses";

/** Stores what is on the screen as a run, and opens it. Without a request there is nothing fit to store. */
export function StoreButton({ request }: { request: Request | undefined }) {
  const navigate = useNavigate();
  const store = useChange(storeRun, (run) => navigate(address.run(run.id)));
  return (
    useSession().can("designer") && (
      <>
        <button
          type="button"
          title="Keeps it in the ledger, with its workbook and evidence"
          disabled={!request || store.isPending}
          onClick={() => request && store.mutate(request)}
        >
          Store as a run
        </button>
        {store.error && (
          <Dialog title="The run was not stored" onClose={store.reset}>
            <Failure error={store.error} />
          </Dialog>
        )}
      </>
    )
  );
}
