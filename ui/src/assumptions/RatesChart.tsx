import type { Framing } from "../charts/Chart";
import { type Series, SeriesChart } from "../charts/SeriesChart";
import { PROBABILITY } from "../format/numbers";
import { t } from "../language/t";

export interface Rates extends Omit<Series, "values"> {
  fromAge: number;
  rates: number[];
}

/** Death rates by age, on a log scale. */
export function RatesChart({ tables, ...framing }: Framing & { tables: Rates[] }) {
  const first = Math.min(...tables.map(({ fromAge }) => fromAge));
  const end = Math.max(...tables.map(({ fromAge, rates }) => fromAge + rates.length));
  const ages = Array.from({ length: end - first }, (_, index) => first + index);
  return (
    <SeriesChart
      {...framing}
      xLabel={t("Age")}
      x={ages}
      unit={{ ...PROBABILITY, axis: (largest) => ({ ...PROBABILITY.axis(largest), name: t("q, on a log scale") }) }}
      logScale
      series={tables.map(({ fromAge, rates, ...series }) => ({
        ...series,
        values: ages.map((age) => rates[age - fromAge]),
      }))}
    />
  );
}
