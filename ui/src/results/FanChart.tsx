import type { Schema } from "../api/client";
import { type Series, SeriesChart } from "../charts/SeriesChart";
import type { Unit } from "../format/numbers";
import { t } from "../language/t";

interface Props {
  title: string;
  note?: string;
  x?: number[];
  unit: Unit;
  bands: Schema<"PercentileBands">;
  /** Beside the median. */
  lines?: Series[];
  /** For a fund these dwarf the rest, and widen with more scenarios. */
  withExtremes?: boolean;
}

/** Percentiles across scenarios, year by year. */
export function FanChart({ bands, lines = [], withExtremes, note, ...chart }: Props) {
  const band = (name: string, low: keyof typeof bands, high: keyof typeof bands, ends: [string, string]) => ({
    name,
    low: { name: ends[0], values: bands[low] },
    high: { name: ends[1], values: bands[high] },
  });
  return (
    <SeriesChart
      {...chart}
      note={note}
      xLabel={t("Year")}
      series={[{ name: t("Median"), values: bands.p50 }, ...lines]}
      bands={[
        ...(withExtremes ? [band(t("Minimum to maximum"), "min", "max", [t("Minimum"), t("Maximum")])] : []),
        band(t("Middle 90%"), "p05", "p95", [t("5th percentile"), t("95th percentile")]),
        band(t("Middle 50%"), "p25", "p75", [t("25th percentile"), t("75th percentile")]),
      ]}
    />
  );
}
