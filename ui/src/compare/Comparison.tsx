import { useQueries } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { type RequestOf, usePreview } from "../api/calculations";
import { type Definition, type Version, type VersionId, versionQuery } from "../api/catalog";
import { isTooLong, problemsOf } from "../api/problems";
import type { Live } from "../api/useLive";
import { useScenarioLimit } from "../api/useScenarioLimit";
import { riskFields, type Settings, simulationFields, simulationOf } from "../calculate/calculations";
import { Card } from "../components/Layout";
import { Failure, Loaded, Loading } from "../components/States";
import { useAddress } from "../components/state";
import { isRandom } from "../designer/options";
import { FieldList } from "../forms/Fields";
import { Form } from "../forms/Form";
import { t } from "../language/t";
import { useFitting } from "../policy/fitting";
import { useTriedPolicy } from "../policy/sample";
import { MEASURES, measureFields, yardstick } from "../results/measures";
import { Warnings } from "../results/Projection";
import { StoreButton } from "../runs/StoreButton";
import { asPinned, useInherited } from "../sets/attributes";
import { Changes, ComparisonView } from "./ComparisonView";
import { Curves } from "./Curves";
import { GainsAndLosses, useHeatMap } from "./GainsAndLosses";
import { MeasuresTable } from "./MeasuresTable";
import { MixEditor, type Sales, SalesChoice } from "./SalesEditor";

const TYPING_PAUSE = 300;
const USUAL_SCENARIOS = 2000;

interface Props {
  /** Two to five. The waterfall and the heat map go from the first to the last. */
  ids: VersionId[];
  /** The last of them, whose definition says what a policy needs. */
  last: Version;
  /** The choice of versions, where there is one. */
  children?: ReactNode;
  /** Shown after the changes and their worth. */
  afterChanges?: ReactNode;
}

function Compared({
  ids,
  last,
  sales: given,
  inherited,
  children,
  afterChanges,
}: Props & { sales: Sales; inherited: Definition }) {
  const here = useAddress();
  const definition = asPinned(last);
  const compared = useQueries({ queries: ids.map((id) => versionQuery(id)) }).flatMap(({ data }) => data ?? []);
  const fitting = useFitting(compared.length === ids.length ? definition : undefined, compared.map(asPinned));
  const sales: Sales = given.policy
    ? { policy: fitting.policy(given.policy) }
    : { mix: given.mix?.map((each) => ({ ...each, policy: fitting.policy(each.policy ?? {}) })) };
  const limit = useScenarioLimit(ids.map(({ code, version }) => [code, version]));
  const profit = inherited.bases?.profit;
  const chosen = here.json<Settings>("settings");
  const settings = chosen ?? (isRandom(profit) ? { simulation: { scenarios: limit.cap(USUAL_SCENARIOS) } } : {});
  const watch = <Data,>(preview: Live<Data>) => (chosen ? preview : limit.watch(preview));
  const measure = settings.measure ?? (profit ? "npv" : "grossPremium");
  const simulation = simulationOf(settings);
  const showsRisks = MEASURES[measure].needs === "simulation" || settings.simulation?.risks !== undefined;
  const versions = ids.map(({ code, version }) => ({ product: code, version }));
  const ends = { from: versions[0] ?? {}, to: versions.at(-1) ?? {} };
  const measuring = { ...ends, ...yardstick({ ...settings, measure }, simulation) };
  const request: RequestOf<"comparison"> = { type: "comparison", ...measuring, ...sales };
  const comparison = usePreview(request, TYPING_PAUSE);
  const beside: RequestOf<"side-by-side"> = { type: "side-by-side", versions, ...sales, simulation };
  const sideBySide = watch(usePreview(beside, TYPING_PAUSE));
  // What changed can be told even when its worth cannot.
  const difference = usePreview(comparison.error ? { type: "difference", ...ends } : undefined);
  const problems = problemsOf(comparison.error ?? sideBySide.error);
  const selling = {
    definition,
    sales,
    problems,
    onChange: (next: Sales) => here.set({ sales: next.policy || next.mix ? next : undefined }),
  };
  const policy = sales.policy ?? sales.mix?.[0]?.policy;
  const map = useHeatMap(policy && { type: "grid", ...measuring, policy }, TYPING_PAUSE);
  // A part that was refused is not on the screen, and would have the whole run refused. One that is too long goes as a job.
  const isKept = (error: Error | null) => !error || isTooLong(error);
  const shown = {
    ...request,
    sideBySide: isKept(sideBySide.error) ? { versions, simulation } : undefined,
    grid: map && isKept(sideBySide.error) && isKept(map.grid.error) ? map.axes : undefined,
  };
  const isSettled = ![comparison, sideBySide, map?.grid].some((part) => part?.busy && part.error);
  const obstacle = comparison.error ?? [sideBySide.error, map?.grid.error ?? null].find(isTooLong) ?? null;
  return (
    <>
      <Card>
        {children}
        <div className="toolbar">
          <SalesChoice {...selling} />
          <Form
            schema="ComparisonRequest"
            value={{ ...settings, measure } as Settings}
            onChange={(next) => here.set({ settings: next })}
            problems={problems}
            currency={definition.currency}
          >
            <FieldList
              specs={[...measureFields(measure), ...simulationFields(), ...(showsRisks ? riskFields(settings) : [])]}
            />
          </Form>
          <div className="actions end no-print">
            {isKept(comparison.error) || sideBySide.error ? (
              <StoreButton request={isSettled ? shown : undefined} error={obstacle} />
            ) : (
              // With no waterfall there is no comparison to hold the other parts, so each is a run of its own.
              <>
                <StoreButton
                  label={t("Store the side by side")}
                  request={isSettled ? beside : undefined}
                  error={null}
                />
                {map && policy && (
                  <StoreButton
                    label={t("Store the heat map")}
                    request={isSettled ? { type: "grid", ...measuring, policy, ...map.axes } : undefined}
                    error={map.grid.error}
                  />
                )}
              </>
            )}
          </div>
        </div>
      </Card>
      {!sales.policy && <MixEditor {...selling} />}
      <Loaded of={comparison}>{(calculated) => <ComparisonView {...calculated} />}</Loaded>
      {difference.data && <Changes changes={difference.data.result.changes} />}
      {afterChanges}
      {!comparison.error && <Failure error={sideBySide.error} />}
      {comparison.error && !sideBySide.error && <Warnings {...sideBySide.data?.result} />}
      {!sideBySide.error && (
        <Loaded of={sideBySide}>
          {({ result }) => (
            <div className="columns">
              <MeasuresTable result={result} />
              {map && <GainsAndLosses {...map} />}
              <Curves result={result} />
            </div>
          )}
        </Loaded>
      )}
    </>
  );
}

/** Versions compared in words and in money. All that it depends on is in the address. */
export function Comparison(props: Props) {
  const here = useAddress();
  const [sample] = useTriedPolicy(props.last);
  const inherited = useInherited(asPinned(props.last));
  const expected = props.last.definition.sales;
  const sales = here.json<Sales>("sales") ?? (expected && { mix: expected.mix });
  // The sample policy is this browser's own, so it too must go into the address for a link to show the same.
  useEffect(() => {
    if (!sales && sample) {
      here.set({ sales: { policy: sample } });
    }
  });
  return sales && inherited ? <Compared {...props} sales={sales} inherited={inherited} /> : <Loading />;
}
