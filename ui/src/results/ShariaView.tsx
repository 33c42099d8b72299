import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS } from "../charts/theme";
import { TableCard } from "../components/DataTable";
import { Figures } from "../components/Figures";
import { Card } from "../components/Layout";
import { PERCENT, type Unit, WHOLE } from "../format/numbers";
import { t } from "../language/t";

type Fund = Schema<"TabarruAccount">;

const total = (amounts: number[]) => amounts.reduce((sum, amount) => sum + amount, 0);
const negated = (amounts: number[]) => amounts.map((amount) => 0 - amount);

interface FundProps {
  fund: Fund;
  risk?: Schema<"QardhRisk">;
  unit: Unit;
  /** What a step of the series is called. */
  period?: string;
  note: string;
}

/** A tabarru' fund over time and, after a simulation, its need of qardh. */
export function TabarruCharts({ fund, risk, unit, period = t("Year"), note }: FundProps) {
  return (
    <>
      <div className="columns">
        <SeriesChart
          title={t("Tabarru' fund")}
          xLabel={period}
          unit={unit}
          note={note}
          series={[
            { name: t("Surplus"), values: fund.surplus, as: "bars" },
            { name: t("Balance"), values: fund.balance, colour: COLOURS.gain },
            { name: t("Qardh owed"), values: fund.qardh, colour: COLOURS.loss },
          ]}
        />
        {risk && risk.chance > 0 && (
          <SeriesChart
            title={t("Chance that qardh is owed")}
            xLabel={t("Year")}
            unit={PERCENT}
            note={t("The share of scenarios in which the fund owes the operator at some time in the year.")}
            series={[{ name: t("Chance"), values: risk.chanceByYear, as: "area", colour: COLOURS.loss }]}
          />
        )}
      </div>
      {risk && (
        <Card
          title={t("Qardh in the simulation")}
          note={t(
            "Its size is the most that is owed at any time. Claims stay at their expected rates unless the simulation draws them.",
          )}
        >
          <Figures
            figures={[
              { label: t("Chance of qardh"), unit: PERCENT, value: risk.chance },
              { label: t("Mean size"), unit, value: risk.meanWhenLent, detail: t("where it is needed") },
              { label: t("95th percentile"), unit, value: risk.p95 },
              { label: t("Largest"), unit, value: risk.max },
              {
                label: t("Chance of losing some"),
                unit: PERCENT,
                value: risk.chanceUnpaid,
                detail: t("unpaid at the end"),
              },
              { label: t("Mean loss"), unit, value: risk.meanUnpaid, detail: t("over all scenarios") },
            ]}
          />
        </Card>
      )}
    </>
  );
}

/** One movement of money, by year, as each party sees it. */
interface Movement {
  name: string;
  participant?: number[];
  fund?: number[];
  operator?: number[];
}

function movements(fund: Fund, { operator, participant }: Schema<"ShariaParties">): Movement[] {
  return [
    { name: t("Contributions paid"), participant: negated(participant.contributions) },
    { name: t("Ujrah"), operator: operator.ujrah },
    { name: t("Tabarru'"), fund: fund.contributions },
    {
      name: t("Claims and benefits"),
      participant: participant.benefits,
      fund: negated(fund.claims),
      operator: operator.benefits,
    },
    { name: t("Expenses"), operator: operator.expenses },
    { name: t("Investment return"), fund: fund.interest, operator: operator.interest },
    { name: t("Change in reserves"), operator: operator.reserves },
    { name: t("Qardh lent"), fund: fund.qardhLent, operator: negated(fund.qardhLent) },
    { name: t("Qardh repaid"), fund: negated(fund.qardhRepaid), operator: fund.qardhRepaid },
    {
      name: t("Surplus shared"),
      participant: fund.toParticipants,
      fund: fund.toParticipants.map((amount, step) => 0 - amount - (fund.toOperator[step] ?? 0)),
      operator: fund.toOperator,
    },
  ];
}

const PARTIES = [
  ["operator", t("Operator")],
  ["fund", t("Tabarru' fund")],
  ["participant", t("Participant")],
] as const;

/** The operator, the tabarru' fund and the participant, side by side. */
export function ShariaView({ result, unit }: { result: Schema<"ProfitResult">; unit: Unit }) {
  const { tabarru: fund, sharia: parties } = result;
  if (!fund || !parties) {
    return null;
  }
  const { operator, participant } = parties;
  const lines = movements(fund, parties);
  const net: Movement = {
    name: t("Net"),
    ...Object.fromEntries(PARTIES.map(([party]) => [party, lines.flatMap((line) => line[party] ?? [])])),
  };
  const byYear = (label: string, values: number[]) => ({ label, unit, value: (year: number) => values[year] });
  return (
    <>
      <TableCard
        title={t("Operator, fund and participant")}
        note={t(
          "Over the whole term, for each policy sold, undiscounted. The participant's benefits include the units paid out. What is left in the fund is never the operator's.",
        )}
        rows={[...lines, net]}
        isTotal={(line) => line === net}
        columns={[
          { label: t("Movement"), value: (line) => line.name },
          ...PARTIES.map(([party, label]) => ({
            label,
            unit,
            value: (line: Movement) => line[party] && total(line[party]),
          })),
        ]}
      />
      <TabarruCharts
        fund={fund}
        risk={result.simulated?.qardh}
        unit={unit}
        note={t("For each policy sold, in the expected scenario.")}
      />
      <TableCard
        title={t("Operator, fund and participant by year")}
        note={t("For each policy sold. Balances are at the year's end.")}
        tall
        rows={[...fund.balance.keys()]}
        columns={[
          { label: t("Year"), unit: WHOLE, value: (year) => year },
          byYear(t("Operator: ujrah"), operator.ujrah),
          byYear(t("Operator: qardh owed to it"), fund.qardh),
          byYear(t("Operator: profit"), operator.profit),
          byYear(t("Fund: tabarru'"), fund.contributions),
          byYear(t("Fund: claims"), fund.claims),
          byYear(t("Fund: surplus"), fund.surplus),
          byYear(t("Fund: balance"), fund.balance),
          byYear(t("Participant: contributions"), participant.contributions),
          byYear(t("Participant: benefits"), participant.benefits),
          byYear(t("Participant: surplus"), fund.toParticipants),
          byYear(t("Participant: units"), participant.units),
        ]}
      />
    </>
  );
}
