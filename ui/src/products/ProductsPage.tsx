import { useState } from "react";
import { Link } from "react-router";
import { useSession } from "../access/session";
import { useProducts } from "../api/catalog";
import type { Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { useOpen } from "../components/kept";
import { Badge, Card, Page } from "../components/Layout";
import { Loaded } from "../components/States";
import type { Column } from "../components/table";
import { reviewsAddress } from "../experience/addresses";
import { OutcomeBadge, useDecisions } from "../experience/decisions";
import { day, words } from "../format/words";
import { Awaiting } from "../inbox/InboxPage";
import { t } from "../language/t";
import { address } from "../shell/addresses";
import { NewProductDialog } from "./NewProductDialog";
import { placed, Standing } from "./Status";

type Product = Schema<"ProductSummary">;

const latestOf = ({ code, versions }: Product) => ({ code, version: versions.at(-1)?.version ?? 1 });

/** A rejected version is calculated only when someone chooses it, or the product has no other. */
function toCalculate(product: Product) {
  return product.versions.filter(({ status }) => status !== "rejected").at(-1) ?? latestOf(product);
}

/** The latest version that is still alive, against the one that it replaces. */
function toCompare({ code, versions, timeline }: Product) {
  const last = timeline.findLast(({ standing }) => standing !== "rejected" && standing !== "withdrawn");
  return last?.replaces ? [last.replaces, last.version].map((version) => ({ code, version })) : versions.slice(-2);
}

function inForceFirst(one: Product, other: Product): number {
  return Number(!one.inForce) - Number(!other.inForce) || one.name.localeCompare(other.name);
}

function inForce({ inForce, versions }: Product) {
  const since = versions.find(({ version }) => version === inForce)?.effectiveDate;
  return since && t("v{inForce}, since {since}", { inForce, since: day(since) });
}

function LastReview({ code }: Product) {
  const { data, error } = useDecisions();
  const last = data?.find(({ product }) => product === code);
  if (!data) {
    return error && t("Unknown");
  }
  return (
    <Link className="last-review" to={reviewsAddress(code)}>
      {last ? (
        <>
          {day(last.date)} <OutcomeBadge {...last} />
        </>
      ) : (
        t("Never")
      )}
    </Link>
  );
}

const COLUMNS: Column<Product>[] = [
  {
    label: t("Product"),
    value: (product) => product.name,
    render: (product) => (
      <>
        <Link to={address.product(product)}>
          <strong>{product.name}</strong>
        </Link>
        <div className="note">{product.code}</div>
      </>
    ),
  },
  { label: t("Kind"), value: (product) => words(product.kind) },
  { label: t("Currency"), value: (product) => product.currency },
  { label: t("In force"), value: inForce },
  { label: t("Last reviewed"), value: () => "", render: (product) => <LastReview {...product} /> },
  {
    label: t("Versions"),
    value: (product) => product.versions.length,
    render: (product) => (
      <div className="title">
        {placed(product).map((each) => (
          <Link key={each.version} to={each.status === "draft" ? address.design(each) : address.review(each)}>
            <Standing {...each} prefix={`v${each.version} `} />
            {each.flagged && <Badge tone="bad">{t("Flagged")}</Badge>}
          </Link>
        ))}
      </div>
    ),
  },
  {
    label: "",
    value: () => "",
    render: (product) => (
      <div className="actions end no-print">
        {product.versions.length > 1 && (
          <Link className="button" to={address.compare(toCompare(product))}>
            {t("Compare")}
          </Link>
        )}
        <Link className="button" to={address.calculate(toCalculate(product))}>
          {t("Calculate")}
        </Link>
      </div>
    ),
  },
];

export function ProductsPage() {
  const { can } = useSession();
  const [creating, setCreating] = useOpen("new product");
  const [search, setSearch] = useState("");
  const matches = ({ name, code }: Product) => `${name} ${code}`.toLowerCase().includes(search.trim().toLowerCase());
  const first = can("designer")
    ? t("No products yet. Choose New product to start from a template.")
    : t("No products yet.");
  const actions = (
    <>
      <input
        type="search"
        aria-label={t("Find a product")}
        placeholder={t("Find a product")}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {can("designer") && (
        <button type="button" className="primary" onClick={() => setCreating(true)}>
          {t("New product")}
        </button>
      )}
    </>
  );
  return (
    <Page title={t("Products")} actions={actions}>
      <Loaded of={useProducts()}>
        {(products) => (
          <>
            <Awaiting />
            <Card>
              <DataTable
                title={t("Products")}
                columns={COLUMNS}
                rows={products.filter(matches).toSorted(inForceFirst)}
                empty={products.length > 0 ? t("No product has that name or code.") : first}
              />
            </Card>
          </>
        )}
      </Loaded>
      {creating && <NewProductDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}
