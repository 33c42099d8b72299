import type { Definition } from "../api/catalog";
import type { Schema } from "../api/client";
import { type Problem, within } from "../api/problems";
import { Card } from "../components/Layout";
import { number } from "../forms/codecs";
import { Form, field } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { t } from "../language/t";
import { MORE_FIELDS, mainFields } from "../policy/fields";
import { PolicyButton } from "../policy/PolicyForm";
import type { Policy } from "../policy/sample";
import { useSetAttributes } from "../sets/attributes";

/** One policy, or a weighted mix of them. */
export interface Sales {
  policy?: Policy;
  mix?: Schema<"SalesShare">[];
}

interface Props {
  definition: Definition;
  sales: Sales;
  onChange(sales: Sales): void;
  problems: Problem[];
}

export function SalesChoice({ definition, sales: { policy, mix }, onChange, problems }: Props) {
  if (!policy) {
    return (
      <button type="button" className="no-print" onClick={() => onChange({ policy: mix?.[0]?.policy })}>
        {t("Use one policy")}
      </button>
    );
  }
  return (
    <>
      <PolicyButton
        label={t("Policy")}
        definition={definition}
        policy={policy}
        onChange={(next) => onChange({ policy: next })}
        problems={within("policy", problems)}
      />
      <button type="button" className="no-print" onClick={() => onChange({ mix: [{ weight: 1, policy }] })}>
        {t("Use a mix")}
      </button>
    </>
  );
}

export function mixTable(definition: Definition, mix: Sales["mix"]) {
  const columns = [...mainFields(definition), ...MORE_FIELDS.map((spec) => ({ ...spec, optional: true }))];
  return {
    title: t("Sales mix"),
    newRow: mix?.at(-1),
    columns: [
      field("weight", t("Weight"), number),
      ...columns.map((each) => ({ ...each, path: `policy.${each.path}` })),
    ],
  };
}

export function MixEditor({ definition, sales, ...form }: Props) {
  const withSets = useSetAttributes(definition);
  return (
    <Card>
      <Form schema="ComparisonRequest" value={sales} currency={definition.currency} kind={definition.kind} {...form}>
        <Grid
          path={["mix"]}
          spec={{ ...mixTable(withSets, sales.mix), note: t("A heat map varies the first policy.") }}
        />
      </Form>
    </Card>
  );
}
