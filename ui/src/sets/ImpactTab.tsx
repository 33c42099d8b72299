import { useQueries, useQuery } from "@tanstack/react-query";
import { Fragment } from "react";
import { Link } from "react-router";
import { useSession } from "../access/session";
import { type RequestOf, usePreview } from "../api/calculations";
import { answer, api, type Schema } from "../api/client";
import { problemsOf } from "../api/problems";
import { Card, Notice } from "../components/Layout";
import { Empty, Failure, Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { moment } from "../format/words";
import { date, flag, named, options } from "../forms/codecs";
import { FieldList } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { rich, t } from "../language/t";
import { BAD_ROWS } from "../portfolios/RunForm";
import { StoreButton } from "../runs/StoreButton";
import { address } from "../shell/addresses";
import { ImpactView } from "./ImpactView";
import { type SetVersion, setAddress, versionOptions } from "./sets";

type Settings = Pick<
  RequestOf<"impact">,
  "from" | "reprice" | "policyList" | "product" | "valuationDate" | "versionAtIssue" | "badRows"
>;

const TYPING_PAUSE = 400;

/** The runs of a version are few, but nothing limits them. */
const MOST_READ = 10;

/** Whatever else has been stored, an approver must first see the change from the version that this one replaces. */
export function StoredImpact({ version, replaces }: { version: SetVersion; replaces: number | undefined }) {
  const { impactRuns } = version;
  const { can } = useSession();
  const read = useQueries({
    queries: impactRuns.slice(0, MOST_READ).map((id) => ({
      queryKey: ["run", id],
      queryFn: () => answer(api.GET("/api/v1/runs/{id}", { params: { path: { id } } })),
    })),
  });
  const runs = read.flatMap(({ data }) => data ?? []);
  const fromOf = (run: (typeof runs)[number]) => (run.result as Schema<"Impact">).from;
  const fitting = runs.filter((run) => replaces === undefined || fromOf(run) === replaces);
  const shown = fitting.find(({ result }) => "inForceMeasure" in result) ?? fitting[0] ?? runs[0];
  const error = read.find((each) => each.error)?.error ?? null;
  return (
    <Loaded of={{ data: runs.length === read.length ? shown : undefined, error }}>
      {(run) => (
        <>
          <Notice>
            <p>
              {rich("This is {link}, stored by {createdBy} on {createdAt}.", {
                link: <Link to={address.run(run.id)}>{t("run {id}", { id: run.id })}</Link>,
                createdBy: run.createdBy,
                createdAt: moment(run.createdAt),
              })}
              {impactRuns
                .filter((id) => id !== run.id)
                .map((id, place) => (
                  <Fragment key={id}>
                    {place === 0 ? ` ${t("See also")} ` : ", "}
                    <Link to={address.run(id)}>{t("run {id}", { id })}</Link>
                  </Fragment>
                ))}
            </p>
          </Notice>
          {replaces !== undefined && fromOf(run) !== replaces && (
            <Notice tone="warn">
              {t("This run starts from v{from}, but this version follows v{replaces}.", {
                from: fromOf(run),
                replaces,
              })}
            </Notice>
          )}
          {!("inForceMeasure" in run.result) && (
            <Notice tone="warn">
              <p>
                {rich(
                  "This run leaves out the policies in force. Choose their list under <link>Try its impact</link> {mayStore, select, true {and store that run, and the approver will see it here} other {to see them, or ask a designer to store that run}}.",
                  {
                    link: (name) => <Link to={`${setAddress(version)}?tab=impact`}>{name}</Link>,
                    mayStore: can("designer"),
                  },
                )}
              </p>
            </Notice>
          )}
          <ImpactView result={run.result as Schema<"Impact">} />
        </>
      )}
    </Loaded>
  );
}

/** The impact of the version as it is saved, worked out as the settings change. */
export function ImpactTab({
  version,
  set,
  isEdited,
}: {
  version: SetVersion;
  set: Schema<"SetSummary">;
  isEdited: boolean;
}) {
  const here = useAddress();
  const lists = useQuery({
    queryKey: ["policy-lists", "to choose from"],
    queryFn: async () => (await answer(api.GET("/api/v1/policy-lists", { params: { query: { limit: 500 } } }))).items,
  });
  const usual =
    set.inForce !== undefined && set.inForce !== version.version ? set.inForce : Math.max(1, version.version - 1);
  const settings: Settings = { from: usual, ...here.json<Settings>("impact") };
  const { from, reprice, ...inForce } = settings;
  const hasList = settings.policyList !== undefined;
  const needsProduct = lists.data
    ?.find(({ id }) => id === settings.policyList)
    ?.products.some(({ product }) => !product);
  const request: RequestOf<"impact"> = {
    type: "impact",
    set: set.code,
    from,
    to: version.version,
    reprice,
    ...(hasList ? { ...inForce, product: needsProduct ? inForce.product : undefined } : {}),
  };
  const preview = usePreview(isEdited ? undefined : request, TYPING_PAUSE);
  const fields = [
    field("from", t("Against"), options(versionOptions(set))),
    field("reprice", t("Price again"), flag, { blank: t("No") }),
    field(
      "policyList",
      t("Policies in force"),
      options((lists.data ?? []).map(({ id, name }) => ({ value: id, label: `${id}: ${name}` }))),
      { blank: t("None") },
    ),
    ...(hasList
      ? [
          ...(needsProduct
            ? [field("product", t("Product of the rows"), named(set.users.map(({ product }) => product)))]
            : []),
          field("valuationDate", t("Valuation date"), date),
          field("versionAtIssue", t("Each on its version at issue"), flag, { blank: t("No") }),
          field("badRows", t("If rows are declined"), BAD_ROWS, { blank: t("Stop the run") }),
        ]
      : []),
  ];
  if (isEdited) {
    return <Empty>{t("Save the draft to see its impact.")}</Empty>;
  }
  return (
    <>
      <Card>
        <div className="toolbar">
          <Form
            value={settings}
            onChange={(next) => here.set({ impact: next })}
            problems={problemsOf(preview.error)}
            currency=""
          >
            <FieldList specs={fields} />
          </Form>
          <div className="actions end no-print">
            <StoreButton request={preview.busy ? undefined : request} error={preview.error} />
          </div>
        </div>
        <Failure error={lists.error} />
      </Card>
      <Loaded of={preview}>{({ result }) => <ImpactView result={result} />}</Loaded>
    </>
  );
}
