import type { Calculated } from "../api/calculations";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS } from "../charts/theme";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { Badge } from "../components/Layout";
import type { Column } from "../components/table";
import { COUNT, money, PERCENT, percent, WHOLE } from "../format/numbers";
import { t } from "../language/t";
import { LeftOut } from "../portfolios/BadRows";
import { Warnings } from "../results/Projection";
import { Assumed, Explainable } from "./parts";

type Result = Schema<"Psak117Result">;
type Line = keyof Result["runOff"];

const RUN_OFF: [Line, string][] = [
  ["insuranceRevenue", t("Insurance revenue")],
  ["insuranceServiceExpense", t("Service expense")],
  ["insuranceServiceResult", t("Service result")],
  ["profit", t("Profit")],
  ["interest", t("Interest on margin")],
  ["release", t("Margin released")],
  ["csm", t("Margin left")],
  ["lossComponent", t("Loss component")],
  ["riskAdjustment", t("Risk adjustment")],
];

/** Only a list reports on its rows. */
const isList = (result: Result) => result.rejected !== undefined;

function marginSentence(result: Result): string {
  const { text } = money(result.currency);
  const onerous = result.groups.reduce((sum, group) => sum + (group.onerous ? group.policies : 0), 0);
  const margin = t("a contractual service margin of {csm}", { csm: text(result.csm) });
  const loss = t("a loss of {lossComponent} at issue", { lossComponent: text(result.lossComponent) });
  const allOnerous = result.groups.every((group) => group.onerous);
  if (isList(result)) {
    const policies = t("{count, plural, one {# policy} other {# policies}}", { count: Math.round(result.policies) });
    if (allOnerous) {
      return t("This list of {policies} is onerous throughout, and books {loss}.", { policies, loss });
    }
    return onerous > 0
      ? t(
          "This list of {policies} has {margin}, and books {loss} on the {onerous, plural, one {# that is} other {# that are}} onerous.",
          {
            policies,
            margin,
            loss,
            onerous: Math.round(onerous),
          },
        )
      : t("This list of {policies} has {margin}, and none of them is onerous.", { policies, margin });
  }
  if (allOnerous) {
    return result.cells
      ? t("This mix is onerous: each one sold books {loss}.", { loss })
      : t("This policy is onerous: each one sold books {loss}.", { loss });
  }
  return onerous > 0
    ? t("For each policy sold, this mix has {margin}, and books {loss} for the {onerous} that are onerous.", {
        margin,
        loss,
        onerous: percent(onerous, 0),
      })
    : t("Each policy sold has {margin}, and is not onerous.", { margin });
}

function standing<Row extends { onerous: boolean }>(): Column<Row> {
  return {
    label: t("At issue"),
    value: ({ onerous }) => (onerous ? t("Onerous") : t("Not onerous")),
    render: ({ onerous }) => <Badge tone={onerous ? "bad" : "good"}>{onerous ? t("Onerous") : t("Not onerous")}</Badge>,
  };
}

export function MarginsView({ result }: Calculated<"psak117">) {
  const unit = money(result.currency);
  const { runOff, presentValues, cells, timeValueStandardError: error } = result;
  const each = isList(result)
    ? t("For the whole list, by years from each policy's issue.")
    : t("For each policy sold.");
  const runOffColumns = RUN_OFF.filter(([name]) => runOff[name].some(Boolean)).map(
    ([name, label], place): Column<number> => ({
      label,
      unit,
      value: (year) => runOff[name][year],
      render: (year) => (
        <Explainable name={name} year={year} text={unit.cell(runOff[name][year] ?? 0)} isStop={place === 0} />
      ),
    }),
  );
  return (
    <>
      <Headline
        sentence={marginSentence(result)}
        figures={[
          { label: t("Margin (CSM)"), name: "csm", unit, value: result.csm },
          { label: t("Loss component"), name: "lossComponent", unit, value: result.lossComponent },
          { label: t("Inflows"), name: "inflows", unit, value: presentValues.inflows, detail: t("Present value") },
          { label: t("Outflows"), name: "outflows", unit, value: presentValues.outflows, detail: t("Present value") },
          {
            label: t("Time value of guarantees"),
            unit,
            value: result.timeValueOfGuarantees,
            detail:
              error === undefined
                ? t("In the outflows")
                : t("In the outflows; standard error {error}", { error: unit.text(error) }),
          },
          { label: t("Risk adjustment"), name: "riskAdjustment", unit, value: result.riskAdjustment },
          { label: t("Fulfilment cash flows"), name: "fulfilmentCashFlows", unit, value: result.fulfilmentCashFlows },
        ]}
      />
      <p className="note">{t("This is for pricing, and is not a ledger.")}</p>
      <Warnings {...result} />
      {cells && (
        <TableCard
          title={t("Policies of the mix")}
          note={t("For one policy of each kind. A loss is never set against another's margin.")}
          rows={cells}
          columns={[
            { label: t("Age"), unit: WHOLE, value: (cell) => cell.age },
            { label: t("Premium"), unit, value: (cell) => cell.premium },
            { label: t("Share of sales"), unit: PERCENT, value: (cell) => cell.weight },
            { label: t("Margin"), unit, value: (cell) => cell.csm },
            { label: t("Loss component"), unit, value: (cell) => cell.lossComponent },
            standing<Schema<"MarginCell">>(),
          ]}
        />
      )}
      {isList(result) && (
        <TableCard
          title={t("{count, plural, one {# group of contracts} other {# groups of contracts}}", {
            count: result.groups.length,
          })}
          note={t("A loss is never set against another group's margin.")}
          rows={result.groups}
          tall
          columns={[
            { label: t("Product"), value: (group) => group.product },
            { label: t("Issued in"), value: (group) => group.yearOfIssue?.toString() ?? t("Not given") },
            standing<Schema<"ContractGroup">>(),
            { label: t("Policies"), unit: COUNT, value: (group) => group.policies },
            { label: t("Inflows"), unit, value: (group) => group.presentValues.inflows },
            { label: t("Risk adjustment"), unit, value: (group) => group.riskAdjustment },
            { label: t("Margin"), unit, value: (group) => group.csm },
            { label: t("Loss component"), unit, value: (group) => group.lossComponent },
          ]}
        />
      )}
      <LeftOut first={result.rejections ?? []} count={result.rejected ?? 0} download={undefined} />
      <div className="columns">
        <SeriesChart
          title={t("What is left to release")}
          xLabel={t("Year")}
          unit={unit}
          note={each}
          series={[
            { name: t("Margin"), values: runOff.csm, as: "area" as const, colour: COLOURS.blue },
            { name: t("Risk adjustment"), values: runOff.riskAdjustment, colour: COLOURS.amber },
            { name: t("Loss component"), values: runOff.lossComponent, as: "dashed" as const, colour: COLOURS.loss },
          ].filter(({ values }, place) => place === 0 || values.some(Boolean))}
        />
        <SeriesChart
          title={t("Revenue and service result")}
          xLabel={t("Year")}
          unit={unit}
          note={each}
          series={[
            { name: t("Insurance service result"), values: runOff.insuranceServiceResult, as: "bars" },
            { name: t("Insurance revenue"), values: [null, ...runOff.insuranceRevenue.slice(1)] },
          ]}
        />
      </div>
      <TableCard
        title={t("Expected run-off")}
        note={`${each} ${t("Balances are at the year's end, and year 0 is the time of issue.")}`}
        rows={[...runOff.csm.keys()]}
        tall
        columns={[{ label: t("Year"), unit: WHOLE, value: (year) => year }, ...runOffColumns]}
      />
      <Assumed {...result} />
    </>
  );
}
