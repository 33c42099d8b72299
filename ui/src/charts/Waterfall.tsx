import { changeIn, signed, type Unit } from "../format/numbers";
import { t } from "../language/t";
import { Chart, type Framing } from "./Chart";
import { barHeight, COLOURS, largestOf, namesAxis, valueAxis } from "./theme";

export interface Step {
  name: string;
  amount: number;
  /** Drawn from zero, and not from where the steps before it ended. */
  isTotal?: boolean;
}

interface Props extends Framing {
  steps: Step[];
  unit: Unit;
  /** Which way is good; neither, for a measure such as a premium. */
  better?: "higher" | "lower";
  nameWidth?: number;
}

/** How steps lead to a total, one level bar for each, with the amounts in a column at the side. */
export function Waterfall({ steps, unit, better, nameWidth, ...framing }: Props) {
  let reached = 0;
  const bars = steps.map((step) => {
    const from = step.isTotal ? 0 : reached;
    reached = from + step.amount;
    return { ...step, from, to: reached };
  });
  const colour = ({ isTotal, amount }: Step) => {
    if (isTotal || !better || amount === 0) {
      return isTotal ? COLOURS.blue : COLOURS.earlier;
    }
    return amount > 0 === (better === "higher") ? COLOURS.gain : COLOURS.loss;
  };
  const stacked = { type: "bar", stack: "steps", stackStrategy: "all", barMaxWidth: 22 } as const;
  const amounts = bars.map((bar) => (bar.isTotal ? unit.text(bar.amount) : signed(bar.amount, changeIn(unit).text)));
  const names = bars.map((bar) => bar.name);
  const keys = [
    { name: t("Total"), colour: COLOURS.blue },
    { name: better === "lower" ? t("Lowers it") : t("Raises it"), colour: COLOURS.gain },
    { name: better === "lower" ? t("Raises it") : t("Lowers it"), colour: COLOURS.loss },
    { name: better ? t("No change") : t("Step"), colour: COLOURS.earlier },
  ];
  return (
    <Chart
      {...framing}
      height={Math.max(framing.height ?? 200, 56 + Math.max(32, barHeight(names, nameWidth)) * bars.length)}
      legend={keys
        .filter((key) => bars.some((bar) => colour(bar) === key.colour))
        .map((key) => ({ ...key, shape: "block" }))}
      table={{
        rows: bars,
        columns: [
          { label: t("Step"), value: (bar) => bar.name },
          { label: t("Amount"), unit, value: (bar) => bar.amount },
          { label: t("Running total"), unit, value: (bar) => bar.to },
        ],
      }}
      option={{
        grid: { left: 4, right: 4, top: 4, bottom: 4, outerBoundsMode: "same", outerBoundsContain: "all" },
        xAxis: valueAxis(unit.axis(largestOf(bars.map((bar) => bar.to))), "x"),
        yAxis: [namesAxis(names, nameWidth), { ...namesAxis(amounts), axisLine: { show: false } }],
        series: [
          { ...stacked, silent: true, color: "transparent", data: bars.map((bar) => bar.from) },
          {
            ...stacked,
            barMinHeight: 1,
            data: bars.map((bar) => ({ value: bar.amount, itemStyle: { color: colour(bar) } })),
          },
        ],
      }}
    />
  );
}
