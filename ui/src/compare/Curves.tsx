import type { Schema } from "../api/client";
import { DistributionChart } from "../charts/DistributionChart";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS, seriesColour } from "../charts/theme";
import { money } from "../format/numbers";
import { t } from "../language/t";
import { labelText } from "../results/measures";

const CURVES = [
  ["profitSignature", t("Profit signature")],
  ["fund", t("Fund")],
  ["reserves", t("Reserve")],
] as const;

/** The versions' NPV distributions and yearly series, one over another. */
export function Curves({ result: { versions, currency } }: { result: Schema<"SideBySideResult"> }) {
  const unit = money(currency);
  // The last is blue and the first amber, as in the designer.
  const drawn = versions.map((version, index) => ({
    version,
    name: labelText(version, versions),
    colour: index === versions.length - 1 ? COLOURS.blue : seriesColour(index + 1),
  }));
  const spreads = drawn.flatMap(({ version: { distribution }, ...key }) =>
    distribution && distribution.sd > 0 ? [{ ...key, histogram: distribution.histogram }] : [],
  );
  return (
    <>
      {spreads.length > 0 && (
        <DistributionChart
          title={t("NPV distributions")}
          height={210}
          of="NPV"
          note={t("All meet the same scenarios. Each end bar also holds the 1% beyond it.")}
          unit={unit}
          spreads={spreads}
        />
      )}
      {CURVES.filter(([curve]) => versions.some((version) => version[curve]?.some(Boolean))).map(([curve, title]) => (
        <SeriesChart
          key={curve}
          title={title}
          height={210}
          xLabel={t("Year")}
          unit={unit}
          series={drawn.map(({ version, ...key }) => ({ ...key, values: version[curve] ?? [] }))}
        />
      ))}
    </>
  );
}
