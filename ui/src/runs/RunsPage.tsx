import { Link } from "react-router";
import { codesOf, useProducts } from "../api/catalog";
import { answer, api, type Schema } from "../api/client";
import { DataTable } from "../components/DataTable";
import { Filters, useFilters } from "../components/Filters";
import { Card, Page } from "../components/Layout";
import { Paged } from "../components/Paged";
import type { Column } from "../components/table";
import { moment, words } from "../format/words";
import { choice, date, named, text } from "../forms/codecs";
import { field } from "../forms/Form";
import { t } from "../language/t";
import { address } from "../shell/addresses";
import { revisionsOf } from "./Revisions";
import { RUN_TYPES } from "./types";

const TYPES = choice(...RUN_TYPES);

/** Each product's numbers, in the order of the products. */
function versionsOf({ products }: Schema<"ListedRun">): string {
  return products
    .map(
      ({ product, version }, place) =>
        `${place === 0 ? "" : product === products[place - 1]?.product ? ` ${t("and")} ` : ", "}${version}`,
    )
    .join("");
}

const COLUMNS: Column<Schema<"ListedRun">>[] = [
  {
    label: t("Run"),
    value: (run) => run.id,
    render: (run) => <Link to={address.run(run.id)}>{t("Run {id}", { id: run.id })}</Link>,
  },
  { label: t("Type"), value: (run) => words(run.type) },
  { label: t("Product"), value: (run) => [...new Set(run.products.map(({ product }) => product))].join(", ") },
  { label: t("Version"), value: versionsOf },
  { label: t("Revision"), value: revisionsOf },
  { label: t("By"), value: (run) => run.createdBy },
  { label: t("When"), value: (run) => moment(run.createdAt) },
  { label: t("Engine"), value: (run) => run.engineVersion },
];

export function RunsPage() {
  const specs = [
    field("product", t("Product"), named(codesOf(useProducts().data)), { blank: t("Any"), wide: true }),
    field("version", t("Version"), text, { blank: t("Any") }),
    field("type", t("Type"), TYPES, { blank: t("Any") }),
    field("createdBy", t("Person"), text, { blank: t("Anyone") }),
    field("from", t("From"), date),
    field("to", t("until|To"), date),
  ];
  const filters = useFilters(specs);
  const empty = Object.keys(filters).length > 0 ? t("No run matches these filters.") : t("No run has been stored yet.");
  return (
    <Page
      title={t("Runs")}
      subtitle={t("Stored calculations. Each can be explained, replayed and proved.")}
      actions={
        <Link className="button" to="/corrections">
          {t("Corrections")}
        </Link>
      }
    >
      <Card>
        <Filters specs={specs} />
        <Paged
          queryKey={["runs", filters]}
          read={(before) => answer(api.GET("/api/v1/runs", { params: { query: { ...filters, before } } }))}
        >
          {(runs) => <DataTable title={t("Runs")} columns={COLUMNS} rows={runs} empty={empty} />}
        </Paged>
      </Card>
    </Page>
  );
}
