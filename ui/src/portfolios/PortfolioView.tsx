import { Link, useParams } from "react-router";
import type { Calculated } from "../api/calculations";
import { type Figure, Headline } from "../components/Figures";
import { useAddress } from "../components/state";
import { COUNT, chance, money, NUMBER, PERCENT, type Unit } from "../format/numbers";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { Warnings } from "../results/Projection";
import { VarianceCard } from "../results/RiskViews";
import { valueFigures } from "../results/ValueView";
import { listAddress } from "./addresses";
import { LeftOut } from "./BadRows";
import { DownloadButton } from "./DownloadButton";
import { Groups } from "./Groups";
import { PartCharts } from "./PartCharts";
import { groupsOf, spreadOf, type Values, worth } from "./parts";

function lead(total: Values, unit: Unit): string {
  const distribution = spreadOf(total);
  const value = distribution?.mean ?? total.value ?? worth(total);
  return t(
    "The portfolio's {what, select, flows {net cash flows} losses {future losses} other {future profits}} are worth {amount}{isNet, select, true { after tax and capital} other {}}{isMean, select, true { on average} other {}}{mayLose, select, true {; it loses in {chance} of scenarios} other {}}.",
    {
      what: total.npv === undefined ? "flows" : value < 0 ? "losses" : "profits",
      amount: unit.text(total.npv === undefined ? value : Math.abs(value)),
      isNet: Boolean(total.distributable),
      isMean: Boolean(distribution),
      mayLose: Boolean(distribution?.lossProbability),
      chance: chance(distribution?.lossProbability ?? 0),
    },
  );
}

function figures(total: Values, unit: Unit): Figure[] {
  const { policies } = total;
  const distribution = spreadOf(total);
  return [
    { label: "NPV", name: "npv", unit, value: total.npv, detail: t("of profits") },
    {
      label: t("Value in force"),
      name: "valueInForce",
      unit,
      value: total.valueInForce || undefined,
      detail: t("of policies already issued"),
    },
    ...valueFigures(total, unit).map((figure, place) => ({ ...figure, name: ["vnb", "vnbMargin"][place] })),
    {
      label: t("Capital"),
      name: "capital",
      unit,
      value: total.capital?.[0] || undefined,
      detail: total.grossCapital?.[0]
        ? t("{amount} without reinsurance", { amount: unit.text(total.grossCapital[0]) })
        : t("at the valuation date"),
    },
    { label: t("Present value"), name: "net", unit, value: total.presentValues.net, detail: t("of net cash flows") },
    { label: t("Reserve"), unit, value: total.reserves[0], detail: t("at the valuation date") },
    {
      label: t("Policies"),
      unit: Number.isInteger(policies) ? COUNT : NUMBER,
      value: policies,
      detail: t("in {rows, plural, one {# row} other {# rows}}", { rows: total.rows }),
    },
    { label: t("Sum assured"), unit, value: total.sumAssured },
    { label: t("Yearly premium"), unit, value: total.premium },
    {
      label: total.valueDistribution
        ? t("Mean after tax and capital")
        : total.npv === undefined
          ? t("Mean value")
          : t("Mean NPV"),
      unit,
      value: distribution?.mean,
      detail: distribution && t("std error {standardError}", { standardError: unit.text(distribution.standardError) }),
    },
    { label: t("Worst 5%"), unit, value: distribution?.cte95, detail: t("their mean, CTE 95") },
    { label: t("Chance of loss"), unit: PERCENT, value: distribution?.lossProbability },
  ];
}

/** A stored portfolio run, on that run's page. */
export function PortfolioView({ request: { policyList }, result }: Calculated<"portfolio">) {
  const run = Number(useParams().id);
  const state = useAddress();
  const unit = money(result.currency);
  const groups = groupsOf(result);
  const shown = state.json<number>("group");
  const referred = t("{referred, plural, one {# row} other {# rows}}, named in the download by policy.", {
    referred: result.referred,
  });
  const download = (label: string, part: string) => (
    <DownloadButton label={label} from={`/api/v1/runs/${run}/${part}`} name={`run-${run}-${part}.csv`} />
  );
  const actions = (
    <div className="portfolio-actions no-print">
      {policyList && (
        <Link className="button" to={listAddress(policyList)}>
          {t("Policy list {id}", { id: policyList })}
        </Link>
      )}
      {download(t("Download by policy"), "policies")}
    </div>
  );
  return (
    <>
      <Headline sentence={lead(result.total, unit)} figures={figures(result.total, unit)} action={actions} />
      <Warnings {...result} referrals={result.referred > 0 ? [referred] : []} />
      {result.variance && <VarianceCard split={result.variance} unit={unit} />}
      {groups.length > 0 && (
        <>
          <Groups result={result} />
          <div className="fields short">
            <Labelled
              label={t("Charts below are of")}
              codec={options(groups.map(({ name }, value) => ({ value, label: name })))}
              blank={t("The whole portfolio")}
              value={shown}
              onChange={(group) => state.set({ group })}
              wide
            />
          </div>
        </>
      )}
      <PartCharts part={groups[shown ?? -1] ?? result.total} result={result} />
      <LeftOut
        first={result.rejections}
        count={result.rejected}
        download={download(t("Download those left out"), "skipped")}
      />
    </>
  );
}
