import type { Schema } from "../api/client";
import { TableCard } from "../components/DataTable";
import { fixed, MISSING, NUMBER } from "../format/numbers";
import { words } from "../format/words";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { figuresOf, type ReturnsFit } from "./FitView";

export interface Fitted {
  model: string;
  fit: ReturnsFit | Schema<"ShortRateFit">;
}

/** A fit's parameters and scores, and then the lower tails that decide what a guarantee costs. */
function linesOf({ fit }: Fitted) {
  const tails = "accumulation" in fit ? fit.accumulation : [];
  return [
    ...figuresOf(fit),
    { label: "BIC", unit: NUMBER, value: getIn(fit, ["bic"]) as number | undefined },
    ...tails.map(({ years, p05 }) => ({
      label: t("5% point of what 1 grows to in {years, plural, one {# year} other {# years}}", { years }),
      unit: { ...NUMBER, text: (value: number) => fixed(value, 2) },
      value: p05,
    })),
  ].filter(({ value }) => typeof value === "number");
}

/** The models that were fitted to one history, a column each. */
export function FitsCompared({ fits }: { fits: Fitted[] }) {
  const lines = fits.map(linesOf);
  const labels = [...new Set(lines.flat().map(({ label }) => label))];
  const isShared = (label: string) => lines.every((each) => each.some((line) => line.label === label));
  const best = fits.reduce((one, other) => (Number(other.fit.aic) < Number(one.fit.aic) ? other : one));
  return (
    <TableCard
      title={t("Both fits")}
      rows={labels.toSorted((one, other) => Number(isShared(one)) - Number(isShared(other)))}
      note={t("{model} has the lower AIC, so it fits better once its number of parameters is allowed for.", {
        model: words(best.model),
      })}
      columns={[
        { label: t("Measure"), value: (label) => label },
        ...fits.map(({ model }, place) => {
          const line = (label: string) => lines[place]?.find((each) => each.label === label);
          return {
            label: words(model),
            unit: NUMBER,
            value: (label: string) => line(label)?.value,
            render: (label: string) => line(label)?.unit.text(line(label)?.value ?? 0) ?? MISSING,
          };
        }),
      ]}
    />
  );
}
