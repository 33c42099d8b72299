import type { Calculated } from "../api/calculations";
import type { Schema } from "../api/client";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS } from "../charts/theme";
import { TableCard } from "../components/DataTable";
import { type Figure, Headline } from "../components/Figures";
import { INTEREST_MODELS, returnModels } from "../designer/options";
import { fixed, NUMBER, PERCENT, percent, WHOLE } from "../format/numbers";
import { words } from "../format/words";
import { rate } from "../forms/codecs";
import { getIn } from "../forms/paths";
import { t } from "../language/t";
import { Warnings } from "../results/Projection";
import { RatesChart } from "./RatesChart";
import { asFundReturn, asLaw, inEachBasis } from "./targets";
import { UseInDraft } from "./UseInDraft";

type History = { request: Schema<"CalibrationRequest">; dates?: string[] };
export type ReturnsFit = Schema<"LognormalFit" | "Rsln2Fit"> & { accumulation: Schema<"AccumulationTails">[] };

const FACTOR = { ...NUMBER, cell: (value: number) => fixed(value, 2) };

/** The parameters under the names that the designer gives them, then how well they fit. */
export function figuresOf(fit: ReturnsFit | Schema<"ShortRateFit">): Figure[] {
  const { fields = [] } =
    [...INTEREST_MODELS, ...returnModels([])].find((model) => model.matches(fit.parameters)) ?? {};
  return [
    ...fields.map(({ path, label, codec }) => ({
      label,
      unit: codec === rate ? PERCENT : NUMBER,
      value: Number(getIn(fit.parameters, [path])),
    })),
    { label: t("Log-likelihood"), unit: NUMBER, value: fit.logLikelihood },
    { label: "AIC", unit: NUMBER, value: fit.aic },
  ];
}

/** The last `count` periods, by date where the history has dates. */
function periods(count: number, dates: string[] = []) {
  return dates.length >= count
    ? { xLabel: t("Month"), x: dates.slice(-count).map((date) => date.slice(0, 7)) }
    : { xLabel: t("Period"), x: Array.from({ length: count }, (_, index) => index + 1) };
}

function LawFit({ fit }: { fit: Schema<"MortalityFit"> }) {
  const { law, ...parameters } = fit.parameters;
  const fromAge = fit.rates[0]?.age ?? 0;

  return (
    <>
      <Headline
        action={<UseInDraft targets={asLaw(fit.parameters)} />}
        sentence={t("{law}'s law explains {rSquared} of the variance in log mortality at ages {from} to {to}.", {
          law: words(law),
          rSquared: percent(fit.rSquared, 2),
          from: fromAge,
          to: fit.rates.at(-1)?.age,
        })}
        figures={Object.entries(parameters).map(([label, value]) => ({ label, unit: NUMBER, value }))}
      />
      <Warnings {...fit} />
      <RatesChart
        title={t("The table and the fitted law")}
        height={320}
        tables={[
          { name: t("Table"), fromAge, rates: fit.rates.map(({ actual }) => actual), as: "dots" },
          { name: words(law), fromAge, rates: fit.rates.map(({ fitted }) => fitted) },
        ]}
      />
    </>
  );
}

function RateFit({ fit, request: { values = [] }, dates }: History & { fit: Schema<"ShortRateFit"> }) {
  const { mean, speed } = fit.parameters;
  return (
    <>
      <Headline
        action={<UseInDraft targets={inEachBasis("interest", fit.parameters)} />}
        sentence={t("Rates revert to {mean}, closing half the gap in {years} years.", {
          mean: percent(mean, 2),
          years: fixed(Math.LN2 / speed, 1),
        })}
        figures={figuresOf(fit)}
      />
      <Warnings {...fit} />
      <SeriesChart
        title={t("The history and the fitted mean")}
        {...periods(values.length, dates)}
        unit={PERCENT}
        series={[
          { name: t("Rate"), values },
          { name: t("Long-run mean"), values: values.map(() => mean), as: "dashed" },
        ]}
      />
    </>
  );
}

function logReturns({ values = [], valuesAre }: Schema<"CalibrationRequest">): number[] {
  if (valuesAre === "prices") {
    return values.slice(1).map((price, index) => Math.log(price / (values[index] ?? price)));
  }
  return valuesAre === "returns" ? values.map(Math.log1p) : values;
}

function ReturnFit({ fit, request, dates }: History & { fit: ReturnsFit }) {
  const returns = logReturns(request);
  const axis = periods(returns.length, dates);
  const { parameters } = fit;
  const yearly = (sigma: number) => percent(sigma * Math.sqrt(parameters.periodsPerYear));
  const level = (value: number) => returns.map(() => value);
  const [mu, sigma] = "mu" in parameters ? [parameters.mu, parameters.sigma] : [parameters.mu1, parameters.sigma1];
  const regimes = "regime2Probabilities" in fit ? fit.regime2Probabilities : undefined;
  const sentence =
    regimes && "sigma2" in parameters
      ? t("Volatility is {sigma} a year in calm periods, and {sigma2} in the {stationary} that are turbulent.", {
          sigma: yearly(sigma),
          sigma2: yearly(parameters.sigma2),
          stationary: percent(regimes.stationary, 0),
        })
      : t("Volatility is {sigma} a year, over {observations, plural, one {# return} other {# returns}}.", {
          sigma: yearly(sigma),
          observations: fit.observations,
        });
  return (
    <>
      <Headline
        action={<UseInDraft targets={asFundReturn(parameters)} />}
        sentence={sentence}
        figures={figuresOf(fit)}
      />
      <Warnings {...fit} />
      <SeriesChart
        title={t("Log returns and the fit")}
        {...axis}
        unit={PERCENT}
        series={[{ name: t("Log return"), values: returns, as: "bars" }]}
        bands={[
          {
            name: regimes ? t("Two deviations about the mean of the calm regime") : t("Two deviations about the mean"),
            low: { name: t("Two deviations below"), values: level(mu - 2 * sigma) },
            high: { name: t("Two deviations above"), values: level(mu + 2 * sigma) },
          },
        ]}
      />
      {regimes && (
        <SeriesChart
          title={t("Chance of the turbulent regime")}
          height={170}
          {...axis}
          unit={PERCENT}
          series={[{ name: t("Given the whole history"), values: regimes.smoothed, as: "area", colour: COLOURS.amber }]}
        />
      )}
      <TableCard
        title={t("What 1 in the fund grows to")}
        rows={fit.accumulation}
        columns={[
          { label: t("Years"), unit: WHOLE, value: (tails) => tails.years },
          ...Object.entries({ p01: 0.01, p05: 0.05, p10: 0.1, p50: 0.5, p90: 0.9, p95: 0.95 }).map(([name, share]) => ({
            label: t("{share} point", { share: percent(share, 0) }),
            unit: FACTOR,
            value: (tails: Schema<"AccumulationTails">) => tails[name as keyof typeof tails],
          })),
          { label: t("Mean"), unit: FACTOR, value: (tails) => tails.mean },
        ]}
      />
    </>
  );
}

export function FitView({ request, result, dates }: Calculated<"calibration"> & { dates?: string[] }) {
  if ("rSquared" in result) {
    return <LawFit fit={result as Schema<"MortalityFit">} />;
  }
  return "accumulation" in result ? (
    <ReturnFit fit={result as unknown as ReturnsFit} request={request} dates={dates} />
  ) : (
    <RateFit fit={result} request={request} dates={dates} />
  );
}
