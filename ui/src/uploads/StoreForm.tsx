import type { ReactNode } from "react";
import { useChange } from "../api/useChange";
import { useKept } from "../components/kept";
import { Card } from "../components/Layout";
import { ActionForm, Input } from "../forms/ActionForm";
import { t } from "../language/t";
import { postFile, type Upload } from "./useUpload";

interface Props<Answer> {
  address: string;
  upload: Upload<unknown>;
  /** The fields that say what to store, and under which codes. */
  naming: object;
  /** The words on its button. */
  action: string;
  onStored(answer: Answer): void;
  /** The inputs of the codes. */
  children: ReactNode;
}

/** The second step of an upload: the same file and mapping, stored. */
export function StoreForm<Answer>({ address, upload, naming, action, onStored, children }: Props<Answer>) {
  const { file, corrections, preview } = upload;
  const [source, setSource] = useKept("source", "");
  const store = useChange(
    () => postFile<Answer>(address, file as File, { ...corrections, ...naming, source: source || undefined }),
    onStored,
  );
  return (
    <Card title={t("Store it")}>
      <ActionForm
        action={action}
        // Only what has been seen may be stored.
        request={{ isPending: store.isPending || preview.busy, error: store.error }}
        onSubmit={() => store.mutate()}
      >
        <div className="fields halves">
          {children}
          <Input
            label={t("Source")}
            required={false}
            placeholder={file?.name}
            value={source}
            onChange={({ target }) => setSource(target.value)}
          />
        </div>
      </ActionForm>
    </Card>
  );
}

export const storeAs = (code: string, taken: string[]) =>
  taken.includes(code) ? t("Store as the next version of {code}", { code }) : t("Store");
