import type { Calculated } from "../api/calculations";
import { SeriesChart } from "../charts/SeriesChart";
import { Headline } from "../components/Figures";
import { money, PERCENT } from "../format/numbers";
import { t } from "../language/t";
import { Projection, Warnings } from "./Projection";

export function AssetShareView({ result }: Calculated<"asset-share">) {
  const unit = money(result.currency);
  const { supportedBonusRate: rate, assetShares, payouts } = result;
  const form = result.compound ? t("compound") : t("simple");
  const share = PERCENT.text(result.shareholdersShare);
  return (
    <>
      <Headline
        sentence={
          typeof rate === "number"
            ? t(
                "The premium supports a level {form} bonus of {rate} a year, with {share} of the surplus going to shareholders.",
                { form, rate: PERCENT.text(rate), share },
              )
            : t("No level bonus rate can be found for this policy.")
        }
        figures={[
          {
            label: t("Supported bonus"),
            unit: PERCENT,
            value: rate,
            detail: t("{form}, at each year's {vests, select, start {start} other {end}}", {
              form,
              vests: result.vests,
            }),
          },
          { label: t("Asset share at maturity"), unit, value: assetShares.at(-1) },
          { label: t("Paid at maturity"), unit, value: payouts.at(-1), detail: t("with the bonuses assumed") },
          { label: t("Surplus left"), unit, value: result.surplus, detail: t("valued at issue") },
          { label: t("To shareholders"), unit, value: result.shareholdersValue, detail: t("valued at issue") },
          { label: t("Yearly premium"), unit, value: result.premium },
        ]}
      />
      <Warnings {...result} />
      <SeriesChart
        title={t("Asset share")}
        xLabel={t("Year")}
        height={300}
        unit={unit}
        note={t("For each policy in force, on the profit basis and with the bonuses that it assumes.")}
        series={[
          { name: t("Asset share"), values: assetShares },
          { name: t("Paid on leaving"), values: payouts, as: "dashed" },
          { name: t("Guaranteed part"), values: result.guaranteedPayouts, as: "dashed" },
        ]}
      />
      <Projection rows={result.table} currency={result.currency} />
    </>
  );
}
