import { Link } from "react-router";
import { useSession } from "../access/session";
import { type Request, usePreview } from "../api/calculations";
import { type Definition, useProducts, type Version } from "../api/catalog";
import { problemsOf, within } from "../api/problems";
import { usePlan } from "../api/usePlan";
import { useScenarioLimit } from "../api/useScenarioLimit";
import { MarginChoices } from "../company/MarginChoices";
import { PlanEditor } from "../company/PlanEditor";
import { MixEditor, type Sales } from "../compare/SalesEditor";
import { Card, Notice, Page } from "../components/Layout";
import { Empty, Loaded, Loading } from "../components/States";
import { recall, useAddress } from "../components/state";
import { Tabs } from "../components/Tabs";
import { workKey } from "../designer/work";
import { Fields } from "../forms/Fields";
import { Form } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { schemaOfRequest } from "../forms/help";
import { t } from "../language/t";
import { LeftOut, useFitting } from "../policy/fitting";
import { PolicyForm } from "../policy/PolicyForm";
import { type Policy, useTriedPolicy } from "../policy/sample";
import { Status } from "../products/Status";
import { VersionPicker } from "../products/VersionPicker";
import { ResultView } from "../runs/ResultView";
import { StoreButton } from "../runs/StoreButton";
import { asPinned, onSets, type SetVersions, useInherited } from "../sets/attributes";
import { SetChoices } from "../sets/SetChoices";
import { setsOf } from "../sets/sets";
import { address, parseVersionKey, versionKey } from "../shell/addresses";
import { CALCULATIONS, type Calculation, requestFields, type Settings, shockGrid } from "./calculations";
import { ModelList } from "./ModelList";

const TYPING_PAUSE = 250;

interface Props {
  version: Version;
  /** Its definition, with what the first settings need to know of its sets. */
  inherited: Definition;
  calculation: Calculation;
  policy: Policy;
  onPolicy(policy: Policy): void;
}

function Workspace({ version, inherited, calculation, policy: whole, onPolicy }: Props) {
  const here = useAddress();
  const asked = here.json<Settings>(calculation.type);
  const chosenSets = asked?.assumptionSets as SetVersions | undefined;
  const definition = onSets(version.definition, { ...version.pins.assumptionSets, ...chosenSets });
  const fitting = useFitting(definition);
  const policy = fitting.policy(whole);
  const initial = calculation.initial(inherited, policy);
  const limit = useScenarioLimit(chosenSets);
  const given = asked ?? initial;
  const usual = initial.simulation?.scenarios;
  const isUsual = usual !== undefined && given.simulation?.scenarios === usual;
  const settings: Settings = {
    ...given,
    ...(isUsual && { simulation: { ...given.simulation, scenarios: limit.cap(usual) } }),
    ...(given.mix && { mix: given.mix.map((each) => ({ ...each, policy: fitting.policy(each.policy ?? {}) })) }),
  };
  const request = { product: version.code, version: version.version, ...requestFields(calculation, settings, policy) };
  const live = usePreview(request as Request, TYPING_PAUSE);
  const preview = isUsual ? limit.watch(live) : live;
  const problems = problemsOf(preview.error);
  const sets = setsOf(definition);
  const change = (next: Settings) =>
    here.set({ [calculation.type]: calculation.adjust?.(settings, next, definition, policy) ?? next });
  const fields = calculation.fields(definition, settings).filter(({ only }) => !only || only === definition.kind);
  const mixing = calculation.mixes && (
    <button
      type="button"
      className="no-print"
      onClick={() => change({ ...settings, mix: settings.mix ? undefined : [{ weight: 1, policy }] })}
    >
      {settings.mix ? t("Use one policy") : t("Use a mix")}
    </button>
  );
  return (
    <Form
      schema={schemaOfRequest(calculation.type)}
      value={settings}
      onChange={change}
      problems={problems}
      currency={version.currency}
      kind={version.kind}
    >
      <div className="with-side">
        <div className="stack">
          <Card title={settings.mix ? t("Sales") : t("Policy")} actions={mixing}>
            {settings.mix ? (
              <p className="note">
                {t("A mix of {count, plural, one {# policy} other {# policies}}, listed above the results.", {
                  count: settings.mix.length,
                })}
              </p>
            ) : (
              <PolicyForm
                definition={definition}
                policy={policy}
                onChange={(edited) => onPolicy(fitting.restored(edited, whole))}
                problems={within("policy", problems)}
                without={calculation.without?.(settings)}
              />
            )}
            {!settings.mix && <LeftOut names={fitting.leftOut(whole)} />}
          </Card>
          {(fields.length + sets.length > 0 || calculation.type === "psak117") && (
            <Card title={t("Settings")}>
              {calculation.type === "psak117" && <MarginChoices hasUnits={definition.kind === "unit-linked"} />}
              <Fields specs={fields}>{sets.length > 0 && <SetChoices offers={(code) => sets.includes(code)} />}</Fields>
            </Card>
          )}
          <div className="actions no-print">
            <StoreButton
              request={preview.busy && preview.error ? undefined : (request as Request)}
              error={preview.error}
            />
          </div>
        </div>
        <div className="stack">
          {calculation.type === "business-plan" && <PlanEditor definition={definition} />}
          {calculation.mixes && settings.mix && (
            <MixEditor
              definition={definition}
              sales={{ mix: settings.mix as Sales["mix"] }}
              onChange={({ mix }) => change({ ...settings, mix })}
              problems={problems}
            />
          )}
          <Loaded of={preview} keep>
            {(calculated) => <ResultView calculated={calculated} />}
          </Loaded>
          {calculation.type === "model-comparison" && <ModelList />}
          {calculation.type === "sensitivities" && (
            <Card>
              <Grid path={["shocks"]} spec={shockGrid(definition)} />
            </Card>
          )}
        </div>
      </div>
    </Form>
  );
}

function Calculations({ version }: { version: Version }) {
  const here = useAddress();
  const [sample, setSample] = useTriedPolicy(version);
  const policy = here.json<Policy>("policy") ?? sample;
  const inherited = useInherited(asPinned(version));
  if (!policy || !inherited) {
    return <Loading />;
  }
  const onPolicy = (next: Policy) => {
    setSample(next);
    here.set({ policy: next });
  };
  const tabs = CALCULATIONS.filter(
    ({ only, suits }) => (!only || only === version.kind) && (suits?.(version.definition) ?? true),
  ).map((calculation) => ({
    id: calculation.type,
    label: calculation.label,
    content: (
      <Workspace
        version={version}
        inherited={inherited}
        calculation={calculation}
        policy={policy}
        onPolicy={onPolicy}
      />
    ),
  }));
  const usual = version.definition.bases?.profit ? "profit-test" : "pricing";
  return (
    <Tabs
      label={t("Calculation")}
      tabs={tabs}
      value={here.text("type") ?? usual}
      onChange={(type) => here.set({ type })}
    />
  );
}

export function CalculatePage() {
  const here = useAddress();
  const { name } = useSession();
  const products = useProducts();
  const usual = products.data?.find(({ inForce }) => inForce) ?? products.data?.[0];
  const id =
    parseVersionKey(here.text("of")) ??
    (usual && { code: usual.code, version: usual.inForce ?? usual.versions.length });
  const version = usePlan(id);
  const choose = (next: typeof id) => {
    const stale = next?.code === id?.code ? [] : ["policy", ...CALCULATIONS.map(({ type }) => type)];
    here.set({ of: next && versionKey(next), ...Object.fromEntries(stale.map((name) => [name, undefined])) });
  };
  const actions = id && (
    <div className="toolbar">
      <VersionPicker label={t("Version")} value={id} onChange={choose} />
      <Link className="button" to={address.design(id)}>
        {t("Definition")}
      </Link>
    </div>
  );
  return (
    <Page
      title={version.data ? t("Calculate: {name}", { name: version.data.name }) : t("Calculate")}
      badge={version.data && <Status of={version.data} prefix={`v${version.data.version} `} />}
      actions={actions}
    >
      {id && recall(workKey(name, id)) !== undefined && (
        <Notice tone="warn">{t("This draft has unsaved changes, which are not in these figures.")}</Notice>
      )}
      {id ? (
        <Loaded of={version}>{(found) => <Calculations key={versionKey(found)} version={found} />}</Loaded>
      ) : (
        <Loaded of={products}>{() => <Empty>{t("There is no product to calculate yet.")}</Empty>}</Loaded>
      )}
    </Page>
  );
}
