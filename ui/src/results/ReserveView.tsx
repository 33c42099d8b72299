import type { Calculated } from "../api/calculations";
import { type Series, SeriesChart } from "../charts/SeriesChart";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { worded } from "../format/messages";
import { money, NUMBER, PERCENT } from "../format/numbers";
import { day, words } from "../format/words";
import { t } from "../language/t";
import { FanChart } from "./FanChart";
import { Projection, Warnings } from "./Projection";
import { StateCharts } from "./StatesView";
import { reserveSentence } from "./sentences";

export function ReserveView({ request, result }: Calculated<"reserve">) {
  const unit = money(result.currency);
  const { envelope, simulated, between = [] } = result;
  // Whole life ends with no one left to hold a reserve for.
  const years = [...result.inForce.keys()].filter((year) => year < result.term || result.inForce[year] !== 0);
  const range = request.interestRange;
  const parts: [string, Series["values"] | undefined][] = [
    [t("Unit reserve"), result.unitReserves],
    [t("Non-unit reserve"), result.nonUnitReserves],
    [t("Surrender value"), result.surrenderValues],
    [t("Paid-up sum assured"), result.paidUpSumsAssured],
  ];
  return (
    <>
      <Headline
        sentence={reserveSentence(result)}
        figures={[
          { label: t("Premium charged"), unit, full: true, value: result.premium },
          { label: t("Net premium valued"), unit, full: true, value: result.netPremium },
          {
            label: t("At issue"),
            unit,
            value: result.reserves[0],
            detail: result.method && t("{method} method", { method: words(result.method) }),
          },
          { label: t("After one year"), unit, value: result.reserves[1] },
          { label: t("Greatest"), unit, value: Math.max(...result.reserves) },
        ]}
      />
      <Warnings {...result} />
      <SeriesChart
        title={t("Reserve")}
        x={years}
        height={300}
        xLabel={t("Year")}
        unit={unit}
        note={t("For each policy in force, before that moment's premium.")}
        series={[
          { name: t("Reserve"), values: result.reserves },
          ...parts.flatMap(([name, values]): Series[] =>
            values?.some(Boolean) ? [{ name, values, as: "dashed" }] : [],
          ),
        ]}
        bands={
          envelope &&
          range && [
            {
              name: t("Minimum to maximum, at {min} to {max} interest", {
                min: PERCENT.text(range.min),
                max: PERCENT.text(range.max),
              }),
              low: { name: t("Minimum"), values: envelope.min },
              high: { name: t("Maximum"), values: envelope.max },
            },
          ]
        }
      />
      {result.states && (
        <div className="columns">
          <StateCharts {...result} />
        </div>
      )}
      {simulated && (
        <FanChart
          title={t("Reserve across scenarios")}
          unit={unit}
          x={years}
          bands={simulated}
          note={worded(simulated.note, simulated.codedNote)}
          withExtremes
        />
      )}
      {between.length > 0 && (
        <TableCard
          title={t("Between year ends")}
          rows={between}
          columns={[
            { label: t("Years from issue"), unit: NUMBER, value: (row) => row.t },
            { label: t("Date"), value: (row) => row.date && day(row.date) },
            { label: t("Reserve"), unit, value: (row) => row.reserve },
          ]}
        />
      )}
      <Projection rows={result.table} currency={result.currency} />
    </>
  );
}
