import type { Calculated } from "../api/calculations";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import type { Column } from "../components/table";
import { COUNT, money, percent, type Unit } from "../format/numbers";
import { midSentence } from "../format/words";
import { t } from "../language/t";
import { relabelled } from "../language/terms";
import { Warnings } from "../results/Projection";
import { Assumed, Explainable } from "./parts";

type Result = Schema<"BusinessPlanResult">;
type Year = Schema<"PlanYear">;

interface Line {
  name: Exclude<keyof Year, "year" | "calendarYear">;
  label: string;
  /** Shown even when it is 0 in every year. */
  always?: boolean;
}

const LINES: Line[] = [
  { name: "sales", label: t("Policies sold"), always: true },
  { name: "inForce", label: t("Policies in force") },
  { name: "premiums", label: t("Premium income"), always: true },
  { name: "investmentIncome", label: t("Investment income") },
  { name: "claims", label: t("Claims"), always: true },
  { name: "benefits", label: t("Surrenders and other benefits") },
  { name: "commissions", label: t("Expenses on premiums") },
  { name: "expenses", label: t("Other expenses"), always: true },
  { name: "other", label: t("Reinsurance and tabarru', net") },
  { name: "increaseInReserves", label: t("Increase in reserves and units") },
  { name: "launchCosts", label: t("Launch costs") },
  { name: "profit", label: t("Profit before tax"), always: true },
  { name: "tax", label: t("Tax") },
  { name: "profitAfterTax", label: t("Profit after tax"), always: true },
  { name: "cumulativeProfit", label: t("Profit so far"), always: true },
  { name: "reserves", label: t("Reserves"), always: true },
  { name: "units", label: t("Units") },
  { name: "capital", label: t("Required capital") },
];

const nameOf = ({ year, calendarYear }: Year) => (calendarYear ? String(calendarYear) : t("Year {year}", { year }));

function planSentence({ currency, years, total, value, breakEven: { policies } }: Result): string {
  const { text } = money(currency);
  return t(
    "Selling {sales, plural, one {# policy} other {# policies}} over {years, plural, one {# year} other {# years}} {loses, select, true {loses} other {is worth}} {amount}{payback, select, never {, and no volume of these sales breaks even} free {, with no launch costs to pay for} other { after the launch costs, which take {policies, plural, one {# policy} other {# policies}} to pay for}}.",
    {
      sales: Math.round(total.sales),
      years: years.length,
      loses: value < 0,
      amount: text(Math.abs(value)),
      payback: policies === undefined ? "never" : total.launchCosts > 0 ? "due" : "free",
      policies: Math.ceil(policies ?? 0),
    },
  );
}

export function BusinessPlanView({ result }: Calculated<"business-plan">) {
  const unit = money(result.currency);
  const { years, breakEven } = result;
  // One scale for the whole statement, or ten years of rupiah would not fit across a page.
  const scale = unit.axis(Math.max(...years.map(({ premiums }) => premiums), result.total.launchCosts) / 100);
  const cell = ({ name }: Line, value: number) =>
    name === "sales" || name === "inForce" ? COUNT.cell(value) : scale.figure(value);
  const figures: Unit = { ...unit, label: "" };
  const totals: Partial<Record<Line["name"], number>> = result.total;
  const evenIn = years.find(({ year }) => year === breakEven.year);
  const columns: Column<Line>[] = [
    { label: t("accounts|Line"), value: (line) => relabelled(line.label) },
    ...years.map(
      (year): Column<Line> => ({
        label: nameOf(year),
        unit: figures,
        value: (line) => year[line.name],
        render: (line) => (
          <Explainable
            name={line.name}
            year={year.year}
            text={cell(line, year[line.name])}
            isStop={line === LINES[0]}
          />
        ),
      }),
    ),
    {
      label: t("Total"),
      unit: figures,
      value: (line) => totals[line.name],
      render: (line) => (line.name in totals ? cell(line, totals[line.name] ?? 0) : ""),
    },
  ];
  return (
    <>
      <Headline
        sentence={planSentence(result)}
        figures={[
          {
            label: t("Value of the plan"),
            name: "value",
            unit,
            value: result.value,
            detail: t("Over the policies' terms"),
          },
          {
            label: t("Policies to break even"),
            name: "breakEven",
            unit: COUNT,
            value: breakEven.policies && Math.ceil(breakEven.policies),
            otherwise: t("None"),
            detail:
              breakEven.shareOfPlan !== undefined &&
              t("{shareOfPlan} of the planned sales", { shareOfPlan: percent(breakEven.shareOfPlan, 0) }),
          },
          {
            label: t("Or within the plan"),
            unit: COUNT,
            value: breakEven.policiesWithinPlan && Math.ceil(breakEven.policiesWithinPlan),
            otherwise: t("None"),
            detail: evenIn
              ? t("As planned, in profit from {evenIn}", { evenIn: midSentence(nameOf(evenIn)) })
              : t("As planned, not yet in profit"),
          },
          { label: t("Funding needed"), name: "fundingNeeded", unit, value: result.fundingNeeded },
          { label: t("Premium income"), unit, value: result.total.premiums, detail: t("Over the plan") },
        ]}
      />
      <Warnings {...result} />
      <TableCard
        title={t("Accounts by year")}
        note={t(
          "Amounts are in {name}, and whole in the download. Outgo is positive, and balances are at the year's end.",
          { name: scale.name },
        )}
        rows={LINES.filter(({ name, always }) => always || years.some((year) => year[name] !== 0))}
        isTotal={({ name }) => name === "profit" || name === "profitAfterTax"}
        columns={columns}
      />
      <SeriesChart
        title={t("Profit after tax")}
        xLabel={t("Year")}
        x={years.map(({ year, calendarYear }) => calendarYear ?? year)}
        unit={unit}
        series={[
          { name: t("In the year"), values: years.map((year) => year.profitAfterTax), as: "bars" },
          { name: t("So far"), values: years.map((year) => year.cumulativeProfit) },
        ]}
      />
      <Assumed {...result} />
    </>
  );
}
