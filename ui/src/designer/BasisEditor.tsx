import { Fragment, useState } from "react";
import type { Schema } from "../api/client";
import { RISK_ADJUSTMENTS } from "../company/accounting";
import { Card } from "../components/Layout";
import { basisName, midSentence, sentence, words } from "../format/words";
import { Fields } from "../forms/Fields";
import { pathOf, useForm } from "../forms/Form";
import { Grid, type GridSpec } from "../forms/Grid";
import type { Path } from "../forms/paths";
import { Tick } from "../forms/Tick";
import { type Variant, VariantFields } from "../forms/VariantFields";
import { t } from "../language/t";
import { UseSet } from "../sets/UseSet";
import { BASIS_FIELDS, INTEREST_MODELS, isRelevant, type Purpose, reservesHeld, returnModels } from "./options";
import { correlations, type Offers, type RowTables } from "./tables";
import { assumptionOf, useAssumptions } from "./useAssumptions";

const WITHOUT: Record<Purpose, string> = {
  pricing: t("None. A traditional plan needs one to calculate its premium."),
  reserving: t("None, so reserves use the pricing basis."),
  guaranteed: t("None, so a surrender value that pays the reserve moves whenever the reserving basis does."),
  profit: t("None. A profit test needs one."),
};

function FundReturns({ path, basis, offers }: { path: Path; basis: Schema<"Basis">; offers: Offers }) {
  const form = useForm();
  const variants = returnModels(offers.scenarioSets);
  const { fundReturn, fundReturns, correlations: _, ...rest } = basis;
  const splitByFund = (on: boolean) =>
    form.set(
      path,
      on
        ? { ...rest, fundReturns: Object.fromEntries(offers.funds.map((fund) => [fund, fundReturn ?? 0])) }
        : { ...rest, fundReturn: Object.values(fundReturns ?? {})[0] },
    );
  return (
    <>
      {!fundReturns && (
        <VariantFields
          path={[...path, "fundReturn"]}
          label={t("Fund return")}
          variants={variants}
          blank={basis.use ? t("The set's") : ""}
        />
      )}
      {(fundReturns || offers.funds.length > 1) && (
        <Tick label={t("A return for each fund")} checked={fundReturns !== undefined} onChange={splitByFund} />
      )}
      {fundReturns &&
        [...new Set([...offers.funds, ...Object.keys(fundReturns)])].map((fund) => (
          <VariantFields key={fund} path={[...path, "fundReturns", fund]} label={fund} variants={variants} blank="" />
        ))}
      {fundReturns && <Grid path={[...path, "correlations"]} spec={correlations(offers)} />}
    </>
  );
}

interface Props {
  purpose: Purpose;
  offers: Offers;
  tables: RowTables;
}

/** What a basis shows before it is asked for more, unless a set gives it. */
const USUAL = [
  "interest",
  "fundReturn",
  "riskDiscount",
  "mortalityFactor",
  "expenseInflation",
  "method",
  "shareholdersShare",
  "lapses",
];
const OF_PROFIT = ["reinsurance", "mortalityExperience", "lapseExperience", "riderExperience"] as const;
const OF_THE_PRODUCT = ["mortality", "expenses", "transitions", "bonuses"] as const;

function Assumptions({ purpose, offers, tables, basis }: Props & { basis: Schema<"Basis"> }) {
  const form = useForm();
  const path = ["bases", purpose];
  const inherited = basis.use && t("The set's");
  const isProfit = purpose === "profit";
  const isGiven = (name: string) => form.get([...path, name]) !== undefined;
  const isOffered = (name: string) =>
    isGiven(name) ||
    (isRelevant(name, form.value as Schema<"Definition">) &&
      !(purpose === "guaranteed" && ["lapses", "bonuses"].includes(name)));
  const hasFunds =
    purpose !== "pricing" && form.applies({ only: "unit-linked" }, !!(basis.fundReturn ?? basis.fundReturns));
  const variant = (name: string, label: string, variants: Variant[], blank?: string) => (
    <VariantFields path={[...path, name]} label={label} variants={variants} blank={inherited ?? blank} />
  );
  const grids = [
    ...(["lapses", "withdrawals"] as const),
    ...OF_PROFIT.filter((name) => isProfit || isGiven(name)),
  ].filter((name) => isOffered(name) && form.applies(tables[name] as GridSpec, isGiven(name)));
  const values = BASIS_FIELDS[purpose].filter(
    (spec) => isOffered(spec.path) && form.applies(spec, form.get(pathOf(path, spec)) !== undefined),
  );
  const replacing = OF_THE_PRODUCT.filter(isOffered);
  const offered = [
    "interest",
    ...(hasFunds ? ["fundReturn"] : []),
    ...values.map((spec) => assumptionOf(spec.path)),
    ...(isProfit ? ["reserves", "riskAdjustment"] : []),
    ...grids,
    ...replacing,
  ];
  const { isOpen, menu } = useAssumptions([
    ...(basis.use ? [] : USUAL),
    ...(basis.fundReturns || form.errorAt([...path, "fundReturns"]) ? ["fundReturn"] : []),
    ...(basis.method === "zillmer" ? ["zillmer"] : []),
    ...offered.filter((name) => isGiven(name) || form.errorAt([...path, name])),
  ]);
  const shown = values.filter((spec) => isOpen(assumptionOf(spec.path)));
  return (
    <>
      {isOpen("interest") && variant("interest", t("Interest"), INTEREST_MODELS)}
      {hasFunds && isOpen("fundReturn") && <FundReturns path={path} basis={basis} offers={offers} />}
      {shown.length > 0 && (
        <Fields base={path} specs={shown.map((spec) => ({ ...spec, blank: inherited ?? spec.blank }))} />
      )}
      {isOpen("reserves") &&
        variant(
          "reserves",
          t("Reserves held"),
          reservesHeld(offers.states ?? [], basis.reserves),
          form.kind === "unit-linked" ? t("None") : t("Reserving basis"),
        )}
      {isOpen("riskAdjustment") &&
        variant("riskAdjustment", t("Risk adjustment, for PSAK 117"), RISK_ADJUSTMENTS, t("None"))}
      {grids.filter(isOpen).map((table) => (
        <Grid key={table} path={[...path, table]} spec={tables[table]} />
      ))}
      {replacing.filter(isOpen).map((table) => (
        <Fragment key={table}>
          <Tick
            label={
              basis.use
                ? t("Its own {table}, in place of the set's or the product's", { table: midSentence(words(table)) })
                : t("Its own {table}, in place of the product's", { table: midSentence(words(table)) })
            }
            checked={basis[table] !== undefined}
            onChange={(on) => form.set([...path, table], on ? (form.get([table]) ?? []) : undefined)}
          />
          {basis[table] && <Grid path={[...path, table]} spec={tables[table]} keepEmpty />}
        </Fragment>
      ))}
      {!form.readOnly && menu(offered)}
    </>
  );
}

export function BasisEditor(props: Props) {
  const { purpose } = props;
  const form = useForm();
  const path = ["bases", purpose];
  const basis = form.get(path) as Schema<"Basis"> | undefined;
  const title = sentence(basisName(purpose));
  const toggle = !form.readOnly && (
    <button type="button" onClick={() => form.set(path, basis ? undefined : { interest: 0.05 }, 1)}>
      {basis ? t("Remove {basis}", { basis: midSentence(title) }) : t("Add {basis}", { basis: midSentence(title) })}
    </button>
  );
  const error = form.errorAt(path, false);
  // A choice of shape stays on the screen when its value goes, but not when the whole basis is replaced.
  const [replacements, setReplacements] = useState(0);
  if (purpose === "guaranteed" && !basis && (form.readOnly || form.kind !== "traditional")) {
    return null;
  }
  return (
    <Card title={title} actions={toggle} note={basis ? undefined : WITHOUT[purpose]}>
      {error && <p className="field-error">{sentence(error)}</p>}
      {basis && <UseSet purpose={purpose} onReplaced={() => setReplacements(replacements + 1)} />}
      {basis && <Assumptions key={replacements} {...props} basis={basis} />}
    </Card>
  );
}
