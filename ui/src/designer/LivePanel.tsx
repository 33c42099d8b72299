import { memo, type ReactNode } from "react";
import { type Calculated, type RequestOf, usePreview } from "../api/calculations";
import { type Definition, useVersion, type Version } from "../api/catalog";
import { problemsOf, within } from "../api/problems";
import { useScenarioLimit } from "../api/useScenarioLimit";
import { DistributionChart } from "../charts/DistributionChart";
import { SeriesChart } from "../charts/SeriesChart";
import { COLOURS } from "../charts/theme";
import { type Figure, Figures } from "../components/Figures";
import { Card, Scroll } from "../components/Layout";
import { Loaded } from "../components/States";
import { money, PERCENT } from "../format/numbers";
import { midSentence } from "../format/words";
import { t } from "../language/t";
import { LeftOut, useFitting } from "../policy/fitting";
import { PolicyButton } from "../policy/PolicyForm";
import { type Policy, useSamplePolicy } from "../policy/sample";
import { AnswerOrigin } from "../results/SaveAnswer";
import { WhoIsWhere } from "../results/StatesView";
import { profitSentence } from "../results/sentences";
import { valueFigures } from "../results/ValueView";
import { useEffectOf } from "../review/effect";
import { asPinned, useInherited } from "../sets/attributes";
import { isRandom } from "./options";

const SIMULATION = { scenarios: 10_000, seed: 1 };

/** The sample policy's results under the definition being edited, and under the version that it replaces. */
export function useLiveResults(definition: Definition, version: Version, isEdited: boolean) {
  const [policy, setPolicy, leftOut, whole] = useSamplePolicy(version, isEdited ? definition : undefined);
  const replaces = useEffectOf(version).data?.replaces;
  const baseline = replaces === undefined ? undefined : { code: version.code, version: replaces };
  const declaring = isEdited ? definition : asPinned(version);
  const inherited = useInherited(declaring);
  const profit = inherited?.bases?.profit;
  const old = useVersion(baseline).data;
  const fitting = useFitting(old && asPinned(old));
  const limit = useScenarioLimit([profit?.fundReturn, profit?.fundReturns, profit?.use, baseline?.version]);
  const simulation = isRandom(profit) ? { ...SIMULATION, scenarios: limit.cap(SIMULATION.scenarios) } : undefined;
  const ask = (subject: object, policy?: Policy): RequestOf<"profit-test" | "pricing"> | undefined =>
    inherited &&
    policy &&
    (profit || definition.kind === "unit-linked"
      ? { type: "profit-test", ...subject, policy, simulation }
      : { type: "pricing", ...subject, policy });
  // A stored version may have pinned older tables than its definition would now find.
  const subject = isEdited ? { definition } : { product: version.code, version: version.version };
  const main = limit.watch(usePreview(ask(subject, policy)));
  const before = limit.watch(
    usePreview(old && ask({ product: old.code, version: old.version }, whole && fitting.policy(whole))),
  );
  return {
    policy,
    setPolicy,
    leftOut,
    /** Whose attributes the policy's form offers. */
    declaring,
    /** The number of scenarios, where a scenario set has fewer than usual. */
    fewer: simulation && simulation.scenarios < SIMULATION.scenarios ? simulation.scenarios : undefined,
    main: { ...main, busy: main.busy || before.busy },
    before: before.error ? undefined : before.data,
    baseline,
  };
}

type Results = ReturnType<typeof useLiveResults>;

/** It is drawn for each answer, and not for each keystroke. */
const Profit = memo(function Profit({
  now,
  before,
  against,
}: {
  now: Calculated<"profit-test">;
  before?: Results["before"];
  against: string;
}) {
  const { result } = now;
  const old = before?.type === "profit-test" ? before.result : undefined;
  const unit = money(result.currency);
  const { distribution } = result;
  // The figures speak of the same value as the sentence does: after tax and capital, where there are any.
  const isNet = Boolean(result.newBusinessValue ?? old?.newBusinessValue);
  const [spread, oldSpread] = [result, old].map((each) => each?.vnbDistribution ?? each?.distribution);
  const margin: Figure = {
    label: t("Margin"),
    unit: PERCENT,
    value: result.margin,
    before: old?.margin,
    better: "higher",
  };
  return (
    <>
      <section className="card" aria-label={t("Summary")}>
        <p className="lead">{profitSentence(result)}</p>
        <Figures
          figures={[
            {
              label: result.tabarru ? t("Contribution") : t("Premium"),
              unit,
              value: result.premium,
              before: old?.premium,
            },
            { label: "NPV", unit, value: result.npv, before: old?.npv, better: "higher" },
            ...(isNet ? valueFigures(result, unit, old) : [margin]),
            {
              label: t("Largest qardh"),
              unit,
              value: result.tabarru?.largestQardh,
              before: old?.tabarru?.largestQardh,
              better: "lower",
            },
            {
              label: isNet ? t("Mean value of new business") : t("Mean NPV"),
              unit,
              value: spread?.mean,
              before: oldSpread?.mean,
              better: "higher",
            },
            {
              label: isNet ? t("Its worst 5%") : t("Worst 5%"),
              unit,
              value: spread?.cte95,
              before: oldSpread?.cte95,
              better: "higher",
            },
            {
              label: t("Chance of loss"),
              unit: PERCENT,
              value: spread?.lossProbability,
              before: oldSpread?.lossProbability,
              better: "lower",
            },
          ]}
        />
        {old && <p className="note">{t("Changes are against {against}.", { against: midSentence(against) })}</p>}
      </section>
      <WhoIsWhere {...result} height={140} />
      <SeriesChart
        title={t("Profit signature")}
        height={140}
        xLabel={t("Year")}
        unit={unit}
        series={[
          { name: t("This version"), values: result.profitSignature, as: "bars" },
          ...(old ? [{ name: against, values: old.profitSignature, colour: COLOURS.amber }] : []),
        ]}
      />
      {distribution && (
        <DistributionChart
          title={t("NPV distribution")}
          height={140}
          of="NPV"
          unit={unit}
          spreads={[
            { name: t("This version"), histogram: distribution.histogram },
            ...(old?.distribution ? [{ name: against, histogram: old.distribution.histogram }] : []),
          ]}
        />
      )}
    </>
  );
});

function Premium({ now: { result }, before }: { now: Calculated<"pricing">; before?: Results["before"] }) {
  const old = before?.type === "pricing" ? before.result : undefined;
  const unit = money(result.currency);
  return (
    <Card title={t("Premium")} note={t("Add a profit basis to see the profit as you type.")}>
      <Figures
        figures={[
          { label: t("Charged"), unit, full: true, value: result.chargedPremium, before: old?.chargedPremium },
          { label: t("Gross"), unit, full: true, value: result.grossPremium, before: old?.grossPremium },
          { label: t("Net"), unit, full: true, value: result.netPremium, before: old?.netPremium },
        ]}
      />
    </Card>
  );
}

/** `children` come before the results, so that they are in view without scrolling. */
export function LivePanel({ live, children }: { live: Results; children?: ReactNode }) {
  const { policy, main, before, baseline } = live;
  return (
    <aside className="stack live" aria-label={t("Live results")}>
      {policy && (
        <PolicyButton
          label={t("Sample policy")}
          definition={live.declaring}
          policy={policy}
          onChange={live.setPolicy}
          problems={within("policy", problemsOf(main.error))}
        />
      )}
      <LeftOut names={live.leftOut} />
      <AnswerOrigin />
      {children && <Scroll label={t("Findings")}>{children}</Scroll>}
      {live.fewer && (
        <p className="note">
          {t("The scenario set has only {count, number} scenarios, so that many are run.", { count: live.fewer })}
        </p>
      )}
      <Loaded of={main} keep>
        {(now) =>
          now.type === "pricing" ? (
            <>
              <Premium now={now} before={before} />
              <WhoIsWhere {...now.result} height={140} />
            </>
          ) : (
            <Profit now={now} before={before} against={t("Approved v{version}", { version: baseline?.version })} />
          )
        }
      </Loaded>
    </aside>
  );
}
