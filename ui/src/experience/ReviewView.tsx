import { Link, useParams } from "react-router";
import { useSession } from "../access/session";
import type { Calculated } from "../api/calculations";
import { useProducts } from "../api/catalog";
import type { Schema } from "../api/client";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { useOpen } from "../components/kept";
import { Badge, Card } from "../components/Layout";
import { Failure } from "../components/States";
import { Tabs } from "../components/Tabs";
import type { Column } from "../components/table";
import { money, PERCENT, signed } from "../format/numbers";
import { day, moment, words } from "../format/words";
import { rich, t } from "../language/t";
import { listAddress } from "../portfolios/addresses";
import { RejectedRows } from "../portfolios/BadRows";
import { Warnings } from "../results/Projection";
import { address } from "../shell/addresses";
import { type Decision, OutcomeBadge, RecordDialog, useDecisions } from "./decisions";
import { claimsOf, type Found, figureColumns, periodOf, RatesChart } from "./figures";

type Product = Schema<"ReviewedProduct">;
type Values = Pick<Product, "currency" | "newBusiness" | "inForce">;

function effectSentence({ currency, newBusiness, inForce }: Values): string | undefined {
  const by = (change: number) => signed(change, money(currency).text);
  if (newBusiness && inForce) {
    return t(
      "Experience moves the value of a year's new business by {newBusiness}, and of the business in force by {inForce}.",
      { newBusiness: by(newBusiness.change), inForce: by(inForce.change) },
    );
  }
  return newBusiness
    ? t("Experience moves the value of a year's new business by {change}.", { change: by(newBusiness.change) })
    : inForce && t("Experience moves the value of the business in force by {change}.", { change: by(inForce.change) });
}

function Effects({ product }: { product: Product }) {
  const { newBusiness, inForce } = product;
  const unit = money(product.currency);
  const assumptions = [...new Set([newBusiness, inForce].flatMap((split) => Object.keys(split?.byAssumption ?? {})))];
  type Row = [string, (split: NonNullable<Product["inForce"]>) => number];
  const rows: Row[] = [
    [t("As priced"), (split) => split.before],
    ...assumptions.map((name): Row => [words(name), (split) => split.byAssumption[name] ?? 0]),
    [t("On experience"), (split) => split.after],
  ];
  return (
    (newBusiness || inForce) && (
      <TableCard
        title={t("Effect on value")}
        note={t(
          "Each assumption moves only as far as its experience is credible. Values are after tax and the cost of capital.",
        )}
        rows={rows}
        isTotal={(row) => row === rows.at(-1)}
        columns={[
          { label: t("Value"), value: ([name]) => name },
          { label: t("A year's new business"), unit, value: ([, of]) => newBusiness && of(newBusiness) },
          { label: t("policies|In force"), unit, value: ([, of]) => inForce && of(inForce) },
        ]}
      />
    )
  );
}

function Committee({ product, run, decided }: { product: Product; run: number; decided?: Decision[] }) {
  const [isRecording, setRecording] = useOpen(`recording on ${product.product} in run ${run}`);
  const mayRecord = useSession().can("approver");
  const code = product.product;
  const decision = decided?.find((each) => each.product === code);
  const inForce = useProducts().data?.find((each) => each.code === code)?.inForce;
  const actions = decided && !decision && mayRecord && (
    <button type="button" className="primary" onClick={() => setRecording(true)}>
      {t("Record the decision")}
    </button>
  );
  return (
    <Card
      title={t("The committee's decision")}
      actions={actions}
      note={
        decision &&
        t("Recorded by {recordedBy}, {recordedAt}.", {
          recordedBy: decision.recordedBy,
          recordedAt: moment(decision.recordedAt),
        })
      }
    >
      {decision ? (
        <p>
          <OutcomeBadge {...decision} /> {day(decision.date)}: {decision.reason}
        </p>
      ) : (
        decided && <p>{t("None has been recorded on this review. An approver records it.")}</p>
      )}
      {decision?.decision === "withdraw" && inForce !== undefined && (
        <p>
          {rich("{link} is still in force, and can be sold until it is retired.", {
            link: (
              <Link to={address.review({ code, version: inForce })}>
                {t("Version {version}", { version: inForce })}
              </Link>
            ),
          })}
        </p>
      )}
      {isRecording && <RecordDialog product={code} run={run} onClose={() => setRecording(false)} />}
    </Card>
  );
}

function OfProduct({ product, ...committee }: { product: Product; run: number; decided?: Decision[] }) {
  const unit = money(product.currency);
  const { newBusiness, inForce, targetMargin } = product;
  const rows = product.experience.flatMap((study): [string, string, Found][] => [
    [claimsOf(study), t("All"), study.total],
    ...study.byChannel.map((group): [string, string, Found] => [
      claimsOf(study),
      Object.values(group.key)[0] || t("Blank"),
      group,
    ]),
  ]);
  const target =
    targetMargin === undefined
      ? undefined
      : t("target {margin}{isBelow, select, true {: below it} other {}}", {
          margin: PERCENT.text(targetMargin),
          isBelow: product.belowTarget,
        });
  return (
    <>
      <Headline
        sentence={`${product.name}. ${effectSentence(product) ?? t("Its experience is below, and it has no values.")}`}
        figures={[
          {
            label: t("New business"),
            unit,
            value: newBusiness?.after,
            before: newBusiness?.before,
            better: "higher",
            detail: t("a year, on version {version}", { version: product.version }),
          },
          {
            label: t("Its margin"),
            unit: PERCENT,
            value: product.marginAfter,
            before: product.marginBefore,
            better: "higher",
            detail: target,
          },
          { label: t("policies|In force"), unit, value: inForce?.after, before: inForce?.before, better: "higher" },
          { label: t("Expenses"), unit: PERCENT, value: product.expenses, detail: t("of those priced, as given") },
        ]}
      />
      <TableCard
        title={t("Priced against actual")}
        rows={rows}
        columns={[
          { label: t("Assumption"), value: ([name]) => name },
          { label: t("Channel"), value: ([, channel]) => channel },
          ...figureColumns<(typeof rows)[number]>(([, , found]) => found),
        ]}
      />
      <div className="columns">
        {product.experience
          .filter(({ byPolicyYear }) => byPolicyYear.length > 0)
          .map((study) => (
            <RatesChart
              key={claimsOf(study)}
              title={t("{study} by policy year", { study: claimsOf(study) })}
              xLabel={t("Policy year")}
              along="policyYear"
              groups={study.byPolicyYear}
            />
          ))}
      </div>
      <div className="columns">
        <Effects product={product} />
        <Committee product={product} {...committee} />
      </div>
    </>
  );
}

function Overview({ products, decided }: { products: Product[]; decided?: Decision[] }) {
  const ratio = (decrement: string) => (product: Product) =>
    product.experience.find((study) => study.decrement === decrement)?.total.actualToExpected;
  const decisionOn = (product: Product) => decided?.find((each) => each.product === product.product);
  const currencies = [...new Set(products.map(({ currency }) => currency))];
  const unit = currencies.length === 1 ? money(currencies[0] ?? "") : money("");
  const columns: Column<Product>[] = [
    { label: t("Product"), value: (product) => product.product },
    ...(currencies.length > 1 ? [{ label: t("Currency"), value: (product: Product) => product.currency }] : []),
    { label: t("Deaths ÷ priced"), unit: PERCENT, value: ratio("death") },
    { label: t("Lapses ÷ priced"), unit: PERCENT, value: ratio("lapse") },
    { label: t("Change in new business"), unit, value: (product) => product.newBusiness?.change },
    { label: t("Change in force"), unit, value: (product) => product.inForce?.change },
    {
      label: t("Margin on experience"),
      unit: PERCENT,
      value: (product) => product.marginAfter,
      render: ({ belowTarget, marginAfter }) => (
        <>
          {belowTarget && <Badge tone="bad">{t("Below target")}</Badge>}{" "}
          {marginAfter !== undefined && PERCENT.cell(marginAfter)}
        </>
      ),
    },
    {
      label: t("Decision"),
      value: (product) => decisionOn(product)?.decision,
      render: (product) => {
        const decision = decisionOn(product);
        return decision ? <OutcomeBadge {...decision} /> : decided && t("None yet");
      },
    },
  ];
  return <TableCard title={t("Products under review")} columns={columns} rows={products} />;
}

/** A stored review with the decisions on it: of `only` that product, or of all that it covers. */
export function ReviewView({ id, only, request, result }: Calculated<"review"> & { id?: number; only?: string }) {
  const run = Number(useParams().id ?? id);
  const decisions = useDecisions({ run });
  const products = result.products.filter(({ product }) => only === undefined || product === only);

  const shown = (product: Product) => <OfProduct product={product} run={run} decided={decisions.data} />;
  return (
    <>
      <p className="note">
        {rich(
          "Experience {period}{hasChannel, select, true {, in the channel {channel}} other {}}{hasList, select, true {, of <link>policy list {list}</link>} other {}}.",
          {
            period: periodOf(result),
            hasChannel: Boolean(request.channel),
            channel: request.channel,
            hasList: Boolean(request.policyList),
            list: request.policyList,
            link: (name) => <Link to={listAddress(request.policyList ?? 0)}>{name}</Link>,
          },
        )}
      </p>
      <Failure error={decisions.error} />
      <Warnings {...result} />
      {products.length > 1 ? (
        <>
          <Headline
            sentence={[
              t("{count, plural, one {# product} other {# products}} are reviewed.", { count: products.length }),
              ...result.totals.map(effectSentence),
            ]
              .filter(Boolean)
              .join(" ")}
          />
          <Overview products={products} decided={decisions.data} />
          <Tabs
            label={t("Product")}
            tabs={products.map((product) => ({ id: product.product, label: product.product, content: shown(product) }))}
          />
        </>
      ) : (
        products[0] && shown(products[0])
      )}
      {result.rejections.length > 0 && <RejectedRows first={result.rejections} count={result.rejections.length} />}
    </>
  );
}
