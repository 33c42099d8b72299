import { Link } from "react-router";
import type { Schema } from "../api/client";
import { Waterfall } from "../charts/Waterfall";
import { TableCard } from "../components/DataTable";
import { Headline } from "../components/Figures";
import { Badge } from "../components/Layout";
import type { Column } from "../components/table";
import { COUNT, money, PERCENT } from "../format/numbers";
import { words } from "../format/words";
import { t } from "../language/t";
import { Warnings } from "../results/Projection";
import { address } from "../shell/addresses";

type Impact = Schema<"Impact">;
type Product = Schema<"ImpactOfProduct">;
type Split = Schema<"ImpactSplit">;

const FIGURES = [
  ["newBusiness", t("A year's new business")],
  ["inForce", t("Policies in force")],
] as const;

const marginsOf = (margins: ["marginBefore" | "marginAfter", string][]): Column<Product>[] => [
  {
    label: t("Product"),
    value: ({ product }) => product,
    render: ({ product, version }) =>
      version ? (
        <Link to={address.review({ code: product, version })}>
          {product} v{version}
        </Link>
      ) : (
        product
      ),
  },
  { label: t("Policies a year"), unit: COUNT, value: ({ policiesSold }) => policiesSold },
  ...margins.map(([name, label]) => ({ label, unit: PERCENT, value: (product: Product) => product[name] })),
  { label: t("Target"), unit: PERCENT, value: ({ targetMargin }) => targetMargin },
  {
    label: t("Outcome"),
    value: (product) => outcome(product)[0],
    render: (product) => <Badge tone={outcome(product)[1]}>{outcome(product)[0]}</Badge>,
  },
];

const MARGINS = marginsOf([
  ["marginBefore", t("Margin before")],
  ["marginAfter", t("Margin after")],
]);

function outcome({ refused, belowTarget, newBusiness }: Product) {
  if (refused) {
    return [t("Cannot be valued"), "bad"] as const;
  }
  if (belowTarget === undefined) {
    return [newBusiness ? t("No target") : t("No expected sales"), "neutral"] as const;
  }
  return belowTarget ? ([t("Below target"), "bad"] as const) : ([t("Meets its target"), "good"] as const);
}

interface SplitProps {
  title: string;
  impact: Impact;
  currency: string;
  total: Split;
  rows: { name: string; split: Split }[];
}

function Splits({ title, impact, currency, total, rows }: SplitProps) {
  const unit = money(currency);
  const steps = [
    ...Object.entries(total.byAssumption).map(([name, amount]) => ({ name: words(name), amount })),
    { name: t("Change"), amount: total.change, isTotal: true },
  ];
  return (
    <>
      <Waterfall title={t("{title}, by assumption", { title })} steps={steps} unit={unit} better="higher" />
      <TableCard
        title={t("{title}, by product", { title })}
        rows={[...rows, { name: t("Total"), split: total }]}
        isTotal={({ split }) => split === total}
        columns={[
          { label: t("Product"), value: ({ name }) => name },
          { label: t("On v{from}", { from: impact.from }), unit, value: ({ split }) => split.before },
          ...Object.keys(total.byAssumption).map((name) => ({
            label: words(name),
            unit,
            value: ({ split }: SplitProps["rows"][number]) => split.byAssumption[name] ?? 0,
          })),
          { label: t("Change"), unit, value: ({ split }) => split.change },
          { label: t("On v{to}", { to: impact.to }), unit, value: ({ split }) => split.after },
        ]}
      />
    </>
  );
}

export function ImpactView({ result }: { result: Impact }) {
  const { set, from, to, assumptions, products, totals, belowTarget } = result;
  const figures = totals.flatMap((total) =>
    FIGURES.flatMap(([name, label]) => {
      const split = total[name];
      const title = totals.length > 1 ? t("{label} in {currency}", { label, currency: total.currency }) : label;
      return split ? [{ name, title, currency: total.currency, split }] : [];
    }),
  );
  // A first version is set against itself, to show what the products are worth on it.
  const isAlone = from === to;
  const sentences = [
    isAlone
      ? t("These are the figures on v{to} of {set}, with no other version to compare.", { to, set })
      : t(
          "From v{from} to v{to} of {set}, {count, plural, one {# assumption changes} other {# assumptions change}} across {products, plural, one {# product} other {# products}}.",
          { from, to, set, count: assumptions.length, products: products.length },
        ),
    belowTarget.length > 0 && t("Below target: {belowTarget}.", { belowTarget: belowTarget.join(", ") }),
  ];
  return (
    <>
      <Headline
        sentence={sentences.filter(Boolean).join(" ")}
        figures={figures.map(({ title, currency, split }) => ({
          label: title,
          value: split.after,
          before: isAlone ? undefined : split.before,
          unit: money(currency),
          better: "higher",
        }))}
      />
      <Warnings {...result} />
      <TableCard
        title={t("Margins of the expected sales")}
        rows={products}
        columns={isAlone ? marginsOf([["marginAfter", t("Margin")]]) : MARGINS}
      />
      {!isAlone &&
        figures.map(({ name, title, currency, split }) => (
          <Splits
            key={title}
            title={title}
            impact={result}
            currency={currency}
            total={split}
            rows={products.flatMap((product) => {
              const own = product[name];
              return own && product.currency === currency ? [{ name: product.product, split: own }] : [];
            })}
          />
        ))}
    </>
  );
}
