import { useQuery } from "@tanstack/react-query";
import { useSession } from "../access/session";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { useKept } from "../components/kept";
import { Card } from "../components/Layout";
import { Failure } from "../components/States";
import { named, text } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { isSame } from "../forms/paths";
import { t } from "../language/t";
import type { Mapping } from "./useUpload";

interface Props {
  kind: string;
  mapping: Mapping;
  onChange(mapping: Mapping): void;
}

/** Keeps a mapping by name, and brings it back for the next file of the same layout. */
export function SavedMappings({ kind, mapping, onChange }: Props) {
  const canSave = useSession().can("designer");
  const all = useQuery({
    queryKey: ["file-mappings"],
    queryFn: async () => (await answer(api.GET("/api/v1/file-mappings"))).items,
  });
  const [name, setName] = useKept<string>(`name of a mapping of ${kind}`);
  const save = useChange(() =>
    answer(api.POST("/api/v1/file-mappings", { body: { name: name ?? "", kind, mapping } })),
  );
  const remove = useChange((id: number) => api.DELETE("/api/v1/file-mappings/{id}", { params: { path: { id } } }));
  const offered = (all.data ?? []).filter((saved) => (saved.kind ?? kind) === kind);
  const taken = all.data?.find((saved) => saved.name.toLowerCase() === name?.trim().toLowerCase());
  const inUse = [...offered.filter((saved) => saved === taken), ...offered].find((saved) =>
    isSame(saved.mapping, JSON.parse(JSON.stringify(mapping))),
  );
  const apply = (chosen: unknown) => {
    const saved = offered.find((each) => each.name === chosen);
    setName(saved?.name);
    onChange(saved?.mapping ?? {});
  };
  return (
    (canSave || offered.length > 0) && (
      <Card title={t("Saved mappings")}>
        <div className="stack">
          {offered.length > 0 && (
            <Labelled
              label={t("Use a saved mapping")}
              codec={named(offered.map((saved) => saved.name))}
              blank={t("None")}
              value={inUse?.name}
              onChange={apply}
            />
          )}
          {canSave && (
            <>
              <Labelled
                label={t("Save this mapping as")}
                codec={text}
                value={name}
                onChange={(typed) => setName(typed as string | undefined)}
              />
              <div className="actions">
                <button
                  type="button"
                  disabled={!name || save.isPending || (taken !== undefined && taken === inUse)}
                  onClick={() => save.mutate()}
                >
                  {!taken ? t("Save the mapping") : taken === inUse ? t("Saved") : t("Replace the saved one")}
                </button>
                {inUse && (
                  <button type="button" disabled={remove.isPending} onClick={() => remove.mutate(inUse.id)}>
                    {t("Delete it")}
                  </button>
                )}
              </div>
            </>
          )}
          <Failure error={all.error ?? save.error ?? remove.error} />
        </div>
      </Card>
    )
  );
}
