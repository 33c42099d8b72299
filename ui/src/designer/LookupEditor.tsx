import type { Schema } from "../api/client";
import { within } from "../api/problems";
import { useLookups } from "../assumptions/LookupsTab";
import { useOffered } from "../assumptions/withdrawals";
import { Card } from "../components/Layout";
import { Failure } from "../components/States";
import { sentence } from "../format/words";
import { FieldList, Labelled } from "../forms/Fields";
import { Form, useForm } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { type Path, pathText } from "../forms/paths";
import { rich, t } from "../language/t";
import { lookupColumns, lookupFields, toCells, toRow } from "./lookups";

type Lookup = Schema<"Lookup">;

function Rows({ path, lookup, title }: { path: Path; lookup: Lookup; title: string }) {
  const form = useForm();
  const keys = Array.isArray(lookup.keys) ? lookup.keys : [];
  const rows: unknown[][] = lookup.rows ?? [];
  const width = rows.reduce((most, row) => Math.max(most, row.length - 1), keys.length);
  const change = (next: unknown[][]) => form.set([...path, "rows"], next);
  const problems = within(pathText(path), form.problems).map((problem) => ({
    ...problem,
    field: problem.field.replace(/^rows\[(\d+)]\[(\d+)]/, (_, row: string, place: string) =>
      Number(place) + 1 === rows[Number(row)]?.length ? `rows[${row}].figure` : `rows[${row}].${place}`,
    ),
  }));
  const dropUnnamed = () => change(rows.map((row) => [...row.slice(0, -1).slice(0, keys.length), row.at(-1)]));
  return (
    <Form
      schema="Lookup"
      // With no rows, a blank one gives a paste somewhere to go.
      value={{ rows: rows.length > 0 ? rows.map(toCells) : [{}] }}
      onChange={(edited) => change(edited.rows.map((cells) => toRow(cells, keys.length)))}
      problems={problems}
      currency={form.currency}
      readOnly={form.readOnly}
    >
      <div className="lookup-rows">
        <Grid
          path={["rows"]}
          keepEmpty
          spec={{
            title: t("Rows of {title}", { title }),
            columns: lookupColumns(keys, width),
          }}
        />
      </div>
      {keys.length > 0 && width > keys.length && !form.readOnly && (
        <div className="actions no-print">
          <button type="button" onClick={dropUnnamed}>
            {t("Remove the unnamed keys")}
          </button>
        </div>
      )}
    </Form>
  );
}

function OneLookup({ index, onRemove }: { index: number; onRemove(): void }) {
  const form = useForm();
  const path = ["lookups", index];
  const lookup = form.get(path) as Lookup;
  const title = lookup.name ?? t("lookup {index}", { index: index + 1 });
  const { data: stored = [], error: unlisted } = useLookups();
  const fields = lookupFields(useOffered("lookup", stored));
  // A definition's keys must be those of the stored lookup.
  const choose = (table: unknown) => {
    const [latest] = stored.filter(({ code }) => code === table).toSorted((one, other) => other.version - one.version);
    const { name, keys } = lookup;
    form.set(path, latest ? { name, keys: latest.keys, table } : { name, keys, rows: [] });
  };
  const error = form.errorAt(path, false);
  const remove = !form.readOnly && (
    <button type="button" aria-label={t("Remove {title}", { title })} onClick={onRemove}>
      {t("Remove")}
    </button>
  );
  return (
    <Card title={lookup.name ? t("Lookup {title}", { title }) : sentence(title)} actions={remove}>
      <div className="fields lookup">
        <FieldList base={path} specs={[fields.name, fields.keys]} />
        <Labelled
          label={fields.table.label}
          codec={fields.table.codec}
          blank={fields.table.blank}
          value={lookup.table}
          onChange={choose}
          help={form.helpAt([...path, "table"])}
          error={form.errorAt([...path, "table"])}
          readOnly={form.readOnly}
        />
        {lookup.table !== undefined && <FieldList base={path} specs={[fields.tableVersion]} />}
      </div>
      {error && <p className="field-error">{sentence(error)}</p>}
      <Failure error={unlisted} />
      {lookup.table === undefined && <Rows path={path} lookup={lookup} title={title} />}
    </Card>
  );
}

/** The tables of figures that a definition's formulas call. */
export function LookupEditor() {
  const form = useForm();
  const lookups = (form.get(["lookups"]) ?? []) as Lookup[];
  const change = (next: Partial<Lookup>[]) => form.set(["lookups"], next.length > 0 ? next : undefined);
  const error = form.errorAt(["lookups"], false);
  return (
    <>
      {[...lookups.keys()].map((index) => (
        <OneLookup key={index} index={index} onRemove={() => change(lookups.toSpliced(index, 1))} />
      ))}
      {error && <p className="field-error">{sentence(error)}</p>}
      {!form.readOnly && (
        <div className="actions no-print">
          <button type="button" onClick={() => change([...lookups, { keys: ["attainedAge"], rows: [] }])}>
            {t("Add a lookup")}
          </button>
          <p className="note">
            {rich(
              "A table that formulas call, as in {code}. Paste its rows from Excel, or store a large one under Assumptions.",
              { code: <code>lien(attainedAge)</code> },
            )}
          </p>
        </div>
      )}
    </>
  );
}
