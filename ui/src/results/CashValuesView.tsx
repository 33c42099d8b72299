import { useState } from "react";
import { useSession } from "../access/session";
import type { Calculated } from "../api/calculations";
import { codesOf } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { useLookups } from "../assumptions/LookupsTab";
import { asLookup } from "../assumptions/targets";
import { UseInDraft } from "../assumptions/UseInDraft";
import { SeriesChart } from "../charts/SeriesChart";
import { TableCard } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { Headline } from "../components/Figures";
import { useKept, useOpen } from "../components/kept";
import { Notice } from "../components/Layout";
import { whyNone } from "../format/messages";
import { fixed, money, NUMBER, WHOLE } from "../format/numbers";
import { midSentence, words } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { named } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { versionName } from "../shell/addresses";
import { storeAs } from "../uploads/StoreForm";
import { Warnings } from "./Projection";

type Cell = Schema<"CashValuesCell">;

const AGES_DRAWN = 5;

function SaveAsLookup({ run, onClose }: { run: number; onClose(): void }) {
  const [code, setCode] = useKept("code of the lookup", "");
  const codes = codesOf(useLookups().data);
  const save = useChange(() =>
    answer(api.POST("/api/v1/runs/{id}/lookup", { params: { path: { id: run } }, body: { code } })),
  );
  const saved = save.data;
  return (
    <Dialog title={t("Save as a lookup")} onClose={onClose}>
      {saved ? (
        <div className="stack">
          <Notice tone="good">
            {t("{saved} is stored, with {rowCount, plural, one {# row} other {# rows}} by {keys}.", {
              saved: versionName(saved),
              rowCount: saved.rowCount,
              keys: saved.keys.join(", "),
            })}{" "}
            {saved.followedBy.length > 0 &&
              t("These drafts now follow it: {followedBy}.", {
                followedBy: saved.followedBy.map(versionName).join(", "),
              })}
          </Notice>
          <UseInDraft targets={asLookup(saved)} />
        </div>
      ) : (
        <ActionForm action={storeAs(code, codes)} request={save} onSubmit={() => save.mutate()}>
          <p>{t("A surrender benefit can then pay exactly these figures, whatever becomes of the bases.")}</p>
          <Input label={t("Code")} autoComplete="off" value={code} onChange={({ target }) => setCode(target.value)} />
        </ActionForm>
      )}
    </Dialog>
  );
}

/** `id` is the run's, where it is stored. */
export function CashValuesView({ id, request, result }: Calculated<"cash-values"> & { id?: number }) {
  const mayDesign = useSession().can("designer");
  const [saving, setSaving] = useOpen("saving a lookup");
  const [chosen, setChosen] = useState<unknown>();
  // The plan's own term may run to an age, and so differ in every row.
  const nameOf = ({ sex, term, premiumTerm, frequency }: Cell) =>
    [
      words(sex),
      request.terms && t("{term} years", { term }),
      request.premiumTerms && t("paying for {premiumTerm}", { premiumTerm }),
      request.frequencies && t("{frequency, plural, one {# instalment} other {# instalments}} a year", { frequency }),
    ]
      .filter(Boolean)
      .join(", ");
  const valued = result.cells.filter(({ values }) => values);
  const names = [...new Set(valued.map(nameOf))];
  const name = names.find((each) => each === chosen) ?? names[0];
  const cells = valued.filter((cell) => nameOf(cell) === name);
  const years = [...Array(Math.max(0, ...cells.map(({ values = [] }) => values.length))).keys()].slice(1);
  const unit = { ...NUMBER, cell: (value: number) => fixed(value, request.decimals ?? 4) };
  const stride = Math.ceil(cells.length / AGES_DRAWN);
  const lacking = result.cells.length - valued.length;
  const action =
    valued.length > 0 &&
    mayDesign &&
    (id === undefined ? (
      <p className="note">{t("Store the run to save it as a lookup.")}</p>
    ) : (
      <button type="button" className="no-print" onClick={() => setSaving(true)}>
        {t("Save as a lookup…")}
      </button>
    ));
  return (
    <>
      <Headline
        sentence={t(
          "Guaranteed values of {count, plural, one {# policy} other {# policies}}, each for {sumAssured} assured.{lacking, plural, =0 {} one { # other has none.} other { # others have none.}}",
          { count: valued.length, sumAssured: money(result.currency).text(result.sumAssured), lacking },
        )}
        action={action}
      />
      <Warnings {...result} />
      <Warnings warnings={[...new Set(result.cells.map(whyNone).filter(Boolean))].slice(0, 5)} />
      {names.length > 1 && (
        <div className="fields">
          <Labelled label={t("Table for")} codec={named(names)} value={name} onChange={setChosen} wide />
        </div>
      )}
      {name && (
        <>
          <TableCard
            title={t("Cash value for each 1,000: {name}", { name: midSentence(name) })}
            tall
            note={t(
              "At the end of the year, with no bonus and nothing else that is not guaranteed. The last is the maturity benefit.",
            )}
            rows={years}
            columns={[
              { label: t("Year"), unit: WHOLE, value: (year) => year },
              ...cells.map(({ age, values }) => ({
                label: t("Age {age}", { age }),
                unit,
                value: (year: number) => values?.[year],
              })),
            ]}
          />
          <SeriesChart
            title={t("Cash value for each 1,000, by year")}
            xLabel={t("Year")}
            unit={NUMBER}
            series={cells
              .filter((_, place) => place % stride === 0)
              .map(({ age, values = [] }) => ({ name: t("Age {age}", { age }), values }))}
          />
        </>
      )}
      {saving && id !== undefined && <SaveAsLookup run={id} onClose={() => setSaving(false)} />}
    </>
  );
}
