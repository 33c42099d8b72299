import type { Calculated } from "../api/calculations";
import { DistributionChart } from "../charts/DistributionChart";
import { Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { chance, inFull, money, NUMBER, PERCENT } from "../format/numbers";
import { counted } from "../format/words";
import { Projection, Warnings } from "./Projection";
import { pricingSentence } from "./sentences";

export function PricingView({ request, result }: Calculated<"pricing">) {
  const unit = money(result.currency);
  const { presentValues, simulated, lines = [] } = result;
  const hasInstalments = result.instalment !== result.chargedPremium;
  return (
    <>
      <Headline
        sentence={pricingSentence(result, request.solveFor === "sumAssured")}
        figures={[
          { label: "Charged premium", unit, full: true, value: result.chargedPremium },
          { label: "Each instalment", unit, full: true, value: hasInstalments ? result.instalment : undefined },
          { label: "Gross premium", name: "grossPremium", unit, full: true, value: result.grossPremium },
          { label: "Net premium", name: "netPremium", unit, full: true, value: result.netPremium },
          { label: "NPV", unit, value: result.npv },
          { label: "Margin", unit: PERCENT, value: result.margin },
          { label: "Value of benefits", unit, value: presentValues?.benefits },
          { label: "Value of expenses", unit, value: presentValues?.expenses },
          { label: "Premium annuity", unit: NUMBER, value: presentValues?.annuity },
        ]}
      />
      <Warnings {...result} />
      <div className="columns">
        <Waterfall
          title="Premium breakdown"
          unit={unit}
          nameWidth={130}
          steps={[...result.breakdown, { name: "Charged premium", amount: result.chargedPremium, isTotal: true }]}
        />
        {simulated && (
          <DistributionChart
            title="Loss on one policy"
            of="Loss at issue"
            unit={unit}
            spreads={[{ name: "Simulated lives", histogram: simulated.loss.histogram }]}
            tail={{ name: "Worst 5%", above: simulated.loss.p95 }}
            note={`${counted(simulated.scenarios, "simulated life", "simulated lives")} need a premium of ${inFull(simulated.grossPremium, unit)}, with a standard error of ${unit.text(simulated.standardError)}. One policy makes a loss with a chance of ${chance(simulated.loss.probability)}.`}
          />
        )}
      </div>
      {lines.length > 1 && (
        <TableCard
          title="Premium by cover"
          rows={lines}
          columns={[
            { label: "Cover", value: (line) => line.name },
            { label: "Value of benefits", unit, value: (line) => line.benefits },
            { label: "Net premium", unit, value: (line) => line.netPremium },
            { label: "Gross premium", unit, value: (line) => line.grossPremium },
          ]}
        />
      )}
      <Projection rows={result.table} currency={result.currency} />
    </>
  );
}
