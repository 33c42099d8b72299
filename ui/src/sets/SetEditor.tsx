import { useRef, useState } from "react";
import { useScenarioSets, useTables } from "../api/catalog";
import type { Problem } from "../api/problems";
import { useOffered } from "../assumptions/withdrawals";
import { Card } from "../components/Layout";
import { LookupEditor } from "../designer/LookupEditor";
import { followRename, type Retyping } from "../designer/renames";
import { rowTables } from "../designer/tables";
import { paragraph, text } from "../forms/codecs";
import { BUILT_IN_ATTRIBUTES } from "../forms/conditions";
import { Fields } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { t } from "../language/t";
import { OF_THE_PRODUCT, PartEditor } from "./PartEditor";
import type { AssumptionSet } from "./sets";

const IDENTITY = [
  field("name", t("Name"), text, { wide: true }),
  field("description", t("Description"), paragraph, { wide: true }),
];

interface Props {
  set: AssumptionSet;
  /** Left out to show the set and no more. */
  onChange?(set: AssumptionSet): void;
  problems?: Problem[];
}

export function SetEditor({ set, onChange, problems = [] }: Props) {
  const retyping = useRef<Retyping>(new Map());
  const offers = {
    attributes: [...OF_THE_PRODUCT, ...BUILT_IN_ATTRIBUTES, ...(set.attributes ?? []).filter(({ name }) => name)],
    tables: useOffered("table", useTables().data),
    scenarioSets: useOffered("scenario-set", useScenarioSets().data),
    funds: [],
  };
  // A part remembers which assumptions it shows, and must not pass that on to the one that takes its place.
  const [removals, setRemovals] = useState(0);
  const remove = (index: number) => {
    setRemovals(removals + 1);
    onChange?.({ ...set, parts: set.parts.toSpliced(index, 1) });
  };
  const add = () =>
    onChange?.({ ...set, parts: [...set.parts, { name: t("New part"), source: "", reason: "", basis: {} }] });
  return (
    <Form
      schema="AssumptionSet"
      value={set}
      onChange={(next) => onChange?.(followRename(set, next, retyping.current))}
      problems={problems}
      currency=""
      attributes={OF_THE_PRODUCT}
      readOnly={!onChange}
    >
      <Card title={t("Set")}>
        <Fields specs={IDENTITY} />
        <Grid path={["attributes"]} spec={rowTables(offers).attributes} />
      </Card>
      {[...set.parts.keys()].map((index) => (
        <PartEditor key={`${removals} ${index}`} index={index} offers={offers} onRemove={() => remove(index)} />
      ))}
      {onChange && (
        <div className="actions no-print">
          <button type="button" onClick={add}>
            {t("Add a part")}
          </button>
          <p className="note">
            {t("Rows from several parts add up. Any other assumption may reach a product from one part only.")}
          </p>
        </div>
      )}
      <LookupEditor />
    </Form>
  );
}
