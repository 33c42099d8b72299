import type { Definition } from "../api/catalog";
import type { Problem } from "../api/problems";
import { Popover } from "../components/Popover";
import { Fields } from "../forms/Fields";
import { type FieldSpec, Form } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { t } from "../language/t";
import { useSetAttributes } from "../sets/attributes";
import { fundShares, MORE_FIELDS, mainFields, movements } from "./fields";
import { describePolicy, type Policy } from "./sample";

interface Props {
  definition: Definition;
  policy: Policy;
  onChange(policy: Policy): void;
  problems: Problem[];
  /** Fields that this calculation finds or varies for itself. */
  without?: string[];
}

export function PolicyForm({ definition, policy, without = [], ...form }: Props) {
  const withSets = useSetAttributes(definition);
  const wanted = (specs: FieldSpec[]) => specs.filter(({ path }) => !without.includes(path.split(".")[0] ?? ""));
  const more = [...MORE_FIELDS.map(({ path }) => path), "funds", "topUps", "withdrawals"];
  // A life that is missing altogether has no field of its own, so its age says so.
  const problems = form.problems.map((problem) =>
    ["payor", "secondLife"].includes(problem.field) ? { ...problem, field: `${problem.field}.age` } : problem,
  );
  const used = more.filter((name) => name in policy && !without.includes(name)).length;
  return (
    <Form
      schema="Policy"
      value={policy}
      currency={definition.currency}
      kind={definition.kind}
      {...form}
      problems={problems}
    >
      <Fields specs={wanted(mainFields(withSets, policy.payor !== undefined))} />
      <details>
        <summary>
          {t("More about the policy")}
          {used > 0 && ` (${t("{count} set", { count: used })})`}
        </summary>
        <div className="stack">
          <Fields specs={wanted([...MORE_FIELDS, ...fundShares(definition)])} />
          {!without.includes("topUps") && <Grid path={["topUps"]} spec={movements(t("Single top-ups"))} />}
          {!without.includes("withdrawals") && <Grid path={["withdrawals"]} spec={movements(t("Withdrawals"))} />}
        </div>
      </details>
    </Form>
  );
}

/** A policy in a line, which opens to be edited. */
export function PolicyButton({ label, ...form }: Props & { label: string }) {
  const trigger = (
    <button type="button" className="policy-button" aria-invalid={form.problems.length > 0}>
      <span className="note">{label}</span> {describePolicy(form.policy, form.definition.currency)}
    </button>
  );
  return (
    <Popover label={label} trigger={trigger}>
      <div className="stack policy-form">
        <PolicyForm {...form} />
      </div>
    </Popover>
  );
}
