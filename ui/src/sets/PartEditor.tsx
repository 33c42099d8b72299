import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import type { Schema } from "../api/client";
import { within } from "../api/problems";
import { RISK_ADJUSTMENTS } from "../company/accounting";
import { Card } from "../components/Layout";
import { BASIS_FIELDS, INTEREST_MODELS, reservesHeld, returnModels } from "../designer/options";
import { correlations, type Offers, rowTables } from "../designer/tables";
import { assumptionOf, useAssumptions } from "../designer/useAssumptions";
import { sentence, words } from "../format/words";
import { ConditionsControl } from "../forms/ConditionsControl";
import { few, text } from "../forms/codecs";
import { conditions } from "../forms/conditions";
import { Fields, Labelled } from "../forms/Fields";
import { Form, field, useForm } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { HelpButton } from "../forms/HelpTip";
import { isRecord } from "../forms/paths";
import { VariantFields } from "../forms/VariantFields";
import { t } from "../language/t";
import { address } from "../shell/addresses";
import type { AssumptionSet } from "./sets";

type Part = Schema<"AssumptionPart">;

export const OF_THE_PRODUCT: Schema<"Attribute">[] = [
  { name: "product", type: "text" },
  { name: "kind", type: "text", values: ["traditional", "unit-linked"] },
  { name: "currency", type: "text" },
  { name: "purpose", type: "text", values: Object.keys(BASIS_FIELDS) },
];

/** A part's assumptions are edited as the profit basis of a product with no terms, which formulas can be read against. */
const AT = ["bases", "profit"];
const TABLES = [
  "lapses",
  "mortality",
  "expenses",
  "withdrawals",
  "transitions",
  "bonuses",
  "reinsurance",
  "mortalityExperience",
  "lapseExperience",
  "riderExperience",
] as const;
const NAMING = [
  field("name", t("Name"), text, { wide: true }),
  field("source", t("Source"), text, { wide: true }),
  field("reason", t("Reason"), text, { wide: true }),
];

/** The single values of any basis, for either kind of product. */
const VALUES = Object.values(BASIS_FIELDS)
  .flat()
  .filter((spec, index, all) => all.findIndex(({ path }) => path === spec.path) === index)
  .map((spec) => ({ ...spec, only: undefined, blank: "" }));

function ReturnsByFund({ offers }: { offers: Offers }) {
  const form = useForm();
  const returns = form.get([...AT, "fundReturns"]);
  const held = isRecord(returns) ? returns : {};
  const funds = Object.keys(held);
  const [added, setAdded] = useState<unknown>();
  const add = () => {
    form.set([...AT, "fundReturns", String(added)], 0);
    setAdded(undefined);
  };
  return (
    <>
      {funds.map((fund) => (
        <VariantFields
          key={fund}
          path={[...AT, "fundReturns", fund]}
          label={fund}
          variants={returnModels(offers.scenarioSets)}
          blank=""
        />
      ))}
      {!form.readOnly && (
        <div className="toolbar">
          <Labelled label={t("A fund's name")} codec={text} value={added} onChange={setAdded} />
          <button type="button" disabled={!added || funds.includes(String(added))} onClick={add}>
            {t("Add its return")}
          </button>
        </div>
      )}
      {funds.length > 1 && <Grid path={[...AT, "correlations"]} spec={correlations({ ...offers, funds })} />}
    </>
  );
}

/** Only those that the part gives are shown, as most parts give one or two. */
function Assumptions({ offers }: { offers: Offers }) {
  const form = useForm();
  const { isOpen, menu } = useAssumptions(Object.keys(form.get(AT) ?? {}));
  const tables = rowTables(offers);
  const variant = (name: string, variants: typeof INTEREST_MODELS) => (
    <VariantFields key={name} path={[...AT, name]} label={words(name)} variants={variants} blank={t("Not given")} />
  );
  const grid = (name: (typeof TABLES)[number]) => {
    // A set does not know the states of the products that will use it.
    const columns = tables[name].columns.map((column) =>
      ["from", "to", "in"].includes(column.path)
        ? { ...column, codec: column.path === "in" ? few(text) : text }
        : column,
    );
    return <Grid key={name} path={[...AT, name]} spec={{ ...tables[name], only: undefined, columns }} />;
  };
  const editors: Record<string, ReactNode> = {
    interest: variant("interest", INTEREST_MODELS),
    fundReturn: variant("fundReturn", returnModels(offers.scenarioSets)),
    fundReturns: <ReturnsByFund key="fundReturns" offers={offers} />,
    riskAdjustment: variant("riskAdjustment", RISK_ADJUSTMENTS),
    reserves: variant("reserves", reservesHeld([], form.get([...AT, "reserves"]))),
    ...Object.fromEntries(TABLES.map((name) => [name, grid(name)])),
  };
  const values = VALUES.filter(({ path }) => isOpen(assumptionOf(path)));
  const error = form.errorAt(AT, false);
  return (
    <>
      {values.length > 0 && <Fields base={AT} specs={values} />}
      {Object.entries(editors).flatMap(([name, editor]) => (isOpen(name) ? [editor] : []))}
      {error && <p className="field-error">{sentence(error)}</p>}
      {!form.readOnly && menu([...Object.keys(editors), ...VALUES.map(({ path }) => assumptionOf(path))])}
    </>
  );
}

/** One part of the set that the enclosing form holds. */
export function PartEditor({ index, offers, onRemove }: { index: number; offers: Offers; onRemove(): void }) {
  const form = useForm();
  const { attributes, lookups } = form.value as AssumptionSet;
  const path = ["parts", index];
  const part = form.get(path) as Part;
  // Messages know a part by its number.
  const title = [t("Part {index}", { index: index + 1 }), part.name].filter(Boolean).join(": ");
  const kind = part.when?.kind === "traditional" ? "traditional" : "unit-linked";
  const currency = typeof part.when?.currency === "string" ? part.when.currency : "";
  const remove = !form.readOnly && (
    <button type="button" aria-label={t("Remove {title}", { title })} onClick={onRemove}>
      {t("Remove")}
    </button>
  );
  const condition = (name: "when" | "unless", label: string, blank: string) => (
    <div className="field wide">
      <span className="note">{label}</span>
      <ConditionsControl
        label={label}
        blank={blank}
        codec={conditions(OF_THE_PRODUCT)}
        value={part[name]}
        onChange={(next) => form.set([...path, name], next)}
        help={form.helpAt([...path, name])}
        readOnly={form.readOnly}
      />
      <HelpButton help={form.helpAt([...path, name])} isTabStop={form.readOnly} />
      {form.errorAt([...path, name]) && <p className="field-error">{sentence(form.errorAt([...path, name]) ?? "")}</p>}
    </div>
  );
  return (
    <Card
      title={title}
      actions={remove}
      note={part.run && <Link to={address.run(part.run)}>{t("It rests on run {run}.", { run: part.run })}</Link>}
    >
      <Fields base={path} specs={NAMING} />
      <div className="fields">
        {condition("when", t("For"), t("Every product"))}
        {(!form.readOnly || part.unless) && condition("unless", t("Except"), t("None"))}
      </div>
      <Form
        schema="Definition"
        value={{ kind, attributes, lookups, bases: { profit: part.basis } }}
        onChange={({ bases }) => form.set([...path, "basis"], bases?.profit ?? {})}
        problems={within(`parts[${index}].basis`, form.problems).map((problem) => ({
          ...problem,
          field: [...AT, problem.field].filter(Boolean).join("."),
        }))}
        currency={currency}
        kind={kind}
        attributes={offers.attributes}
        readOnly={form.readOnly}
      >
        <Assumptions offers={offers} />
      </Form>
    </Card>
  );
}
