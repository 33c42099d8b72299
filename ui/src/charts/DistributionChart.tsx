import type { SeriesOption } from "echarts";
import type { Schema } from "../api/client";
import { COUNT, PERCENT, type Unit } from "../format/numbers";
import { t } from "../language/t";
import { Chart, type Framing } from "./Chart";
import type { Key } from "./picture";
import { COLOURS, largestOf, seriesColour, shareLimit, valueAxis } from "./theme";

export interface Spread {
  name: string;
  histogram: Schema<"Histogram">;
  colour?: string;
}

interface Props extends Framing {
  /** What is distributed, such as "NPV". */
  of: string;
  unit: Unit;
  spreads: Spread[];
  /** The bad end of the first spread. */
  tail?: { name: string; below?: number; above?: number };
  marks?: { name: string; value: number }[];
}

/** The end bins reach to the extremes. They are drawn as wide as the rest, or one scenario would set the scale. */
function binsOf({ name, histogram: { edges, counts } }: Spread) {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const [first = 0, second = 0, third = 0] = edges;
  const width = (counts.length > 2 ? third - second : second - first) || Math.abs(first) / 100 || 1;
  return counts.map((count, index) => {
    const [from = 0, to = 0] = edges.slice(index, index + 2);
    const left = index === 0 && counts.length > 1 ? to - width : from;
    return { name, from, to, count, share: count / total, left, right: left + width };
  });
}

type Bin = ReturnType<typeof binsOf>[number];

function outline(bins: Bin[], colour: string, widthScale: number, opacity: number): SeriesOption {
  const points = bins.flatMap((bin) => [
    [bin.left, bin.share * widthScale],
    [bin.right, bin.share * widthScale],
  ]);
  return {
    type: "line",
    data: points,
    color: colour,
    symbol: "none",
    lineStyle: { width: 1.25 },
    areaStyle: { opacity },
    emphasis: { disabled: true },
  };
}

/** Histograms, one over another. Heights are scaled to the first one's bin width, so that equal areas are equal chances. */
export function DistributionChart({ of, unit, spreads, tail, marks = [], ...framing }: Props) {
  const binned = spreads.map(binsOf);
  const widthOf = (bins: Bin[] = []) => (bins[0] ? bins[0].right - bins[0].left : 1);
  const colours = spreads.map((spread, index) => spread.colour ?? seriesColour(index));
  const { below = Number.NEGATIVE_INFINITY, above = Number.POSITIVE_INFINITY } = tail ?? {};
  const tailBins = (binned[0] ?? [])
    .filter((bin) => bin.left < below || bin.right > above)
    .map((bin) =>
      bin.left < below ? { ...bin, right: Math.min(bin.right, below) } : { ...bin, left: Math.max(bin.left, above) },
    );
  const scale = unit.axis(largestOf(binned.flat().flatMap((bin) => [bin.left, bin.right])));
  const legend: Key[] = [
    ...spreads.map(({ name }, index): Key => ({ name, colour: colours[index] ?? "", shape: "block", opacity: 0.6 })),
    ...(tail ? [{ name: tail.name, colour: COLOURS.loss, shape: "block" as const }] : []),
  ];
  const markLine = {
    silent: true,
    symbol: "none",
    lineStyle: { color: COLOURS.ink, width: 1, type: [3, 3] },
    label: { color: COLOURS.ink, fontSize: 11, formatter: "{b}" },
    data: marks.map(({ name, value }) => ({ name, xAxis: value })),
  };
  return (
    <Chart
      {...framing}
      legend={legend}
      rowAt={(series, point) => binned[series]?.[Math.floor(point / 2)]}
      table={{
        rows: binned.flat(),
        columns: [
          ...(spreads.length > 1 ? [{ label: t("Of"), value: (bin: Bin) => bin.name }] : []),
          { label: t("{of} from", { of }), unit, value: (bin) => bin.from },
          { label: t("until|To"), unit, value: (bin) => bin.to },
          { label: t("Scenarios"), unit: COUNT, value: (bin) => bin.count },
          { label: t("Share"), unit: PERCENT, value: (bin) => bin.share },
        ],
      }}
      option={{
        xAxis: {
          ...valueAxis({ ...scale, name: `${of} (${scale.name})` }, "x"),
          scale: true,
          splitNumber: 6,
          splitLine: { show: false },
        },
        yAxis: {
          ...valueAxis({ ...PERCENT.axis(1), name: t("Scenarios") }, "y"),
          ...shareLimit(largestOf(binned.flat().map((bin) => bin.share))),
        },
        series: [
          ...binned.map((bins, index) =>
            outline(bins, colours[index] ?? "", widthOf(binned[0]) / widthOf(bins), index === 0 ? 0.3 : 0.18),
          ),
          { ...outline(tailBins, COLOURS.loss, 1, 0.85), markLine, tooltip: { show: false } } as SeriesOption,
        ],
      }}
    />
  );
}
