import type { SeriesOption } from "echarts";
import type { Column } from "../components/table";
import { PERCENT, type Unit, WHOLE } from "../format/numbers";
import { Chart, type Framing } from "./Chart";
import type { Key } from "./picture";
import { COLOURS, categoryAxis, largestOf, seriesColour, shareLimit, valueAxis } from "./theme";

type Values = (number | null | undefined)[];

export interface Series {
  name: string;
  values: Values;
  /** Bars are coloured as gains and losses unless they have a colour. */
  as?: "line" | "dashed" | "bars" | "area" | "dots";
  colour?: string;
}

export interface Band {
  name: string;
  low: { name: string; values: Values };
  high: { name: string; values: Values };
}

interface Props extends Framing {
  xLabel: string;
  /** The places along the axis; by default 0, 1, 2 and so on. */
  x?: (number | string)[];
  unit: Unit;
  series: Series[];
  /** Widest first. */
  bands?: Band[];
  logScale?: boolean;
}

const NUMBER_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
const MONTH_STEPS = [1, 3, 6, 12, 24, 60, 120, 240];
const MOST_LABELS = 13;
const BAND_OPACITY = 0.16;

function bandSeries({ name, low, high }: Band): SeriesOption[] {
  const edge = { type: "line", stack: name, stackStrategy: "all", symbol: "none", lineStyle: { opacity: 0 } } as const;
  return [
    { ...edge, data: low.values.map((value) => value ?? null) },
    {
      ...edge,
      data: high.values.map((value, index) => (value ?? 0) - (low.values[index] ?? 0)),
      areaStyle: { color: COLOURS.blue, opacity: BAND_OPACITY },
      emphasis: { disabled: true },
    },
  ];
}

function drawn({ values, as, colour: given }: Series, colour: string, logScale?: boolean): SeriesOption {
  const data = values.map((value) => (value === undefined || (logScale && value === 0) ? null : value));
  if (as === "bars") {
    const fill = (value: number | null) => given ?? ((value ?? 0) < 0 ? COLOURS.loss : COLOURS.blue);
    return { type: "bar", barMaxWidth: 26, data: data.map((value) => ({ value, itemStyle: { color: fill(value) } })) };
  }
  return {
    type: "line",
    data,
    color: colour,
    symbol: "circle",
    symbolSize: 4,
    showSymbol: as === "dots" || data.length === 1,
    showAllSymbol: true,
    lineStyle: { width: as === "dots" ? 0 : as === "area" ? 1 : 2, type: as === "dashed" ? [5, 3] : "solid" },
    areaStyle: as === "area" ? { opacity: 0.25 } : undefined,
    emphasis: { disabled: true },
  };
}

/** Lines, bars and bands over years or ages. */
export function SeriesChart({ xLabel, x, unit, series, bands = [], logScale, ...framing }: Props) {
  const all = [...bands.map((band) => band.low), ...series, ...bands.map((band) => band.high).reverse()];
  const places = x ?? [...Array(Math.max(0, ...all.map(({ values }) => values.length))).keys()];
  const colours = series.map((each, index) => each.colour ?? seriesColour(index));
  const largest = largestOf(all.flatMap(({ values }) => values));
  const scale = { ...valueAxis(unit.axis(largest), "y"), ...(unit === PERCENT && shareLimit(largest)) };
  const columns: Column<number>[] = [
    { label: xLabel, unit: WHOLE, value: (index) => places[index] },
    ...all.map(({ name, values }) => ({ label: name, unit, value: (index: number) => values[index] })),
  ];
  const shapes = { line: "line", dashed: "dashed", bars: "block", area: "block", dots: "block" } as const;
  const legend: Key[] = [
    ...series.map(({ name, as = "line" }, index) => ({ name, colour: colours[index] ?? "", shape: shapes[as] })),
    ...bands.map(({ name }, index): Key => {
      return { name, colour: COLOURS.blue, shape: "block", opacity: BAND_OPACITY * (index + 1) };
    }),
  ];
  const axis = categoryAxis(places.map(String), xLabel);
  const steps = typeof places[0] === "number" ? NUMBER_STEPS : MONTH_STEPS;
  const every = steps.find((step) => places.length / step <= MOST_LABELS) ?? places.length;
  const interval = (index: number) => (typeof places[index] === "number" ? places[index] : index) % every === 0;
  return (
    <Chart
      {...framing}
      legend={legend}
      table={{ columns, rows: [...places.keys()] }}
      option={{
        xAxis: {
          ...axis,
          axisLabel: { ...axis.axisLabel, interval },
          boundaryGap: series.some(({ as }) => as === "bars"),
        },
        yAxis: logScale ? { ...scale, type: "log" } : scale,
        series: [
          ...bands.flatMap(bandSeries),
          ...series.map((each, index) => drawn(each, colours[index] ?? "", logScale)),
        ].map((each) => ({ ...each, data: (each.data as unknown[]).slice(0, places.length) }) as SeriesOption),
      }}
    />
  );
}
