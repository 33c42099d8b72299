import { useState } from "react";
import { Link } from "react-router";
import { useSession } from "../access/session";
import { useProducts } from "../api/catalog";
import type { Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Badge, Card, Page } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import type { Column } from "../components/table";
import { reviewsAddress } from "../experience/addresses";
import { OutcomeBadge, useDecisions } from "../experience/decisions";
import { day, words } from "../format/words";
import { t } from "../language/t";
import { setAddress, useSets } from "../sets/sets";
import { address } from "../shell/addresses";
import { NewProductDialog } from "./NewProductDialog";
import { awaitsApprovalBy, Status } from "./Status";

type Product = Schema<"ProductSummary">;

const latestOf = ({ code, versions }: Product) => ({ code, version: versions.at(-1)?.version ?? 1 });

/** A rejected version is calculated only when someone chooses it, or the product has no other. */
function toCalculate(product: Product) {
  return product.versions.filter(({ status }) => status !== "rejected").at(-1) ?? latestOf(product);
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
        <Link to={address.design(latestOf(product))}>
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
        {product.versions.map((each) => (
          <Link key={each.version} to={each.status === "draft" ? address.design(each) : address.review(each)}>
            <Status status={each.status} prefix={`v${each.version} `} />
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
          <Link className="button" to={address.compare(product.versions.slice(-2))}>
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

function Waiting({ products }: { products: Product[] }) {
  const { name, can } = useSession();
  const sets = useSets();
  const waiting = [
    ...products.flatMap(({ versions }) => versions).map((version) => ({ ...version, page: address.review(version) })),
    ...(sets.data ?? [])
      .flatMap(({ versions }) => versions)
      .map((version) => ({
        ...version,
        name: t("Assumption set {name}", { name: version.name }),
        page: setAddress(version),
      })),
  ].filter((version) => awaitsApprovalBy(name, version));
  if (!can("approver")) {
    return null;
  }
  return (
    <Card title={t("Awaiting your approval")}>
      <Failure error={sets.error} />
      <DataTable
        title={t("Awaiting your approval")}
        empty={t("Nothing is waiting for you.")}
        rows={waiting}
        columns={[
          {
            label: t("Product"),
            value: (version) => t("{name}, version {version}", { name: version.name, version: version.version }),
          },
          { label: t("Written by"), value: (version) => version.authors.join(", ") },
          {
            label: "",
            value: () => "",
            render: (version) => (
              <div className="actions end no-print">
                <Link className="button primary" to={version.page}>
                  {t("verb|Review")}
                </Link>
              </div>
            ),
          },
        ]}
      />
    </Card>
  );
}

export function ProductsPage() {
  const { can } = useSession();
  const [creating, setCreating] = useState(false);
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
            <Waiting products={products} />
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
