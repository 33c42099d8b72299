import { useContext } from "react";
import { usePreview } from "../api/calculations";
import { type Definition, useVersion, type VersionId } from "../api/catalog";
import { mixTable } from "../compare/SalesEditor";
import { Headline } from "../components/Figures";
import { Card } from "../components/Layout";
import { Loaded } from "../components/States";
import { money, PERCENT } from "../format/numbers";
import { Fields } from "../forms/Fields";
import { useForm } from "../forms/Form";
import { SampleContext } from "../forms/FormulaValues";
import { Grid } from "../forms/Grid";
import { t } from "../language/t";
import { onSets, useSetAttributes } from "../sets/attributes";
import { SALES } from "./options";

const TYPING_PAUSE = 400;

/** What the expected sales earn, against their target. `stored` is the version, while it has no unsaved edits. */
export function SalesMargin({ definition, stored }: { definition: Definition; stored?: VersionId }) {
  const { sales, currency } = definition;
  const subject = stored ? { product: stored.code, version: stored.version } : { definition };
  const preview = usePreview(sales && { type: "profit-test", ...subject, mix: sales.mix }, TYPING_PAUSE);
  return (
    sales && (
      <Loaded of={preview}>
        {({ result: { margin, vnb } }) => {
          const target = sales.targetMargin;
          const verdict =
            typeof target !== "number" || typeof margin !== "number"
              ? t("The expected sales have no target margin to be held to.")
              : margin < target
                ? t("The expected sales miss their target margin.")
                : t("The expected sales meet their target margin.");
          const policies = typeof sales.policies === "number" ? sales.policies : undefined;
          return (
            <Headline
              sentence={verdict}
              figures={[
                { label: t("Margin of the mix"), value: margin, unit: PERCENT },
                { label: t("Target"), value: target, unit: PERCENT },
                { label: t("Value of an average policy"), value: vnb, unit: money(currency) },
                {
                  label: t("Value of a year's sales"),
                  value: policies && vnb !== undefined ? policies * vnb : undefined,
                  unit: money(currency),
                },
              ]}
            />
          );
        }}
      </Loaded>
    )
  );
}

/** The mix and the target of the definition that the enclosing form holds. */
export function ExpectedSales() {
  const form = useForm();
  const definition = form.value as Definition;
  const { policy, stored } = useContext(SampleContext);
  const withSets = useSetAttributes(onSets(definition, useVersion(stored).data?.pins.assumptionSets));
  const { sales } = definition;
  const toggle = !form.readOnly && (
    <button
      type="button"
      onClick={() => form.set(["sales"], sales ? undefined : { mix: [{ weight: 1, policy: policy ?? {} }] })}
    >
      {sales ? t("Remove expected sales") : t("Add expected sales")}
    </button>
  );
  return (
    <>
      <Card
        title={t("Expected sales")}
        actions={toggle}
        note={t(
          "The checks before launch, Review and the impact of an assumption set use these in place of sample policies.",
        )}
      >
        {sales && (
          <>
            <Fields base={["sales"]} specs={SALES} />
            <Grid path={["sales", "mix"]} spec={mixTable(withSets, sales.mix)} keepEmpty />
          </>
        )}
      </Card>
      {policy && <SalesMargin definition={definition} stored={stored} />}
    </>
  );
}
