import type { Calculated } from "../api/calculations";
import type { Schema } from "../api/client";
import { Chart } from "../charts/Chart";
import { barHeight, COLOURS, largestOf, namesAxis, valueAxis } from "../charts/theme";
import { Headline } from "../components/Figures";
import { Notice } from "../components/Layout";
import { allWorded, worded } from "../format/messages";
import { changeIn, signed } from "../format/numbers";
import { basisName, midSentence } from "../format/words";
import { t } from "../language/t";
import { MEASURES, measured } from "./measures";

type Sensitivity = Schema<"Sensitivity">;

const nameOf = (shock: Sensitivity) => worded(shock.name ?? "", shock.codedName);

/** The shocks to one input stay together, and the inputs that matter most come first. */
function ranked(shocks: Sensitivity[]): Sensitivity[] {
  const inputOf = (shock: Sensitivity) => shock.input ?? shock.field ?? "";
  const reach = (shock: Sensitivity) =>
    largestOf(shocks.filter((other) => inputOf(other) === inputOf(shock)).map((other) => other.difference));
  return shocks.toSorted(
    (one, other) =>
      reach(other) - reach(one) || inputOf(one).localeCompare(inputOf(other)) || other.difference - one.difference,
  );
}

export function SensitivitiesView({ result }: Calculated<"sensitivities">) {
  const { label, unit, better } = measured(result);
  const change = changeIn(unit);
  const shocks = ranked(result.sensitivities);
  const [largest] = shocks.toSorted((one, other) => Math.abs(other.difference) - Math.abs(one.difference));
  const colour = (by: number) =>
    better ? (by > 0 === (better === "higher") ? COLOURS.gain : COLOURS.loss) : COLOURS.blue;
  const most =
    largest &&
    t("The largest move is {difference}: {largest}.", {
      difference: signed(largest.difference, change.text),
      largest: nameOf(largest),
    });
  const calm =
    shocks.some(({ input }) => input === "volatility") && MEASURES[result.measure].needs !== "simulation"
      ? ` ${t("Volatility moves only a simulated measure, such as the mean NPV.")}`
      : "";
  const scale = change.axis(largest?.difference ? Math.abs(largest.difference) : 1);
  return (
    <>
      <Headline sentence={`${t("{label} is {base}.", { label, base: unit.text(result.base) })} ${most ?? ""}`.trim()} />
      <Chart
        title={t("Tornado")}
        height={70 + barHeight(shocks.map(nameOf), 260) * shocks.length}
        note={
          t("Each bar moves one input of the {basis}, and nothing else.", { basis: basisName(result.basis) }) + calm
        }
        legend={
          better
            ? [
                { name: t("Better"), colour: COLOURS.gain, shape: "block" },
                { name: t("Worse"), colour: COLOURS.loss, shape: "block" },
              ]
            : []
        }
        table={{
          rows: shocks,
          columns: [
            { label: t("Shock"), value: nameOf },
            { label, unit, value: (shock) => shock.value },
            { label: t("Change"), unit: change, value: (shock) => shock.difference },
            ...(shocks.some((shock) => shock.standardError !== undefined)
              ? [{ label: t("Standard error"), unit: change, value: (shock: Sensitivity) => shock.standardError }]
              : []),
          ],
        }}
        option={{
          grid: { left: 4, right: 4, top: 4, bottom: 4, outerBoundsMode: "same", outerBoundsContain: "all" },
          xAxis: valueAxis(
            { ...scale, name: t("Change in {label} ({name})", { label: midSentence(label), name: scale.name }) },
            "x",
          ),
          yAxis: [
            namesAxis(shocks.map(nameOf), 260),
            { ...namesAxis(shocks.map((shock) => signed(shock.difference, change.text))), axisLine: { show: false } },
          ],
          series: {
            type: "bar",
            barMaxWidth: 16,
            data: shocks.map(({ difference }) => ({ value: difference, itemStyle: { color: colour(difference) } })),
          },
        }}
      />
      {result.leftOut.length > 0 && (
        <Notice>
          {t("Left out: {leftOut}", { leftOut: allWorded(result.leftOut, result.codedLeftOut).join("; ") })}
        </Notice>
      )}
    </>
  );
}
