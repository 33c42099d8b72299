import type { Schema } from "../api/client";
import { type Series, SeriesChart } from "../charts/SeriesChart";
import { TableCard } from "../components/DataTable";
import type { Column } from "../components/table";
import { money, PERCENT } from "../format/numbers";
import { t } from "../language/t";

type Rider = Schema<"RiderProfit">;

/** The parts of a pricing, reserve or profit result that tell of states and riders. */
interface Parts {
  currency: string;
  states?: Record<string, Schema<"StateFigures">>;
  riders?: Rider[];
}

function byState(states: Parts["states"] = {}, figure: keyof Schema<"StateFigures">): Series[] {
  return Object.entries(states).map(([name, figures]) => ({ name, values: figures[figure] ?? [] }));
}

/** Nothing, for a plan in which every policy in force is alike. */
export function WhoIsWhere({ states, riders = [], height }: Parts & { height?: number }) {
  const claims = riders.flatMap(({ name, claimed }): Series[] =>
    claimed ? [{ name: t("{name} claimed", { name }), values: claimed, as: "dashed" }] : [],
  );
  const series = [...byState(states, "inForce"), ...claims];
  // A chart of one line has no legend.
  const only = series.length === 1 ? `${series[0]?.name}. ` : "";
  const overlap = states && claims.length > 0 ? ` ${t("Those who have claimed are also in a state.")}` : "";
  return (
    series.length > 0 && (
      <SeriesChart
        title={states ? t("Who is in each state") : t("Who has claimed")}
        xLabel={t("Year")}
        height={height}
        unit={PERCENT}
        note={only + t("In force, of the policies sold.") + overlap}
        series={series}
      />
    )
  );
}

const BY_STATE = [
  ["reserves", t("Reserve by state"), t("For a policy that is then in the state.")],
  ["profitVector", t("Profit by state"), t("For a policy that begins the year in the state.")],
  ["fund", t("Fund by state"), t("The mean over the policies that are then in the state.")],
] as const;

export function StateCharts(result: Parts) {
  return (
    <>
      <WhoIsWhere {...result} />
      {BY_STATE.map(([figure, title, note]) => {
        const series = byState(result.states, figure);
        return (
          series.some(({ values }) => values.some(Boolean)) && (
            <SeriesChart
              key={figure}
              title={title}
              xLabel={t("Year")}
              unit={money(result.currency)}
              note={note}
              series={series}
            />
          )
        );
      })}
    </>
  );
}

export function RidersTable({ riders = [], currency }: Parts) {
  const unit = money(currency);
  const ifAny = (label: string, value: (rider: Rider) => number | undefined): Column<Rider>[] =>
    riders.some(value) ? [{ label, unit, value }] : [];
  return (
    riders.length > 0 && (
      <TableCard<Rider>
        title={t("Riders")}
        rows={riders}
        note={t(
          "Present values at the risk discount rate, for each policy sold, but for the yearly premium. A rider's NPV is what the plan's would lose without it.",
        )}
        columns={[
          { label: t("Rider"), value: ({ name }) => name },
          ...ifAny(t("Yearly premium"), ({ premium }) => premium),
          ...ifAny(t("Charges"), ({ charges }) => charges),
          { label: t("Claims"), unit, value: ({ claims }) => claims },
          ...ifAny(t("Premiums waived"), ({ waivedPremiums }) => waivedPremiums),
          { label: "NPV", unit, value: ({ npv }) => npv },
          { label: t("Share of NPV"), unit: PERCENT, value: ({ shareOfNpv }) => shareOfNpv },
        ]}
      />
    )
  );
}
