import { useForm } from "react-hook-form";
import { useChange } from "../api/useChange";
import { Card } from "../components/Layout";
import { ActionForm, Input } from "../forms/ActionForm";
import { postFile, type Upload } from "./useUpload";

interface Props {
  address: string;
  upload: Upload<unknown>;
  /** Which of the file's tables. */
  table?: string;
  /** The codes that are taken, to which it would add a version. */
  codes: string[];
  onStored(stored: { code: string; version: number }): void;
}

/** The second step of an upload: the same file and corrections, stored under a code. */
export function StoreForm({ address, upload: { file, corrections, preview }, table, codes, onStored }: Props) {
  const { register, handleSubmit, watch } = useForm({ defaultValues: { code: "", source: "" } });
  const store = useChange(
    ({ code, source }: { code: string; source: string }) =>
      postFile<{ code: string; version: number }>(address, file as File, {
        ...corrections,
        table,
        code,
        source: source || undefined,
      }),
    onStored,
  );
  const code = watch("code");
  return (
    <Card title="Store it">
      <ActionForm
        action={codes.includes(code) ? `Store as the next version of ${code}` : "Store"}
        // Only what has been seen may be stored.
        request={{ isPending: store.isPending || preview.busy, error: store.error }}
        onSubmit={handleSubmit((naming) => store.mutate(naming))}
      >
        <div className="fields halves">
          <Input label="Code" autoComplete="off" {...register("code")} />
          <Input label="Source" required={false} placeholder={file?.name} {...register("source")} />
        </div>
      </ActionForm>
    </Card>
  );
}
