import { DistributionChart } from "../charts/DistributionChart";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS } from "../charts/theme";
import { Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import { money, NUMBER, WHOLE } from "../format/numbers";
import { hasTabarru, lineWords } from "../format/sharia";
import { words } from "../format/words";
import { t } from "../language/t";
import { TabarruCharts } from "../results/ShariaView";
import { ValueWaterfall } from "../results/ValueView";
import { type Result, type Values, worthLabel } from "./parts";

/** The charts and the table of a whole portfolio, or of one group. */
export function PartCharts({ part, result }: { part: Values; result: Result }) {
  const unit = money(result.currency);
  const { distribution, profits, funds, distributable, capital, npv = 0, tax = 0, costOfCapital = 0, value = 0 } = part;
  const { net: netValue = 0, ...presentValues } = part.presentValues;
  const { net = [], ...lines } = part.cashFlows;
  const xLabel = words(result.period);
  const periods = net.map((_, index) => index + 1);
  const summed = (keep: (one: number, other: number) => number) =>
    net.map((_, index) => Object.values(lines).reduce((sum, flows) => sum + keep(0, flows[index] ?? 0), 0));
  const height = Math.max(240, 56 + 24 * Object.keys(part.presentValues).length);
  return (
    <>
      <div className="columns">
        <SeriesChart
          title={t("Cash flows")}
          xLabel={xLabel}
          x={periods}
          unit={unit}
          height={height}
          note={funds && t("The insurer's own: what is allocated to units is outgo, and charges on them are income.")}
          series={[
            { name: t("Net"), values: net, as: "bars" },
            { name: t("Income"), values: summed(Math.max), colour: COLOURS.gain },
            { name: t("Outgo"), values: summed(Math.min), colour: COLOURS.amber },
          ]}
        />
        <Waterfall
          title={t("Present values")}
          unit={unit}
          height={height}
          better="higher"
          note={t("At the interest earned.")}
          steps={[
            ...Object.entries(presentValues).map(([line, amount]) => ({
              name: lineWords(line, hasTabarru(lines)),
              amount,
            })),
            { name: t("Net"), amount: netValue, isTotal: true },
          ]}
        />
        <SeriesChart
          title={funds ? t("Reserves and funds") : t("Reserves")}
          xLabel={xLabel}
          unit={unit}
          series={[
            { name: t("Reserves"), values: part.reserves },
            ...(funds ? [{ name: t("Funds"), values: funds }] : []),
            ...(capital ? [{ name: t("Capital"), values: capital }] : []),
            ...(part.grossCapital ? [{ name: t("Capital without reinsurance"), values: part.grossCapital }] : []),
          ]}
        />
        <SeriesChart
          title={t("Policies in force")}
          xLabel={xLabel}
          unit={NUMBER}
          note={t("At each moment, before the policies that are sold at it.")}
          series={[{ name: t("Policies"), values: part.inForce, as: "area" }]}
        />
        {profits && (
          <SeriesChart
            title={t("Profits")}
            xLabel={xLabel}
            x={periods}
            unit={unit}
            note={t("With interest and the change in reserves.")}
            series={[
              { name: t("Profit"), values: profits, as: "bars" },
              ...(distributable ? [{ name: t("Distributable"), values: distributable }] : []),
            ]}
          />
        )}
        {distributable && <ValueWaterfall split={{ npv, tax, costOfCapital, value }} name={t("Value")} unit={unit} />}
        {distribution && (
          <DistributionChart
            title={t("{measure} distribution", { measure: worthLabel(part) })}
            of={worthLabel(part)}
            unit={unit}
            spreads={[
              {
                name: t("{scenarios, plural, one {# scenario} other {# scenarios}}", {
                  scenarios: distribution.scenarios,
                }),
                histogram: distribution.histogram,
              },
            ]}
            tail={{ name: t("Worst 5%, below {p05}", { p05: unit.text(distribution.p05) }), below: distribution.p05 }}
            marks={[{ name: t("Mean"), value: distribution.mean }]}
            note={t("All policies share each scenario. Each end bar also holds the 1% beyond it.")}
          />
        )}
      </div>
      {part.tabarru && (
        <TabarruCharts
          fund={part.tabarru}
          risk={part.qardh}
          unit={unit}
          period={xLabel}
          note={t("Of all the sharia policies together, in the expected scenario.")}
        />
      )}
      <TableCard
        title={t("Cash flows by line")}
        note={t("Undiscounted. Income is positive and outgo is negative.")}
        rows={[...net.keys()]}
        columns={[
          { label: xLabel, unit: WHOLE, value: (index) => periods[index] },
          ...Object.entries({ ...lines, net }).map(([line, flows]) => ({
            label: lineWords(line, hasTabarru(lines)),
            unit,
            value: (index: number) => flows[index],
          })),
        ]}
        tall
      />
    </>
  );
}
