import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useSession } from "../access/session";
import { codesOf, type VersionId } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { useKept, useOpen } from "../components/kept";
import { Card, Notice } from "../components/Layout";
import { Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { COUNT, significant } from "../format/numbers";
import { Input } from "../forms/ActionForm";
import { t } from "../language/t";
import { parseVersionKey, versionKey, versionName } from "../shell/addresses";
import { FileReading, Understood } from "../uploads/FileReading";
import { KINDS } from "../uploads/kinds";
import { StoreForm, storeAs } from "../uploads/StoreForm";
import { useUpload } from "../uploads/useUpload";
import { PROVENANCE } from "./TablesTab";
import { asLookup } from "./targets";
import { UseInDraft } from "./UseInDraft";
import { Withdraw } from "./withdrawals";

type Added = Schema<"AddedLookup">;

const ROWS_SHOWN = 100;

export function useLookups() {
  return useQuery({ queryKey: ["lookups"], queryFn: async () => (await answer(api.GET("/api/v1/lookups"))).items });
}

/** Unrounded, since a figure may be a rate or an amount. */
const inFull = (figure: number) => significant(figure, 15);

function Rows({ title, keys, rows, of }: { title: string; keys: string[]; rows: unknown[][]; of: number }) {
  return (
    <Card
      title={title}
      note={
        rows.length < of ? t("The first {count} of {of} rows.", { count: rows.length, of: COUNT.text(of) }) : undefined
      }
    >
      <DataTable<unknown[]>
        title={title}
        rows={rows}
        columns={[
          ...keys.map((label, place) => ({ label, value: (row: unknown[]) => String(row[place]) })),
          { label: t("Figure"), unit: { ...COUNT, cell: inFull }, value: (row) => Number(row.at(-1)) },
        ]}
      />
    </Card>
  );
}

function StoredRows({ id }: { id: VersionId }) {
  const path = { code: id.code, version: id.version };
  const lookup = useQuery({
    queryKey: ["lookup", path],
    queryFn: () =>
      answer(api.GET("/api/v1/lookups/{code}/versions/{version}", { params: { path, query: { limit: ROWS_SHOWN } } })),
  });
  return (
    <Loaded of={lookup}>
      {({ keys, rows, rowCount }) => (
        <Rows title={t("Rows of {id}", { id: versionName(id) })} keys={keys} rows={rows} of={rowCount} />
      )}
    </Loaded>
  );
}

function UploadDialog({
  codes,
  onStored,
  onClose,
}: {
  codes: string[];
  onStored(added: Added): void;
  onClose(): void;
}) {
  const upload = useUpload<Schema<"LookupPreview">>("/api/v1/lookups/preview");
  const [code, setCode] = useKept("code of the lookup", "");
  return (
    <Dialog title={t("Upload a lookup")} onClose={onClose} wide>
      <FileReading upload={upload} kind={KINDS.lookups} understood={({ understood }) => [understood]}>
        {(found) => (
          <>
            <Understood
              of={found.understood}
              more={{
                [t("Keys")]: found.keys.join(", "),
                [t("Rows")]: COUNT.text(found.rowCount),
                [t("Figures")]: t("{from} to {to}", { from: inFull(found.lowest), to: inFull(found.highest) }),
              }}
            />
            <StoreForm
              address="/api/v1/lookups/import"
              upload={upload}
              naming={{ code }}
              action={storeAs(code, codes)}
              onStored={onStored}
            >
              <Input
                label={t("Code")}
                autoComplete="off"
                value={code}
                onChange={({ target }) => setCode(target.value)}
              />
            </StoreForm>
            <Rows title={t("Rows in the file")} keys={found.keys} rows={found.firstRows} of={found.rowCount} />
          </>
        )}
      </FileReading>
    </Dialog>
  );
}

export function LookupsTab() {
  const here = useAddress();
  const lookups = useLookups();
  const [uploading, setUploading] = useOpen("uploading a lookup");
  const [added, setAdded] = useState<Added>();
  const shown = parseVersionKey(here.text("lookup") ?? "");
  const show = (id: VersionId) => here.set({ lookup: versionKey(id) });
  const upload = useSession().can("designer") && (
    <button type="button" className="primary" onClick={() => setUploading(true)}>
      {t("Upload a lookup")}
    </button>
  );
  return (
    <>
      {added && (
        <Notice tone="good">
          {t("{name} is stored.", { name: versionName(added) })}{" "}
          {added.followedBy.length > 0 &&
            t("These drafts now follow it: {followedBy}.", {
              followedBy: added.followedBy.map(versionName).join(", "),
            })}
        </Notice>
      )}
      <Card
        title={t("Stored lookups")}
        actions={upload}
        note={t("Tables of figures by up to six keys, for formulas to call.")}
      >
        <Loaded of={lookups}>
          {(rows) => (
            <DataTable<Schema<"LookupSummary">>
              title={t("Stored lookups")}
              empty={t("No lookup has been stored.")}
              rows={rows}
              columns={[
                { label: t("Lookup"), value: versionName },
                { label: t("Keys"), value: ({ keys }) => keys.join(", ") },
                { label: t("Rows"), unit: COUNT, value: ({ rowCount }) => rowCount },
                ...PROVENANCE,
                {
                  label: t("Use"),
                  value: () => undefined,
                  render: (lookup) => (
                    <div className="actions">
                      <button
                        type="button"
                        aria-label={t("Show rows: {lookup}", { lookup: versionName(lookup) })}
                        onClick={() => show(lookup)}
                      >
                        {t("Show rows")}
                      </button>
                      {!rows.some(({ code, version }) => code === lookup.code && version > lookup.version) && (
                        <>
                          <UseInDraft of={lookup.code} targets={asLookup(lookup)} />
                          <Withdraw kind="lookup" subject={lookup.code} />
                        </>
                      )}
                    </div>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
      {shown && <StoredRows id={shown} />}
      {uploading && (
        <UploadDialog
          codes={codesOf(lookups.data)}
          onClose={() => setUploading(false)}
          onStored={(stored) => {
            setAdded(stored);
            setUploading(false);
            show(stored);
          }}
        />
      )}
    </>
  );
}
