import { useState } from "react";
import { Link } from "react-router";
import { useSession } from "../access/session";
import { answer, api, type Schema } from "../api/client";
import { useWithdrawn } from "../assumptions/withdrawals";
import { DataTable } from "../components/DataTable";
import { useOpen } from "../components/kept";
import { Card, Page } from "../components/Layout";
import { Paged } from "../components/Paged";
import type { Column } from "../components/table";
import { COUNT } from "../format/numbers";
import { moment } from "../format/words";
import { t } from "../language/t";
import { listAddress } from "./addresses";
import { JobsTable } from "./JobsTable";
import { productsIn } from "./ListPage";
import { UploadDialog } from "./UploadDialog";

type List = Schema<"PolicyListSummary">;

const COLUMNS: Column<List>[] = [
  { label: t("List"), value: (list) => list.id },
  {
    label: t("Name"),
    value: (list) => list.name,
    render: (list) => <Link to={listAddress(list.id)}>{list.name}</Link>,
  },
  { label: t("Products"), value: productsIn },
  { label: t("By"), value: (list) => list.createdBy },
  { label: t("When"), value: (list) => moment(list.createdAt) },
  { label: t("Rows"), unit: COUNT, value: (list) => list.rows },
  { label: t("Left out"), unit: COUNT, value: (list) => list.skipped },
];

/** Few enough that the jobs below stay in sight. */
const PAGE = 10;

export function PortfoliosPage() {
  const [isUploading, setUploading] = useOpen("uploading");
  const [showsAll, setShowsAll] = useState(false);
  const withdrawn = useWithdrawn("policy-list");
  const isWithdrawn = (list: List) => withdrawn.includes(String(list.id));
  const standing: Column<List> = {
    label: t("Standing"),
    value: (list) => (isWithdrawn(list) ? t("Withdrawn") : t("Offered")),
  };
  const others = withdrawn.length > 0 && (
    <button type="button" aria-pressed={showsAll} onClick={() => setShowsAll(!showsAll)}>
      {t("Show withdrawn lists")}
    </button>
  );
  const mayUpload = useSession().can("designer");
  const actions = (
    <>
      <Link className="button" to="/runs?type=portfolio">
        {t("Portfolio runs")}
      </Link>
      {mayUpload && (
        <button type="button" className="primary" onClick={() => setUploading(true)}>
          {t("Upload a policy list")}
        </button>
      )}
    </>
  );
  return (
    <Page title={t("Portfolios")} subtitle={t("Value the policies already sold, or a sales mix.")} actions={actions}>
      <Card title={t("Policy lists")} note={mayUpload && t("Open a list to run it.")} actions={others}>
        <Paged
          queryKey={["policy-lists"]}
          read={(before) => answer(api.GET("/api/v1/policy-lists", { params: { query: { before, limit: PAGE } } }))}
        >
          {(lists) => (
            <DataTable
              title={t("Policy lists")}
              columns={showsAll ? [...COLUMNS, standing] : COLUMNS}
              rows={lists.filter((list) => showsAll || !isWithdrawn(list))}
              empty={lists.length > 0 ? t("These lists are all withdrawn.") : t("No list is stored yet.")}
            />
          )}
        </Paged>
      </Card>
      <Card title={t("Background jobs")}>
        <JobsTable />
      </Card>
      {isUploading && <UploadDialog onClose={() => setUploading(false)} />}
    </Page>
  );
}
