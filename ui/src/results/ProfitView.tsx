import type { Calculated } from "../api/calculations";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import { ExplainContext } from "../components/explain";
import { type Figure, Figures, Headline } from "../components/Figures";
import { Card } from "../components/Layout";
import { money, PERCENT, type Unit, WHOLE } from "../format/numbers";
import { words } from "../format/words";
import { t } from "../language/t";
import { CustomerView } from "./CustomerView";
import { Projection, Warnings } from "./Projection";
import { ReinsuranceView, VarianceCard } from "./RiskViews";
import { ShariaView } from "./ShariaView";
import { SimulationView } from "./SimulationView";
import { RidersTable, StateCharts } from "./StatesView";
import { profitSentence } from "./sentences";
import { MixTable, VALUE_MEASURES, ValueCharts, valueFigures } from "./ValueView";

const EXPLAINED = VALUE_MEASURES.filter((name) => name !== "returnOnCapital");

const errorOf = (of: { standardError: number } | undefined, unit: Unit) =>
  of && t("std error {standardError}", { standardError: unit.text(of.standardError) });

/** What is before tax and capital, where the headline is after them. */
function npvFigures(result: Schema<"ProfitResult">, unit: Unit) {
  const { distribution, irrs } = result;
  const measures: Figure[] = [
    { label: t("Margin"), name: "margin", unit: PERCENT, value: result.margin },
    {
      label: "IRR",
      unit: PERCENT,
      value: irrs[0],
      otherwise: t("None"),
      detail: irrs.length > 1 && t("also {irrs}", { irrs: irrs.slice(1).map(PERCENT.text).join(", ") }),
    },
    { label: t("Payback year"), unit: WHOLE, value: result.paybackYear, otherwise: t("Never") },
  ];
  const spread: Figure[] = [
    {
      label: t("Mean NPV"),
      unit,
      value: distribution?.mean,
      detail: errorOf(distribution, unit),
    },
    { label: t("Median NPV"), unit, value: distribution?.p50 },
    { label: t("Worst 5%"), unit, value: distribution?.cte95, detail: t("their mean, CTE 95") },
  ];
  return { measures, spread };
}

/** They speak of the same value as the sentence above them does. */
function figures(result: Schema<"ProfitResult">, unit: Unit): Figure[] {
  const { distribution, vnbDistribution, newBusinessValue } = result;
  const { measures, spread } = npvFigures(result, unit);
  return [
    { label: "NPV", name: "npv", unit, value: result.npv, detail: distribution && t("at the expected return") },
    ...(newBusinessValue
      ? valueFigures(result, unit).map((figure, place) => ({ ...figure, name: EXPLAINED[place] }))
      : [...measures, { label: t("Strain"), unit, value: result.strain }]),
    { label: result.tabarru ? t("Yearly contribution") : t("Yearly premium"), unit, value: result.premium },
    { label: t("Largest qardh"), unit, value: result.tabarru?.largestQardh, detail: t("in the expected scenario") },
    { label: t("Chance of qardh"), unit: PERCENT, value: result.simulated?.qardh?.chance },
    ...(newBusinessValue
      ? [
          {
            label: t("Mean value of new business"),
            unit,
            value: vnbDistribution?.mean,
            detail: errorOf(vnbDistribution, unit),
          },
          { label: t("Its worst 5%"), unit, value: vnbDistribution?.cte95, detail: t("their mean, CTE 95") },
        ]
      : spread),
    { label: t("Chance of loss"), unit: PERCENT, value: (vnbDistribution ?? distribution)?.lossProbability },
  ];
}

function BeforeTax({ result, unit }: { result: Schema<"ProfitResult">; unit: Unit }) {
  const { measures, spread } = npvFigures(result, unit);
  const below = { label: t("Chance of a negative NPV"), unit: PERCENT, value: result.distribution?.lossProbability };
  return (
    <Card title={t("Before tax and capital")}>
      <Figures figures={[...measures, ...spread, below]} />
    </Card>
  );
}

export function ProfitView({ request, result }: Calculated<"profit-test">) {
  const unit = money(result.currency);
  const { scenario, customer, simulated } = result;
  const guarantees = simulated?.guarantees ?? result.guarantees;
  const sources = Object.entries(result.sources).filter(([, amount]) => amount !== 0);
  return (
    <>
      <Headline sentence={profitSentence(result)} figures={figures(result, unit)} />
      <Warnings {...result} />
      <div className="columns">
        <SeriesChart
          title={result.tabarru ? t("Operator's profit signature") : t("Profit signature")}
          xLabel={t("Year")}
          height={Math.max(240, 56 + 24 * (sources.length + 1))}
          unit={unit}
          note={t("For each policy sold.")}
          series={[
            { name: t("Profit"), values: result.profitSignature, as: "bars" },
            ...(scenario
              ? [{ name: t("Scenario {number}", { number: scenario.number }), values: scenario.profitSignature }]
              : []),
          ]}
        />
        <Waterfall
          title={t("Sources of profit")}
          height={Math.max(240, 56 + 24 * (sources.length + 1))}
          unit={unit}
          better="higher"
          note={t("Present values at the risk discount rate.")}
          steps={[
            ...sources.map(([name, amount]) => ({ name: words(name), amount })),
            { name: "NPV", amount: result.npv, isTotal: true },
          ]}
        />
        <StateCharts {...result} />
        <ValueCharts result={result} />
        <SimulationView result={result} />
        {result.variance && <VarianceCard split={result.variance} unit={unit} />}
        <ReinsuranceView result={result} />
      </div>
      {result.newBusinessValue && <BeforeTax result={result} unit={unit} />}
      <ShariaView result={result} unit={unit} />
      <RidersTable {...result} />
      <MixTable result={result} />
      {guarantees.length > 0 && (
        <TableCard
          title={t("Cost of guarantees")}
          rows={guarantees}
          columns={[
            { label: t("On"), value: (row) => words(row.event) },
            { label: t("Cost"), unit, value: (row) => row.cost },
            { label: t("Standard error"), unit, value: (row) => row.standardError },
            { label: t("Chance of paying"), unit: PERCENT, value: (row) => row.chance },
          ]}
        />
      )}
      {result.table.length > 0 && <Projection rows={result.table} currency={result.currency} />}
      {scenario && (
        <ExplainContext value={undefined}>
          <Projection
            title={t("Scenario {number}, with an NPV of {npv}", {
              number: scenario.number,
              npv: unit.text(scenario.npv),
            })}
            rows={scenario.table}
            currency={result.currency}
          />
        </ExplainContext>
      )}
      {customer && request.policy?.age !== undefined && (
        <CustomerView customer={customer} age={request.policy.age} unit={unit} />
      )}
    </>
  );
}
