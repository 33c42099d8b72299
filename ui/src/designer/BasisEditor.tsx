import { Fragment, useState } from "react";
import type { Schema } from "../api/client";
import { RISK_ADJUSTMENTS } from "../company/accounting";
import { Card } from "../components/Layout";
import { midSentence, sentence, words } from "../format/words";
import { Fields } from "../forms/Fields";
import { useForm } from "../forms/Form";
import { Grid } from "../forms/Grid";
import type { Path } from "../forms/paths";
import { Tick } from "../forms/Tick";
import { VariantFields } from "../forms/VariantFields";
import { t } from "../language/t";
import { UseSet } from "../sets/UseSet";
import {
  BASIS_FIELDS,
  basisName,
  INTEREST_MODELS,
  isRelevant,
  type Purpose,
  reservesHeld,
  returnModels,
} from "./options";
import { correlations, type Offers, type RowTables } from "./tables";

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

export function BasisEditor({ purpose, offers, tables }: { purpose: Purpose; offers: Offers; tables: RowTables }) {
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
  const inherited = basis?.use && t("The set's");
  const isGuaranteed = purpose === "guaranteed";
  const isOffered = (name: string) =>
    form.get([...path, name]) !== undefined ||
    (isRelevant(name, form.value as Schema<"Definition">) && !(isGuaranteed && ["lapses", "bonuses"].includes(name)));
  if (isGuaranteed && !basis && (form.readOnly || form.kind !== "traditional")) {
    return null;
  }
  const hasFunds =
    purpose !== "pricing" && form.applies({ only: "unit-linked" }, !!(basis?.fundReturn ?? basis?.fundReturns));
  return (
    <Card title={title} actions={toggle} note={basis ? undefined : WITHOUT[purpose]}>
      {error && <p className="field-error">{sentence(error)}</p>}
      {basis && <UseSet purpose={purpose} onReplaced={() => setReplacements(replacements + 1)} />}
      {basis && (
        <Fragment key={replacements}>
          <VariantFields
            path={[...path, "interest"]}
            label={t("Interest")}
            variants={INTEREST_MODELS}
            blank={inherited}
          />
          {hasFunds && <FundReturns path={path} basis={basis} offers={offers} />}
          <Fields
            base={path}
            specs={BASIS_FIELDS[purpose]
              .filter((spec) => isOffered(spec.path))
              .map((spec) => ({ ...spec, blank: inherited ?? spec.blank }))}
          />
          {purpose === "profit" && (
            <VariantFields
              path={[...path, "reserves"]}
              label={t("Reserves held")}
              variants={reservesHeld(offers.states ?? [], basis.reserves)}
              blank={inherited ?? (form.kind === "unit-linked" ? t("None") : t("Reserving basis"))}
            />
          )}
          {purpose === "profit" && (
            <VariantFields
              path={[...path, "riskAdjustment"]}
              label={t("Risk adjustment, for PSAK 117")}
              variants={RISK_ADJUSTMENTS}
              blank={inherited ?? t("None")}
            />
          )}
          {isOffered("lapses") && <Grid path={[...path, "lapses"]} spec={tables.lapses} />}
          <Grid path={[...path, "withdrawals"]} spec={tables.withdrawals} />
          {purpose === "profit" && <Grid path={[...path, "reinsurance"]} spec={tables.reinsurance} />}
          {(["mortalityExperience", "lapseExperience", "riderExperience"] as const)
            .filter((table) => purpose === "profit" || basis[table])
            .map((table) => (
              <Grid key={table} path={[...path, table]} spec={tables[table]} />
            ))}
          <div className="ticks">
            {(["mortality", "expenses", "transitions", "bonuses"] as const).filter(isOffered).map((table) => (
              <Fragment key={table}>
                <Tick
                  label={
                    basis.use
                      ? t("Its own {table}, in place of the set's or the product's", {
                          table: midSentence(words(table)),
                        })
                      : t("Its own {table}, in place of the product's", { table: midSentence(words(table)) })
                  }
                  checked={basis[table] !== undefined}
                  onChange={(on) => form.set([...path, table], on ? (form.get([table]) ?? []) : undefined)}
                />
                {basis[table] && <Grid path={[...path, table]} spec={tables[table]} keepEmpty />}
              </Fragment>
            ))}
          </div>
        </Fragment>
      )}
    </Card>
  );
}
