import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { useSession } from "../access/session";
import type { Calculated, RequestOf } from "../api/calculations";
import { codesOf, useProducts } from "../api/catalog";
import { answer, api } from "../api/client";
import { problemsOf } from "../api/problems";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { useKept, useOpen } from "../components/kept";
import { Card, Page } from "../components/Layout";
import { Empty, Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { problemWords } from "../format/messages";
import { day, moment } from "../format/words";
import { ActionForm } from "../forms/ActionForm";
import { named, rate, text } from "../forms/codecs";
import { FieldList, Labelled } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { helpAt } from "../forms/help";
import { rich, t } from "../language/t";
import { RowsFailure } from "../portfolios/BadRows";
import { useStart } from "../portfolios/jobs";
import { Warnings } from "../results/Projection";
import { address } from "../shell/addresses";
import { studyAddress } from "./addresses";
import { type List, lastYearsEnd, listField, NO_CENSUS, PERIOD, useCensuses } from "./censuses";
import { OutcomeBadge, useDecisions } from "./decisions";
import { ReviewView } from "./ReviewView";

type Chosen = Pick<RequestOf<"review">, "policyList" | "from" | "to" | "product" | "channel" | "expenses">;

function ReviewForm({ lists, product }: { lists: List[]; product?: string }) {
  const first = lists.find(({ products }) => products.some((key) => key.product === product)) ?? lists[0];
  const [chosen, setChosen] = useKept<Chosen>("options of the review", {
    policyList: first?.id,
    to: lastYearsEnd(),
    product,
  });
  const stored = codesOf(useProducts().data);
  const list = lists.find(({ id }) => id === chosen.policyList);
  // Each row is valued several times over.
  const start = useStart(list && 10 * list.rows);
  const inList = stored.filter((code) => list?.products.some((key) => key.product === code));
  // Rows that name no product may be of any.
  const offered = stored.filter(
    (code) => code === chosen.product || list?.products.some((key) => (key.product ?? code) === code),
  );
  const reviewed = chosen.product ? [chosen.product] : inList;
  const expenses = Object.fromEntries(
    Object.entries(chosen.expenses ?? {}).filter(([code, ratio]) => reviewed.includes(code) && ratio !== undefined),
  );
  const change = (next: Chosen) => {
    start.reset();
    setChosen(next);
  };
  const problems = problemsOf(start.error).filter(({ field: at }) => at !== "policyList");
  return (
    <>
      <ActionForm
        action={start.isPending ? t("Working…") : t("Run the review")}
        onSubmit={() => start.mutate({ type: "review", ...chosen, expenses })}
        request={{ isPending: start.isPending, error: null }}
      >
        <Form schema="ReviewRequest" value={chosen} onChange={change} problems={problems} currency="">
          <div className="fields short">
            <FieldList
              specs={[
                listField(lists),
                ...PERIOD,
                field("product", t("Product"), named(offered), { blank: t("All in the list"), wide: true }),
                field("channel", t("Channel"), text, { blank: t("All") }),
              ]}
            />
          </div>
          <p className="note">
            {t(
              "The policies in force are valued on the period's last day, so the list's funds should be those of that day.",
            )}
          </p>
          <p className="note">
            {t("A list holds no expenses. To review them too, give each product's as a share of those priced.")}
          </p>
          <div className="fields short">
            {reviewed.map((code) => (
              <Labelled
                key={code}
                label={t("Expenses of {code} (%)", { code })}
                codec={rate}
                blank={t("As priced")}
                help={helpAt("ReviewRequest", ["expenses"])}
                value={chosen.expenses?.[code]}
                error={problems.filter(({ field: at }) => at === `expenses.${code}`).map(problemWords)[0]}
                onChange={(ratio) => change({ ...chosen, expenses: { ...chosen.expenses, [code]: ratio as number } })}
                wide
              />
            ))}
          </div>
        </Form>
      </ActionForm>
      <RowsFailure
        error={start.error}
        busy={start.isPending}
        onSkip={() => start.variables && start.mutate({ ...start.variables, badRows: "skip" })}
      />
    </>
  );
}

function NewReview({ product, onClose }: { product?: string; onClose(): void }) {
  return (
    <Dialog title={t("A new review")} onClose={onClose} wide>
      <Loaded of={useCensuses()} keep>
        {(lists) => (lists.length > 0 ? <ReviewForm lists={lists} product={product} /> : <Empty>{NO_CENSUS}</Empty>)}
      </Loaded>
    </Dialog>
  );
}

function Latest({ product }: { product?: string }) {
  const latest = useQuery({
    queryKey: ["latest-review", product],
    async queryFn() {
      const { items } = await answer(
        api.GET("/api/v1/runs", { params: { query: { type: "review", product, limit: 1 } } }),
      );
      const id = items[0]?.id;
      return id === undefined ? null : answer(api.GET("/api/v1/runs/{id}", { params: { path: { id } } }));
    },
  });
  return (
    <Loaded of={latest}>
      {(run) =>
        run ? (
          <>
            <p>
              {rich("The latest review is {link}, of {createdAt}.", {
                link: <Link to={address.run(run.id)}>{t("run {id}", { id: run.id })}</Link>,
                createdAt: moment(run.createdAt),
              })}
            </p>
            <Warnings {...run} />
            <ReviewView key={run.id} {...(run as unknown as Calculated<"review">)} id={run.id} only={product} />
          </>
        ) : (
          <Empty>
            {product ? t("No review of {product} has been run yet.", { product }) : t("No review has been run yet.")}
          </Empty>
        )
      }
    </Loaded>
  );
}

/** The yearly review of one product, or of all. */
export function ReviewsPage() {
  const state = useAddress();
  const product = state.text("product");
  const [isStarting, setStarting] = useOpen("starting");
  const mayRun = useSession().can("designer");
  const title = product ? t("Decisions on {product}", { product }) : t("Each product's latest decision");
  const actions = (
    <>
      <Link className="button" to={`/runs?${new URLSearchParams({ type: "review", ...(product && { product }) })}`}>
        {t("Earlier reviews")}
      </Link>
      <Link className="button" to={studyAddress()}>
        {t("Experience study")}
      </Link>
      {mayRun && (
        <button type="button" className="primary" onClick={() => setStarting(true)}>
          {t("New review")}
        </button>
      )}
    </>
  );
  return (
    <Page
      title={t("Reviews")}
      subtitle={t("What was priced against what happened, its effect on value, and what the committee decided.")}
      actions={actions}
    >
      <div className="fields short no-print">
        <Labelled
          label={t("Review of")}
          codec={named(codesOf(useProducts().data))}
          blank={t("All products")}
          value={product}
          onChange={(code) => state.set({ product: code })}
          wide
        />
      </div>
      <Latest product={product} />
      <Card title={title}>
        <Loaded of={useDecisions({ product })}>
          {(decisions) => (
            <DataTable
              title={title}
              empty={t("No decision has been recorded yet.")}
              rows={decisions}
              columns={[
                { label: t("Product"), value: (row) => row.product },
                { label: t("Meeting"), value: (row) => day(row.date) },
                { label: t("Decision"), value: (row) => row.decision, render: (row) => <OutcomeBadge {...row} /> },
                { label: t("Reason"), value: (row) => row.reason },
                { label: t("Recorded by"), value: (row) => row.recordedBy },
                {
                  label: t("Review"),
                  value: (row) => row.run,
                  render: (row) => <Link to={address.run(row.run)}>{t("Run {id}", { id: row.run })}</Link>,
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
      {isStarting && <NewReview product={product} onClose={() => setStarting(false)} />}
    </Page>
  );
}
