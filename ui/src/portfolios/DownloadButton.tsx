import { useMutation } from "@tanstack/react-query";
import { download } from "../api/download";
import { Dialog } from "../components/Dialog";
import { Failure } from "../components/States";
import { locale } from "../format/locale";
import { t } from "../language/t";

const DECIMAL_MARK = (1.5).toLocaleString(locale).includes(",") ? "comma" : "point";

/** For a CSV file of policies, which comes in the user's number format. */
export function DownloadButton({ label, from, name }: { label: string; from: string; name: string }) {
  const save = useMutation({ mutationFn: () => download(`${from}?decimalMark=${DECIMAL_MARK}`, name) });
  return (
    <>
      <button type="button" className="no-print" disabled={save.isPending} onClick={() => save.mutate()}>
        {save.isPending ? t("Downloading…") : label}
      </button>
      {save.error && (
        <Dialog title={t("The download failed")} onClose={save.reset}>
          <Failure error={save.error} />
        </Dialog>
      )}
    </>
  );
}
