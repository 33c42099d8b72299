import { useScenarioSets } from "../api/catalog";
import { useOffered } from "../assumptions/withdrawals";
import { INTEREST_MODELS, returnModels } from "../designer/options";
import { flag, options } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { field } from "../forms/Form";
import { VariantFields } from "../forms/VariantFields";
import { t } from "../language/t";
import { RISK_ADJUSTMENTS } from "./accounting";

const UNITS = [
  field("coverageUnits", t("Coverage units"), options([{ value: "in-force", label: t("In force") }]), {
    blank: t("Death benefits"),
  }),
  field("discountUnits", t("Discount the units"), flag, { blank: t("No") }),
];

/** What PSAK 117 leaves to the insurer, as fields of the request that the form around it holds. */
export function MarginChoices({ hasUnits }: { hasUnits: boolean }) {
  const returns = returnModels(useOffered("scenario-set", useScenarioSets().data));
  return (
    <>
      <VariantFields
        path={["riskAdjustment"]}
        label={t("Risk adjustment")}
        variants={RISK_ADJUSTMENTS}
        blank={t("The basis's")}
      />
      <VariantFields
        path={["discount"]}
        label={t("Discount rates")}
        variants={INTEREST_MODELS}
        blank={t("The basis's")}
      />
      {hasUnits && (
        <VariantFields path={["fundReturn"]} label={t("Units earn")} variants={returns} blank={t("As discounted")} />
      )}
      <Fields specs={UNITS} />
    </>
  );
}
