import type { Schema } from "../api/client";
import { DistributionChart } from "../charts/DistributionChart";
import { SeriesChart } from "../charts/SeriesChart";
import { DataTable } from "../components/DataTable";
import { Card } from "../components/Layout";
import { money, PERCENT, type Unit } from "../format/numbers";
import { midSentence } from "../format/words";
import { t } from "../language/t";

type Result = Schema<"ProfitResult">;
type Reinsured = NonNullable<Result["reinsurance"]>;
type Split = NonNullable<Result["variance"]>;

const SOURCES: Record<Schema<"RiskSource">, string> = {
  markets: t("Markets"),
  mortality: t("The level of mortality"),
  incidence: t("The level of incidence"),
  lapses: t("The level of lapses"),
  randomClaims: t("Chance in the number of claims"),
};

function varianceSentence({ sources, sd }: Split): string {
  const [largest] = sources.toSorted((one, other) => other.share - one.share);
  return largest && sd > 0
    ? t("The largest risk is {source}, with {share} of the variance.", {
        source: midSentence(SOURCES[largest.source]),
        share: PERCENT.text(largest.share),
      })
    : t("Nothing that is drawn moves the result.");
}

export function VarianceCard({ split, unit }: { split: Split; unit: Unit }) {
  const whole = { name: t("All"), sd: split.sd, share: split.sd > 0 ? 1 : 0 };
  const rows: { name: string; sd?: number; share: number }[] = [
    ...split.sources.map(({ source, sd, share }) => ({ name: SOURCES[source], sd, share })),
    { name: t("Interaction and sampling"), share: split.together },
    whole,
  ];
  return (
    <Card
      title={t("Sources of risk")}
      note={t("Each is drawn alone, in {scenarios, plural, one {# scenario} other {# scenarios}}.", {
        scenarios: split.scenarios,
      })}
    >
      <p className="lead">{varianceSentence(split)}</p>
      <DataTable
        title={t("Sources of risk")}
        rows={rows}
        isTotal={(row) => row === whole}
        columns={[
          { label: t("Source"), value: (row) => row.name },
          { label: t("Standard deviation"), unit, value: (row) => row.sd },
          { label: t("Share of variance"), unit: PERCENT, value: (row) => row.share },
        ]}
      />
    </Card>
  );
}

function reinsuranceSentence({ ceded, grossDistribution }: Reinsured, { distribution }: Result, unit: Unit): string {
  const worth = { adds: ceded.vnb < 0, amount: unit.text(Math.abs(ceded.vnb)) };
  if (grossDistribution && distribution && distribution.sd > 0) {
    return t(
      "The treaties {adds, select, true {add} other {cost}} {amount} a policy, and take the worst 5% of NPVs from {gross} to {net}.",
      { ...worth, gross: unit.text(grossDistribution.cte95), net: unit.text(distribution.cte95) },
    );
  }
  return ceded.capital > 0
    ? t(
        "The treaties {adds, select, true {add} other {cost}} {amount} a policy, and free {capital} of capital at issue.",
        { ...worth, capital: unit.text(ceded.capital) },
      )
    : t("The treaties {adds, select, true {add} other {cost}} {amount} a policy.", worth);
}

const LINES: [keyof Reinsured["net"], string][] = [
  ["premiums", t("Premiums")],
  ["claims", t("Claims")],
  ["npv", "NPV"],
  ["capital", t("Capital at issue")],
  ["costOfCapital", t("Cost of capital")],
  ["vnb", t("Value of new business")],
];

export function ReinsuranceView({ result }: { result: Result }) {
  const { reinsurance, distribution } = result;
  if (!reinsurance) {
    return null;
  }
  const unit = money(result.currency);
  const { gross, grossCapital, netCapital, grossDistribution, commission } = reinsurance;
  return (
    <>
      <Card
        title={t("Reinsurance")}
        note={t("Present values for each policy sold. Ceded premiums are less any commission.")}
      >
        <p className="lead">{reinsuranceSentence(reinsurance, result, unit)}</p>
        <DataTable
          title={t("Gross, ceded and net")}
          rows={LINES.filter(([name]) => gross[name] !== 0 && (name !== "vnb" || result.newBusinessValue))}
          columns={[
            { label: t("Figure"), value: ([, label]) => label },
            { label: t("Gross"), unit, value: ([name]) => gross[name] },
            { label: t("Ceded"), unit, value: ([name]) => reinsurance.ceded[name] },
            { label: t("Net"), unit, value: ([name]) => reinsurance.net[name] },
          ]}
        />
      </Card>
      <SeriesChart
        title={t("With the reinsurers")}
        xLabel={t("Year")}
        unit={unit}
        note={t("For each policy sold.")}
        series={[
          { name: t("Premiums"), values: reinsurance.premiums, as: "bars" },
          { name: t("Recoveries"), values: reinsurance.recoveries },
          ...(commission.some((amount) => amount !== 0) ? [{ name: t("Commission"), values: commission }] : []),
        ]}
      />
      {grossCapital && netCapital && (
        <SeriesChart
          title={t("Capital, gross and net")}
          xLabel={t("Year")}
          unit={unit}
          note={t("For each policy sold.")}
          series={[
            { name: t("Net"), values: netCapital },
            { name: t("Gross"), values: grossCapital },
          ]}
        />
      )}
      {grossDistribution && distribution && (
        <DistributionChart
          title={t("NPV, gross and net")}
          of="NPV"
          unit={unit}
          note={t("In the same scenarios.")}
          spreads={[
            { name: t("Net"), histogram: distribution.histogram },
            { name: t("Gross"), histogram: grossDistribution.histogram },
          ]}
        />
      )}
    </>
  );
}
