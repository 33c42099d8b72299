import type { Calculated } from "../api/calculations";
import { DistributionChart } from "../charts/DistributionChart";
import { type Step, Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { chance, inFull, money, NUMBER, PERCENT } from "../format/numbers";
import { translation } from "../language/language";
import { t } from "../language/t";
import { Projection, Warnings } from "./Projection";
import { StateCharts } from "./StatesView";
import { pricingSentence } from "./sentences";

/** The quotation, with its gross premium split into what pays for benefits and what pays for expenses. */
function partsOf({ breakdown, grossPremium, netPremium }: Calculated<"pricing">["result"]): Step[] {
  const parts = breakdown.map((part) => ({ ...part, name: translation("phrases", part.name) ?? part.name }));
  const [first, ...rest] = parts;
  if (netPremium === undefined || grossPremium === undefined || first?.amount !== grossPremium) {
    return parts;
  }
  return [
    { name: t("Benefits (net premium)"), amount: netPremium },
    { name: t("Expenses"), amount: grossPremium - netPremium },
    ...rest,
  ];
}

export function PricingView({ request, result }: Calculated<"pricing">) {
  const unit = money(result.currency);
  const { presentValues, simulated, lines = [] } = result;
  const parts = partsOf(result);
  const hasInstalments = result.instalment !== result.chargedPremium;
  return (
    <>
      <Headline
        sentence={pricingSentence(result, request.solveFor === "sumAssured")}
        figures={[
          {
            label: t("Charged premium"),
            name: "chargedPremium",
            unit,
            full: true,
            value: result.chargedPremium,
          },
          { label: t("Each instalment"), unit, full: true, value: hasInstalments ? result.instalment : undefined },
          {
            label: t("Gross premium"),
            name: "grossPremium",
            unit,
            full: true,
            value: result.grossPremium,
          },
          { label: t("Net premium"), name: "netPremium", unit, full: true, value: result.netPremium },
          { label: "NPV", unit, value: result.npv },
          { label: t("Margin"), unit: PERCENT, value: result.margin },
          { label: t("Value of benefits"), unit, value: presentValues?.benefits },
          { label: t("Value of expenses"), unit, value: presentValues?.expenses },
          { label: t("Premium annuity"), unit: NUMBER, value: presentValues?.annuity },
        ]}
      />
      <Warnings {...result} />
      <div className="columns">
        <Waterfall
          title={t("Premium breakdown")}
          unit={unit}
          nameWidth={170}
          height={Math.max(simulated ? 290 : 130, 56 + 32 * (parts.length + 1))}
          steps={[...parts, { name: t("Charged premium"), amount: result.chargedPremium, isTotal: true }]}
        />
        <StateCharts {...result} />
        {simulated && (
          <DistributionChart
            title={t("Loss on one policy")}
            of={t("Loss at issue")}
            unit={unit}
            spreads={[{ name: t("Simulated lives"), histogram: simulated.loss.histogram }]}
            tail={{ name: t("Those that make a loss"), above: 0 }}
            note={t(
              "{scenarios, plural, one {# simulated life} other {# simulated lives}} need a premium of {grossPremium}, with a standard error of {standardError}. One policy makes a loss with a chance of {probability}.",
              {
                scenarios: simulated.scenarios,
                grossPremium: inFull(simulated.grossPremium, unit),
                standardError: unit.text(simulated.standardError),
                probability: chance(simulated.loss.probability),
              },
            )}
          />
        )}
      </div>
      {lines.length > 1 && (
        <TableCard
          title={t("Premium by cover")}
          rows={lines}
          columns={[
            { label: t("Cover"), value: (line) => line.name },
            { label: t("Value of benefits"), unit, value: (line) => line.benefits },
            { label: t("Net premium"), unit, value: (line) => line.netPremium },
            { label: t("Gross premium"), unit, value: (line) => line.grossPremium },
          ]}
        />
      )}
      <Projection rows={result.table} currency={result.currency} />
    </>
  );
}
