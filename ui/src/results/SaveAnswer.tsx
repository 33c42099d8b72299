import { Link, useLocation, useNavigate } from "react-router";
import { useSession } from "../access/session";
import type { Calculated, RequestOf } from "../api/calculations";
import { addVersion, useScenarioSets, useTables, useVersion, type Version, type VersionId } from "../api/catalog";
import { useChange } from "../api/useChange";
import { useLookups } from "../assumptions/LookupsTab";
import { Notice } from "../components/Layout";
import { ResultButton } from "../components/outdated";
import { Failure } from "../components/States";
import { rich, t } from "../language/t";
import { type Policy, tryPolicy } from "../policy/sample";
import type { SetVersions } from "../sets/attributes";
import { useSets } from "../sets/sets";
import { address } from "../shell/addresses";
import { withAnswer, withLoading } from "./answers";

/** What the designer is told of the goal seek whose answer it opens on. */
interface Origin {
  sentence: string;
  /** Where the draft is calculated for the goal seek's mix. */
  ofMix?: string;
  /** Whether the draft rests on other versions of tables or sets than the goal seek did. */
  isOnOthers?: boolean;
}

/** Whether a calculation rested on other versions of tables or sets than a new draft will take. */
function useIsBehind(pins: Version["pins"] | undefined, asked: SetVersions = {}): boolean {
  const hasLater = (pinned: Record<string, number> = {}, stored: { code: string; version: number }[] = []) =>
    stored.some(({ code, version }) => version > (pinned[code] ?? version));
  const sets: SetVersions = { ...pins?.assumptionSets, ...asked };
  return [
    hasLater(pins?.tables, useTables().data),
    hasLater(pins?.scenarioSets, useScenarioSets().data),
    hasLater(pins?.lookups, useLookups().data),
    useSets().data?.some(({ code, inForce }) => typeof sets[code] === "number" && sets[code] !== inForce),
  ].includes(true);
}

/** Where the same goal is sought on a version as it now stands. */
function soughtAgain(id: VersionId, request: RequestOf<"goal-seek">): string {
  const { policy, measure, at, of, discount, riskAdjustment, target, vary, min, max, mix, simulation, assumptionSets } =
    request;
  const settings = {
    measure,
    at,
    of,
    discount,
    riskAdjustment,
    target,
    vary,
    min,
    max,
    mix,
    simulation,
    assumptionSets,
  };
  const asked = {
    type: "goal-seek",
    "goal-seek": JSON.stringify(settings),
    ...(policy && { policy: JSON.stringify(policy) }),
  };
  return `${address.calculate(id)}&${new URLSearchParams(asked)}`;
}

interface Props extends Pick<Calculated<"goal-seek">, "request" | "result" | "revisions"> {
  /** As it is shown. */
  value: number;
  sentence: string;
}

/** Keeps a goal seek's answer, and opens it on the policy that it was found for. */
export function SaveAnswer({ request, result, revisions, value, sentence }: Props) {
  const navigate = useNavigate();
  const mayDesign = useSession().can("designer");
  const id = result.version === undefined ? undefined : { code: result.product, version: result.version };
  const source = useVersion(id).data;
  const isOnOthers = useIsBehind(source?.pins, request.assumptionSets);
  // A stored run may be of a revision that has since been saved over. Its answer holds only for its own definition.
  const sought = revisions?.find(({ kind, code }) => kind === "product" && code === result.product)?.revision;
  const isOvertaken = sought !== undefined && source !== undefined && sought < source.revision;
  const fitsNothing = isOvertaken && !result.definition;
  const answered: Policy | undefined = result.policy && { ...result.policy, [result.vary]: value };
  const takesLoading = result.vary === "premium" && source?.kind === "traditional";
  const open = async (added: Version) => {
    const policy = answered ? { ...answered, premium: undefined } : (request.policy ?? request.mix?.[0]?.policy);
    tryPolicy(added.code, policy);
    const mix = new URLSearchParams({ type: "profit-test", "profit-test": JSON.stringify({ mix: request.mix }) });
    const origin: Origin = {
      sentence,
      ofMix: request.mix && `${address.calculate(added)}&${mix}`,
      isOnOthers,
    };
    await navigate(address.design(added), { state: { origin } });
  };
  const save = useChange(async () => {
    const definition = result.definition
      ? withAnswer(result.definition, result.vary, value)
      : await withLoading((source as Version).definition, answered as Policy);
    return addVersion(definition);
  }, open);
  const keepPolicy = () => {
    tryPolicy(result.product, answered);
    return id && navigate(address.design(id), { state: { origin: { sentence } satisfies Origin } });
  };
  return (
    <>
      <Failure error={save.error} />
      {id && isOvertaken && (
        <div className="no-print">
          <Notice tone="warn">
            <p>
              {fitsNothing
                ? t("This version has been edited since the run, so the answer may no longer hold and cannot be saved.")
                : t(
                    "This version has been edited since the run. A new draft has the run's definition, without those edits.",
                  )}{" "}
              <Link to={soughtAgain(id, request)}>{t("Seek the goal again")}</Link>
            </p>
          </Notice>
        </div>
      )}
      <div className="actions no-print">
        {mayDesign && (result.definition || takesLoading) && (
          <ResultButton disabled={save.isPending || fitsNothing} onClick={() => save.mutate()}>
            {result.reached ? t("Save the answer as a new draft") : t("Save the nearest as a new draft")}
          </ResultButton>
        )}
        {answered && id && (
          <ResultButton disabled={!source || fitsNothing} onClick={keepPolicy}>
            {t("Save the answer in the sample policy")}
          </ResultButton>
        )}
      </div>
      {answered && source && (
        <p className="note no-print">
          {takesLoading
            ? t("A draft gets the loading that gives this policy that premium. The loading applies to every policy.")
            : t("The customer chooses this amount, so it belongs to a policy and not to the product.")}{" "}
          {t("The sample policy is kept in this browser only. A stored run keeps the answer for everyone.")}
        </p>
      )}
    </>
  );
}

/** On a version that a goal seek has just opened, what was found, and why the figures beside it may differ. */
export function AnswerOrigin() {
  const origin: Origin | undefined = useLocation().state?.origin;
  return (
    origin && (
      <Notice tone={origin.isOnOthers ? "warn" : "info"}>
        <p>{t("From goal seek: {sentence}", { sentence: origin.sentence })}</p>
        {origin.ofMix && (
          <p>
            {rich("That was for a mix, whose first policy is shown here. <link>Calculate the mix</link>.", {
              link: (within) => <Link to={origin.ofMix ?? ""}>{within}</Link>,
            })}
          </p>
        )}
        {origin.isOnOthers && (
          <p>
            {t("A draft takes today's tables and assumption sets, which may not be those that the goal seek used.")}
          </p>
        )}
      </Notice>
    )
  );
}
