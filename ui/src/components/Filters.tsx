import { isUnreadable } from "../api/problems";
import { FieldList } from "../forms/Fields";
import { type FieldSpec, Form } from "../forms/Form";
import { t } from "../language/t";
import { useAddress } from "./state";

/** The values of a list's filters, which are kept in the address under their own names. */
export function useFilters(specs: FieldSpec[]): Record<string, string> {
  const here = useAddress();
  return Object.fromEntries(specs.flatMap(({ path }) => (here.text(path) ? [[path, here.text(path) ?? ""]] : [])));
}

export function Filters({ specs }: { specs: FieldSpec[] }) {
  const here = useAddress();
  const values = useFilters(specs);
  const change = (next: Record<string, unknown>) =>
    here.set(Object.fromEntries(specs.map(({ path }) => [path, isUnreadable(next[path]) ? undefined : next[path]])));
  return (
    <search className="toolbar">
      <Form value={values} onChange={change} problems={[]} currency="">
        <FieldList specs={specs} />
      </Form>
      {Object.keys(values).length > 0 && (
        <button type="button" className="no-print" onClick={() => change({})}>
          {t("Clear")}
        </button>
      )}
    </search>
  );
}
