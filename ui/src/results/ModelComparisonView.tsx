import type { Calculated } from "../api/calculations";
import { DistributionChart } from "../charts/DistributionChart";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { allWorded } from "../format/messages";
import { money, NUMBER, PERCENT } from "../format/numbers";
import { words } from "../format/words";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { Warnings } from "./Projection";
import { spanOf } from "./sentences";

export function ModelComparisonView({ result }: Calculated<"model-comparison">) {
  const unit = money(result.currency);
  const models = result.models.map((each, index) => {
    const model = words(String(getIn(each.parameters, ["model"]) ?? "level"));
    return {
      ...each,
      name: `${index + 1}. ${model}${each.periods ? `, ${t("{periods} periods", { periods: each.periods })}` : ""}`,
    };
  });
  const means = models.map(({ distribution }) => distribution.mean);
  return (
    <>
      <Headline
        sentence={t(
          "The mean NPV is {means} under {count, plural, one {# model} other {# models}}, against {npv} with no randomness.",
          { means: spanOf(means, unit), count: means.length, npv: unit.text(result.deterministic.npv) },
        )}
      />
      <Warnings warnings={[result, ...models].flatMap((each) => allWorded(each.warnings, each.codedWarnings))} />
      <TableCard
        title={t("Results by model")}
        rows={models}
        columns={[
          { label: t("Model"), value: (row) => row.name },
          { label: t("Mean NPV"), unit, value: (row) => row.distribution.mean },
          { label: t("Deviation"), unit, value: (row) => row.distribution.sd },
          { label: t("Worst 5%"), unit, value: (row) => row.distribution.cte95 },
          { label: t("Chance of loss"), unit: PERCENT, value: (row) => row.distribution.lossProbability },
          { label: t("Fund runs out"), unit: PERCENT, value: (row) => row.fundRunsOut },
          { label: "AIC", unit: NUMBER, value: (row) => row.aic },
        ]}
      />
      <DistributionChart
        title={t("NPV distributions")}
        height={300}
        of="NPV"
        unit={unit}
        spreads={models.map(({ name, distribution }) => ({ name, histogram: distribution.histogram }))}
      />
    </>
  );
}
