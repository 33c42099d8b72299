import { useQuery } from "@tanstack/react-query";
import { Link, useParams } from "react-router";
import { useSession } from "../access/session";
import { answer, api, type Schema } from "../api/client";
import { Withdraw } from "../assumptions/withdrawals";
import { ListMarginsForm } from "../company/ListMarginsForm";
import { useOpen } from "../components/kept";
import { Card, Facts, Page } from "../components/Layout";
import { Loaded } from "../components/States";
import { studyAddress } from "../experience/addresses";
import { isCensus } from "../experience/censuses";
import { COUNT } from "../format/numbers";
import { moment } from "../format/words";
import { t } from "../language/t";
import { Warnings } from "../results/Projection";
import { LeftOut } from "./BadRows";
import { columnLabel } from "./columns";
import { DownloadButton } from "./DownloadButton";
import { RunForm } from "./RunForm";
import { UploadDialog } from "./UploadDialog";

type List = Schema<"PolicyListSummary">;

export function productsIn({ products }: List): string {
  return products
    .map(({ product = t("Chosen at each run"), version }) => (version ? `${product} v${version}` : product))
    .join(", ");
}

function StoredList({ list }: { list: List }) {
  const mayRun = useSession().can("designer");
  const [isMending, setMending] = useOpen("mending");
  const download = (label: string, part: string) => (
    <DownloadButton
      label={label}
      from={`/api/v1/policy-lists/${list.id}/${part}`}
      name={`policy-list-${list.id}-${part}.csv`}
    />
  );
  const actions = (
    <>
      <Withdraw kind="policy-list" subject={String(list.id)} />
      {mayRun && isCensus(list) && (
        <Link className="button" to={studyAddress(list.id)}>
          {t("Study its experience")}
        </Link>
      )}
      {download(t("Download the rows"), "policies")}
    </>
  );
  const mending = (
    <div className="portfolio-actions no-print">
      {download(t("Download those left out"), "skipped")}
      {mayRun && (
        <button type="button" onClick={() => setMending(true)}>
          {t("Upload them mended")}
        </button>
      )}
    </div>
  );
  return (
    <Page title={list.name} subtitle={t("Policy list {id}", { id: list.id })} actions={actions}>
      <Card note={t("Columns: {columns}.", { columns: list.columns.map(columnLabel).join(", ") })}>
        <Facts
          facts={{
            [t("Rows")]: COUNT.text(list.rows),
            [t("Products")]: productsIn(list),
            [t("Stored by")]: list.createdBy,
            [t("When")]: moment(list.createdAt),
          }}
        />
      </Card>
      <Warnings {...list} />
      {mayRun && <RunForm list={list} />}
      {mayRun && <ListMarginsForm list={list} />}
      <LeftOut first={list.rejections} count={list.skipped} download={mending} />
      {isMending && <UploadDialog mapping={list.skippedMapping} onClose={() => setMending(false)} />}
    </Page>
  );
}

export function ListPage() {
  const id = Number(useParams().id);
  const list = useQuery({
    queryKey: ["policy-list", id],
    queryFn: () => answer(api.GET("/api/v1/policy-lists/{id}", { params: { path: { id } } })),
  });
  return <Loaded of={list}>{(found) => <StoredList key={id} list={found} />}</Loaded>;
}
