import type { Schema } from "../api/client";
import { DistributionChart } from "../charts/DistributionChart";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS } from "../charts/theme";
import { worded } from "../format/messages";
import { money, PERCENT } from "../format/numbers";
import { t } from "../language/t";
import { FanChart } from "./FanChart";

/** The charts of a simulated profit test. */
export function SimulationView({ result }: { result: Schema<"ProfitResult"> }) {
  const { distribution, simulated } = result;
  if (!distribution) {
    return null;
  }
  const unit = money(result.currency);
  const risk = simulated ? `${worded(simulated.risk, simulated.codedRisk)} ` : "";
  const spread = (
    <DistributionChart
      title={t("NPV distribution")}
      of="NPV"
      unit={unit}
      spreads={[
        {
          name: t("{scenarios, plural, one {# scenario} other {# scenarios}}", { scenarios: distribution.scenarios }),
          histogram: distribution.histogram,
        },
      ]}
      tail={{ name: t("Worst 5%, below {p05}", { p05: unit.text(distribution.p05) }), below: distribution.p05 }}
      marks={[{ name: t("Mean"), value: distribution.mean }]}
      note={risk + t("Each end bar also holds the 1% beyond it.")}
    />
  );
  if (!simulated) {
    return spread;
  }
  const { bands, fundRunsOut } = simulated;
  const gain = fundRunsOut?.gainFromEndingCover;
  return (
    <>
      {spread}
      {bands.fund ? (
        <FanChart
          title={t("Fund")}
          unit={unit}
          bands={bands.fund}
          note={worded(bands.note, bands.codedNote)}
          lines={[{ name: t("Expected return"), values: result.fund ?? [], as: "dashed" }]}
        />
      ) : (
        <FanChart
          title={t("Yearly profit")}
          unit={unit}
          bands={bands.profit}
          note={worded(bands.note, bands.codedNote)}
        />
      )}
      {fundRunsOut && fundRunsOut.chance > 0 && (
        <SeriesChart
          title={t("Chance that the fund has run out")}
          xLabel={t("Age")}
          x={fundRunsOut.byAge.map(({ age }) => age)}
          unit={PERCENT}
          series={[
            {
              name: t("Chance"),
              values: fundRunsOut.byAge.map(({ chance }) => chance),
              as: "area",
              colour: COLOURS.loss,
            },
          ]}
          note={
            gain !== undefined &&
            t("Ending those policies' cover adds {gain} to the mean NPV.", { gain: unit.text(gain) })
          }
        />
      )}
      {bands.breakEvenChance && (
        <SeriesChart
          title={t("Chance that the customer has broken even")}
          xLabel={t("Year")}
          unit={PERCENT}
          series={[{ name: t("Chance"), values: bands.breakEvenChance.with(0, 0), as: "area" }]}
          note={t("The share of scenarios in which surrendering returns the premiums paid.")}
        />
      )}
    </>
  );
}
