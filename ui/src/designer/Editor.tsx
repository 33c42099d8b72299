import { createContext, memo, useCallback, useContext, useLayoutEffect, useRef } from "react";
import { type Definition, useScenarioSets, useTables } from "../api/catalog";
import type { Schema } from "../api/client";
import { saveFile } from "../api/download";
import type { Problem } from "../api/problems";
import type { Live } from "../api/useLive";
import { useOffered } from "../assumptions/withdrawals";
import { Card, Code } from "../components/Layout";
import { ResultButton } from "../components/outdated";
import { Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { type Tab, Tabs } from "../components/Tabs";
import { BUILT_IN_ATTRIBUTES } from "../forms/conditions";
import { Fields } from "../forms/Fields";
import { Form } from "../forms/Form";
import { type Sample, SampleContext } from "../forms/FormulaValues";
import { Grid } from "../forms/Grid";
import { isSame } from "../forms/paths";
import { VariantFields } from "../forms/VariantFields";
import { t } from "../language/t";
import { speakOf } from "../language/terms";
import { BasisEditor } from "./BasisEditor";
import { ExpectedSales } from "./ExpectedSales";
import { LookupEditor } from "./LookupEditor";
import { IDENTITY, PERIODS } from "./options";
import { Packs } from "./Packs";
import { followRename, type Retyping } from "./renames";
import { ShariaTerms } from "./ShariaTerms";
import { StateDiagram } from "./StateDiagram";
import { stateNames } from "./states";
import { type Offers, rowTables } from "./tables";

type TableName = Extract<keyof ReturnType<typeof rowTables>, keyof Definition>;

const TABLE_TABS: { id: string; label: string; tables: TableName[] }[] = [
  { id: "benefits", label: t("Benefits"), tables: ["benefits", "loyaltyBonuses", "bonuses", "riders"] },
  { id: "charges", label: t("Allocation and charges"), tables: ["allocation", "charges", "withdrawalFees"] },
  { id: "premiums", label: t("Premiums"), tables: ["premiumRates", "premiumAdjustments", "rounding"] },
  { id: "expenses", label: t("Expenses"), tables: ["expenses"] },
  { id: "mortality", label: t("Mortality"), tables: ["mortality"] },
  { id: "eligibility", label: t("Eligibility"), tables: ["eligibility"] },
];

const PASTING = t("Paste a block from Excel into any cell: it fills to the right and down, adding rows as needed.");

interface Props {
  definition: Definition;
  /** Left out to show the definition and no more. */
  onChange?(definition: Definition): void;
  problems?: Problem[];
  /** Gives the tabs of YAML and DRL. */
  validated?: Live<Schema<"ValidDefinition">>;
  /** Gives formulas their values. */
  sample?: Sample;
}

function useOffers(definition: Definition): Offers {
  return {
    attributes: [...BUILT_IN_ATTRIBUTES, ...(definition.attributes ?? []).filter(({ name }) => name)],
    tables: useOffered("table", useTables().data),
    scenarioSets: useOffered("scenario-set", useScenarioSets().data),
    funds: (definition.funds ?? []).map(({ name }) => name).filter(Boolean),
    states: stateNames(definition),
    isSharia: definition.sharia !== undefined,
  };
}

export function Source({ title, file, text }: { title: string; file: string; text: string }) {
  const save = <ResultButton onClick={() => saveFile(new Blob([text]), file)}>{t("Download")}</ResultButton>;
  return (
    <Card title={title} actions={save}>
      <Code label={t("{title}: text", { title })} text={text} />
    </Card>
  );
}

const ValidatedContext = createContext<Props["validated"]>(undefined);

function Generated({ part, title, file }: { part: "yaml" | "rules"; title: string; file: string }) {
  const validated = useContext(ValidatedContext);
  return (
    validated && <Loaded of={validated}>{(valid) => <Source title={title} file={file} text={valid[part]} />}</Loaded>
  );
}

/** A whole definition, a tab for each part. */
export function Editor({ onChange, validated, ...props }: Props) {
  const latest = useRef(onChange);
  useLayoutEffect(() => {
    latest.current = onChange;
  });
  const change = useCallback((edited: Definition) => latest.current?.(edited), []);
  return (
    <ValidatedContext value={validated}>
      <SteadyParts {...props} onChange={onChange && change} hasSources={validated !== undefined} />
    </ValidatedContext>
  );
}

/** Each edit brings several answers, and most of them change nothing here. */
const SteadyParts = memo(
  Parts,
  ({ definition, onChange, ...rest }, { definition: nextDefinition, onChange: nextOnChange, ...nextRest }) =>
    definition === nextDefinition && onChange === nextOnChange && isSame(rest, nextRest),
);

type PartsProps = Omit<Props, "validated"> & { hasSources: boolean };

function Parts({ definition, onChange, problems = [], hasSources, sample = {} }: PartsProps) {
  speakOf(definition);
  const readOnly = !onChange;
  const here = useAddress();
  const retyping = useRef<Retyping>(new Map());
  const offers = useOffers(definition);
  const tables = rowTables(offers);
  const problemsIn = (parts: string[]) =>
    problems.filter(({ field }) => parts.includes(field.split(/[.[]/)[0] ?? "")).length;
  const isShown = (name: TableName) => {
    const table = tables[name];
    return definition[name] !== undefined || (!readOnly && (!("only" in table) || table.only === definition.kind));
  };
  const grids = (names: TableName[]) =>
    names.filter(isShown).map((name) => (
      <Card key={name}>
        <Grid path={[name]} spec={tables[name]} />
      </Card>
    ));
  // The tab stays while it is open, so that the last state can be removed and another added.
  const hasStates = (definition.states ?? definition.transitions) !== undefined || here.text("tab") === "states";
  const addStates = () => {
    onChange?.({ ...definition, states: [{ name: "healthy" }, { name: "disabled", premiums: "waived" }] });
    here.set({ tab: "states" });
  };
  const states: Tab = {
    id: "states",
    label: t("States"),
    problems: problemsIn(["states", "transitions"]),
    content: (
      <>
        {grids(["states", "transitions"])}
        <StateDiagram definition={definition} />
      </>
    ),
  };
  const terms = (
    <>
      <Card title={t("Plan")}>
        <Fields specs={IDENTITY} />
        <VariantFields path={["term"]} label={t("Term")} variants={PERIODS} />
        <VariantFields
          path={["premiumTerm"]}
          label={t("Premium term")}
          variants={PERIODS}
          blank={t("The whole term")}
        />
      </Card>
      {grids(["funds", "attributes"])}
      {!hasStates && !readOnly && (
        <Card
          title={t("States")}
          actions={
            <button type="button" onClick={addStates}>
              {t("Add states")}
            </button>
          }
        >
          <p className="note">{t("None. Disability income, staged illness and assumed premium holidays need them.")}</p>
        </Card>
      )}
      <ShariaTerms />
      <Packs />
    </>
  );
  const source = (id: "yaml" | "rules", label: string, title: string): Tab[] =>
    hasSources
      ? [
          {
            id,
            label,
            content: <Generated part={id} title={title} file={`${definition.code}.${label.toLowerCase()}`} />,
          },
        ]
      : [];
  const tabs: Tab[] = [
    {
      id: "terms",
      label: t("Terms"),
      problems: problemsIn([
        ...IDENTITY.map(({ path }) => path.replace(/\..*/, "")),
        "term",
        "premiumTerm",
        "funds",
        "attributes",
        "packs",
        "sharia",
      ]),
      content: terms,
    },
    ...(hasStates ? [states] : []),
    ...TABLE_TABS.filter((tab) => tab.tables.some(isShown)).map((tab) => ({
      ...tab,
      problems: problemsIn(tab.tables),
      content: (
        <>
          {grids(tab.tables)}
          {!readOnly && <p className="note no-print">{PASTING}</p>}
        </>
      ),
    })),
    ...(readOnly && !definition.lookups
      ? []
      : [{ id: "lookups", label: t("Lookups"), problems: problemsIn(["lookups"]), content: <LookupEditor /> }]),
    {
      id: "bases",
      label: t("Bases"),
      problems: problemsIn(["bases"]),
      content: (["profit", "pricing", "reserving", "guaranteed"] as const).map((purpose) => (
        <BasisEditor key={purpose} purpose={purpose} offers={offers} tables={tables} />
      )),
    },
    ...(readOnly && !definition.sales
      ? []
      : [{ id: "sales", label: t("Sales"), problems: problemsIn(["sales"]), content: <ExpectedSales /> }]),
    ...source("yaml", "YAML", t("The definition as YAML")),
    ...source("rules", "DRL", t("The rules generated from it")),
  ];
  return (
    <Form
      schema="Definition"
      value={definition}
      onChange={(edited) => onChange?.(followRename(definition, edited, retyping.current))}
      problems={problems}
      currency={definition.currency ?? ""}
      kind={definition.kind}
      attributes={offers.attributes}
      readOnly={readOnly}
    >
      <SampleContext value={sample}>
        <Tabs
          label={t("Definition")}
          tabs={tabs}
          value={here.text("tab") ?? (definition.kind === "unit-linked" ? "charges" : "benefits")}
          onChange={(tab) => here.set({ tab })}
        />
      </SampleContext>
    </Form>
  );
}
