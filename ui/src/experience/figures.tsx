import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS, largestOf } from "../charts/theme";
import type { Column } from "../components/table";
import { COUNT, fixed, NUMBER, PERCENT, percent, type Unit } from "../format/numbers";
import { day } from "../format/words";
import { t } from "../language/t";

export type Found = Schema<"ExperienceFigures">;
export type Group = Schema<"ExperienceGroup">;

export function periodOf({ from, to }: { from?: string; to: string }): string {
  return from ? t("from {from} to {to}", { from: day(from), to: day(to) }) : t("to {to}", { to: day(to) });
}

/** Exposure and expected claims by count, which are not whole. */
export const TENTHS: Unit = { ...COUNT, cell: (value) => fixed(value, 1), text: (value) => fixed(value, 1) };

/** Death rates need more decimals than lapse rates. */
export const RATE: Unit = { ...PERCENT, cell: (value) => percent(value, 3), text: (value) => percent(value, 3) };

export function claimsOf({ decrement, rider }: { decrement: Schema<"StudiedDecrement">; rider?: string }): string {
  return decrement === "rider" ? t("Claims on {rider}", { rider }) : decrement === "death" ? t("Deaths") : t("Lapses");
}

export function intervalText(interval?: Schema<"ConfidenceInterval">, decimals = 0): string | undefined {
  return (
    interval && t("{from} to {to}", { from: percent(interval.low, decimals), to: percent(interval.high, decimals) })
  );
}

/** The figures of a group. `amounts` is the unit of a study by amount. */
export function figureColumns<Row>(of: (row: Row) => Found, amounts?: Unit): Column<Row>[] {
  const claims = amounts ?? { ...NUMBER, cell: (value: number) => fixed(value, Number.isInteger(value) ? 0 : 1) };
  return [
    { label: t("Exposure"), unit: amounts ?? TENTHS, value: (row) => of(row).exposure },
    { label: t("Actual"), unit: claims, value: (row) => of(row).claims },
    { label: t("Expected"), unit: amounts ?? TENTHS, value: (row) => of(row).expectedClaims },
    { label: t("Actual ÷ expected"), unit: PERCENT, value: (row) => of(row).actualToExpected },
    { label: t("95% interval"), value: (row) => intervalText(of(row).actualToExpectedInterval) },
    { label: t("Rate"), unit: RATE, value: (row) => of(row).rate },
    { label: t("Expected rate"), unit: RATE, value: (row) => of(row).expectedRate },
    { label: t("Credibility"), unit: PERCENT, value: (row) => of(row).credibility },
    { label: t("Credible rate"), unit: RATE, value: (row) => of(row).credibleRate },
  ];
}

/** An interval that reaches this many times the highest rate would flatten the lines. */
const WIDEST_BAND = 4;

interface Props {
  title: string;
  xLabel: string;
  /** The column whose values run along the axis. */
  along: string;
  groups: Group[];
}

/** Actual against expected rates, within the interval of the actual ones. */
export function RatesChart({ title, xLabel, along, groups }: Props) {
  const keys = groups.map(({ key }) => key[along] ?? "");
  const isSeries = keys.every((key) => /^\d+$/.test(key));
  const each = (figure: (found: Found) => number | undefined) => groups.map(figure);
  const expected = [
    { name: t("Expected"), values: each((found) => found.expectedRate), colour: COLOURS.amber },
    { name: t("Credible"), values: each((found) => found.credibleRate), colour: COLOURS.gain },
  ].filter(({ values }) => values.some((value) => value !== undefined));
  const band = {
    name: t("95% interval"),
    low: { name: t("Lowest likely"), values: each((found) => found.interval?.low) },
    high: { name: t("Highest likely"), values: each((found) => found.interval?.high) },
  };
  const rates = largestOf(groups.flatMap((found) => [found.rate, found.expectedRate]));
  const isTooWide = largestOf(band.high.values) > WIDEST_BAND * rates && rates > 0;
  return (
    <SeriesChart
      title={title}
      note={isSeries && isTooWide && t("There are too few claims to draw the intervals at this scale.")}
      xLabel={xLabel}
      x={isSeries ? keys.map(Number) : keys.map((key) => key || t("Blank"))}
      unit={RATE}
      series={[
        {
          name: t("Actual"),
          values: each((found) => found.rate),
          colour: COLOURS.blue,
          as: isSeries ? "line" : "bars",
        },
        ...expected.map((series, place) => ({
          ...series,
          as: !isSeries ? ("bars" as const) : place === 0 ? ("line" as const) : ("dashed" as const),
        })),
      ]}
      bands={isSeries && !isTooWide ? [band] : []}
    />
  );
}
