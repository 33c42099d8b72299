import { useState } from "react";
import { Link } from "react-router";
import { useSession } from "../access/session";
import type { RequestOf } from "../api/calculations";
import { codesOf, useTables } from "../api/catalog";
import { problemsOf } from "../api/problems";
import { useKept } from "../components/kept";
import { Card, Page } from "../components/Layout";
import { Empty, Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { ActionForm } from "../forms/ActionForm";
import { choice, named, number, options, rate, series, whole } from "../forms/codecs";
import { FieldList, Labelled } from "../forms/Fields";
import { type FieldSpec, Form, field } from "../forms/Form";
import { helpAt } from "../forms/help";
import { t } from "../language/t";
import { RowsFailure } from "../portfolios/BadRows";
import { columnLabel, UNGROUPED } from "../portfolios/columns";
import { GroupBy } from "../portfolios/GroupBy";
import { useStart } from "../portfolios/jobs";
import { VersionChoices, type Versions } from "../portfolios/VersionChoices";
import { useSets } from "../sets/sets";
import { type List, lastYearsEnd, listField, NO_CENSUS, PERIOD, useCensuses } from "./censuses";

type Chosen = Pick<RequestOf<"experience">, "policyList" | "from" | "to" | "by" | "expected">;
type Against = "products" | "set" | "table" | "rates";

const CLAIMED = "claimed.";
const TIMES = ["policyYear", "attainedAge", "calendarYear"];
const NOT_AMOUNTS =
  /^(id|product|version|count|age|sex|smoker|frequency|term|premiumTerm|durationMonths|status|state)$|Date$|dateOfBirth$|\./;

const AGAINST = options([
  { value: "products", label: t("Each product's own basis") },
  { value: "set", label: t("An assumption set") },
  { value: "table", label: t("A table") },
  { value: "rates", label: t("Rates by policy year") },
]);

function StudyForm({ lists }: { lists: List[] }) {
  const asked = Number(useAddress().text("list"));
  const first = lists.find(({ id }) => id === asked) ?? lists[0];
  const [chosen, setChosen] = useKept<Chosen>("options of the study", { policyList: first?.id, to: lastYearsEnd() });
  const [studied, setStudied] = useKept("studied", "lapse");
  const [against, setAgainst] = useKept<Against>("against", "products");
  const [versions, setVersions] = useKept<Versions>("versions", {});
  const [ticked, setTicked] = useKept("groups", ["policyYear"]);
  const tables = named(codesOf(useTables().data));
  const sets = named(codesOf(useSets().data));
  const list = lists.find(({ id }) => id === chosen.policyList);
  const columns = list?.columns ?? [];
  // A study reads a row far faster than a valuation does.
  const start = useStart(list && list.rows / 10);
  const riders = columns.filter((column) => column.startsWith(CLAIMED));
  const decrements = options([
    { value: "lapse", label: t("Lapses and surrenders") },
    { value: "death", label: t("Deaths") },
    ...riders.map((column) => ({
      value: column,
      label: t("Claims on {rider}", { rider: column.slice(CLAIMED.length) }),
    })),
  ]);
  const amounts = columns.filter((column) => !NOT_AMOUNTS.test(column));
  const groupable = [
    ...TIMES,
    ...columns.filter(
      (column) => ![...UNGROUPED, "issueDate", "status", "sumAssured", "premium", ...riders].includes(column),
    ),
  ];
  const groupBy = ticked.filter((column) => groupable.includes(column));
  const basis = field("expected.basis", t("Basis"), choice("profit", "pricing", "reserving"), {
    blank: t("Profit, or else pricing"),
  });
  const ofExpected: Record<Against, FieldSpec[]> = {
    products: [basis],
    set: [
      field("expected.set", t("Set"), sets),
      field("expected.setVersion", t("Its version"), whole, { blank: t("In force") }),
    ],
    table: [
      field("expected.table", t("Table"), tables),
      field("expected.femaleTable", t("Table for women"), tables, { blank: t("The same") }),
    ],
    rates: [field("expected.rates", t("Rates from year 1 (%)"), series(rate), { wide: true })],
  };
  const [missing, setMissing] = useState(false);
  const needed = against === "products" ? undefined : `expected.${against}`;
  const send = () => {
    const lacks = against !== "products" && chosen.expected?.[against] === undefined;
    setMissing(lacks);
    if (!lacks) {
      start.mutate({
        type: "experience",
        ...chosen,
        ...versions,
        versionAtIssue: true,
        groupBy,
        ...(studied.startsWith(CLAIMED)
          ? { decrement: "rider", rider: studied.slice(CLAIMED.length) }
          : { decrement: studied as "lapse" | "death" }),
      });
    }
  };
  const problems = [
    ...problemsOf(start.error),
    ...(missing && needed ? [{ field: needed, message: t("is required") }] : []),
  ];
  const change = (next: Chosen) => {
    if (next.policyList !== chosen.policyList) {
      setVersions({});
    }
    setMissing(false);
    start.reset();
    setChosen(next);
  };
  return (
    <>
      <Card title={t("What to study")}>
        <ActionForm
          action={start.isPending ? t("Working…") : t("Run the study")}
          onSubmit={send}
          request={{ isPending: start.isPending, error: null }}
        >
          <Form
            schema="ExperienceRequest"
            value={chosen}
            onChange={change}
            problems={problems.filter(({ field: at }) => at !== "policyList")}
            currency=""
          >
            <div className="fields short">
              <FieldList specs={[listField(lists)]} />
              <Labelled
                label={t("Study")}
                codec={decrements}
                help={helpAt("ExperienceRequest", ["decrement"])}
                value={studied}
                onChange={(next) => setStudied((next as string | undefined) ?? "lapse")}
                wide
              />
              <FieldList
                specs={[
                  ...PERIOD,
                  field(
                    "by",
                    t("weight|By"),
                    options(amounts.map((column) => ({ value: column, label: columnLabel(column) }))),
                    {
                      blank: t("Count"),
                    },
                  ),
                ]}
              />
            </div>
            <div className="fields short">
              <Labelled
                label={t("Against")}
                codec={AGAINST}
                help={helpAt("ExperienceRequest", ["expected"])}
                value={against}
                onChange={(next) => {
                  setAgainst((next as Against | undefined) ?? "products");
                  change({ ...chosen, expected: undefined });
                }}
                wide
              />
              <FieldList
                specs={[...ofExpected[against], field("expected.multiplier", t("Times"), number, { blank: "1" })]}
              />
              {list && against === "products" && (
                <VersionChoices named={list.products} hasSold value={versions} onChange={setVersions} />
              )}
            </div>
            <GroupBy
              columns={groupable}
              label={(column) => (column === "age" ? t("Age at issue") : columnLabel(column))}
              value={groupBy}
              onChange={setTicked}
            />
          </Form>
        </ActionForm>
      </Card>
      <RowsFailure
        error={start.error}
        busy={start.isPending}
        onSkip={() => start.variables && start.mutate({ ...start.variables, badRows: "skip" })}
      />
    </>
  );
}

export function StudyPage() {
  const mayRun = useSession().can("designer");
  const censuses = useCensuses();
  const actions = (
    <Link className="button" to="/runs?type=experience">
      {t("Stored studies")}
    </Link>
  );
  return (
    <Page
      title={t("Experience study")}
      subtitle={t("Set the deaths, lapses or claims in a policy list against those that were expected.")}
      actions={actions}
    >
      {mayRun ? (
        <Loaded of={censuses} keep>
          {(lists) => (lists.length > 0 ? <StudyForm lists={lists} /> : <Empty>{NO_CENSUS}</Empty>)}
        </Loaded>
      ) : (
        <Empty>{t("A designer runs a study. You can open the stored ones.")}</Empty>
      )}
    </Page>
  );
}
