import { useQuery } from "@tanstack/react-query";
import { codesOf, useTables } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { Dialog } from "../components/Dialog";
import { useKept } from "../components/kept";
import { Notice } from "../components/Layout";
import { Failure } from "../components/States";
import { words } from "../format/words";
import { Input } from "../forms/ActionForm";
import { named } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { versionName } from "../shell/addresses";
import { FileReading, Understood } from "../uploads/FileReading";
import { KINDS } from "../uploads/kinds";
import { StoreForm, storeAs } from "../uploads/StoreForm";
import { useUpload } from "../uploads/useUpload";
import { type Rates, RatesChart } from "./RatesChart";
import { inWords, type When } from "./targets";

function curves({ name, fromAge, rates, select }: Schema<"FoundTable">): Rates[] {
  const firstYear = select?.rates.map(([rate = 0]) => rate);
  return [
    { name, fromAge, rates },
    ...(select && firstYear
      ? [{ name: t("First select year"), fromAge: select.fromAge, rates: firstYear, as: "dashed" as const }]
      : []),
  ];
}

/** A table that has just been stored, with the lives that its file said it is for. */
export type Added = Schema<"AddedTable"> & { when?: When };

const CLOSINGS = { added: t("At an added age"), "in-file": t("In the file"), none: t("No: it ends at its last age") };

/** Beyond this many, a file's other tables get a field only once they have been given a code. */
const MOST_OFFERED = 12;

function Followers({ code }: { code: string }) {
  const { data, error } = useQuery({
    queryKey: ["followers", code],
    queryFn: async () =>
      (await answer(api.GET("/api/v1/tables/{code}/followers", { params: { path: { code } } }))).items,
    staleTime: 0,
  });
  return data ? (
    <Notice tone={data.length > 0 ? "warn" : "info"}>
      {data.length > 0
        ? t("These drafts will follow the new version of {code}: {drafts}.", {
            code,
            drafts: data.map(versionName).join(", "),
          })
        : t("No draft follows the latest version of {code}.", { code })}
    </Notice>
  ) : (
    <Failure error={error} />
  );
}

export function TableUploadDialog({ onStored, onClose }: { onStored(added: Added[]): void; onClose(): void }) {
  const upload = useUpload<Schema<"MortalityFile">>("/api/v1/tables/preview");
  const taken = codesOf(useTables().data);
  const [chosen, setChosen] = useKept<unknown>("table in view");
  const [codes, setCodes] = useKept("codes of the tables", new Map<string, string>());
  const codeOf = (name: string) => codes.get(name) ?? "";
  const read = ({ tables }: Schema<"MortalityFile">) => {
    const table = tables.find(({ name }) => name === chosen) ?? tables[0];
    if (!table) {
      return null;
    }
    const coded = tables.filter(({ name }) => codeOf(name));
    const others = (tables.length > MOST_OFFERED ? coded : tables).filter((other) => other !== table);
    return (
      <>
        {tables.length > 1 && (
          <Labelled
            label={t("Which of its {count} tables", { count: tables.length })}
            codec={named(tables.map(({ name }) => name))}
            value={table.name}
            onChange={setChosen}
          />
        )}
        <RatesChart title={t("Rates in the file")} height={200} tables={curves(table)} />
        <Understood
          of={table.understood}
          more={{
            [t("Kind")]: words(table.kind),
            [t("For")]: table.when && inWords(table.when),
            [t("Ages")]: t("{from} to {to}", { from: table.fromAge, to: table.toAge }),
            [t("Values are")]: table.valuesAre,
            [t("Closes with q = 1")]: CLOSINGS[table.closing],
            [t("Select period")]:
              table.select &&
              t("{count, plural, one {# year} other {# years}}", { count: table.select.rates[0]?.length ?? 0 }),
          }}
        />
        {[...new Set(coded.map(({ name }) => codeOf(name)))].map(
          (code) => taken.includes(code) && <Followers key={code} code={code} />,
        )}
        <StoreForm<Schema<"AddedTables">>
          address="/api/v1/tables/import-several"
          upload={upload}
          naming={{ tables: coded.map(({ name }) => ({ table: name, code: codeOf(name) })) }}
          action={
            coded.length > 1
              ? t("Store {count} tables", { count: coded.length })
              : storeAs(codeOf(coded[0]?.name ?? ""), taken)
          }
          onStored={({ items }) => onStored(items.map((added, index) => ({ ...added, when: coded[index]?.when })))}
        >
          {[table, ...others].map(({ name }) => (
            <Input
              key={name}
              label={name === table.name ? t("Code") : t("Also store {name} as", { name })}
              required={name === table.name && coded.length === 0}
              autoComplete="off"
              value={codeOf(name)}
              onChange={({ target }) => setCodes(new Map(codes).set(name, target.value))}
            />
          ))}
        </StoreForm>
      </>
    );
  };
  return (
    <Dialog title={t("Upload a table")} onClose={onClose} wide>
      <FileReading
        upload={upload}
        kind={KINDS.tables}
        understood={({ tables }) => tables.map((each) => each.understood)}
      >
        {read}
      </FileReading>
    </Dialog>
  );
}
