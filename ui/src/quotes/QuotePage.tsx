import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { Link, useNavigate } from "react-router";
import { useSession } from "../access/session";
import { answer, api, type Schema } from "../api/client";
import { problemsOf, Refusal, within } from "../api/problems";
import { useChange } from "../api/useChange";
import { useLive } from "../api/useLive";
import { Card, Notice, Page } from "../components/Layout";
import { Empty, Failure, Loaded, Loading } from "../components/States";
import { useAddress, useRemembered } from "../components/state";
import { say } from "../format/messages";
import { midSentence } from "../format/words";
import { options } from "../forms/codecs";
import { Fields, Labelled } from "../forms/Fields";
import { Form } from "../forms/Form";
import { Grid } from "../forms/Grid";
import { t } from "../language/t";
import { speakOf } from "../language/terms";
import { movements } from "../policy/fields";
import { anyGiven, type Input, missingFrom, policyOf, type QuoteForm, sectionsOf, specOf } from "./inputs";
import { QuoteView } from "./QuoteView";
import "./quotes.css";

const TYPING_PAUSE = 250;

/** Whoever sells needs the reason, and not the row that gives it. */
const REASON_ALONE = { "policy.declined": "{reason}", "policy.life-declined": "{reason}" };

function reasonOf({ message, code, template, arguments: given }: Schema<"Problem">): string {
  return code && template && given ? say({ code, template, arguments: given }, REASON_ALONE) : message;
}

function Inputs({ of }: { of: Input[] }) {
  const grids = of.filter(({ type }) => type === "movements");
  return (
    <>
      <Fields specs={of.filter((input) => !grids.includes(input)).map(specOf)} />
      {grids.map(({ field }) => (
        <Grid
          key={field}
          path={[field]}
          spec={movements(field === "topUps" ? t("Single top-ups") : t("Withdrawals"))}
        />
      ))}
    </>
  );
}

function Quoting({ form }: { form: QuoteForm }) {
  const { name, can } = useSession();
  const navigate = useNavigate();
  const queries = useQueryClient();
  const [typed, setTyped] = useRemembered<unknown>(`quote.${name}.${form.product}`);
  const missing = missingFrom(typed, form);
  const body = { product: form.product, policy: policyOf(typed, form) } as Schema<"NewQuote">;
  const quote = useLive(
    `quote of version ${form.version} on ${form.date}`,
    missing.length === 0 ? body : undefined,
    (asked) => answer(api.POST("/api/v1/quotes", { body: asked })),
    TYPING_PAUSE,
  );
  const store = useChange(
    () => answer(api.POST("/api/v1/quotes/stored", { body })),
    ({ number }) => navigate(`/quotes/${number}`),
  );
  const isDeclined = quote.error instanceof Refusal && quote.error.reason === "declined";
  const problems = problemsOf(quote.error);
  const ofFields = isDeclined ? problems.map((one) => ({ field: one.field, message: reasonOf(one) })) : problems;
  const { insured, cover, riders, more } = sectionsOf(form);
  // The last customer's withdrawals or issue date are remembered, and must not be quoted unseen.
  const [startsOpen] = useState(() => anyGiven(typed, more));
  const included = form.riders.filter(({ inputs }) => inputs.length === 0).map((rider) => rider.name);
  const result = () => {
    if (missing.length > 0) {
      const labels = missing.map((input) =>
        midSentence(
          specOf({ ...input, field: input.field.replace(/^((?:payor|secondLife)\.)?age$/, "$1dateOfBirth") }).label,
        ),
      );
      return <Empty>{t("Still needed: {labels}.", { labels: labels.join(", ") })}</Empty>;
    }
    if (isDeclined) {
      return (
        <Notice tone="bad">
          <strong>{t("This policy is declined.")}</strong>
          <ul>
            {[...new Set(problems.map(reasonOf))].map((reason) => (
              <li key={reason}>{reason}</li>
            ))}
          </ul>
        </Notice>
      );
    }
    return quote.error ? <Failure error={quote.error} /> : quote.data ? <QuoteView quote={quote.data} /> : <Loading />;
  };
  return (
    <Form
      schema="Policy"
      value={typed ?? {}}
      onChange={(next) => {
        store.reset();
        setTyped(next);
      }}
      problems={within("policy", ofFields)}
      currency={form.currency}
      kind={form.kind}
    >
      <div className="columns">
        <div className="stack">
          <Card title={t("Insured")}>
            <Inputs of={insured} />
          </Card>
          <Card title={t("Cover")}>
            <Inputs of={cover} />
            <details open={startsOpen}>
              <summary>{t("More about the policy")}</summary>
              <div className="stack">
                <Inputs of={more} />
              </div>
            </details>
          </Card>
          {form.riders.length > 0 && (
            <Card
              title={t("Riders")}
              note={included.length > 0 && t("Part of the product: {included}.", { included: included.join(", ") })}
            >
              {riders.length > 0 && <Inputs of={riders} />}
            </Card>
          )}
        </div>
        <Card title={t("Quote")}>
          <div className={quote.busy ? "stack outdated" : "stack"} aria-busy={quote.busy} aria-live="polite">
            {result()}
          </div>
          <Failure error={store.error} />
          <div className="actions no-print">
            {can("quoter", "designer") && (
              <button
                type="button"
                className="primary"
                disabled={!quote.data || quote.busy || quote.error !== null || store.isPending}
                onClick={() => store.mutate()}
              >
                {t("Save the quote")}
              </button>
            )}
            {quote.error && !(quote.error instanceof Refusal && quote.error.status < 500) && (
              <button type="button" onClick={() => queries.refetchQueries({ queryKey: ["live"], type: "active" })}>
                {t("Try again")}
              </button>
            )}
            <button type="button" disabled={typed === undefined} onClick={() => setTyped(undefined)}>
              {t("Clear")}
            </button>
          </div>
        </Card>
      </div>
    </Form>
  );
}

export function QuotePage() {
  const here = useAddress();
  const products = useQuery({ queryKey: ["on sale"], queryFn: () => answer(api.GET("/api/v1/quotes/products")) });
  const onSale = products.data?.items ?? [];
  const code = here.text("product") ?? onSale[0]?.product;
  const form = useQuery({
    queryKey: ["on sale", code],
    queryFn: () => answer(api.GET("/api/v1/quotes/products/{code}", { params: { path: { code: code ?? "" } } })),
    enabled: code !== undefined,
  });
  speakOf(form.data);
  const actions = (
    <Link className="button" to="/quotes/saved">
      {t("Saved quotes")}
    </Link>
  );
  return (
    <div className="quoting">
      <Page title={t("Quote")} actions={actions}>
        {onSale.length > 0 && (
          <Labelled
            label={t("Product")}
            codec={options(onSale.map(({ product, name }) => ({ value: product, label: name })))}
            value={code}
            onChange={(product) => here.set({ product })}
          />
        )}
        {code === undefined ? (
          <Loaded of={products}>{() => <Empty>{t("No product is on sale today.")}</Empty>}</Loaded>
        ) : form.data ? (
          <Quoting key={code} form={form.data} />
        ) : (
          <Loaded of={form}>{() => null}</Loaded>
        )}
      </Page>
    </div>
  );
}
