import { useMutation } from "@tanstack/react-query";
import { download } from "../api/download";
import { Dialog } from "../components/Dialog";
import { Failure } from "../components/States";

export function DownloadButton({ label, from, name }: { label: string; from: string; name: string }) {
  const save = useMutation({ mutationFn: () => download(from, name) });
  return (
    <>
      <button type="button" className="no-print" disabled={save.isPending} onClick={() => save.mutate()}>
        {save.isPending ? "Downloading…" : label}
      </button>
      {save.error && (
        <Dialog title="The download failed" onClose={save.reset}>
          <Failure error={save.error} />
        </Dialog>
      )}
    </>
  );
}
