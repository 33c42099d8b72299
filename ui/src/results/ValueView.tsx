import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import type { Figure } from "../components/Figures";
import { money, PERCENT, type Unit, WHOLE } from "../format/numbers";
import { t } from "../language/t";
import { MEASURES } from "./measures";

export const VALUE_MEASURES = ["vnb", "vnbMargin", "strain", "returnOnCapital"] as const;

type Valued = Partial<Record<(typeof VALUE_MEASURES)[number], number | null>>;

/** The four measures of new business, each set against the same one in `before`. */
export function valueFigures(valued: Valued, unit: Unit, before?: Valued): Figure[] {
  return VALUE_MEASURES.map((name) => {
    const { label, isShare, better } = MEASURES[name];
    return { label, unit: isShare ? PERCENT : unit, value: valued[name], before: before?.[name], better };
  });
}

interface Split {
  npv: number;
  tax: number;
  costOfCapital: number;
  value: number;
}

export function ValueWaterfall({ split, name, unit }: { split: Split; name: string; unit: Unit }) {
  return (
    <Waterfall
      title={t("From NPV to value")}
      unit={unit}
      better="higher"
      note={t("Capital costs the risk discount rate, less what it earns after tax.")}
      steps={[
        { name: "NPV", amount: split.npv, isTotal: true },
        { name: t("Tax"), amount: -split.tax },
        { name: t("Cost of capital"), amount: -split.costOfCapital },
        { name, amount: split.value, isTotal: true },
      ]}
    />
  );
}

/** What tax and required capital make of a profit test. */
export function ValueCharts({ result }: { result: Schema<"ProfitResult"> }) {
  const { newBusinessValue: value, inForce } = result;
  if (!value) {
    return null;
  }
  const unit = money(result.currency);
  return (
    <>
      <SeriesChart
        title={t("Distributable earnings and capital")}
        xLabel={t("Year")}
        unit={unit}
        note={t("For each policy sold.")}
        series={[
          { name: t("Distributable"), values: value.distributable.profitSignature, as: "bars" },
          { name: t("Capital held"), values: value.capital.map((amount, year) => amount * (inForce[year] ?? 0)) },
        ]}
      />
      <ValueWaterfall split={{ ...value, npv: result.npv }} name={MEASURES.vnb.label} unit={unit} />
    </>
  );
}

export function MixTable({ result: { mix, currency } }: { result: Schema<"ProfitResult"> }) {
  const unit = money(currency);
  return (
    mix && (
      <TableCard<(typeof mix)[number]>
        title={t("Policies of the mix")}
        rows={mix}
        note={t("The figures above are their weighted means.")}
        columns={[
          { label: t("Policy"), unit: WHOLE, value: (row) => mix.indexOf(row) + 1 },
          { label: t("Share of sales"), unit: PERCENT, value: (row) => row.weight },
          { label: t("Yearly premium"), unit, value: (row) => row.premium },
          { label: "NPV", unit, value: (row) => row.npv },
          ...VALUE_MEASURES.map((name) => ({
            label: MEASURES[name].label,
            unit: MEASURES[name].isShare ? PERCENT : unit,
            value: (row: Valued) => row[name],
          })),
        ]}
      />
    )
  );
}
